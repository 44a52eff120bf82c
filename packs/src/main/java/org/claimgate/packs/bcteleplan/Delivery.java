package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.Paymaster;
import org.jspecify.annotations.Nullable;

/** One file for a data centre. It starts with its first record, so there is none without data, and ends with a VTC. */
final class Delivery implements AutoCloseable {
    static final String MEDIA_TYPE = "text/plain";

    private static final String GROUPS = "SCBMXV";
    private static final Shape GROUP = Shape.of("letter", "count");
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7E]");

    private final FlatFormat format;
    private final ResponseSink sink;
    private final Response response;
    private final String centre;
    private final String timestamp;
    private final long[] counts = new long[GROUPS.length()];
    private @Nullable FlatWriter out;

    Delivery(FlatFormat format, ResponseSink sink, Response response, String centre, Instant now) {
        this.format = format;
        this.sink = sink;
        this.response = response;
        this.centre = centre;
        this.timestamp = TIMESTAMP.format(now.atZone(Registries.ZONE));
    }

    /** One that answers no submission of the centre. Its name has a label, or else the time. */
    static Delivery posted(FlatFormat format, Office office, Paymaster.Destination to, String kind, String label) {
        String told = label.isEmpty()
                ? TIMESTAMP.format(office.now().atZone(Registries.ZONE)).replaceAll("\\D", "")
                : label;
        String name = (to.address() + "_" + told + "_" + kind + ".txt").replaceAll("[^\\w.-]", "_");
        return new Delivery(
                format,
                office.post().to(to.partner()),
                new Response(name, kind, MEDIA_TYPE),
                to.address(),
                office.now());
    }

    /** Records are ASCII, so accents go. */
    static String ascii(String text) {
        return NOT_ASCII
                .matcher(MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll(""))
                .replaceAll("?");
    }

    static String name(String name) {
        return ascii(name).toUpperCase(Locale.ROOT);
    }

    static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }

    String centre() {
        return centre;
    }

    /** A record for this centre. */
    Draft draft(String type) {
        return format.type(type).draft().raw("dataCentre", centre);
    }

    void message(String text) throws IOException {
        write(draft("message").raw("text", ascii(text)));
    }

    void write(Draft record) throws IOException {
        if (out == null) {
            out = new FlatWriter(format.table("responses"), sink.open(response));
        }
        counts[GROUPS.indexOf(record.bytes()[0])]++;
        out.write(record);
    }

    /** Ends the remittance records, of which a file has those of one payment date. */
    void endRemittance(LocalDate paymentDate) throws IOException {
        write(draft("remittanceControl")
                .set("paymentDate", paymentDate)
                .set("count", counts[0])
                .set("timestamp", timestamp));
    }

    @Override
    public void close() throws IOException {
        if (out == null) {
            return;
        }
        try (FlatWriter writer = out) {
            counts[GROUPS.indexOf('V')]++;
            List<Fields> groups = IntStream.range(0, counts.length)
                    .mapToObj(i -> GROUP.with(GROUPS.substring(i, i + 1), Long.toString(counts[i])))
                    .toList();
            writer.write(draft("transmissionControl")
                    .set("timestamp", timestamp)
                    .set("groups", groups)
                    .set("total", writer.count() + 1));
        }
    }
}
