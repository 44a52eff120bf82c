package org.claimgate.packs.wcio;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.wcio.bureau.Bureau;
import org.claimgate.packs.wcio.bureau.BureauJudge;
import org.jspecify.annotations.Nullable;

/** The rules of WCIND that look at more than one record. */
final class IndemnityJudge extends BureauJudge {
    private static final RuleInfo KEY_CHANGES =
            RuleInfo.error("key-change-original", 7, "A file of key changes is an original.", "Send it as type O.");
    private static final RuleInfo REPEATED = RuleInfo.error(
            "transaction-identifier-repeated",
            7,
            "No two originals of a claim in a file have one identifier.",
            "Give each transaction of a claim its own identifier.");
    private static final RuleInfo VALUATION = RuleInfo.error(
            "dated-before-valuation",
            7,
            "No quarterly record is dated before the end of the file's quarter.",
            "Create the records once the quarter has ended.");

    static final List<RuleInfo> OWN_RULES = List.of(KEY_CHANGES, REPEATED, VALUATION);

    private static final int MOST_IDENTIFIERS = 100_000;

    private final Set<String> identifiers = new HashSet<>();
    private @Nullable FlatRecord earliestQuarterly;
    private LocalDate earliest = LocalDate.MAX;
    private boolean hasKeyChanges;

    IndemnityJudge(FlatFile file, Bureau bureau) {
        super(file, bureau);
    }

    @Override
    protected void data(FlatRecord record, boolean readable, List<Finding> found) {
        FindingList findings = FindingList.forRecord();
        found.forEach(findings::add);
        hasKeyChanges |= record.is("keyChange");
        if (readable && record.is("transaction") && record.has("transactionId") && !findings.hasError()) {
            checkIdentifier(record, findings);
        } else if (readable
                && record.is("quarterly")
                && record.date("transactionDate").filter(earliest::isAfter).isPresent()) {
            earliest = record.date("transactionDate").orElseThrow();
            earliestQuarterly = record;
        }
        results.record(
                record.isKnown() ? record.type().kind() : "unknown",
                record.key(),
                record.location(),
                describe(record),
                findings);
    }

    @Override
    protected void end(Optional<FlatRecord> sound, long dataRecords, long transmittalRecords) {
        sound.ifPresent(control -> {
            checkTotal(control, "recordTotal", dataRecords);
            if (hasKeyChanges && control.text("fileType").equals("R")) {
                results.add(control.finding(KEY_CHANGES, "fileType", "The file holds key changes, and is of type R."));
            }
            LocalDate valuation = new Quarter((int) control.number("year"), (int) control.number("quarter")).lastDay();
            if (earliestQuarterly != null && earliest.isBefore(valuation)) {
                results.add(earliestQuarterly.finding(
                        VALUATION,
                        "transactionDate",
                        "The record is dated " + earliest + ", and valued as of " + valuation + "."));
            }
        });
    }

    private void checkIdentifier(FlatRecord record, FindingList findings) {
        String identifier = record.key() + "/" + record.text("transactionId");
        String code = record.text("transactionCode");
        if (code.equals("02")) {
            identifiers.remove(identifier);
        } else if (code.equals("01") && identifiers.contains(identifier)) {
            findings.add(record.finding(
                    REPEATED,
                    "transactionId",
                    "An earlier original of this claim has the identifier "
                            + PartnerText.quote(record.text("transactionId")) + "."));
        } else if (identifiers.size() < MOST_IDENTIFIERS) {
            identifiers.add(identifier);
        } else {
            results.notRun(
                    REPEATED.id(), "Only the first " + MOST_IDENTIFIERS + " identifiers of a file are remembered.");
        }
    }
}
