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
public interface Ledger extends LedgerReader {

    /** A new version, with the keys by which later records can find it. */
    record Posted(Version version, Set<String> keys) {}

    /** The versions that have these ids. */
    Map<Long, Version> get(Usage usage, Set<Long> ids);

    /** For each id the version itself, or the one that has taken its place by being reprocessed, however often. */
    Map<Long, Version> lastJudged(Usage usage, Set<Long> ids);

    /** Makes these versions active again. */
    void restore(Usage usage, Set<Long> ids);

    /** Adds versions, then makes some inactive. The map gives for each of their ids that of the one in its place. */
    void post(Usage usage, List<Posted> added, Map<Long, Long> retired);

    /** The versions whose places these have taken. */
    List<Version> retiredBy(Usage usage, Set<Long> ids);

    /** Excludes versions of a file that is undone. Those that they had retired come back, or give way to others. */
    void undo(Usage usage, Set<Long> undone, Set<Long> restored, Map<Long, Long> stillRetired);

    /** How many members have a version in force in each of two {@link Family families}. */
    long clashes(Usage usage, String one, String other);

    /** Moves a family's versions to another. A version's own key that starts with the old name gets the new one. */
    void rekey(Usage usage, String from, String to);

    /** Undoes all that this file has posted, had {@link History} remember, or had a pack's clerk do. */
    void discard();
}
