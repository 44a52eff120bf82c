package org.claimgate.packs.availity;

import java.util.List;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.packs.definition.WrappedJudge;
import org.claimgate.x12.judge.Faults;
import org.claimgate.x12.judge.Rule;
import org.claimgate.x12.judge.TransactionJudge;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Value;

/** The maxima of a 275 (Table 1), over one file. They reject the set, since its attachments travel together. */
final class AttachmentLimits {

    static final RuleInfo RULE = RuleInfo.error(
            "attachment-size",
            7,
            "An attachment has at most 40 MiB, and those of one file 80 MiB together.",
            "Split or compress the document, or send the attachments in several files.");

    private static final long MAX_EACH = 40L << 20;
    private static final long MAX_TOGETHER = 80L << 20;

    private long total;

    TransactionJudge around(TransactionJudge inner) {
        return new WrappedJudge(inner) {
            private long largest;

            @Override
            public void check(Loop record, Faults faults) {
                super.check(record, faults);
                Value length = record.loop("2100B").loop("2110B").segment("BIN").element(1);
                long bytes = length.isDigits() ? length.amount().longValue() : 0;
                largest = Math.max(largest, bytes);
                total += bytes;
            }

            @Override
            public void checkSet(Loop set, Faults faults) {
                super.checkSet(set, faults);
                faults.run(List.of(new Rule<Loop>(RULE, "", this::checkSizes)), set);
            }

            private void checkSizes(Loop set, Faults faults) {
                if (largest > MAX_EACH) {
                    faults.report(set.first(), "An attachment has " + largest + " bytes, but may have 40 MiB.");
                } else if (total > MAX_TOGETHER) {
                    faults.report(
                            set.first(),
                            "The file's attachments have " + total + " bytes so far, but may have 80 MiB.");
                }
            }
        };
    }
}
