package org.claimgate.packs.maindemnitycall;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.datacall.DataCall;

/** Transactional records. With an identifier (option 1) they are cancelled and replaced; without (option 2) they all add up. */
record Payments(DataCall call) {
    static final String CANCELLATION = "02";

    private static final String ID = "transactionId";
    private static final RuleInfo NO_TARGET = RuleInfo.error(
            "transaction-not-found",
            7,
            "A cancellation or replacement has the five keys and the identifier of a record in force.",
            "Give them exactly as they were reported, or as a key change has made them. Send the original first.");
    private static final RuleInfo REPEATED = RuleInfo.error(
            "transaction-identifier-repeated",
            7,
            "An original has an identifier that is not in force in its claim.",
            "Give a new payment a new identifier. To change one, send a replacement (03).");

    static final List<RuleInfo> RULES = List.of(NO_TARGET, REPEATED);

    static Optional<String> key(JudgedRecord record) {
        String identifier = record.fields().text(ID);
        return identifier.isEmpty() ? Optional.empty() : Optional.of(Claims.member(record, "T" + identifier));
    }

    void post(JudgedRecord record, Posting posting) {
        String key = key(record).orElse(null);
        if (key == null) {
            posting.keepUnder(Claims.member(record, "R" + posting.submission().id(record.number())));
            return;
        }
        Action action = switch (record.fields().text("transactionCode")) {
            case CANCELLATION -> Action.VOID;
            case "03" -> Action.REPLACEMENT;
            default -> Action.ORIGINAL;
        };
        List<Version> earlier = posting.earlier(key);
        Claims.keep(key, earlier, action, posting);
        if (posting.accepted()) {
            place(record, action, earlier.stream().filter(Version::passed).toList(), posting);
        }
    }

    private void place(JudgedRecord record, Action action, List<Version> passed, Posting posting) {
        // A replacement file stands where the replaced one stood, so corrections that came since then stay ahead of it.
        String date = record.fields().text(Claims.DATE);
        Predicate<Version> isNewer = version -> DataCall.isInReplacement(posting.fields())
                && !version.isIn(posting.submission())
                && version.fields().text(Claims.DATE).compareTo(date)
                        >= (version.lineage().action() == Action.ORIGINAL ? 1 : 0);
        List<Version> newer = passed.stream().filter(isNewer).toList();
        List<Version> older = passed.stream()
                .filter(isNewer.negate())
                .sorted(Comparator.comparing(Version::isActive))
                .toList();
        boolean stands =
                !older.isEmpty() && older.get(older.size() - 1).lineage().action() != Action.VOID;
        boolean overtakesOriginal = action == Action.ORIGINAL
                && !newer.isEmpty()
                && newer.get(0).lineage().action() == Action.ORIGINAL;
        String named = "the identifier " + PartnerText.quote(record.fields().text(ID));
        if (action == Action.ORIGINAL && (stands || overtakesOriginal)) {
            posting.report(
                    REPEATED.finding("A transaction of this claim has " + named + " already.", call.at(record, ID)));
        } else if (action != Action.ORIGINAL && !stands) {
            String message = older.isEmpty()
                    ? "No transaction on file has these keys and " + named + "."
                    : "The transaction with " + named + " is cancelled already.";
            posting.report(NO_TARGET.finding(message, call.at(record, ID)));
        }
        if (posting.accepted()) {
            posting.standsBetween(older, newer);
        }
    }
}
