package org.claimgate.engine.ledger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.result.Usage;

/**
 * Takes an earlier file out of the ledger, a page at a time. Each inactive version knows which one took its place. One
 * that gave way to a version of the file now gives way to whatever took that one's place, and comes back if nothing did.
 */
record Undoing(Ledger ledger, Usage usage, Journal journal) {

    void undo(long submission) {
        List<Version> page = ledger.inFile(usage, submission, 0, PartnerLedger.PAGE);
        while (!page.isEmpty()) {
            undo(page);
            page = ledger.inFile(usage, submission, page.get(page.size() - 1).id(), PartnerLedger.PAGE);
        }
    }

    private void undo(List<Version> page) {
        Map<Long, Long> heirs = new HashMap<>();
        for (Version version : page) {
            if (version.standing() != Standing.EXCLUDED) {
                heirs.put(version.id(), version.retiredBy());
                journal.leaves(version);
            }
        }
        Set<Long> restored = new HashSet<>();
        Map<Long, Long> stillRetired = new HashMap<>();
        for (Version behind : ledger.retiredBy(usage, heirs.keySet())) {
            if (heirs.containsKey(behind.id())) {
                continue;
            }
            long heir = behind.retiredBy();
            while (heirs.containsKey(heir)) {
                heir = heirs.get(heir);
            }
            if (heir == 0) {
                restored.add(behind.id());
                journal.enters(behind.restored());
            } else {
                stillRetired.put(behind.id(), heir);
            }
        }
        ledger.undo(usage, heirs.keySet(), restored, stillRetired);
    }
}
