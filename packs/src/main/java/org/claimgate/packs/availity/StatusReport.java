package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.packs.hipaa.claim.Name;
import org.claimgate.packs.hipaa.claim.StatusWriter;
import org.claimgate.packs.hipaa.claim.Totals;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;
import org.claimgate.x12.syntax.EnvelopeWriter;
import org.claimgate.x12.syntax.SegmentWriter;
import org.claimgate.x12.syntax.X12Dates;

/** A report as a 277CA, after the examples of 9.7.5, 9.7.6 and 9.8.3: a set for each payer and submitter's batch. */
final class StatusReport {

    private static final Guide GUIDE = Guides.named("277ca");
    private static final String[] RECEIVED = {"A1", "20"};
    private static final String[] RETURNED = {"A3", "448"};
    private static final int MAX_MESSAGE = 264;

    private final Report report;
    private final EnvelopeWriter envelopes;
    private final SegmentWriter out;
    private int sets;

    private StatusReport(Report report, EnvelopeWriter envelopes) {
        this.report = report;
        this.envelopes = envelopes;
        this.out = envelopes.segments();
    }

    static void write(Report report, Responding responding, OutputStream file) throws IOException {
        report.origin()
                .reply(
                        file,
                        responding,
                        GUIDE,
                        GUIDE.edition(),
                        envelopes -> report.sections().forEach(new StatusReport(report, envelopes)::section));
    }

    private void section(Report.Section section) {
        for (List<ReportedClaim> batch : grouped(section.claims(), ReportedClaim::header)) {
            if (sets++ > 0) {
                envelopes.closeSet();
                envelopes.openSet(GUIDE.transaction(), GUIDE.edition());
            }
            StatusWriter status = new StatusWriter(out);
            String receiver = receiver(status, source(status, section.payer()), batch);
            for (List<ReportedClaim> claims : grouped(batch, one -> one.claim().billingProvider())) {
                String provider = provider(status, receiver, claims);
                claims.forEach(claim -> claim(status, provider, claim));
            }
        }
    }

    private String source(StatusWriter status, Payer payer) {
        ZonedDateTime now = report.now();
        String id = report.receipt().batchId() + "-" + sets;
        out.segment("BHT", "0085", "08", id, envelopes.date(), Receipt.format(now, "HHmmss"), "TH");
        String level = status.level("", "20", "1");
        if (report.stage().isImmediate()) {
            status.name("AY", Name.organization(Availity.NAME, Availity.ID), "46");
        } else {
            status.name("PR", Name.organization(payer.name(), payer.id()), "PI");
        }
        status.trace("1", Receipt.format(now, "uuuuMMddHHmmssSSS"));
        out.segment("DTP", "050", "D8", X12Dates.format(report.receipt().at().toLocalDate()));
        out.segment("DTP", "009", "D8", envelopes.date());
        return level;
    }

    /** The batch counts as received even if every claim in it is rejected. */
    private String receiver(StatusWriter status, String source, List<ReportedClaim> claims) {
        ReportedClaim first = claims.get(0);
        Totals totals = ReportedClaim.totals(claims);
        String level = status.level(source, "21", "1");
        status.name(
                "41",
                Name.organization(
                        first.submitterName(), first.header().group("submitter").text("id")),
                "46");
        status.trace("2", first.batchId());
        out.begin("STC")
                .composite(RECEIVED)
                .add(envelopes.date(), "WQ", StatusWriter.amount(totals.amount()))
                .end();
        status.totals(totals, "90", "AA");
        return level;
    }

    private String provider(StatusWriter status, String receiver, List<ReportedClaim> claims) {
        ClaimRecord.Provider provider = claims.get(0).claim().billingProvider();
        String level = status.provider(receiver, provider);
        status.trace("1", "0");
        status.reference("TJ", provider.npi().isBlank() ? "" : provider.taxId());
        status.totals(ReportedClaim.totals(claims), "QA", "QC");
        return level;
    }

    private void claim(StatusWriter status, String provider, ReportedClaim shown) {
        ClaimRecord claim = shown.claim();
        status.level(provider, "PT", "");
        status.name("QC", Name.of(claim.patient()), "MI");
        status.trace("2", claim.patientAccount());
        List<String> texts = shown.remarks().stream()
                .map(remark -> remark.text().equals(Remark.ACCEPTED) ? "" : remark.text())
                .toList();
        for (String text : texts.isEmpty() ? List.of("") : texts) {
            out.begin("STC")
                    .composite(shown.accepted() ? RECEIVED : RETURNED)
                    .add(envelopes.date(), shown.accepted() ? "WQ" : "U", StatusWriter.amount(claim.total()))
                    .skip(7)
                    .text(text, MAX_MESSAGE)
                    .end();
        }
        status.reference("1K", shown.payerNumber());
        status.reference("D9", shown.trace());
        status.reference("BLT", claim.billType());
        LocalDate from = claim.serviceFrom().orElse(report.receipt().at().toLocalDate());
        out.segment(
                "DTP",
                "472",
                "RD8",
                X12Dates.format(from) + "-" + X12Dates.format(claim.serviceTo().orElse(from)));
    }

    private static Collection<List<ReportedClaim>> grouped(
            List<ReportedClaim> claims, Function<ReportedClaim, Object> key) {
        return claims.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
