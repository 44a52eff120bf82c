package org.claimgate.engine.routing;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What has been routed, as the work on one file sees it. Its changes take effect together with that work's files, or
 * not at all. Calls block.
 */
public interface RouteLog {

    /** Why an answer went to nobody. */
    enum Miss {
        NO_MATCH,
        SEVERAL_SUBMITTERS,
        PAYEE_NOT_ENROLLED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    void add(RoutedBatch batch);

    /** @param keys by which the payer's answers will name it */
    void add(Routed record, List<String> keys);

    /**
     * For each key that is known, the latest record of each submitter. Only records of the file's usage are found, and
     * only those that were routed to the file's sender.
     */
    Map<String, List<Routed>> find(Set<String> keys);

    void update(Collection<Routed> changed);

    /** Marks as complete, and gives, those of these batches that were not and have no open record. */
    List<RoutedBatch> complete(Set<Long> batches);

    /** In the order of the file. */
    List<Routed> records(RoutedBatch batch);

    /** Whether an admin has enrolled the partner for this provider. */
    boolean actsFor(String partner, String providerId);

    /** @param offset where the answer stands in the payer's file */
    void missed(String transaction, long offset, Miss why);
}
