package org.claimgate.intake.mailbox;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.claimgate.engine.mailbox.LineEnds;

/** Copies a response with other line ends. Only X12 and plain text have any. */
final class LineEnding {

    private static final int ISA_ELEMENTS = 16;

    private final InputStream in;
    private final OutputStream out;
    private final byte[] ending;

    private LineEnding(InputStream in, OutputStream out, LineEnds ends) {
        this.in = new BufferedInputStream(in);
        this.out = new BufferedOutputStream(out);
        ending = (ends == LineEnds.CRLF ? "\r\n" : ends == LineEnds.LF ? "\n" : "").getBytes(StandardCharsets.US_ASCII);
    }

    static void copy(InputStream in, OutputStream out, String mediaType, LineEnds ends) throws IOException {
        LineEnding copy = new LineEnding(in, out, ends);
        if (ends != LineEnds.AS_WRITTEN && mediaType.startsWith("application/edi-x12")) {
            copy.segments();
        } else if (copy.ending.length > 0 && isText(mediaType)) {
            copy.lines();
        }
        copy.in.transferTo(copy.out);
        copy.out.flush();
    }

    static boolean isText(String mediaType) {
        return mediaType.startsWith("text/plain");
    }

    private void lines() throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == '\n') {
                out.write(ending);
            } else if (next != '\r' || !ahead(1).equals("\n")) {
                out.write(next);
            }
        }
    }

    /** It stops at binary data, in which a terminator means nothing, and where no ISA has named the terminator. */
    private void segments() throws IOException {
        int terminator = -1;
        for (String id = ahead(3); !id.isEmpty() && !id.equals("BIN") && !id.equals("BDS"); id = ahead(3)) {
            if (id.equals("ISA")) {
                terminator = copyHeader();
            } else if (terminator < 0 || !copyThrough(terminator)) {
                return;
            }
            if (terminator < 0 || terminator == '\n' || terminator == '\r') {
                return;
            }
            while (ahead(1).equals("\n") || ahead(1).equals("\r")) {
                in.skipNBytes(1);
            }
            out.write(ending);
        }
    }

    /** Gives the ISA's terminator, or -1 if it is cut short. */
    private int copyHeader() throws IOException {
        byte[] start = in.readNBytes(4);
        out.write(start);
        for (int separators = 1; separators < ISA_ELEMENTS; separators++) {
            if (start.length < 4 || !copyThrough(start[3] & 0xFF)) {
                return -1;
            }
        }
        byte[] end = in.readNBytes(2);
        out.write(end);
        return end.length < 2 ? -1 : end[1] & 0xFF;
    }

    private boolean copyThrough(int last) throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            out.write(next);
            if (next == last) {
                return true;
            }
        }
        return false;
    }

    private String ahead(int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
