package org.claimgate.engine.history;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Entry;

/** A rule that compares a record or envelope with earlier ones that have the same ledger key. */
public interface HistoryRule {

    /** One rule in every format, though each has its own idea of the same content. */
    RuleInfo DUPLICATE_FILE = RuleInfo.error(
            "duplicate-file",
            7,
            "A file's content is sent once.",
            "Do not send it again: see the responses to the earlier file. To correct claims, send only those.");

    RuleInfo info();

    /** The entry's ledger key, or empty when the rule does not apply to it. Keys of different rules never meet. */
    Optional<String> key(Entry entry);

    /** The key whose sightings {@link #check} is given: the entry's own, unless the rule looks for a predecessor. */
    default String sought(Entry entry, String key) {
        return key;
    }

    /** Other keys whose sightings {@link #check} is given too, such as that of the period before. */
    default Set<String> alsoSought(Entry entry) {
        return Set.of();
    }

    /** Other keys under which an accepted entry is remembered. */
    default Set<String> alsoKept(Entry entry) {
        return Set.of();
    }

    /** A key as its sightings have it. */
    default String stored(String key) {
        return info().id() + ":" + key;
    }

    Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now);
}
