package org.claimgate.engine.ledger;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.history.History;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Usage;

/** A ledger and a history in memory, for one partner: for trying a pack's files one after another with no database. */
public final class MemoryLedger {

    private record Key(Usage usage, String key) {
        Key in(String family) {
            return new Key(usage, family + Family.rest(key));
        }
    }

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

    /** For an office. */
    public LedgerReader reader() {
        return new Postings(() -> {});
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
            restored.forEach(id -> change(id, Version::restored));
        }

        @Override
        public void post(Usage usage, List<Posted> added, Map<Long, Long> retired) {
            for (Posted posted : added) {
                rows.put(posted.version().id(), new Row(usage, posted.version()));
                posted.keys()
                        .forEach(key -> ids.merge(
                                new Key(usage, key), List.of(posted.version().id()), MemoryLedger::joined));
            }
            retired.forEach((id, by) -> change(id, version -> version.retired(by)));
        }

        @Override
        public List<Version> inFamily(Usage usage, String family, long after, int limit) {
            List<Long> all =
                    keysOf(usage, family).flatMap(key -> idsUnder(key).stream()).toList();
            return page(versions(usage, Set.copyOf(all)), after, limit);
        }

        @Override
        public List<Version> inFile(Usage usage, long submission, long after, int limit) {
            Stream<Version> all = versions(usage, rows.keySet());
            return page(all.filter(version -> version.submission() == submission), after, limit);
        }

        @Override
        public List<Version> retiredBy(Usage usage, Set<Long> heirs) {
            return versions(usage, rows.keySet())
                    .filter(version -> heirs.contains(version.retiredBy()))
                    .toList();
        }

        @Override
        public void undo(Usage usage, Set<Long> undone, Set<Long> restored, Map<Long, Long> stillRetired) {
            undone.forEach(id -> change(id, Version::undone));
            restore(usage, restored);
            post(usage, List.of(), stillRetired);
        }

        @Override
        public long clashes(Usage usage, String one, String other) {
            return keysOf(usage, one)
                    .filter(key -> isInForce(key) && isInForce(key.in(other)))
                    .count();
        }

        @Override
        public void rekey(Usage usage, String from, String to) {
            inFamily(usage, from, 0, Integer.MAX_VALUE)
                    .forEach(moved -> change(moved.id(), version -> version.rekeyed(from, to)));
            for (Key key : keysOf(usage, from).toList()) {
                List<Long> both = joined(idsUnder(key), idsUnder(key.in(to)));
                ids.remove(key);
                ids.put(key.in(to), both.stream().distinct().sorted().toList());
            }
        }

        @Override
        public void discard() {
            rows = new HashMap<>(rowsBefore);
            ids = new HashMap<>(idsBefore);
            sightings = new HashMap<>(sightingsBefore);
            undo.run();
        }

        private void change(long id, UnaryOperator<Version> change) {
            rows.computeIfPresent(id, (same, row) -> new Row(row.usage(), change.apply(row.version())));
        }

        private Stream<Key> keysOf(Usage usage, String family) {
            return ids.keySet().stream()
                    .filter(key -> key.usage() == usage && Family.of(key.key()).equals(family));
        }

        private List<Long> idsUnder(Key key) {
            return ids.getOrDefault(key, List.of());
        }

        private boolean isInForce(Key key) {
            return versions(key.usage(), idsUnder(key)).anyMatch(Version::isInForce);
        }

        private static List<Version> page(Stream<Version> versions, long after, int limit) {
            return versions.filter(version -> version.id() > after)
                    .sorted(Comparator.comparingLong(Version::id))
                    .limit(limit)
                    .toList();
        }

        private Stream<Version> versions(Usage usage, Collection<Long> wanted) {
            return wanted.stream()
                    .flatMap(id -> Stream.ofNullable(rows.get(id)))
                    .filter(row -> row.usage() == usage)
                    .map(Row::version);
        }
    }
}
