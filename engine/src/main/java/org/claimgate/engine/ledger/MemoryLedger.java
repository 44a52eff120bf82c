package org.claimgate.engine.ledger;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.history.History;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Usage;

/** A ledger and a history in memory, for one partner: for trying a pack's files one after another with no database. */
public final class MemoryLedger {

    private record Key(Usage usage, String key) {}

    private record Row(Usage usage, Version version) {}

    private Map<Long, Row> rows = new HashMap<>();
    private Map<Key, List<Long>> ids = new HashMap<>();
    private Map<Key, List<Sighting>> sightings = new HashMap<>();

    /** The setting for the next file, with this ledger and history in it. */
    public Judging open(Judging judging) {
        return open(judging, () -> {});
    }

    /** @param undo takes back what else the file has changed, if it is discarded */
    public Judging open(Judging judging, Runnable undo) {
        return judging.keepingRecords().withHistory(new Sightings()).withLedger(new Postings(undo));
    }

    /** In the order of their ids. */
    public List<Version> versions() {
        return rows.values().stream()
                .map(Row::version)
                .sorted(Comparator.comparingLong(Version::id))
                .toList();
    }

    private static <T> List<T> joined(List<T> older, List<T> newer) {
        return Stream.concat(older.stream(), newer.stream()).toList();
    }

    private final class Sightings implements History {

        @Override
        public Map<String, List<Sighting>> find(Usage usage, Set<String> keys) {
            return keys.stream()
                    .collect(Collectors.toMap(
                            key -> key, key -> sightings.getOrDefault(new Key(usage, key), List.of())));
        }

        @Override
        public void remember(Usage usage, List<Sighting> fresh) {
            fresh.forEach(sighting ->
                    sightings.merge(new Key(usage, sighting.key()), List.of(sighting), MemoryLedger::joined));
        }
    }

    private final class Postings implements Ledger {

        private final Map<Long, Row> rowsBefore = Map.copyOf(rows);
        private final Map<Key, List<Long>> idsBefore = Map.copyOf(ids);
        private final Map<Key, List<Sighting>> sightingsBefore = Map.copyOf(sightings);
        private final Runnable undo;

        Postings(Runnable undo) {
            this.undo = undo;
        }

        @Override
        public Map<String, List<Version>> find(Usage usage, Set<String> keys) {
            return keys.stream()
                    .collect(Collectors.toMap(
                            key -> key,
                            key -> versions(usage, ids.getOrDefault(new Key(usage, key), List.of()))
                                    .toList()));
        }

        @Override
        public Map<Long, Version> get(Usage usage, Set<Long> wanted) {
            return versions(usage, wanted).collect(Collectors.toMap(Version::id, version -> version));
        }

        @Override
        public Map<Long, Version> lastJudged(Usage usage, Set<Long> wanted) {
            Map<Long, Version> last = new HashMap<>(get(usage, wanted));
            for (Version later : MemoryLedger.this.versions()) {
                if (later.lineage().repeat() == Repeat.REPROCESSING) {
                    last.replaceAll((id, known) ->
                            !known.isActive() && known.id() == later.lineage().corrects() ? later : known);
                }
            }
            return last;
        }

        @Override
        public void restore(Usage usage, Set<Long> restored) {
            restored.forEach(id -> rows.computeIfPresent(
                    id, (same, row) -> new Row(usage, row.version().restored())));
        }

        @Override
        public void post(Usage usage, List<Posted> added, Set<Long> retired) {
            for (Posted posted : added) {
                rows.put(posted.version().id(), new Row(usage, posted.version()));
                posted.keys()
                        .forEach(key -> ids.merge(
                                new Key(usage, key), List.of(posted.version().id()), MemoryLedger::joined));
            }
            retired.forEach(id -> rows.computeIfPresent(
                    id, (same, row) -> new Row(usage, row.version().retired())));
        }

        @Override
        public void discard() {
            rows = new HashMap<>(rowsBefore);
            ids = new HashMap<>(idsBefore);
            sightings = new HashMap<>(sightingsBefore);
            undo.run();
        }

        private Stream<Version> versions(Usage usage, Collection<Long> wanted) {
            return wanted.stream()
                    .flatMap(id -> Stream.ofNullable(rows.get(id)))
                    .filter(row -> row.usage() == usage)
                    .map(Row::version);
        }
    }
}
