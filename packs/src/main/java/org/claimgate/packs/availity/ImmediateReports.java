package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.packs.availity.Report.Form;
import org.claimgate.packs.availity.Report.Stage;
import org.claimgate.packs.hipaa.claim.Totals;
import org.claimgate.packs.x12.routing.AcceptedSet;
import org.claimgate.packs.x12.routing.KnownPayer;
import org.claimgate.packs.x12.routing.Origin;
import org.claimgate.packs.x12.routing.RouteFields;
import org.claimgate.packs.x12.routing.Traffic;

/** The IBR and the IBRP of each interchange that has claims past the 999. */
record ImmediateReports(Responding responding, Choices choices, ResponseSink sink) {

    /** So many claims are sorted by payer at a time. The guide advises half as many in a file. */
    static final int WINDOW = 10_000;

    void write(Results results) throws IOException {
        if (!results.recordKinds().contains(ClaimRecord.KIND) || namesNoKnownPayer(results)) {
            return;
        }
        for (Envelope interchange : results.file().envelopes()) {
            for (Stage stage : List.of(Stage.IBR, Stage.IBRP)) {
                List<Form> forms = Stream.of(Form.values())
                        .filter(form -> isWanted(stage, form))
                        .toList();
                if (!forms.isEmpty()) {
                    write(interchange, stage, forms);
                }
            }
        }
    }

    /** On the command line nobody has preferences, and the text form is the one to read. */
    private boolean isWanted(Stage stage, Form form) {
        return responding.submission().sender() == null
                ? stage == Stage.IBRP && form == Form.TEXT
                : choices.has(stage.id(), stage.extension(form));
    }

    /** Such a file gets the EBR instead (4.10). */
    private static boolean namesNoKnownPayer(Results results) {
        return results.counts().accepted() == 0
                && StreamSupport.stream(results.records().spliterator(), false)
                        .allMatch(claim -> claim.findings().stream()
                                .anyMatch(finding -> finding.rule().equals(KnownPayer.RULE.id())));
    }

    private void write(Envelope interchange, Stage stage, List<Form> forms) throws IOException {
        Totals totals = new Totals();
        Origin origin = null;
        for (AcceptedSet from : AcceptedSet.in(interchange)) {
            for (JudgedRecord claim : claims(from)) {
                origin = origin == null ? from.origin() : origin;
                totals.add(claim.accepted(), ClaimRecord.of(claim.fields()).total());
            }
        }
        if (origin == null) {
            return;
        }
        Submission submission = responding.submission();
        Receipt receipt = Receipt.of(submission, responding.now().getZone(), interchange.fields());
        Report report = new Report(
                stage, receipt, origin, totals, reader -> sections(interchange, stage, reader), true, responding.now());
        for (Form form : forms) {
            String extension = stage.extension(form);
            String prefix = form == Form.X12 ? "277" : extension.toUpperCase(Locale.ROOT);
            try (OutputStream out =
                    sink.open(new FileNames(responding, submission).minute(prefix, "", extension, form.mediaType()))) {
                report.write(form, responding, out);
            }
        }
    }

    private void sections(Envelope interchange, Stage stage, Report.Reader reader) throws IOException {
        Map<Payer, List<ReportedClaim>> byPayer = new LinkedHashMap<>();
        long count = 0;
        for (AcceptedSet from : AcceptedSet.in(interchange)) {
            for (JudgedRecord record : claims(from)) {
                ReportedClaim claim = ReportedClaim.of(
                        ReportedClaim.keep(record),
                        from.origin(),
                        responding.submission().id(record.number()));
                byPayer.computeIfAbsent(RouteFields.payer(record), payer -> new ArrayList<>())
                        .add(stage == Stage.IBRP ? claim : claim.withoutWarnings());
                if (++count % WINDOW == 0) {
                    hand(byPayer, reader);
                }
            }
        }
        hand(byPayer, reader);
    }

    private static void hand(Map<Payer, List<ReportedClaim>> byPayer, Report.Reader reader) throws IOException {
        for (Map.Entry<Payer, List<ReportedClaim>> payer : byPayer.entrySet()) {
            reader.read(new Report.Section(payer.getKey(), payer.getValue()));
        }
        byPayer.clear();
    }

    private static Iterable<JudgedRecord> claims(AcceptedSet from) {
        return RouteFields.request(from.set()).orElse(null) == Traffic.CLAIM
                ? from.set().records()
                : List.of();
    }
}
