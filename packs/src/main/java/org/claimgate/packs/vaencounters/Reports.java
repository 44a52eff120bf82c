package org.claimgate.packs.vaencounters;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Severity;
import org.claimgate.engine.ledger.Lineage;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.packs.ncpdp.EitherFormat;
import org.claimgate.x12.ack.Reply;

/** Writes the acknowledgement that gives a file its id, and the report that gives each encounter its TCN and statuses (4.1). */
record Reports(Results results, Responding responding, ResponseSink sink) {

    static final String ACK = "ack";
    static final String REPORT = "report";

    void write() throws IOException {
        acknowledge();
        List<Envelope> takenIn = sets().filter(Envelope::accepted).toList();
        if (!takenIn.isEmpty()) {
            report(takenIn);
        }
    }

    private void acknowledge() throws IOException {
        Submission submission = responding.submission();
        Counts counts = results.counts();
        try (Writer out = open(ACK)) {
            row(out, "file_id", "file_name", "received_at", "status", "encounters", "passed", "failed", "messages");
            row(
                    out,
                    fileId(),
                    submission.fileName(),
                    submission.receivedAt().toString(),
                    results.status().name().replace('_', '-').toLowerCase(Locale.ROOT),
                    Long.toString(counts.received()),
                    Long.toString(counts.accepted()),
                    Long.toString(counts.rejected()),
                    messages(Stream.concat(Stream.of(results.file()), Reply.inside(results.file()))
                            .flatMap(envelope -> envelope.findings().stream())
                            .toList()));
        }
    }

    private void report(List<Envelope> sets) throws IOException {
        Set<Long> retired = retired();
        try (Writer out = open(REPORT)) {
            row(
                    out,
                    "file_id",
                    "tcn",
                    "record_id",
                    "payer_claim_id",
                    "validation_status",
                    "active_status",
                    "payment_status",
                    "errors",
                    "warnings",
                    "messages");
            for (Envelope set : sets) {
                for (JudgedRecord record : set.records()) {
                    encounter(out, record, retired);
                }
            }
        }
    }

    private void encounter(Writer out, JudgedRecord record, Set<Long> retired) throws IOException {
        Fields encounter = record.fields().group(EncounterFile.ENCOUNTER);
        long id = responding.submission().id(record.number());
        row(
                out,
                encounter.text(EncounterFile.FILE_ID),
                encounter.text(EncounterFile.TCN),
                Submission.formatId(id),
                record.key(),
                record.accepted() ? "PASS" : "FAIL",
                Lineage.of(record.fields())
                        .map(lineage -> lineage.active() && !retired.contains(id) ? "ACTIVE" : "INACTIVE")
                        .orElse(""),
                encounter.text(EncounterFile.PAYMENT_STATUS),
                rules(record, Severity.ERROR),
                rules(record, Severity.WARNING),
                messages(record.findings()));
    }

    /** A record was active when it was posted, but a later one of the same file may have taken its place. */
    private Set<Long> retired() {
        Set<Long> retired = new HashSet<>();
        for (JudgedRecord record : results.records()) {
            Lineage.of(record.fields()).filter(Lineage::active).ifPresent(lineage -> {
                retired.add(lineage.corrects());
                if (record.accepted()) {
                    retired.add(lineage.replaces());
                }
            });
        }
        return retired;
    }

    /** That of the records, or for a file without any, as much as its envelopes tell. */
    private String fileId() {
        Iterator<JudgedRecord> records = results.records().iterator();
        String recorded = records.hasNext()
                ? records.next().fields().group(EncounterFile.ENCOUNTER).text(EncounterFile.FILE_ID)
                : "";
        if (!recorded.isEmpty()) {
            return recorded;
        }
        if (EitherFormat.isNcpdp(results)) {
            Subcontractor sender = new Subcontractor(first(Reply.inside(results.file()), "sender"));
            return new Tracking(responding.submission(), null, sender, PharmacyEncounters.GUIDE).fileId();
        }
        Subcontractor sender = new Subcontractor(first(Reply.interchanges(results), "ISA06"));
        return new Tracking(responding.submission(), null, sender, first(sets(), "guide")).fileId();
    }

    /** What holds the encounters: transaction sets, or the transmissions of a batch. */
    private Stream<Envelope> sets() {
        if (EitherFormat.isNcpdp(results)) {
            return Reply.inside(results.file()).flatMap(Reply::inside);
        }
        return Reply.interchanges(results).flatMap(Reply::inside).flatMap(Reply::inside);
    }

    private Writer open(String kind) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(
                sink.open(Replies.response(responding, kind, "text/csv")), StandardCharsets.UTF_8));
    }

    private static String first(Stream<Envelope> envelopes, String field) {
        return envelopes
                .findFirst()
                .map(envelope -> envelope.fields().text(field))
                .orElse("");
    }

    private static String rules(JudgedRecord record, Severity severity) {
        return joined(record.findings(), finding -> finding.severity() == severity ? finding.rule() : "");
    }

    /** Informational edits are not shown to the submitter (2.3). */
    private static String messages(List<Finding> findings) {
        return joined(
                findings,
                finding -> finding.severity() == Severity.INFO ? "" : finding.message() + " " + finding.fix());
    }

    private static String joined(List<Finding> findings, Function<Finding, String> text) {
        return findings.isEmpty()
                ? ""
                : findings.stream()
                        .map(text)
                        .filter(part -> !part.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" "));
    }

    private static void row(Writer out, String... cells) throws IOException {
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i];
            // A spreadsheet would run such a cell as a formula.
            String text = !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
            boolean quoted = text.indexOf(',') >= 0
                    || text.indexOf('"') >= 0
                    || text.indexOf('\n') >= 0
                    || text.indexOf('\r') >= 0;
            out.write(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
            out.write(i < cells.length - 1 ? "," : "\r\n");
        }
    }
}
