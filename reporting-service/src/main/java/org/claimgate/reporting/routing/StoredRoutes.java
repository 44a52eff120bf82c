package org.claimgate.reporting.routing;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.platform.database.BulkInsert;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.reporting.routing.Seals.Column;

/** The route log, in the transaction of one file's job. Only a payer's own jobs change its rows, and they run in turn. */
final class StoredRoutes implements RouteLog {

    /** The encrypted part of a batch. */
    @RegisterForReflection
    record Details(ReceivedFile file, Map<String, Object> payer, Map<String, Object> header) {}

    private static final String ADD_BATCHES = """
            insert into routed_batch
                (submission, partner, pack, usage, sent_at, id, payer, payer_partner, transaction, due_at, details)
            select $1::uuid, $2::text, $3::text, $4::text, $5::timestamptz,
                   id, payer, payer_partner, transaction, due_at::timestamptz, decode(details, 'base64')
            from unnest($6::bigint[], $7::text[], $8::text[], $9::text[], $10::text[], $11::text[])
                as new (id, payer, payer_partner, transaction, due_at, details)""";
    private static final String ADD_RECORDS = """
            insert into routed (id, batch, state, request)
            select id, batch::bigint, state, decode(request, 'base64')
            from unnest($1::bigint[], $2::text[], $3::text[], $4::text[]) as new (id, batch, state, request)""";
    private static final String ADD_KEYS = """
            insert into routed_key (record, key)
            select record, key::uuid from unnest($1::bigint[], $2::text[]) as new (record, key)""";
    private static final String ADD_MISSES = """
            insert into unmatched_answer (submission, file, partner, at, byte_offset, transaction, reason)
            select $1::uuid, $2::bigint, $3::text, $4::timestamptz, new.*
            from unnest($5::bigint[], $6::text[], $7::text[]) as new""";
    private static final String UPDATE = """
            update routed set state = new.state, answer = decode(new.answer, 'base64')
            from unnest($1::bigint[], $2::text[], $3::text[]) as new (id, state, answer) where routed.id = new.id""";
    private static final String FIND = """
            select distinct on (key, partner) key, routed.*
            from routed_key join routed on routed.id = record join routed_batch on routed_batch.id = batch
            where key = any($1) order by key, partner, routed.id desc""";
    private static final String COMPLETE = """
            update routed_batch set completed_at = $2
            where id = any($1) and completed_at is null
              and not exists (select from routed where batch = routed_batch.id and state not in ('rejected', 'answered'))
            returning *""";

    private final Tx tx;
    private final ReceivedFile file;
    private final Usage usage;
    private final Instant now;
    private final Seals seals;
    private final Function<String, Set<String>> providersOf;
    private final BulkInsert batches;
    private final BulkInsert records;
    private final BulkInsert keys;
    private final BulkInsert missed;
    private long misses;

    StoredRoutes(
            Tx tx,
            ReceivedFile file,
            Usage usage,
            Instant now,
            Seals seals,
            Function<String, Set<String>> providersOf) {
        this.tx = tx;
        this.file = file;
        this.usage = usage;
        this.now = now;
        this.seals = seals;
        this.providersOf = providersOf;
        String partner = file.sender().partner();
        batches = new BulkInsert(tx, ADD_BATCHES, file.id(), partner, file.pack(), usage.label(), now);
        records = new BulkInsert(tx, ADD_RECORDS);
        keys = new BulkInsert(tx, ADD_KEYS);
        missed = new BulkInsert(tx, ADD_MISSES, file.id(), file.number(), partner, now);
    }

    @Override
    public void add(RoutedBatch batch) {
        Payer payer = batch.payer();
        Details details =
                new Details(file, payer.toFields().toMap(), batch.header().toMap());
        batches.add(
                batch.id(),
                // An id that the directory lacks is whatever the submitter wrote, which may be patient data.
                payer.listed() ? payer.id() : null,
                payer.listed() ? payer.partner() : null,
                batch.transaction(),
                batch.dueAt().toString(),
                seals.seal(Column.DETAILS, batch.id(), details));
    }

