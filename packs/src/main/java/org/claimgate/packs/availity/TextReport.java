package org.claimgate.packs.availity;

import static org.claimgate.packs.availity.Sheet.money;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.packs.hipaa.claim.Totals;

/** The readable reports, by the layouts of 9.7.3, 9.7.4, 9.8.2 and 9.9.2. */
record TextReport(Sheet sheet, Report report) {

    private static final int DELAYED_NAME_WIDTH = 25;

    void write() throws IOException {
        sheet.field("Availity Customer ID", report.receipt().customer());
        switch (report.stage()) {
            case IBR -> immediate("Immediate Batch Text Response");
            case IBRP -> immediate("Immediate Batch Text Plus Response");
            case EBR -> {
                sheet.banner("Availity Electronic Batch Report");
                file(report.receipt());
                report.sections().forEach(this::batchSection);
            }
            case DPR -> {
                sheet.banner("Availity Delayed Payer Report");
                file(report.receipt().asOf(report.now()));
                report.sections().forEach(this::delayedSection);
            }
        }
        sheet.end();
    }

    private void file(Receipt file) throws IOException {
        sheet.fields("Date Received", file.date(), "Time Received", file.time());
        sheet.fields("Availity Batch ID", file.batchId(), "File Control Number", file.control());
        sheet.field("Availity File ID", file.fileId());
        sheet.field("File Name", file.fileName());
    }

    private void immediate(String title) throws IOException {
        Totals all = report.totals();
        sheet.title(title);
        sheet.field("Availity Messages", "");
        sheet.banner("BATCH SUMMARY");
        file(report.receipt());
        count("Submitted Claims", all.claims(), "Total Submitted Charges", all.amount());
        count("Accepted Claims", all.accepted(), "Total Accepted Charges", all.acceptedAmount());
        count("Rejected Claims", all.rejected(), "Total Rejected Charges", all.rejectedAmount());
        report.sections().forEach(section -> {
            sheet.rule('-');
            sheet.fields(
                    "Payer Name",
                    section.payer().name(),
                    "Payer ID",
                    section.payer().id());
            for (ReportedClaim claim : section.claims()) {
                immediateClaim(claim);
            }
        });
    }

    private void immediateClaim(ReportedClaim shown) throws IOException {
        ClaimRecord claim = shown.claim();
        sheet.rule('-');
        sheet.fields("Submitter Batch ID", shown.batchId(), "Status", shown.status());
        sheet.fields("Patient Name", shown.patientName(), "Patient Control Number", claim.patientAccount());
        sheet.fields("From Date", dashed(claim.serviceFrom()), "To Date", dashed(claim.serviceTo()));
        sheet.fields("Charge", money(claim.total()), "Provider Billing ID", shown.providerId());
        sheet.fields("Clearinghouse Trace #", claim.clearinghouseNumber(), "Availity Trace #", shown.shownTrace());
        for (Remark remark : shown.remarks()) {
            String word = remark.warns() ? "Warning" : "Error";
            sheet.fields(word + " Initiator", remark.initiator(), "Loop", remark.loop());
            sheet.fields("Segment ID", remark.segment(), "Element #", remark.element());
            sheet.message(word + " Message", remark.text());
            sheet.field("Version", remark.version());
        }
    }

    private void batchSection(Report.Section section) throws IOException {
        Totals totals = ReportedClaim.totals(section.claims());
        sheet.rule('-');
        sheet.fields(
                "Payer", section.payer().name(), "Payer ID", section.payer().id());
        count("Claim Responses Returned", totals.claims(), "Charges", totals.amount());
        count("Accepted Claims", totals.accepted(), "Charges", totals.acceptedAmount());
        count("Rejected Claims", totals.rejected(), "Charges", totals.rejectedAmount());
        for (ReportedClaim shown : report.listed(section)) {
            ClaimRecord claim = shown.claim();
            sheet.rule('-');
            sheet.field("Patient Name", shown.patientName());
            sheet.fields("From Date", shown.from(), "To Date", shown.to());
            sheet.fields("Patient Control Number", claim.patientAccount(), "Charge", money(claim.total()));
            sheet.fields(
                    "Provider Billing ID", shown.providerId(), "Clearinghouse Trace #", claim.clearinghouseNumber());
            sheet.fields("Payer Claim #", shown.payerNumber(), "Availity Trace #", shown.shownTrace());
            if (shown.adjudication() != null) {
                new Pricing(claim.billType(), shown.adjudication()).writeText(sheet);
                continue;
            }
            for (Remark remark : shown.remarks()) {
                batchRemark(remark);
            }
        }
    }

    private void batchRemark(Remark remark) throws IOException {
        if (!remark.rejects()) {
            sheet.fields("Message Initiator", remark.initiator(), "Message Code", remark.code());
            sheet.message("Message", remark.text());
            return;
        }
        sheet.fields("Error Initiator", remark.initiator(), "Message Type", remark.type());
        sheet.field("Error Code", remark.code());
        sheet.message("Error Message", remark.text());
        sheet.fields("Version", remark.version(), "Loop", remark.loop());
        sheet.fields("Segment ID", remark.segment(), "Element #", remark.element());
    }

    private void delayedSection(Report.Section section) throws IOException {
        for (ReportedClaim shown : section.claims()) {
            ClaimRecord claim = shown.claim();
            sheet.rule('-');
            sheet.fields("Patient Account Number", claim.patientAccount(), "Total Charges", money(claim.total()));
            sheet.fields(
                    "Patient Name",
                    shortName(shown),
                    "Process Date",
                    report.now().toLocalDate().toString());
            sheet.fields("From Date", shown.from(), "Status", shown.accepted() ? "ACK" : "REJ");
            sheet.fields("Billing Provider Name", shown.providerName(), "Billing Provider ID", shown.providerId());
            sheet.fields("Billing Provider NPI", "", "Submitter Name", shown.submitterName());
            sheet.fields("Payer Name", section.payer().name(), "Payer Claim Number", shown.payerNumber());
            sheet.fields("Payer ID", section.payer().id(), "Payer Seq Number", "");
            sheet.fields("Availity Batch ID", report.receipt().batchId(), "Trace ID", claim.clearinghouseNumber());
            sheet.field("Claim Sequence #", "");
            for (Remark remark : report.detail() || !shown.accepted() ? shown.remarks() : List.<Remark>of()) {
                sheet.fields("Message Type", remark.type(), "Message Code", remark.code());
                sheet.fields("Message Loop", remark.loop(), "Message Segment", remark.segment());
                sheet.field("Message Element", remark.element());
                sheet.message("Message Text", remark.text());
            }
        }
    }

    /** The whole last name, and as much of the first as fits. */
    private static String shortName(ReportedClaim claim) {
        int room =
                Math.max(DELAYED_NAME_WIDTH, claim.claim().patient().lastName().length());
        return claim.patientName()
                .substring(0, Math.min(room, claim.patientName().length()));
    }

    private void count(String label, long claims, String chargesLabel, BigDecimal charges) throws IOException {
        sheet.fields(label, Long.toString(claims), chargesLabel, money(charges));
    }

    private static String dashed(Optional<LocalDate> day) {
        return day.map(LocalDate::toString).orElse("");
    }
}
