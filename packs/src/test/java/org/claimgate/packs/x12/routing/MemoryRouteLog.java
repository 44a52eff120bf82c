package org.claimgate.packs.x12.routing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;

/** A route log for tests. */
final class MemoryRouteLog implements RouteLog {

    final Map<Long, Routed> records = new TreeMap<>();
    final List<Miss> misses = new ArrayList<>();
    final Set<String> enrolled = new HashSet<>();

    private final Map<Long, RoutedBatch> batches = new HashMap<>();
    private final Map<String, List<Long>> byKey = new HashMap<>();

    /** The partner whose file is being routed. */
    String sender = "";

    @Override
    public void add(RoutedBatch batch) {
        batches.put(batch.id(), batch);
    }

    @Override
    public void add(Routed record, List<String> keys) {
        records.put(record.id(), record);
        keys.forEach(key -> byKey.computeIfAbsent(record.batch().payer().partner() + key, none -> new ArrayList<>())
                .add(record.id()));
    }

    @Override
    public Map<String, List<Routed>> find(Set<String> keys) {
        return keys.stream()
                .filter(key -> byKey.containsKey(sender + key))
                .collect(Collectors.toMap(
                        key -> key,
                        key -> byKey.get(sender + key).stream()
                                .map(records::get)
                                .map(one -> new Routed(
                                        one.id(),
                                        batches.get(one.batch().id()),
                                        one.state(),
                                        one.request(),
                                        one.answer()))
                                .toList()));
    }

    @Override
    public void update(Collection<Routed> changed) {
        changed.forEach(record -> records.put(record.id(), record));
    }

    @Override
    public List<RoutedBatch> complete(Set<Long> ids) {
        List<RoutedBatch> done = ids.stream()
                .sorted()
                .map(batches::get)
                .filter(batch -> !batch.complete()
                        && records(batch).stream().noneMatch(one -> one.state().isOpen()))
                .map(one -> new RoutedBatch(
                        one.id(), one.origin(), one.payer(), one.transaction(), one.dueAt(), one.header(), true))
                .toList();
        done.forEach(this::add);
        return done;
    }

    @Override
    public List<Routed> records(RoutedBatch batch) {
        return records.values().stream()
                .filter(record -> record.batch().id() == batch.id())
                .toList();
    }

    @Override
    public boolean actsFor(String partner, String providerId) {
        return enrolled.contains(partner + providerId);
    }

    @Override
    public void missed(String transaction, long offset, Miss why) {
        misses.add(why);
    }
}
