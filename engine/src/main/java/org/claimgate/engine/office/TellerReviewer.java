package org.claimgate.engine.office;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;

/** Takes a chunk's accepted records to the counter. It needs a pass in which no reviewer before it rejects any. */
public final class TellerReviewer implements Reviewer {

    private final Counter counter;
    private final Usage usage;
    private final Map<Long, Decision> decisions = new HashMap<>();

    public TellerReviewer(Counter counter, Usage usage) {
        this.counter = counter;
        this.usage = usage;
    }

    @Override
    public void prepare(List<Entry> chunk) {
        List<JudgedRecord> records = chunk.stream()
                .filter(entry -> entry instanceof JudgedRecord && entry.accepted())
                .map(JudgedRecord.class::cast)
                .toList();
        List<Decision> decided = records.isEmpty() ? List.of() : counter.serve(usage, records);
        decisions.clear();
        for (int i = 0; i < records.size(); i++) {
            decisions.put(records.get(i).number(), decided.get(i));
        }
    }

    @Override
    public void review(Reviewed reviewed) {
        Decision decision = reviewed.entry() instanceof JudgedRecord record ? decisions.get(record.number()) : null;
        if (decision != null) {
            decision.findings().forEach(reviewed::report);
            decision.notRun().forEach(reviewed::notRun);
            reviewed.addField(Teller.ANSWER, decision.answer());
        }
    }
}
