package org.claimgate.ncpdp.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.claimgate.engine.text.Utf8Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into records and what lies between them, holding one record at a time. */
public final class Pieces {

    /** The most bytes of a record. The rest of a longer one comes as stray text. */
    public static final int LONGEST = 1 << 16;

    private static final int LONGEST_HEADER = 120;
    private static final int END_OF_FILE_MARK = 0x1A;

    private final InputStream in;
    private byte[] buffer = new byte[2048];
    private int start;
    private int limit;
    private long offset;
    private long line = 1;
    private boolean started;

    public Pieces(InputStream file) throws IOException {
        in = Utf8Stream.of(file);
    }

    /** Whether a file that starts with these bytes is NCPDP, sound or not. */
    public static boolean looksLikeNcpdp(byte[] head) throws IOException {
        Piece first = new Pieces(new ByteArrayInputStream(head)).nextContent();
        if (first == null) {
            return false;
        }
        String text = first.text(0, Math.min(3, first.bytes().length));
        return first.isMarked()
                || text.matches("00[TRE]")
                || (first.kind() == Piece.Kind.TRANSMISSION && !text.equals("ISA"));
    }

    /** The next piece that is no filler; null at the end. */
    public @Nullable Piece nextContent() throws IOException {
        Piece piece = next();
        while (piece != null && piece.kind() == Piece.Kind.FILLER) {
            piece = next();
        }
        return piece;
    }

    /** Null at the end. */
    public @Nullable Piece next() throws IOException {
        if (!has(0)) {
            return null;
        }
        if (offset == 0 && has(2) && buffer[0] == (byte) 0xEF && buffer[1] == (byte) 0xBB && buffer[2] == (byte) 0xBF) {
            return take(Piece.Kind.FILLER, 3);
        }
        int length = 0;
        while (length < LONGEST && has(length) && isFiller(buffer[start + length])) {
            length++;
        }
        if (length > 0) {
            return take(Piece.Kind.FILLER, length);
        }
        boolean marked = buffer[start] == Piece.START;
        length = extent(marked);
        while (!(marked && buffer[start + length - 1] == Piece.END)
                && length < LONGEST
                && isFiller(buffer[start + length - 1])) {
            length--;
        }
        Piece.Kind kind = kind(marked, length);
        started = true;
        return take(kind, length);
    }

    /** Passes over the bytes before an offset, which is on this line. */
    public void skipTo(long target, long itsLine) throws IOException {
        if (target > offset) {
            int held = (int) Math.min(target - offset, limit - start);
            start += held;
            in.skipNBytes(target - offset - held);
            offset = target;
            line = itsLine;
        }
    }

    private int extent(boolean marked) throws IOException {
        int length = 1;
        while (length < LONGEST && has(length)) {
            byte[] bytes = buffer;
            int stop = Math.min(limit, start + LONGEST);
            for (int at = start + length; at < stop; at++) {
                if ((bytes[at] & 0xFE) == Piece.START && (marked || bytes[at] == Piece.START)) {
                    return at - start + (bytes[at] == Piece.END ? 1 : 0);
                }
            }
            length = stop - start;
        }
        return length;
    }

    private Piece.Kind kind(boolean marked, int length) {
        String id = marked && length > 2 ? new String(buffer, start + 1, 2, StandardCharsets.ISO_8859_1) : "";
        if (id.equals("G1")) {
            return Piece.Kind.DETAIL;
        }
        // A BIN may start with 00 or 99 too, but no batch header or trailer holds a separator.
        if (!started && hasHeader(marked ? 1 : 0, length)) {
            return Piece.Kind.TRANSMISSION;
        }
        return switch (id) {
            case "00" -> Piece.Kind.BATCH_HEADER;
            case "99" -> Piece.Kind.TRAILER;
            default -> marked ? Piece.Kind.OTHER_RECORD : Piece.Kind.STRAY;
        };
    }

    /** Whether a short run of text leads to a separator. */
    private boolean hasHeader(int from, int length) {
        for (int at = from; at < Math.min(length, LONGEST_HEADER); at++) {
            byte sign = buffer[start + at];
            if (sign >= 0 && sign < ' ') {
                return Piece.isSeparator(sign) && at > from + 3;
            }
        }
        return false;
    }

    private Piece take(Piece.Kind kind, int length) {
        Piece piece = new Piece(kind, Arrays.copyOfRange(buffer, start, start + length), offset, line);
        int breaks = 0;
        for (byte sign : piece.bytes()) {
            breaks += sign == '\n' ? 1 : 0;
        }
        line += breaks;
        start += length;
        offset += length;
        return piece;
    }

    /** Whether there is a byte this far ahead. */
    private boolean has(int ahead) throws IOException {
        while (start + ahead >= limit) {
            if (limit == buffer.length) {
                byte[] next = buffer.length < 2 * LONGEST ? new byte[buffer.length * 8] : buffer;
                System.arraycopy(buffer, start, next, 0, limit - start);
                buffer = next;
                limit -= start;
                start = 0;
            }
            int read = in.read(buffer, limit, buffer.length - limit);
            if (read < 0) {
                return false;
            }
            limit += read;
        }
        return true;
    }

    private static boolean isFiller(byte sign) {
        return sign == '\n' || sign == '\r' || sign == ' ' || sign == '\t' || sign == 0 || sign == END_OF_FILE_MARK;
    }
}
