package org.claimgate.engine.directory;

import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;

/** A rule that checks a record against members, providers or claims. What it asks is fetched for a chunk at once. */
public interface DirectoryRule {

    RuleInfo info();

    Registry needs();

    /**
     * What to look up in that registry: member ids, provider ids, payer ids, or Claimgate's claim numbers. None where the rule
     * does not apply to the record.
     */
    List<String> asks(JudgedRecord record);

    List<Finding> check(JudgedRecord record, Lookups found, Judging judging);

    /** Fields that the record gains from what was found, by their names. */
    default Map<String, Fields> describe(JudgedRecord record, Lookups found) {
        return Map.of();
    }
}
