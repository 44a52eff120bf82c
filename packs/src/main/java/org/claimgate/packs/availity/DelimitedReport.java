package org.claimgate.packs.availity;

import static org.claimgate.packs.availity.Sheet.decimal;
import static org.claimgate.packs.availity.Sheet.orNa;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.packs.hipaa.claim.Totals;

/** The pipe-delimited reports, by the layouts of 9.7.1, 9.7.2, 9.8.1 and 9.9.1. */
record DelimitedReport(Sheet sheet, Report report) {

    private static final String NA = "NA";

    void write() throws IOException {
        switch (report.stage()) {
            case IBR, IBRP -> immediate(report.receipt(), report.totals());
            case EBR -> batch(report.receipt());
            case DPR -> delayed(report.receipt());
        }
    }

    private void immediate(Receipt file, Totals all) throws IOException {
        sheet.record(
                "1",
                file.date(),
                file.time(),
                NA,
                file.batchId(),
                file.control(),
                Long.toString(all.claims()),
                decimal(all.amount()),
                Long.toString(all.accepted()),
                decimal(all.acceptedAmount()),
                Long.toString(all.rejected()),
                decimal(all.rejectedAmount()),
                NA,
                orNa(file.customer()),
                file.fileId(),
                file.fileName(),
                "");
        report.sections().forEach(section -> {
            sheet.record(
                    "2",
                    section.payer().name(),
                    NA,
                    NA,
                    NA,
                    NA,
                    NA,
                    NA,
                    section.payer().id(),
                    "");
            for (ReportedClaim claim : section.claims()) {
                claim(claim, orNa(claim.batchId()), claim.status(), "");
            }
        });
    }

    private void batch(Receipt file) throws IOException {
        sheet.record(
                "1",
                file.date(),
                file.time(),
                NA,
                file.batchId(),
                file.control(),
                file.customer(),
                file.fileId(),
                file.fileName(),
                "",
                "",
                "");
        report.sections().forEach(section -> {
            Totals totals = ReportedClaim.totals(section.claims());
            sheet.record(
                    "2",
                    section.payer().name(),
                    Long.toString(totals.claims()),
                    Long.toString(totals.accepted()),
                    decimal(totals.amount()),
                    decimal(totals.acceptedAmount()),
                    Long.toString(totals.rejected()),
                    decimal(totals.rejectedAmount()),
                    section.payer().id(),
                    "");
            for (ReportedClaim claim : report.listed(section)) {
                claim(claim, "", "");
            }
        });
    }

    /** Line 3, which starts alike in the IBR and the EBR, and the messages under it. */
    private void claim(ReportedClaim claim, String... ending) throws IOException {
        List<String> fields = new ArrayList<>(Stream.of(
                        "3",
                        claim.patientName(),
                        claim.from(),
                        claim.to(),
                        claim.claim().patientAccount(),
                        decimal(claim.claim().total()),
                        claim.providerId(),
                        claim.claim().clearinghouseNumber(),
                        claim.payerNumber(),
                        claim.shownTrace())
                .map(Sheet::orNa)
                .toList());
        fields.addAll(List.of(ending));
        sheet.record(fields.toArray(String[]::new));
        if (claim.adjudication() != null) {
            new Pricing(claim.claim().billType(), claim.adjudication()).writeDelimited(sheet);
            return;
        }
        for (Remark remark : claim.remarks()) {
            remark(remark);
        }
    }

    private void remark(Remark remark) throws IOException {
        if (!remark.rejects() && !remark.warns()) {
            sheet.record("3c", remark.initiator(), NA, orNa(remark.code()), remark.text(), NA, NA, NA, "");
            return;
        }
        sheet.record(
                remark.warns() ? "3w" : "3e",
                remark.initiator(),
                remark.type(),
                orNa(remark.code()),
                remark.text(),
                orNa(remark.loop()),
                orNa(remark.segment()),
                orNa(remark.element()),
                "",
                "",
                "",
                remark.version(),
                "");
    }

    private void delayed(Receipt file) throws IOException {
        sheet.record(
                "DPR",
                Receipt.format(report.now(), "uuuuMMddHHmmssSSS"),
                file.customer() + "-" + file.batchId(),
                file.control(),
                file.customer(),
                file.fileId(),
                file.fileName(),
                "");
        report.sections().forEach(section -> {
            for (ReportedClaim claim : section.claims()) {
                Remark first = claim.remarks().get(0);
                sheet.record(
                        "CST",
                        file.batchId(),
                        claim.claim().patientAccount(),
                        section.payer().id(),
                        orNa(claim.providerId()),
                        claim.patientName(),
                        orNa(claim.from()),
                        decimal(claim.claim().total()),
                        report.now().toLocalDate().toString(),
                        String.join(
                                "^",
                                first.type(),
                                first.code(),
                                claim.allTexts().replace('^', ' '),
                                "",
                                ""),
                        NA,
                        claim.accepted() ? "ACK" : "REJ",
                        orNa(claim.payerNumber()),
                        orNa(claim.submitterName()),
                        claim.providerName(),
                        section.payer().name(),
                        orNa(claim.claim().clearinghouseNumber()),
                        "",
                        "");
            }
        });
    }
}
