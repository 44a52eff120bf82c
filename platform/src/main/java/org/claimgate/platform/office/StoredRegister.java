package org.claimgate.platform.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Storage;
import org.claimgate.engine.result.Fields;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.encryption.Sealer;
import org.claimgate.platform.failure.Fault;

/** One book of a pack's register. Locks and writes are sent without waiting, and share a round trip with what follows. */
final class StoredRegister implements Storage {
    /** The limit keeps this one probe of the index for each key, whatever the planner believes of the table. */
    private static final String READ = """
            select wanted, value from unnest($3::text[]) as wanted,
                lateral (select value from register where pack = $1 and book = $2 and key = wanted limit 1) as found""";

    private static final String WRITE = """
            insert into register (pack, book, key, value) select $1, $2, * from unnest($3::text[], $4::bytea[])
            on conflict (pack, book, key) do update set value = excluded.value""";
    private static final String RANGE = " from register where pack = $1 and book = $2 and key > $3 and key < $4";

    private final Tx tx;
    private final Encryption encryption;
    private final ObjectMapper json;
    private final String pack;
    private final String book;

    StoredRegister(Tx tx, Encryption encryption, ObjectMapper json, String pack, String book) {
        this.tx = tx;
        this.encryption = encryption;
        this.json = json;
        this.pack = pack;
        this.book = book;
    }

    @Override
    public Map<String, Fields> read(Set<String> keys) {
        return readAhead(keys).get();
    }

    @Override
    public Supplier<Map<String, Fields>> readAhead(Set<String> keys) {
        Supplier<List<Row>> rows = tx.ask(READ, pack, book, keys.toArray(String[]::new));
        return () -> rows.get().stream().collect(Collectors.toMap(row -> row.getString(0), this::open));
    }

    @Override
    public List<Map.Entry<String, Fields>> between(String after, String before, int limit, boolean backwards) {
        String sql = "select key, value" + RANGE + " order by key" + (backwards ? " desc" : "") + " limit $5";
        return tx.rows(sql, pack, book, after, before, limit).stream()
                .map(row -> Map.entry(row.getString(0), open(row)))
                .toList();
    }

    @Override
    public void write(Map<String, Fields> put, Set<String> removed) {
        if (!put.isEmpty()) {
            Function<String, Sealer> sealers = encryption.sealers(tx);
            // In one order, so that two statements with the same keys cannot deadlock.
            String[] keys = put.keySet().stream().sorted().toArray(String[]::new);
            Buffer[] values = Stream.of(keys)
                    .map(key -> seal(sealers.apply(owner(key)), Objects.requireNonNull(put.get(key))))
                    .toArray(Buffer[]::new);
            tx.send(WRITE, pack, book, keys, values);
        }
        if (!removed.isEmpty()) {
            tx.send(
                    "delete from register where pack = $1 and book = $2 and key = any($3)",
                    pack,
                    book,
                    removed.toArray(String[]::new));
        }
    }

    @Override
    public void removeBetween(String after, String before) {
        tx.send("delete" + RANGE, pack, book, after, before);
    }

    /** The name is hashed here, since it may hold a character that PostgreSQL refuses. */
    @Override
    public void lock(String name, boolean shared) {
        byte[] hash = HashedBlob.digest().digest(owner(name).getBytes(StandardCharsets.UTF_8));
        tx.send(
                "select 1 from pg_advisory_xact_lock" + (shared ? "_shared" : "") + "($1::bigint)",
                ByteBuffer.wrap(hash).getLong());
    }

    private Buffer seal(Sealer sealer, Fields fields) {
        try {
            return Buffer.buffer(sealer.seal(0, ByteBuffer.wrap(json.writeValueAsBytes(fields.toMap()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Fields open(Row row) {
        byte[] sealed = row.getDelegate().getBuffer(1).getBytes();
        try {
            return Fields.of(json.readValue(encryption.open(owner(row.getString(0)), 0, sealed), Map.class));
        } catch (Fault e) {
            // Its message names the owner, and a key may be patient data.
            throw new Fault("A row in the " + book + " register of the pack " + pack
                    + " is not as it was stored, or its data key was deleted. Restore it from a backup.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String owner(String key) {
        return "register " + pack + " " + book + " " + key;
    }
}
