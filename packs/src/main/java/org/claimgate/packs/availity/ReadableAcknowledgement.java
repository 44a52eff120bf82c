package org.claimgate.packs.availity;

import java.io.IOException;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.x12.routing.AcceptedSet;
import org.claimgate.x12.ack.Ack999Writer;
import org.claimgate.x12.ack.Ta1Writer;

/** The ACT, the TAT and the 99T. */
record ReadableAcknowledgement(Sheet sheet, Receipt receipt) {

    void ofFile(List<String> errors) throws IOException {
        heading("AVAILITY PROPRIETARY ACKNOWLEDGEMENT", false);
        for (String error : errors) {
            sheet.line("1E - " + error);
        }
        sheet.end();
    }

    void ofInterchange(Envelope interchange) throws IOException {
        Fields isa = interchange.fields();
        heading("AVAILITY TA1 INTERCHANGE ACKNOWLEDGEMENT", interchange.accepted());
        sheet.field("Interchange acknowledged", receipt.control());
        sheet.fields("Interchange Date", isa.text("ISA09"), "Interchange Time", isa.text("ISA10"));
        sheet.field("Interchange Status", interchange.accepted() ? "A" : "R");
        sheet.field("Interchange Note", Ta1Writer.note(interchange));
        if (!interchange.accepted()) {
            errors(interchange.findings());
            for (Envelope group : interchange.envelopes()) {
                errors(group.findings());
            }
        }
        sheet.end();
    }

    void ofGroups(Envelope interchange) throws IOException {
        long accepted = 0;
        long rejected = 0;
        long claimsRejected = 0;
        boolean anyAccepted = AcceptedSet.in(interchange).iterator().hasNext();
        sheet.banner("AVAILITY 999 FUNCTIONAL ACKNOWLEDGEMENT");
        sheet.fields(
                "Date Received",
                Receipt.format(receipt.at(), "MM/dd/uuuu"),
                "File Status",
                !Ack999Writer.isNegative(interchange) ? "ACCEPT" : anyAccepted ? "PARTIAL" : "REJECT");
        sheet.fields(
                "Time",
                Receipt.format(receipt.at(), "HHmm"),
                "Test or Prod",
                interchange.fields().text("ISA15"));
        sheet.field("Trans ID", receipt.control());
        sheet.rule('*');
        sheet.title("Batch and Claim Accept/Reject Totals at END of Report");
        sheet.rule('*');
        for (Envelope group : interchange.envelopes()) {
            errors(group.findings());
            for (Envelope set : group.envelopes()) {
                batch(group.fields(), set);
                accepted += set.accepted() ? 1 : 0;
                rejected += set.accepted() ? 0 : 1;
                claimsRejected += set.accepted() ? 0 : set.counts().received();
            }
        }
        sheet.rule('*');
        sheet.line("BATCH(S) ACCEPT: " + accepted + "    BATCH(S) REJ: " + rejected + "    CLAIM(S) REJ: "
                + claimsRejected);
        sheet.end();
    }

    private void batch(Fields group, Envelope set) throws IOException {
        Fields header = set.fields().group("header");
        Fields submitter = header.group("submitter");
        Fields receiver = header.group("receiver");
        sheet.line("Batch Details");
        sheet.field("Submitter ID", submitter.text("id"));
        sheet.fields("Group Control#", group.text("GS06"), "Submitter", submitter.text("name"));
        sheet.fields("Transaction Set#", set.fields().text("ST02"), "Receiver", receiver.text("name"));
        sheet.fields("Batch ID", header.text("batchId"), "Receiver ID", receiver.text("id"));
        sheet.fields("Batch Status", set.accepted() ? "ACCEPT" : "REJECT", "Trans Type", group.text("GS08"));
        if (set.rejected()) {
            errors(set.allFindings());
        }
        sheet.rule('-');
    }

    private void heading(String title, boolean accepted) throws IOException {
        String time = Receipt.format(receipt.at(), "HH:mm:ss.SSS");
        sheet.banner(title);
        sheet.fields("Customer ID", receipt.customer(), "File Status", accepted ? "ACCEPTED" : "REJECTED");
        sheet.fields("Date Received", receipt.date(), "Time Received", time);
        sheet.field("Filename", receipt.fileName());
        sheet.field("File Control Number", receipt.control());
        sheet.rule('*');
    }

    private void errors(Iterable<Finding> findings) throws IOException {
        for (Finding error : findings) {
            if (error.isError()) {
                Location at = error.location();
                String place = at.position() > 0 ? "Segment " + at.position() + " (" + at.segment() + "): " : "";
                String claim = error.record().isEmpty() ? "" : error.record() + ", ";
                sheet.message("Error Message", claim + place + error.message() + " " + error.fix());
            }
        }
    }
}
