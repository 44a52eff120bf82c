package org.claimgate.engine.ledger;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.result.Usage;

/** Reads one partner's versions under one pack. Every call may block. */
public interface LedgerReader {

    /** The versions that were posted under each of these keys, oldest first. Of very many, old inactive ones may be left out. */
    Map<String, List<Version>> find(Usage usage, Set<String> keys);

    /** The first versions of a {@link Family} whose ids are above one, in their order. */
    List<Version> inFamily(Usage usage, String family, long after, int limit);

    /** The first versions of a submission whose ids are above one, in their order. */
    List<Version> inFile(Usage usage, long submission, long after, int limit);
}
