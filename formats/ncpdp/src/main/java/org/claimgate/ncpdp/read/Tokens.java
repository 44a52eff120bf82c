package org.claimgate.ncpdp.read;

import java.util.Arrays;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.jspecify.annotations.Nullable;

/** A transmission cut at its separators: its header, and then tokens that each start with a separator. */
public final class Tokens {

    private static final int LONGEST_RESPONSE_HEADER = 31;

    private final Piece piece;
    private final int start;
    private final boolean response;
    private final String version;
    private int[] starts = new int[96];
    private int count;

    public Tokens(Piece piece) {
        this.piece = piece;
        start = piece.transmissionStart();
        byte[] bytes = piece.bytes();
        int end = piece.end();
        for (int at = start; at < end; at++) {
            if (Piece.isSeparator(bytes[at])) {
                if (count + 2 > starts.length) {
                    starts = Arrays.copyOf(starts, starts.length * 2);
                }
                starts[count++] = at;
            }
        }
        starts[count] = end;
        // A request starts with the six digits of its BIN, and a response with its version and transaction code.
        int length = starts[0] - start;
        response = length > 3
                && Character.isLetter(bytes[start + 2])
                && (length <= LONGEST_RESPONSE_HEADER || Dictionaries.VERSIONS.contains(piece.text(start, start + 2)));
        int at = start + (response ? 0 : 6);
        version = at + 2 <= starts[0] ? piece.text(at, at + 2) : "";
    }

    public Piece piece() {
        return piece;
    }

    public boolean isResponse() {
        return response;
    }

    /** As its header states it. */
    public String version() {
        return version;
    }

    public Span header() {
        return new Span(piece, start, starts[0], 1);
    }

    public int count() {
        return count;
    }

    public byte separator(int token) {
        return piece.bytes()[starts[token]];
    }

    /** Where its separator stands. That of the token after the last is the end. */
    public int start(int token) {
        return starts[token];
    }

    /** What follows its separator. */
    public String text(int token) {
        return piece.text(starts[token] + 1, starts[token + 1]);
    }

    /** The bytes that follow its separator. */
    public int length(int token) {
        return starts[token + 1] - starts[token] - 1;
    }

    /** The token after the fields that follow this one. */
    public int afterFields(int token) {
        int next = token + 1;
        while (next < count && separator(next) == Piece.FIELD) {
            next++;
        }
        return next;
    }

    /** Whether a segment starts here as it should: its separator, and then the field AM. */
    public boolean startsSegment(int token) {
        return separator(token) == Piece.SEGMENT
                && length(token) == 0
                && token + 1 < count
                && separator(token + 1) == Piece.FIELD
                && length(token + 1) >= 2
                && piece.bytes()[starts[token + 1] + 1] == 'A'
                && piece.bytes()[starts[token + 1] + 2] == 'M';
    }

    /** The segment that starts here, if the dictionary has it. */
    public @Nullable Part segment(int token, Dictionary dictionary) {
        return startsSegment(token) && length(token + 1) == 4
                ? dictionary.segment(piece.bytes()[starts[token + 1] + 3], piece.bytes()[starts[token + 1] + 4])
                : null;
    }

    /** The field of a segment that this token gives, if the segment has it. */
    public @Nullable Field field(int token, Part segment) {
        return length(token) < 2
                ? null
                : segment.field(piece.bytes()[starts[token] + 1], piece.bytes()[starts[token] + 2]);
    }
}
