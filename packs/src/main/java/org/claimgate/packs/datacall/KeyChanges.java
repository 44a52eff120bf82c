package org.claimgate.packs.datacall;

import java.util.List;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.JudgedRecord;

/** Applies a key field change record to the ledger, in which each claim is a {@link Family}. */
public final class KeyChanges {

    private static final RuleInfo NOT_FOUND = RuleInfo.error(
            "key-change-not-found",
            7,
            "The previous keys of a key change are those of a claim on file.",
            "Give every previous key exactly as it was reported, leading zeros included.");
    private static final RuleInfo UNCHANGED = RuleInfo.warning(
            "key-change-unchanged", 7, "A key change changes a key.", "Give the keys as they should be from now on.");
    private static final RuleInfo CLASH = RuleInfo.error(
            "key-change-clash",
            7,
            "A key change does not put two records in force under one key.",
            "Cancel one record of each pair, then send the key change again.");

    public static final List<RuleInfo> RULES = List.of(NOT_FOUND, UNCHANGED, CLASH);

    private KeyChanges() {}

    /** Where the new claim is on file too, the two become one, unless they share a record. */
    public static void post(JudgedRecord record, String from, String to, Posting posting) {
        if (!posting.accepted()) {
            return;
        }
        if (posting.family(from).noneMatch(Version::passed)) {
            posting.report(NOT_FOUND.finding("No record on file has the keys " + from + ".", record.location()));
        } else if (from.equals(to)) {
            posting.report(UNCHANGED.finding("The new keys are the previous ones.", record.location()));
        } else {
            long clashes = posting.clashes(from, to);
            if (clashes > 0) {
                posting.report(CLASH.finding(
                        "Records in force under both " + from + " and " + to + ": " + clashes + ".",
                        record.location()));
            }
            posting.rekeys(from, to);
        }
    }
}
