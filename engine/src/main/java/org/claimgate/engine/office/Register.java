package org.claimgate.engine.office;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What one pack keeps, for all of its partners: fields under sorted keys. Changes last only if the work that makes them
 * ends well. Other work runs meanwhile and its commits show at once, so take a {@link #lock} before reading what you
 * will change. Keys whose first part starts with {@code $} are the engine's.
 */
public final class Register {

    private static final int PAGE = 500;
    private static final int MAX_KNOWN = 20_000;
    private static final Shape COUNTER = Shape.of("last");

    /** A key with its fields. */
    public record Item(Key key, Fields fields) {}

    private record Asked(Set<String> keys, Supplier<Map<String, Fields>> answer) {}

    private final Storage storage;
    private final Map<String, Optional<Fields>> known = new HashMap<>();
    private final Set<String> changed = new HashSet<>();
    private @Nullable Asked asked;

    public Register(Storage storage) {
        this.storage = storage;
    }

    /** Held until the work ends. Work that takes several locks takes them in one order. */
    public void lock(String name) {
        forget();
        storage.lock(name, false);
    }

    /** Keeps out only those who {@link #lock} the same name. */
    public void share(String name) {
        forget();
        storage.lock(name, true);
    }

    /** Fetches many keys at once, so that {@link #get} need not ask for each. Only that waits for them. */
    public void prefetch(Collection<Key> keys) {
        receive();
        if (known.size() > MAX_KNOWN) {
            forget();
        }
        Set<String> unknown = keys.stream()
                .map(Key::stored)
                .filter(key -> !known.containsKey(key))
                .collect(Collectors.toSet());
        if (!unknown.isEmpty()) {
            asked = new Asked(unknown, storage.readAhead(unknown));
        }
    }

    public Optional<Fields> get(Key key) {
        String stored = key.stored();
        receive();
        if (!known.containsKey(stored)) {
            prefetch(List.of(key));
            receive();
        }
        return known.getOrDefault(stored, Optional.empty());
    }

    public void put(Key key, Fields fields) {
        change(key, Optional.of(fields));
    }

    public void remove(Key key) {
        change(key, Optional.empty());
    }

    /** Removes all that lies under a key, but not the key itself. */
    public void clear(Key prefix) {
        forget();
        storage.removeBetween(prefix.stored(), prefix.bound());
    }

    /** Counts from 1. The caller holds a lock that covers the counter. */
    public long next(Key counter) {
        long next = get(counter).map(last -> Long.parseLong(last.text("last"))).orElse(0L) + 1;
        put(counter, COUNTER.with(Long.toString(next)));
        return next;
    }

    /** The first items under a key that come after another, which may be the same key. */
    public List<Item> page(Key prefix, Key after, int limit) {
        String from = after.stored().compareTo(prefix.stored()) > 0 ? after.stored() : prefix.stored();
        return between(from, prefix.bound(), limit, false);
    }

    /** The last items under a key, the very last first. */
    public List<Item> last(Key prefix, int limit) {
        return between(prefix.stored(), prefix.bound(), limit, true);
    }

    /** All under a key, in order, a page at a time. Items that have been given may be changed or removed meanwhile. */
    public Stream<Item> under(Key prefix) {
        return under(prefix, prefix);
    }

    /** The same, from after another key. */
    public Stream<Item> under(Key prefix, Key after) {
        return Stream.iterate(
                        page(prefix, after, PAGE),
                        items -> !items.isEmpty(),
                        items -> items.size() < PAGE
                                ? List.of()
                                : page(prefix, items.get(PAGE - 1).key(), PAGE))
                .flatMap(List::stream);
    }

    /** Hands what has changed to the storage. */
    void flush() {
        if (changed.isEmpty()) {
            return;
        }
        Map<String, Fields> put = new HashMap<>();
        Set<String> removed = new HashSet<>();
        for (String key : changed) {
            known.getOrDefault(key, Optional.empty())
                    .ifPresentOrElse(fields -> put.put(key, fields), () -> removed.add(key));
        }
        storage.write(put, removed);
        changed.clear();
    }

    private List<Item> between(String after, String before, int limit, boolean backwards) {
        flush();
        return storage.between(after, before, limit, backwards).stream()
                .map(row -> new Item(Key.parse(row.getKey()), row.getValue()))
                .toList();
    }

    private void change(Key key, Optional<Fields> fields) {
        if (known.size() > 2 * MAX_KNOWN) {
            forget();
        } else if (changed.size() >= PAGE) {
            flush();
        }
        String stored = key.stored();
        known.put(stored, fields);
        changed.add(stored);
    }

    /** What was changed since it was asked for stays as it is. */
    private void receive() {
        if (asked != null) {
            Map<String, Fields> found = asked.answer().get();
            asked.keys().forEach(key -> known.putIfAbsent(key, Optional.ofNullable(found.get(key))));
            asked = null;
        }
    }

    private void forget() {
        asked = null;
        flush();
        known.clear();
    }
}
