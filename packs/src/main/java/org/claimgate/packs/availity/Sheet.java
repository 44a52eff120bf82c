package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.text.PartnerText;

/** Writes the lines of the text and the delimited reports. What is absent reads NA, and no value can break a line. */
final class Sheet {

    private static final int WIDTH = 112;
    private static final int LABEL = 24;
    private static final int COLUMN = 62;
    private static final int MESSAGE = 88;

    private final OutputStream out;

    Sheet(OutputStream out) {
        this.out = out;
    }

    static String orNa(String value) {
        return value.isBlank() ? "NA" : value;
    }

    /** As in text: 9,999.99. */
    static String money(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    /** As between pipes: 9999.99. */
    static String decimal(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }

    void line(String text) throws IOException {
        out.write((PartnerText.visible(text).stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Fields with a pipe between them. An empty one stays empty, and a pipe in a value becomes a blank. */
    void record(String... fields) throws IOException {
        line(Stream.of(fields).map(field -> field.replace('|', ' ')).collect(Collectors.joining("|")));
    }

    void rule(char sign) throws IOException {
        line(String.valueOf(sign).repeat(WIDTH));
    }

    void title(String text) throws IOException {
        line(" ".repeat((WIDTH - text.length()) / 2) + text);
    }

    void banner(String text) throws IOException {
        rule('-');
        title(text);
        rule('-');
    }

    void end() throws IOException {
        banner("END OF REPORT");
    }

    void field(String label, String value) throws IOException {
        line(labelled(label, value));
    }

    void fields(String label, String value, String nextLabel, String nextValue) throws IOException {
        line(padded(labelled(label, value), COLUMN) + labelled(nextLabel, nextValue));
    }

    /** Wraps at 88 characters, between words where it can. */
    void message(String label, String text) throws IOException {
        String rest = orNa(text).strip();
        String margin = padded(label + ":", LABEL);
        while (!rest.isEmpty()) {
            int blank = rest.lastIndexOf(' ', MESSAGE);
            int end = rest.length() <= MESSAGE ? rest.length() : blank > 0 ? blank : MESSAGE;
            line(margin + rest.substring(0, end));
            rest = rest.substring(end).strip();
            margin = " ".repeat(LABEL);
        }
    }

    private static String labelled(String label, String value) {
        return padded(label + ":", LABEL) + orNa(value);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
