package org.claimgate.validation.replay;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;

/**
 * Stands in for history and the ledger, which have moved on since a file came and now hold the file itself. What their
 * rules found then is reported again, if the draft still has the rule, and with the severity that the draft gives it.
 */
final class CarriedOver implements Reviewer {

    private final Map<String, RuleInfo> rules;
    private final Counterparts stored;
    private final boolean fileWasRejected;

    CarriedOver(Pack draft, Results stored) {
        this.rules = rulesOf(draft);
        this.stored = new Counterparts(stored.file(), gone -> {});
        this.fileWasRejected = stored.file().rejected();
    }

    static Map<String, RuleInfo> rulesOf(Pack draft) {
        Map<String, RuleInfo> rules = new TreeMap<>();
        Stream.of(
                        draft.historyRules().stream().map(HistoryRule::info).toList(),
                        draft.versioning().rules(),
                        draft.duties().rules())
                .flatMap(List::stream)
                .forEach(rule -> rules.put(rule.id(), rule));
        return rules;
    }

    @Override
    public void prepare(List<Entry> chunk) {}

    @Override
    public void review(Reviewed reviewed) {
        for (Finding finding : stored.of(reviewed.entry()).map(Entry::findings).orElse(List.of())) {
            RuleInfo rule = rules.get(finding.rule());
            // Some rules can also be broken within one file, which the draft has then found by itself.
            if (rule == null
                    || reviewed.entry().findings().stream()
                            .anyMatch(own -> own.rule().equals(rule.id()))) {
                continue;
            }
            // Only records that were taken in meet these rules, so if the file fell it was through one of them.
            if (reviewed.report(finding.withSeverity(rule.severity()))
                    && fileWasRejected
                    && reviewed.entry() instanceof JudgedRecord) {
                reviewed.rejectFile();
            }
        }
    }
}
