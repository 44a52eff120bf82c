package org.claimgate.engine.office;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.result.Fields;

/** A register's rows in memory, for trying a pack with no database. It is for one thread, so it has no locks. */
public final class MemoryStorage implements Storage {

    private NavigableMap<String, Fields> rows = new TreeMap<>();

    /** Gives what takes back every change from here on. */
    public Runnable mark() {
        NavigableMap<String, Fields> before = new TreeMap<>(rows);
        return () -> rows = new TreeMap<>(before);
    }

    @Override
    public Map<String, Fields> read(Set<String> keys) {
        return keys.stream().filter(rows::containsKey).collect(Collectors.toMap(key -> key, rows::get));
    }

    @Override
    public List<Map.Entry<String, Fields>> between(String after, String before, int limit, boolean backwards) {
        if (after.compareTo(before) >= 0) {
            return List.of();
        }
        NavigableMap<String, Fields> range = rows.subMap(after, false, before, false);
        return (backwards ? range.descendingMap() : range)
                .entrySet().stream().limit(limit).map(Map.Entry::copyOf).toList();
    }

    /** Fields come back as they would from a database: without their empty values. */
    @Override
    public void write(Map<String, Fields> put, Set<String> removed) {
        put.forEach((key, fields) -> rows.put(key, Fields.of(fields.toMap())));
        removed.forEach(rows::remove);
    }

    @Override
    public void removeBetween(String after, String before) {
        rows.subMap(after, false, before, false).clear();
    }

    @Override
    public void lock(String name, boolean shared) {}
}
