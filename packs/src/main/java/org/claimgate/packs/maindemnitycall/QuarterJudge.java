package org.claimgate.packs.maindemnitycall;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.datacall.CallJudge;
import org.claimgate.packs.datacall.Control;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.flatfile.FlatFile;

/** The edits that set a file against its quarter, and the records whose data is not tracked. */
final class QuarterJudge extends CallJudge {
    private static final Quarter FIRST = new Quarter(2020, 2);
    private static final RuleInfo BEFORE_THE_CALL = RuleInfo.error(
            "quarter-before-the-call",
            7,
            "The call begins with the second quarter of 2020.",
            "Send no data of earlier quarters.");
    private static final RuleInfo TOO_EARLY = RuleInfo.error(
            "sent-before-valuation",
            7,
            "A file of quarterly records has a submission date after its quarter's end.",
            "Create the file once the quarter has ended.");
    private static final RuleInfo ONE_QUARTER = RuleInfo.warning(
            "one-quarter-a-file",
            7,
            "A file's transactions are dated in its quarter.",
            "They count for the file's quarter. Replace the file if they belong to another.");

    static final List<RuleInfo> RULES = List.of(BEFORE_THE_CALL, TOO_EARLY, ONE_QUARTER);

    private final Snapshots snapshots;

    QuarterJudge(FlatFile file, DataCall call) {
        super(file, call);
        snapshots = new Snapshots(call);
    }

    @Override
    protected boolean isTracked(FlatRecord record) {
        return record.is(Claims.TRANSACTION)
                ? !record.text("transactionCode").equals(Payments.CANCELLATION)
                : !record.is(Claims.QUARTERLY) || !snapshots.isEmpty(record::text);
    }

    @Override
    protected void checkControl(Control control, FlatRecord record) {
        Quarter quarter = control.quarter();
        LocalDate sent = control.generated().toLocalDate();
        if (quarter.firstDay().isBefore(FIRST.firstDay())) {
            results.add(record.finding(BEFORE_THE_CALL, "quarter", "The file is for " + quarter + "."));
        } else if (control.kind().equals(Claims.QUARTERLY) && !sent.isAfter(quarter.lastDay())) {
            results.add(record.finding(
                    TOO_EARLY,
                    "submissionDate",
                    "The file is dated " + sent + ", and valued as of " + quarter.lastDay() + "."));
        } else if (control.kind().equals(Claims.TRANSACTION)) {
            List<String> others = quarters().keySet().stream()
                    .filter(one -> !one.equals(quarter))
                    .map(Quarter::toString)
                    .sorted()
                    .limit(8)
                    .toList();
            if (!others.isEmpty()) {
                results.add(record.finding(
                        ONE_QUARTER,
                        "quarter",
                        "The file is for " + quarter + ", but has transactions of " + String.join(", ", others) + "."));
            }
        }
    }
}
