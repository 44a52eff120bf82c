package org.claimgate.ncpdp.read;

import java.nio.charset.StandardCharsets;
import org.claimgate.engine.text.PartnerText;

/**
 * A stretch of a file. Every byte of the file is in exactly one.
 *
 * @param bytes with the start and end marks, where it has them
 * @param line the line on which it starts
 */
public record Piece(Kind kind, byte[] bytes, long offset, long line) {

    public static final byte START = 0x02;
    public static final byte END = 0x03;
    public static final byte FIELD = 0x1C;
    public static final byte GROUP = 0x1D;
    public static final byte SEGMENT = 0x1E;
    /** Where a detail's transmission starts: after the mark, G1 and the reference. */
    public static final int DETAIL_PREFIX = 13;

    /** What a piece is. */
    public enum Kind {
        BATCH_HEADER,
        DETAIL,
        TRAILER,
        /** One outside any batch, with or without the marks. */
        TRANSMISSION,
        /** A marked record that is none of the above. */
        OTHER_RECORD,
        /** Line breaks and padding between records. */
        FILLER,
        STRAY
    }

    public boolean isMarked() {
        return bytes[0] == START;
    }

    /** Whether it has a start mark, and no end mark. */
    public boolean isOpen() {
        return isMarked() && bytes[bytes.length - 1] != END;
    }

    /** Where what it holds starts, after any mark. */
    public int start() {
        return isMarked() ? 1 : 0;
    }

    public int end() {
        return isMarked() && !isOpen() ? bytes.length - 1 : bytes.length;
    }

    /** Where the transmission of a detail starts. An accented letter in the reference may take more than a byte. */
    public int transmissionStart() {
        if (kind != Kind.DETAIL) {
            return start();
        }
        int end = end();
        int at = 0;
        for (int characters = 0; characters < DETAIL_PREFIX && at < end; characters++) {
            boolean leads = (bytes[at++] & 0xC0) == 0xC0;
            while (leads && at < end && (bytes[at] & 0xC0) == 0x80) {
                at++;
            }
        }
        return at;
    }

    public String text(int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return PartnerText.decode(bytes, from, to);
            }
        }
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    static boolean isSeparator(byte sign) {
        return sign >= FIELD && sign <= SEGMENT;
    }
}
