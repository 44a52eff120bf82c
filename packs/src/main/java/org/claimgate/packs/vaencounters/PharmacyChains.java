package org.claimgate.packs.vaencounters;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Chains;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Repeat;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.packs.ncpdp.Rx;
import org.claimgate.packs.x12.ledger.ClaimTerms;

/** Versions of pharmacy encounters: both duplicate keys (3.2.8), reversals (4.2.2.2), resends and resubmissions (5). */
record PharmacyChains(Versioning others) implements Versioning {

    private static final RuleInfo DUPLICATE = RuleInfo.error(
            "duplicate-prescription",
            7,
            "No other paid, unreversed encounter has the same pharmacy, date of service, prescription number, NDC and fill number.",
            "Reverse the earlier encounter first, or correct it under its own claim id.");
    private static final RuleInfo AMBIGUOUS = RuleInfo.error(
            "reversal-ambiguous", 7, "A reversal matches one encounter.", "Send the fill number in 403-D3.");
    private static final Chains BY_CLAIM_ID = new Chains(new ByClaimId());

    /** The claim id is unique for a subcontractor, among its 837s too. */
    private static final class ByClaimId implements Chains.Terms {

        @Override
        public String identity(JudgedRecord record) {
            return "claim:" + record.fields().text(ClaimTerms.ID_SCOPE) + ":" + record.key();
        }

        @Override
        public Action action(JudgedRecord record) {
            return Action.ORIGINAL;
        }

        @Override
        public String pointer(JudgedRecord record) {
            return "";
        }

        @Override
        public boolean pointsByRecordId() {
            return false;
        }

        @Override
        public boolean isResubmission(JudgedRecord record) {
            return !record.fields().text(ClaimTerms.RESUBMISSION).isEmpty();
        }

        @Override
        public Finding coded(Finding finding) {
            return finding.withCode(Place.REJECT, finding.rule().equals(Chains.DUPLICATE.id()) ? "83" : "85");
        }
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(others.rules().stream(), Stream.of(DUPLICATE, AMBIGUOUS))
                .toList();
    }

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        if (!Rx.isOne(record)) {
            return others.keysSought(record);
        }
        Rx rx = Rx.of(record);
        return rx.code().equals("B2")
                ? Set.of(key("rx", rx), key("reversal", rx))
                : Set.of(new ByClaimId().identity(record), key("rx", rx));
    }

    @Override
    public Set<Long> idsSought(JudgedRecord record) {
        return Rx.isOne(record) ? Set.of() : others.idsSought(record);
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        if (!Rx.isOne(record)) {
            others.post(record, posting);
        } else if (Rx.of(record).code().equals("B2")) {
            reverse(record, posting);
        } else {
            bill(record, posting);
        }
    }

    private static void bill(JudgedRecord record, Posting posting) {
        Rx rx = Rx.of(record);
        boolean cameBefore = posting.earlier(new ByClaimId().identity(record)).stream()
                .anyMatch(one -> one.isActive() || one.passed());
        BY_CLAIM_ID.post(record, posting);
        posting.keepUnder(key("rx", rx));
        if (cameBefore || !isPaid(record.fields())) {
            return;
        }
        for (Version other : matches(rx, posting)) {
            if (other.isActive() && isPaid(other.fields())) {
                String message = "The paid encounter " + PartnerText.quote(other.key())
                        + " has the same pharmacy, date of service, prescription number, NDC and fill number.";
                if (posting.report(Rx.finding(DUPLICATE, message, record, "claim.prescriptionNumber", "83"))) {
                    posting.isDuplicate();
                }
                return;
            }
        }
    }

    private static void reverse(JudgedRecord record, Posting posting) {
        Rx rx = Rx.of(record);
        posting.asks(Action.VOID);
        posting.keepUnder(key("reversal", rx));
        // A reversal has no claim id, so one that failed is corrected by the next with its keys.
        posting.earlier(key("reversal", rx)).stream()
                .filter(failed -> failed.isActive()
                        && !failed.passed()
                        && posting.reprocessed().isEmpty())
                .filter(failed -> isOfFill(rx, new Rx(failed.fields())))
                .findFirst()
                .ifPresent(failed -> posting.corrects(failed, Repeat.RESEND));
        List<Version> all = matches(rx, posting);
        List<Version> current =
                all.stream().filter(one -> one.isActive() && one.passed()).toList();
        List<Version> paid =
                current.stream().filter(one -> isPaid(one.fields())).toList();
        List<Version> targets = paid.isEmpty() ? current : paid;
        if (targets.size() == 1) {
            posting.replaces(targets.get(0));
        } else if (targets.size() > 1) {
            refuse(AMBIGUOUS, targets.size() + " active encounters have its", record, posting);
        } else if (all.stream().anyMatch(Version::isActive)) {
            refuse(Chains.NOT_ACCEPTED, "only an encounter that failed has its", record, posting);
        } else if (all.stream().anyMatch(Version::passed)) {
            refuse(
                    Chains.NOT_CURRENT,
                    "only an encounter that was already reversed or corrected has its",
                    record,
                    posting);
        } else {
            refuse(Chains.NOT_FOUND, "no encounter on file has its", record, posting);
        }
    }

    private static void refuse(RuleInfo rule, String cause, JudgedRecord record, Posting posting) {
        String message =
                "The reversal cannot be made: " + cause + " pharmacy, date of service, prescription number and NDC.";
        posting.report(Rx.finding(rule, message, record, "claim.prescriptionNumber", "87"));
    }

    /** The billings of this prescription, and of this fill if the record names one. */
    private static List<Version> matches(Rx rx, Posting posting) {
        return posting.earlier(key("rx", rx)).stream()
                .filter(other -> isOfFill(new Rx(other.fields()), rx))
                .toList();
    }

    private static boolean isOfFill(Rx rx, Rx pointer) {
        String fill = pointer.text("claim.fillNumber");
        return fill.isEmpty() || fill.equals(rx.text("claim.fillNumber"));
    }

    private static boolean isPaid(Fields record) {
        return record.group(EncounterFile.ENCOUNTER)
                .text(EncounterFile.PAYMENT_STATUS)
                .equals("PAID");
    }

    private static String key(String kind, Rx rx) {
        return String.join(
                ":",
                kind,
                rx.text("header.providerId"),
                rx.text("header.dateOfService"),
                rx.prescriptionNumber(),
                rx.text("claim.productId"));
    }
}
