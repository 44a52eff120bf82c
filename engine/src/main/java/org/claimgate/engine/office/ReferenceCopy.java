package org.claimgate.engine.office;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a pack's reference book that its teller read last. Each change to the book commits with a new version, and
 * each piece of work fetches the version with its first read, so a load on any replica shows in the very next answer.
 */
public final class ReferenceCopy {
    private static final int MOST_ROWS = 5_000;
    private static final String VERSION = Key.of("$version").stored();
    private static final Shape STAMP = Shape.of("id");

    /** Rows read at or after a version. An empty one marks a key that is not there. */
    private record Rows(Optional<Fields> version, Map<String, Optional<Fields>> byKey) {
        static Rows none(Optional<Fields> version) {
            return new Rows(version, Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, Optional<Fields>> eldest) {
                    return size() > MOST_ROWS;
                }
            }));
        }
    }

    private volatile Rows latest = Rows.none(Optional.empty());

    /**
     * The book as one transaction sees it.
     *
     * @param beforeCommit takes what that transaction must do last
     */
    public Storage over(Storage stored, Consumer<Runnable> beforeCommit) {
        return new View(stored, beforeCommit);
    }

    private final class View implements Storage {
        private final Storage stored;
        private final Consumer<Runnable> beforeCommit;
        private @Nullable Rows current;
        private boolean changed;

        /** Work that has changed the book must see that, and work that has waited for a lock what others did meanwhile. */
        private boolean direct;

        View(Storage stored, Consumer<Runnable> beforeCommit) {
            this.stored = stored;
            this.beforeCommit = beforeCommit;
        }

        @Override
        public Map<String, Fields> read(Set<String> keys) {
            if (direct) {
                return stored.read(keys);
            }
            Rows rows = current == null ? latest : current;
            Map<String, Fields> found = new HashMap<>();
            Set<String> wanted = new HashSet<>(current == null ? Set.of(VERSION) : Set.of());
            for (String key : keys) {
                Optional<Fields> known = rows.byKey().get(key);
                if (known == null) {
                    wanted.add(key);
                } else {
                    known.ifPresent(fields -> found.put(key, fields));
                }
            }
            Map<String, Fields> fetched = wanted.isEmpty() ? Map.of() : stored.read(wanted);
            Optional<Fields> version =
                    wanted.remove(VERSION) ? Optional.ofNullable(fetched.get(VERSION)) : rows.version();
            if (!version.equals(rows.version())) {
                current = Rows.none(version);
                latest = current;
                return read(keys);
            }
            current = rows;
            for (String key : wanted) {
                Optional<Fields> row = Optional.ofNullable(fetched.get(key));
                rows.byKey().put(key, row);
                row.ifPresent(fields -> found.put(key, fields));
            }
            return found;
        }

        @Override
        public List<Map.Entry<String, Fields>> between(String after, String before, int limit, boolean backwards) {
            return stored.between(after, before, limit, backwards);
        }

        @Override
        public void write(Map<String, Fields> put, Set<String> removed) {
            noteChange();
            stored.write(put, removed);
        }

        @Override
        public void removeBetween(String after, String before) {
            noteChange();
            stored.removeBetween(after, before);
        }

        @Override
        public void lock(String name, boolean shared) {
            direct = true;
            stored.lock(name, shared);
        }

        /** The version is written last, so that loads of different tables do not wait for each other on its row. */
        private void noteChange() {
            direct = true;
            if (!changed) {
                changed = true;
                beforeCommit.accept(() -> stored.write(
                        Map.of(VERSION, STAMP.with(UUID.randomUUID().toString())), Set.of()));
            }
        }
    }
}