    @Override
    public void add(Routed record, List<String> names) {
        records.add(
                record.id(),
                Long.toString(record.batch().id()),
                record.state().label(),
                seals.seal(Column.REQUEST, record.id(), record.request().toMap()));
        names.forEach(name -> keys.add(
                record.id(), digest(record.batch().payer().partner(), name).toString()));
    }

    @Override
    public Map<String, List<Routed>> find(Set<String> names) {
        flush();
        Map<UUID, String> byDigest = names.stream()
                .collect(Collectors.toMap(name -> digest(file.sender().partner(), name), name -> name));
        List<Row> rows = tx.rows(FIND, (Object) byDigest.keySet().toArray(UUID[]::new));
        Long[] ids = rows.stream().map(row -> row.getLong("batch")).distinct().toArray(Long[]::new);
        Map<Long, RoutedBatch> holding = tx.rows("select * from routed_batch where id = any($1)", (Object) ids).stream()
                .map(this::batch)
                .collect(Collectors.toMap(RoutedBatch::id, batch -> batch));
        Map<String, List<Routed>> found = new HashMap<>();
        for (Row row : rows) {
            RoutedBatch batch = holding.get(row.getLong("batch"));
            // A purge may have taken it since the first query.
            if (batch != null) {
                found.computeIfAbsent(byDigest.get(row.getUUID("key")), name -> new ArrayList<>())
                        .add(routed(row, batch));
            }
        }
        return found;
    }

    @Override
    public void update(Collection<Routed> changed) {
        BulkInsert updates = new BulkInsert(tx, UPDATE);
        for (Routed record : changed) {
            Map<String, Object> answer = record.answer().toMap();
            updates.add(
                    record.id(),
                    record.state().label(),
                    answer.isEmpty() ? null : seals.seal(Column.ANSWER, record.id(), answer));
        }
        updates.finish();
    }

    @Override
    public List<RoutedBatch> complete(Set<Long> ids) {
        flush();
        return tx.rows(COMPLETE, ids.toArray(Long[]::new), now).stream()
                .map(this::batch)
                .sorted(Comparator.comparingLong(RoutedBatch::id))
                .toList();
    }

    @Override
    public List<Routed> records(RoutedBatch batch) {
        return tx.rows("select * from routed where batch = $1 order by id", batch.id()).stream()
                .map(row -> routed(row, batch))
                .toList();
    }

    @Override
    public boolean actsFor(String partner, String providerId) {
        return providersOf.apply(partner).contains(providerId);
    }

    @Override
    public void missed(String transaction, long offset, Miss why) {
        misses++;
        missed.add(offset, transaction, why.label());
    }

    long misses() {
        return misses;
    }

    /** Returns once the database has all that was added. */
    void flush() {
        Stream.of(batches, records, keys, missed).forEach(BulkInsert::finish);
    }

    private RoutedBatch batch(Row row) {
        Details details = seals.open(Column.DETAILS, row, Details.class);
        return new RoutedBatch(
                row.getLong("id"),
                details.file().forEngine(),
                Payer.of(Fields.of(details.payer())),
                row.getString("transaction"),
                row.getOffsetDateTime("due_at").toInstant(),
                Fields.of(details.header()),
                row.getValue("completed_at") != null);
    }

    private Routed routed(Row row, RoutedBatch batch) {
        return new Routed(
                row.getLong("id"),
                batch,
                Routed.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                seals.fields(Column.REQUEST, row),
                seals.fields(Column.ANSWER, row));
    }

    /** A key may hold a patient's account number, and means something only to one payer, pack and usage. */
    private UUID digest(String payerPartner, String name) {
        try {
            ByteBuffer hash = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256")
                    .digest(String.join("\n", payerPartner, file.pack(), usage.label(), name)
                            .getBytes(StandardCharsets.UTF_8)));
            return new UUID(hash.getLong(), hash.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
