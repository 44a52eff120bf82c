package org.claimgate.packs.availity;

import java.util.List;
import java.util.stream.Collectors;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.routing.Routed;
import org.claimgate.packs.hipaa.claim.Totals;
import org.claimgate.packs.x12.routing.Adjudication;
import org.claimgate.packs.x12.routing.Origin;
import org.claimgate.packs.x12.routing.PayerStatus;
import org.claimgate.packs.x12.routing.RouteFields;
import org.claimgate.x12.syntax.X12Dates;
import org.jspecify.annotations.Nullable;

/**
 * A claim as every report shows it.
 *
 * @param header that of its transaction set
 * @param forwarded whether it went to its payer
 * @param adjudication null unless the payer's 835 came ahead of the report
 */
record ReportedClaim(
        ClaimRecord claim,
        Fields header,
        String trace,
        boolean forwarded,
        String payerNumber,
        List<Remark> remarks,
        @Nullable Adjudication adjudication) {

    private static final List<String> SHOWN = List.of(
            "type",
            "total",
            "frequency",
            "facility",
            "clearinghouseNumber",
            "serviceFrom",
            "serviceTo",
            "billingProvider",
            "patient");
    private static final Shape SHAPE = Shape.of(SHOWN.toArray(String[]::new));

    /** All that reports need of a judged claim. */
    static Fields keep(JudgedRecord record) {
        Payer payer = RouteFields.payer(record);
        return SHAPE.with(SHOWN.stream().map(record.fields()::value).toArray())
                .plus("patientAccount", record.key())
                .plus(
                        "remarks",
                        record.findings().stream()
                                .flatMap(finding -> Remark.of(finding, payer).stream())
                                .map(Remark::toFields)
                                .toList());
    }

    /** As the gateway has judged it. */
    static ReportedClaim of(Fields kept, Origin origin, long id) {
        List<Remark> remarks = kept.groups("remarks").stream().map(Remark::of).toList();
        return new ReportedClaim(
                ClaimRecord.of(kept),
                origin.set().group("header"),
                Submission.formatId(id),
                remarks.stream().noneMatch(Remark::rejects),
                "",
                remarks,
                null);
    }

    /** With its payer's word, if it went there. */
    static ReportedClaim of(Routed routed) {
        ReportedClaim own = of(routed.request().group("kept"), Origin.of(routed.batch()), routed.id())
                .withoutWarnings();
        if (!own.forwarded) {
            return own;
        }
        PayerStatus status = new PayerStatus(routed.answer());
        List<PayerStatus.Remark> said =
                status.remarks().isEmpty() ? List.of(new PayerStatus.Remark(false, "", "")) : status.remarks();
        List<Remark> remarks = said.stream()
                .filter(remark -> remark.rejects() == status.rejected())
                .map(remark -> Remark.of(remark, routed.batch().payer()))
                .distinct()
                .toList();
        return new ReportedClaim(
                own.claim,
                own.header,
                own.trace,
                true,
                status.claimNumber(),
                remarks,
                status.adjudication().filter(decided -> !status.rejected()).orElse(null));
    }

    static Totals totals(List<ReportedClaim> claims) {
        Totals totals = new Totals();
        claims.forEach(one -> totals.add(one.accepted(), one.claim.total()));
        return totals;
    }

    ReportedClaim withoutWarnings() {
        return new ReportedClaim(
                claim,
                header,
                trace,
                forwarded,
                payerNumber,
                remarks.stream().filter(remark -> !remark.warns()).toList(),
                adjudication);
    }

    boolean accepted() {
        return remarks.stream().noneMatch(Remark::rejects);
    }

    /** The rejected come first, then the adjudicated, then the clean (9.8.1). */
    int rank() {
        return !accepted() ? 0 : adjudication != null ? 1 : 2;
    }

    /** Whether a summary lists it: "errors and prepayment responses" (9.8). */
    boolean isNews() {
        return !accepted() || adjudication != null;
    }

    String status() {
        return !accepted() ? "R" : remarks.stream().anyMatch(Remark::warns) ? "W" : "A";
    }

    /** A claim that went nowhere has no trace number to ask a payer about. */
    String shownTrace() {
        return forwarded ? trace : "";
    }

    String patientName() {
        return name(claim.patient().lastName(), claim.patient().firstName());
    }

    String providerName() {
        return name(claim.billingProvider().name(), claim.billingProvider().firstName());
    }

    String providerId() {
        return claim.billingProvider().id();
    }

    String from() {
        return claim.serviceFrom().map(X12Dates::format).orElse("");
    }

    String to() {
        return claim.serviceTo().map(X12Dates::format).orElse("");
    }

    String batchId() {
        return header.text("batchId");
    }

    String submitterName() {
        return header.group("submitter").text("name");
    }

    /** Several messages, where a report has room for one. */
    String allTexts() {
        return remarks.stream().map(Remark::text).collect(Collectors.joining(" "));
    }

    private static String name(String last, String first) {
        return first.isEmpty() ? last : last + ", " + first;
    }
}
