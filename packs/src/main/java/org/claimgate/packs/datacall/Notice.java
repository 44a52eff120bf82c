package org.claimgate.packs.datacall;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.text.PartnerText;
import org.jspecify.annotations.Nullable;

/** The three responses to a file. The guides give them no format, so these are Claimgate's own. */
record Notice(DataCall call, Results results, Responding responding) {

    static final String NOTICE = "notice";
    static final String RETURNED = "returned";
    static final String QUALITY = "quality";

    private static final String END = "\r\n";

    void write(ResponseSink sink) throws IOException {
        Envelope file = results.file();
        Optional<Control> control = Control.of(file.fields());
        Tally tally = new Tally();
        List<String> reasons = new ArrayList<>();
        try (Lines returned = new Lines(sink, RETURNED)) {
            long listed = 0;
            for (JudgedRecord record : file.records()) {
                if (record.accepted()) {
                    tally.count(record.findings());
                } else if (record.findings().stream().anyMatch(Finding::isError)
                        && listed++ < call.settings().mostReturned()) {
                    record.findings().stream()
                            .filter(Finding::isError)
                            .limit(5)
                            .map(Notice::reason)
                            .forEach(reasons::add);
                    if (file.accepted()) {
                        returned.add(call.asSent(record));
                    }
                }
            }
        }
        try (Lines notice = new Lines(sink, NOTICE)) {
            heading(notice, "file acceptance", control);
            verdict(notice, control);
            section(
                    notice,
                    "The file",
                    file.findings().stream().map(Notice::reason).toList());
            section(notice, file.accepted() ? "Returned records" : "Records with errors", reasons);
            section(
                    notice,
                    "Not checked",
                    results.notRun().stream()
                            .map(rule -> rule.rule() + ": " + rule.reason())
                            .toList());
        }
        List<CallSettings.Element> elements =
                call.settings().elements(control.map(Control::kind).orElse(""));
        if (tally.records() > 0 && !elements.isEmpty()) {
            tally.countForAll(file.findings());
            try (Lines report = new Lines(sink, QUALITY)) {
                heading(report, "quality tracking", control);
                report.add("Records tracked: " + tally.records());
                for (Outcome.Table table : new Quality(elements, tally, true).tables("", "")) {
                    section(report, table.title(), table.rows().isEmpty() ? List.of() : columns(table));
                }
            }
        }
    }

    private void heading(Lines out, String stage, Optional<Control> control) throws IOException {
        Submission submission = responding.submission();
        out.add(call.title() + ": " + stage);
        out.add("File: " + submission.fileName());
        out.add("Received: " + LocalDate.ofInstant(submission.receivedAt(), call.zone()));
        if (control.isPresent()) {
            out.add("Carrier group: " + control.get().group());
            out.add("Quarter: " + control.get().quarter() + ", due on "
                    + control.get().quarter().due());
            out.add("File identifier: " + control.get().identifier());
        }
    }

    private void verdict(Lines out, Optional<Control> control) throws IOException {
        Counts counts = results.counts();
        if (!results.file().accepted()) {
            out.add("Result: REJECTED. No record was processed, and nothing on file has changed.");
            return;
        }
        String undone = control.filter(Control::deletes).isPresent()
                ? " The earlier file is deleted."
                : " It replaces the earlier file.";
        out.add("Result: ACCEPTED." + (DataCall.undoes(results.file()) == 0 ? "" : undone));
        out.add("Records: " + counts.received() + " received, " + counts.accepted() + " processed, " + counts.rejected()
                + " rejected");
        if (counts.rejected() > call.settings().mostReturned()) {
            out.add("Only the first " + call.settings().mostReturned() + " are returned.");
        }
    }

    private static void section(Lines out, String title, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            out.add("");
            out.add(title);
            for (String line : lines) {
                out.add("  " + line);
            }
        }
    }

    private static String reason(Finding finding) {
        String place = finding.location().equals(Location.FILE)
                ? ""
                : "Line " + finding.location().line() + ", ";
        return place + finding.rule()
                + (finding.isError() ? "" : " (" + finding.severity().label() + ")") + ": " + finding.message() + " "
                + finding.fix();
    }

    private static List<String> columns(Outcome.Table table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
        table.rows()
                .forEach(row -> rows.add(table.columns().stream().map(row::text).toList()));
        String format = IntStream.range(0, table.columns().size())
                .mapToObj(column -> "%-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        return rows.stream()
                .map(row -> format.formatted(row.toArray()).stripTrailing())
                .toList();
    }

    /** A response that exists only once it has a line. The setting {@code responses.name} gives it its real name. */
    private static final class Lines implements AutoCloseable {

        private final ResponseSink sink;
        private final String kind;
        private @Nullable Writer out;

        Lines(ResponseSink sink, String kind) {
            this.sink = sink;
            this.kind = kind;
        }

        void add(String line) throws IOException {
            if (out == null) {
                out = new BufferedWriter(new OutputStreamWriter(
                        sink.open(new Response(kind + ".txt", kind, "text/plain")), StandardCharsets.UTF_8));
            }
            out.write(PartnerText.visible(line) + END);
        }

        @Override
        public void close() throws IOException {
            if (out != null) {
                out.close();
            }
        }
    }
}
