package org.claimgate.engine.ledger;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.history.History;
import org.claimgate.engine.result.Usage;

/**
 * One partner's records under one pack, while one of its files is judged. It is asked about a chunk at once, may
 * block, and answers with what this file has posted too. Its changes last only if the file's verdict is stored.
 */
public interface Ledger {

    /** A new version, with the keys by which later records can find it. */
    record Posted(Version version, Set<String> keys) {}

    /** The versions that were posted under each of these keys, oldest first. Of very many, old inactive ones may be left out. */
    Map<String, List<Version>> find(Usage usage, Set<String> keys);

    /** The versions that have these ids. */
    Map<Long, Version> get(Usage usage, Set<Long> ids);

    /** For each id the version itself, or the one that has taken its place by being reprocessed, however often. */
    Map<Long, Version> lastJudged(Usage usage, Set<Long> ids);

    /** Makes these versions active again. */
    void restore(Usage usage, Set<Long> ids);

    /** Adds versions, then makes the versions with these ids inactive. */
    void post(Usage usage, List<Posted> added, Set<Long> retired);

    /** Undoes all that this file has posted, had {@link History} remember, or had a pack's clerk do. */
    void discard();
}
