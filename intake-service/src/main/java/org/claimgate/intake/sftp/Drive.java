package org.claimgate.intake.sftp;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.claimgate.platform.http.Problem;

/** What one login sees: a few folders side by side, with files in them. A refusal is a {@link Problem}. It blocks. */
interface Drive {

    /** Where a file is, or is to be. */
    record Place(String folder, String name) {}

    List<String> folders();

    List<Entry> list(String folder);

    Optional<Entry> find(Place place);

    OutgoingFile read(Place place) throws IOException;

    IncomingFile write(Place place) throws IOException;

    void remove(Place place) throws IOException;

    void rename(Place from, Place to) throws IOException;
}
