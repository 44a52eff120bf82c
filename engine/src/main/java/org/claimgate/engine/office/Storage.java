package org.claimgate.engine.office;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.claimgate.engine.result.Fields;

/** The rows of one {@link Register}, inside one transaction. Every call may block. Keys sort by their characters. */
public interface Storage {

    /** Those of the keys that are there. */
    Map<String, Fields> read(Set<String> keys);

    /** The same, but the answer may be fetched while other calls go on. It is of the rows as they are now. */
    default Supplier<Map<String, Fields>> readAhead(Set<String> keys) {
        Map<String, Fields> found = read(keys);
        return () -> found;
    }

    /** The first or the last rows that lie strictly between two keys, in the order in which they are met. */
    List<Map.Entry<String, Fields>> between(String after, String before, int limit, boolean backwards);

    /** No key is in both. */
    void write(Map<String, Fields> put, Set<String> removed);

    void removeBetween(String after, String before);

    /** Waits for a lock that lasts until the transaction ends. Many may hold a shared one, and then none the other. */
    void lock(String name, boolean shared);
}
