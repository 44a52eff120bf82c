package org.claimgate.packs.partdsupplemental;

import java.util.List;
import java.util.Set;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.packs.ncpdp.Rx;

/** Keeps one report in force for each fill: an N2 voids it, and an N3 or a second N1 replaces it. */
final class Reports implements Versioning {
    static final RuleInfo ORIGINAL = RuleInfo.error(
            "reversal-matches",
            7,
            "An N2 matches exactly one report that is in force, and an N3 no more than one.",
            "Repeat the N1's pharmacy, date of service, prescription, product, fill number and cardholder.");

    private static final RuleInfo REPEATED = RuleInfo.warning(
            "report-repeated",
            7,
            "A fill is reported by one N1. A second takes the place of the first.",
            "Send an N3 to change a report.");

    private static final String FILL = "claim.fillNumber";

    @Override
    public List<RuleInfo> rules() {
        return List.of(ORIGINAL, REPEATED);
    }

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        return record.accepted() ? Set.of(key(Rx.of(record))) : Set.of();
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        Rx rx = Rx.of(record);
        boolean isReversal = rx.code().equals("N2");
        posting.asks(isReversal ? Action.VOID : rx.code().equals("N3") ? Action.REPLACEMENT : Action.ORIGINAL);
        if (!posting.accepted()) {
            return;
        }
        List<Version> inForce = matches(rx, posting);
        if (!isReversal) {
            posting.keepUnder(key(rx));
        }
        if (inForce.size() > 1 || (isReversal && inForce.isEmpty())) {
            String message = inForce.isEmpty()
                    ? "No report of prescription " + rx.prescriptionNumber()
                            + " that is in force matches this reversal."
                    : inForce.size() + " reports of prescription " + rx.prescriptionNumber() + " match this "
                            + (isReversal ? "reversal." : "rebill.");
            posting.report(Rx.finding(ORIGINAL, message, record, "claim.prescriptionNumber", "87"));
            return;
        }
        for (Version earlier : inForce) {
            posting.replaces(earlier);
            if (rx.code().equals("N1")) {
                posting.asks(Action.REPLACEMENT);
                String message =
                        "Record " + Submission.formatId(earlier.id()) + " reports the same fill, and is replaced.";
                posting.report(Rx.finding(REPEATED, message, record, "claim.prescriptionNumber", "83"));
            }
        }
    }

    /** A reversal may leave the fill number out. A rebill of a product that no report has corrects the product. */
    private static List<Version> matches(Rx rx, Posting posting) {
        List<Version> ofFill = posting.earlier(key(rx)).stream()
                .filter(version -> version.isActive() && version.passed())
                .filter(version -> rx.text(FILL).isEmpty() || agree(FILL, rx, version))
                .toList();
        List<Version> ofProduct = ofFill.stream()
                .filter(version -> agree("claim.productId", rx, version))
                .toList();
        return ofProduct.isEmpty() && rx.code().equals("N3") ? ofFill : ofProduct;
    }

    private static boolean agree(String path, Rx rx, Version earlier) {
        return rx.text(path).equals(new Rx(earlier.fields()).text(path));
    }

    private static String key(Rx rx) {
        return String.join(
                "|",
                rx.text("insurance.otherPayerBin"),
                rx.text("insurance.otherPayerProcessorControlNumber"),
                rx.text("insurance.otherPayerCardholderId"),
                rx.text("header.providerId"),
                rx.text("header.dateOfService"),
                rx.prescriptionNumber());
    }
}
