package org.claimgate.packs.ncpdp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.check.Transmission;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.ncpdp.read.Tokens;
import org.claimgate.ncpdp.write.BatchWriter;
import org.claimgate.ncpdp.write.Draft;

/** Changes one field of a sample, for the examples of rules and for tests. */
public final class Samples {

    private Samples() {}

    /**
     * Sets a path of {@link Draft#set} in the first transmission, or {@code batch.NAME} or {@code trailer.NAME}. A path
     * that starts with {@code 2:} is of the second transaction. Empty if the sample is no NCPDP, or lacks such a field.
     */
    public static Optional<String> edit(Profile profile, String sample, String path, String value) {
        String[] steps = path.split("\\.", 2);
        boolean isEnvelope = steps.length == 2 && steps[0].matches("batch|trailer");
        Set<Piece.Kind> wanted = !isEnvelope
                ? Set.of(Piece.Kind.DETAIL, Piece.Kind.TRANSMISSION)
                : Set.of(steps[0].equals("batch") ? Piece.Kind.BATCH_HEADER : Piece.Kind.TRAILER);
        byte[] bytes = sample.getBytes(BatchWriter.CHARSET);
        try {
            Pieces pieces = new Pieces(new ByteArrayInputStream(bytes));
            Piece piece = pieces.next();
            while (piece != null && !wanted.contains(piece.kind())) {
                piece = pieces.next();
            }
            if (piece == null) {
                return Optional.empty();
            }
            int start = (int) piece.offset() + (isEnvelope ? 3 : piece.transmissionStart());
            int end = (int) piece.offset() + piece.end();
            String changed = isEnvelope
                    ? fixed(profile.dictionaries().envelope(steps[0]), sample.substring(start, end), steps[1], value)
                    : transmission(new Transmission(new Tokens(piece), profile), path, value);
            return Optional.of(sample.substring(0, start) + changed + sample.substring(end));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fixed(Part part, String text, String name, String value) {
        Map<String, String> values = part.split(text);
        values.put(part.field(name).name(), value);
        return part.join(values);
    }

    private static String transmission(Transmission read, String path, String value) {
        boolean numbered = path.matches("[1-9]:.*");
        return Draft.of(read)
                .transaction(numbered ? path.charAt(0) - '1' : 0)
                .set(numbered ? path.substring(2) : path, value)
                .text();
    }
}
