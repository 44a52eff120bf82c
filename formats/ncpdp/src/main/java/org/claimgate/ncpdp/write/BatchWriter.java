package org.claimgate.ncpdp.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Piece;

/** Streams one batch, with no line breaks. The trailer's count is of what was written. */
public final class BatchWriter {

    /** A byte for each character, so that columns hold. */
    public static final Charset CHARSET = StandardCharsets.ISO_8859_1;

    private final Dictionaries dictionaries;
    private final OutputStream out;
    private final String number;
    private long records;

    /** @param header the fields of the segment {@code batch}, by name */
    public BatchWriter(Dictionaries dictionaries, Map<String, String> header, OutputStream file) throws IOException {
        this.dictionaries = dictionaries;
        out = new BufferedOutputStream(file, 1 << 15);
        number = header.getOrDefault("number", "0");
        write("batch", header, "");
    }

    public void detail(String reference, Draft transmission) throws IOException {
        write("detail", Map.of("reference", reference), transmission.text());
    }

    /** Writes the trailer, and leaves the stream open. */
    public void finish(String message) throws IOException {
        write("trailer", Map.of("number", number, "count", Long.toString(records + 1), "message", message), "");
        out.flush();
    }

    /** Appends data. A control character becomes a blank, so that none can act as a separator. */
    static void append(StringBuilder text, String data) {
        for (int i = 0; i < data.length(); i++) {
            char sign = data.charAt(i);
            text.append(Character.isISOControl(sign) ? ' ' : sign > 0xFF ? '?' : sign);
        }
    }

    private void write(String name, Map<String, String> values, String rest) throws IOException {
        Part part = dictionaries.envelope(name);
        StringBuilder text =
                new StringBuilder(80 + rest.length()).append((char) Piece.START).append(part.id());
        append(text, part.join(values));
        out.write(text.append(rest).append((char) Piece.END).toString().getBytes(CHARSET));
        records++;
    }
}
