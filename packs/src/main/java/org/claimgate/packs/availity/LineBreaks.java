package org.claimgate.packs.availity;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.claimgate.engine.finding.Location;
import org.claimgate.x12.syntax.Delimiters;
import org.jspecify.annotations.Nullable;

/** Notes the first line break inside a segment, which the reader would quietly drop. */
final class LineBreaks extends FilterInputStream {

    private static final int TERMINATOR_AT = 105;
    private static final int BIN = 'B' << 16 | 'I' << 8 | 'N';

    private int terminator = '~';

    /** The last four bytes that are not blank. */
    private int recent;

    private long offset;
    private long line = 1;
    private boolean watching = true;
    private @Nullable Location stray;

    LineBreaks(InputStream file) {
        super(file);
    }

    Optional<Location> firstStray() {
        return Optional.ofNullable(stray);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int read = in.read(into, from, length);
        for (int at = from; watching && at < from + read; at++, offset++) {
            see(into[at] & 0xFF);
        }
        return read;
    }

    private void see(int next) {
        if (offset == TERMINATOR_AT && Delimiters.canSeparate((char) next) && (recent & 0xFF) != terminator) {
            // Another terminator is for the TA1 to report.
            terminator = next;
        }
        if (next > ' ' || next == terminator) {
            recent = recent << 8 | next;
            // An attachment may hold any byte.
            watching = recent != (terminator << 24 | BIN);
        } else if ((next == '\n' || next == '\r') && (recent & 0xFF) != terminator) {
            stray = new Location(offset, line, "", "", 0, "");
            watching = false;
        }
        line += next == '\n' ? 1 : 0;
    }
}
