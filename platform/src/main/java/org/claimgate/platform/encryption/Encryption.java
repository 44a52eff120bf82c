package org.claimgate.platform.encryption;

import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Fault;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Seals and opens stored bytes. A database has a data key for each configured key that was ever current. It blocks. */
@Singleton
public final class Encryption {
    private static final Logger LOG = Logger.getLogger(Encryption.class);
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(5);

    private record Committed(DataKey key, long seenAt) {}

    private final Database database;
    private final KeyRing ring;
    private final Map<UUID, DataKey> unwrapped = new ConcurrentHashMap<>();

    /** The transactions that have made a data key, and so may see one that never commits. */
    private final Set<Tx> makers = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private volatile @Nullable Committed committed;

    public Encryption(Database database, @ConfigProperty(name = "claimgate.encryption.keys") String keys) {
        this.database = database;
        this.ring = new KeyRing(keys);
    }

    /**
     * For bytes that this transaction stores. It is refused while any key is missing: the current one is then likely a
     * mistake, and what it sealed would be lost when the mistake is put right.
     *
     * @param owner names what the pieces belong to, such as a blob
     */
    public Sealer sealer(Tx tx, String owner) {
        return current(tx).sealer(owner);
    }

    /**
     * The same for many small owners, such as rows, and mostly without a query. Ask again for each statement: a rollback
     * to a savepoint takes a new data key with it.
     */
    public Function<String, Sealer> sealers(Tx tx) {
        Committed known = committed;
        if (known != null && System.nanoTime() - known.seenAt() < TRUSTED_FOR.toNanos()) {
            return known.key()::sealer;
        }
        DataKey key = current(tx);
        if (!makers.contains(tx)) {
            committed = new Committed(key, System.nanoTime());
        }
        return key::sealer;
    }

    private DataKey current(Tx tx) {
        List<Row> stored = tx.rows("select * from data_key order by id");
        stored.forEach(row -> ring.require(row.getString("wrapped_by")));
        return stored.stream()
                .filter(row -> row.getString("made_under").equals(ring.current()))
                .findFirst()
                .map(this::unwrap)
                .orElseGet(() -> generate(tx));
    }

    /** Bytes that were changed or moved are a {@link Fault}, and a missing key is {@link Unavailable}. */
    public byte[] open(String owner, long position, byte[] sealed) {
        return DataKey.idIn(sealed)
                .flatMap(this::find)
                .flatMap(key -> key.open(owner, position, sealed))
                .orElseThrow(() -> new Fault("Piece " + position + " of " + owner
                        + " is not as it was stored, or its data key was deleted. Restore it from a backup."));
    }

    /** Wraps with the current key each data key that another of the ring wraps. The sealed bytes stay as they are. */
    public void rewrap(Tx tx) {
        String[] older = ring.fingerprints().stream().skip(1).toArray(String[]::new);
        for (Row row :
                tx.rows("select * from data_key where wrapped_by = any($1) order by id for update", (Object) older)) {
            DataKey key = unwrap(row);
            tx.update(
                    "update data_key set wrapped_by = $2, wrapped = $3 where id = $1",
                    key.id(),
                    ring.current(),
                    wrapped(key));
            LOG.infof(
                    "A data key moves from the encryption key %s to %s.", row.getString("wrapped_by"), ring.current());
        }
    }

    KeyRing ring() {
        return ring;
    }

    private Optional<DataKey> find(UUID id) {
        return Optional.ofNullable(unwrapped.get(id))
                .or(() -> database.rows("select * from data_key where id = $1", id).stream()
                        .findFirst()
                        .map(this::unwrap));
    }

    private DataKey unwrap(Row row) {
        return unwrapped.computeIfAbsent(
                row.getUUID("id"),
                id -> ring.unwrap(
                        id,
                        row.getString("wrapped_by"),
                        row.getBuffer("wrapped").getBytes()));
    }

    /** It commits with the first bytes that it seals. Two transactions may each make one, which does no harm. */
    private DataKey generate(Tx tx) {
        DataKey key = DataKey.generate();
        makers.add(tx);
        tx.update(
                "insert into data_key (id, made_under, wrapped_by, wrapped) values ($1, $2, $2, $3)",
                key.id(),
                ring.current(),
                wrapped(key));
        unwrapped.put(key.id(), key);
        return key;
    }

    private Object wrapped(DataKey key) {
        return Buffer.buffer(ring.wrap(key)).getDelegate();
    }
}
