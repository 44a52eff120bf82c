package org.claimgate.engine.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.result.Usage;

/** The part of the ledger that one chunk can see, with the chunk's own changes until they are stored. */
final class Window {

    private final Ledger ledger;
    private final Usage usage;
    private final Journal journal;
    private final Map<Long, Version> byId = new HashMap<>();
    private final Map<String, List<Long>> idsByKey = new HashMap<>();
    private final List<Ledger.Posted> added = new ArrayList<>();
    private final Set<Long> restored = new HashSet<>();
    private final Map<Long, Long> retired = new HashMap<>();
    private Set<String> soughtKeys = Set.of();
    private Set<Long> soughtIds = Set.of();

    Window(Ledger ledger, Usage usage, Journal journal) {
        this.ledger = ledger;
        this.usage = usage;
        this.journal = journal;
    }

    void load(Set<String> keys, Set<Long> ids) {
        soughtKeys = keys;
        soughtIds = ids;
        byId.clear();
        idsByKey.clear();
        if (!keys.isEmpty()) {
            ledger.find(usage, keys)
                    .forEach((key, versions) -> versions.forEach(version -> hold(version, Set.of(key))));
        }
        if (!ids.isEmpty()) {
            byId.putAll(ledger.get(usage, ids));
        }
    }

    List<Version> withKey(String key) {
        List<Long> ids = idsByKey.get(key);
        return ids == null ? List.of() : ids.stream().map(byId::get).toList();
    }

    Optional<Version> withId(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    void add(Version version, Set<String> keys) {
        hold(version, keys);
        added.add(new Ledger.Posted(version, keys));
        journal.enters(version);
    }

    void retire(Version version, long by) {
        Version before = byId.getOrDefault(version.id(), version);
        journal.leaves(before);
        byId.put(version.id(), before.retired(by));
        retired.put(version.id(), by);
    }

    void restore(long id) {
        byId.computeIfPresent(id, (same, version) -> version.restored());
        restored.add(id);
    }

    Stream<Version> family(String name) {
        store();
        return new PartnerLedger(ledger, usage).family(name);
    }

    long clashes(String one, String other) {
        store();
        return ledger.clashes(usage, one, other);
    }

    void rekey(String from, String to) {
        store();
        ledger.rekey(usage, from, to);
        load(soughtKeys, soughtIds);
    }

    void undo(long submission) {
        store();
        new Undoing(ledger, usage, journal).undo(submission);
        load(soughtKeys, soughtIds);
    }

    void store() {
        if (!restored.isEmpty()) {
            ledger.restore(usage, restored);
        }
        if (!added.isEmpty()) {
            ledger.post(usage, added, retired);
        }
        restored.clear();
        added.clear();
        retired.clear();
    }

    private void hold(Version version, Set<String> keys) {
        byId.put(version.id(), version);
        keys.forEach(key ->
                idsByKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(version.id()));
    }
}
