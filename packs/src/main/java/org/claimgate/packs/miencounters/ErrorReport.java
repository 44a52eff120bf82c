package org.claimgate.packs.miencounters;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.Zeros;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.packs.ncpdp.Responses;
import org.claimgate.packs.ncpdp.Rx;
import org.jspecify.annotations.Nullable;

/** File 5066: a line of 152 characters for each edit that a captured encounter or its batch fails. */
final class ErrorReport {

    static final String KIND = "5066";

    private static final int WIDTH = 152;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdduuuuMMddHHmm", Locale.ROOT);

    private final Results results;
    private final Responding responding;
    private final List<String> childGroups;
    private final Fields batch;
    private final boolean isTest;
    private long lines;

    ErrorReport(Results results, Responding responding, List<String> childGroups) {
        this.results = results;
        this.responding = responding;
        this.childGroups = childGroups;
        batch = Responses.content(results).map(Envelope::fields).orElse(Fields.NONE);
        isTest = results.usage().orElse(Usage.TEST) == Usage.TEST;
    }

    /** Writes nothing where there is no such edit. */
    void write(ResponseSink sink) throws IOException {
        Envelope content = Responses.content(results).orElse(null);
        if (content == null
                || results.file().rejected()
                || !isTranslated(content.findings())
                || details(content).findAny().isEmpty()) {
            return;
        }
        Response response = new Response(isTest ? "5066T" : "5066", KIND, "text/plain");
        try (Writer out = new BufferedWriter(new OutputStreamWriter(sink.open(response), StandardCharsets.US_ASCII))) {
            line(out, envelope("HDDR"));
            details(content).forEachOrdered(detail -> line(out, detail));
            line(out, detail(null, "", "ZZ", ""));
            line(out, envelope("TRLR") + Zeros.lastDigits(lines + 1, 10));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Stream<String> details(Envelope content) {
        Stream<String> ofEncounters = StreamSupport.stream(content.envelopes().spliterator(), false)
                .filter(transmission -> !content.rejected() && isTranslated(transmission.findings()))
                .flatMap(transmission -> StreamSupport.stream(
                                transmission.records().spliterator(), false)
                        .filter(record -> isTranslated(record.findings()))
                        .flatMap(record -> Stream.concat(
                                edits(transmission.findings(), record), edits(record.findings(), record))));
        return Stream.concat(edits(content.findings(), null), ofEncounters);
    }

    private Stream<String> edits(List<Finding> findings, @Nullable JudgedRecord record) {
        return findings.stream()
                .filter(found -> !found.code(MichiganEncounters.EDIT).isEmpty())
                .map(found -> detail(
                        record,
                        found.code(MichiganEncounters.EDIT),
                        !found.isError() ? "IO" : record == null ? "RB" : "RE",
                        found.code(Place.VALUE)));
    }

    private static boolean isTranslated(List<Finding> findings) {
        return findings.stream()
                .noneMatch(found ->
                        found.isError() && found.code(MichiganEncounters.EDIT).isEmpty());
    }

    private String envelope(String type) {
        return type + "MAMMIS" + text(batch.text("sender"), 4) + STAMP.format(responding.now()) + KIND
                + (isTest ? "T" : "P")
                + Zeros.lastDigits(responding.submission().number(), 3);
    }

    private String detail(@Nullable JudgedRecord record, String edit, String severity, String value) {
        Rx rx = new Rx(record == null ? Fields.NONE : record.fields());
        String assigned = record == null
                ? ""
                : Zeros.lastDigits(responding.submission().id(record.number()), 13)
                        + (childGroups.contains(rx.text("insurance.groupId")) ? "65" : "66") + "001";
        return text(batch.text("sender"), 4)
                + text(rx.text("insurance.planId"), 20)
                + text(rx.text("header.providerId"), 20)
                + text(batch.text("number"), 20)
                + text(rx.text("reference"), 10)
                + text(rx.text("claim.productId"), 12)
                + text("", 8 + 3)
                + text(rx.code().replace("B", ""), 1)
                + text("", 1)
                + text(edit, 5)
                + severity
                + text(value, 20)
                + Zeros.lastDigits(responding.submission().number(), 8)
                + assigned;
    }

    private void line(Writer out, String text) {
        try {
            out.write(text(text, WIDTH) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lines++;
    }

    private static String text(String value, int width) {
        return (value + " ".repeat(width)).substring(0, width).replaceAll("[^ -~]", "?");
    }
}
