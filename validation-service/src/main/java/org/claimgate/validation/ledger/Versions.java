package org.claimgate.validation.ledger;

import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.ledger.Lineage;
import org.claimgate.engine.ledger.Repeat;
import org.claimgate.engine.ledger.Standing;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.platform.database.Tx;

/** Reads and writes the versions of one book. A transaction that writes holds the book's lock. */
final class Versions {

    static final long IDS_PER_SUBMISSION = Submission.MAX_RECORDS + 1;

    /** Without a limit, a file that repeats one key would fill the memory. */
    private static final int LATEST_PER_KEY = 100;

    /** Keeps the rows of {@code found} that are of this book. The file that is being judged has no verdict yet. */
    private static final String OF_BOOK = """
            select found.*, coalesce(received_at, $4) as received_at
            from found left join lateral (select * from verdict where number = found.id / %d offset 0) judged on true
            where number is null or (partner = $1 and pack = $2 and coalesce(usage, 'test') = $3)
            order by found.id""".formatted(IDS_PER_SUBMISSION);

    private final Tx tx;
    private final Blocks blocks;
    private final Book book;
    private final Instant now;

    /** The time is that of the versions which this transaction adds. */
    Versions(Tx tx, Blocks blocks, Book book, Instant now) {
        this.tx = tx;
        this.blocks = blocks;
        this.book = book;
        this.now = now;
    }

    /** Under each key the latest hundred versions, and any older one that is active. */
    Map<String, List<Version>> under(Set<String> keys) {
        List<String> wanted = List.copyOf(keys);
        List<Row> rows = select(
                """
                select turn, kept.* from unnest($5::uuid[], $6::bigint[]) with ordinality as wanted (digest, member, turn),
                    lateral (select record.*, row_number() over (order by record_key.record desc) as age
                             from record_key join record on id = record_key.record
                             where digest = wanted.digest and member = wanted.member) kept
                where age <= %d or active""".formatted(LATEST_PER_KEY),
                wanted.stream().map(key -> book.digest(Family.of(key))).toArray(UUID[]::new),
                wanted.stream().map(book::member).toArray(Long[]::new));
        return grouped(rows, row -> wanted.get(row.getInteger("turn") - 1));
    }

    List<Version> inFamily(String family, long after, int limit) {
        return listed(select("""
                select * from record where id = any(array(
                    select distinct record from record_key where digest = $5 and record > $6 order by record limit $7))""", book.digest(family), after, (long) limit));
    }

    List<Version> inFile(long submission, long after, int limit) {
        long start = submission * IDS_PER_SUBMISSION;
        return listed(select(
                "select * from record where id > $5 and id < $6 order by id limit $7",
                Math.max(after, start),
                start + IDS_PER_SUBMISSION,
                (long) limit));
    }

    List<Version> retiredBy(Set<Long> ids) {
        return listed(
                select("select * from record where retired_by = any($5::bigint[]) and retired_by is not null", (Object)
                        ids.toArray(Long[]::new)));
    }

    Map<Long, Version> withIds(Set<Long> ids) {
        return latest(select(
                "select id as wanted, * from record where id = any($5::bigint[])", (Object) ids.toArray(Long[]::new)));
    }

    /** For each id the version that its last reprocessing made, or else its own. */
    Map<Long, Version> lastJudged(Set<Long> ids) {
        return latest(select("""
                select id as wanted, * from record where id = any($5::bigint[])
                union all select wanted, later.* from found,
                    lateral (select * from record where corrects = found.id and repeat = 'reprocessing' offset 0) later
                where not found.active""", (Object) ids.toArray(Long[]::new)));
    }

    void add(List<Ledger.Posted> added) {
        List<Version> versions = added.stream().map(Ledger.Posted::version).toList();
        tx.update(
                """
                insert into record (id, chain, replaces, corrects, place, accepted, active, standing, action, repeat, kind, key)
                select id, nullif(chain, id), nullif(replaces, 0), nullif(corrects, 0), place, standing = 'accepted', active,
                    standing, action, repeat, kind, key
                from unnest($1::bigint[], $2::bigint[], $3::bigint[], $4::bigint[], $5::integer[], $6::boolean[],
                    $7::text[], $8::text[], $9::text[], $10::text[], $11::text[])
                    as given (id, chain, replaces, corrects, place, active, standing, action, repeat, kind, key)""",
                numbers(versions, Version::id),
                numbers(versions, version -> version.lineage().chain()),
                numbers(versions, version -> version.lineage().replaces()),
                numbers(versions, version -> version.lineage().corrects()),
                blocks.store(tx, versions),
                versions.stream().map(Version::isActive).toArray(Boolean[]::new),
                texts(versions, version -> Words.of(version.standing())),
                texts(versions, version -> Words.of(version.lineage().action())),
                texts(versions, version -> Words.of(version.lineage().repeat())),
                texts(versions, Version::kind),
                texts(versions, version -> PartnerText.visible(version.key())));
        addKeys(added);
    }

    Changes changesBy(long submission) {
        return new Changes(tx, book, submission);
    }

    private void addKeys(List<Ledger.Posted> added) {
        List<UUID> digests = new ArrayList<>();
        List<Long> members = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        for (Ledger.Posted posted : added) {
            for (String key : posted.keys()) {
                digests.add(book.digest(Family.of(key)));
                members.add(book.member(key));
                ids.add(posted.version().id());
            }
        }
        if (!ids.isEmpty()) {
            tx.update(
                    "insert into record_key (digest, member, record) select * from unnest($1::uuid[], $2::bigint[], $3::bigint[])",
                    digests.toArray(UUID[]::new),
                    members.toArray(Long[]::new),
                    ids.toArray(Long[]::new));
        }
    }

    /** The query's own parameters start at $5. */
    private List<Row> select(String found, Object... wanted) {
        Stream<Object> ofBook =
                Stream.of(book.partner(), book.pack(), book.usage().label(), now);
        return tx.rows(
                "with recursive found as (" + found + ") " + OF_BOOK,
                Stream.concat(ofBook, Stream.of(wanted)).toArray());
    }

    private List<Version> listed(List<Row> rows) {
        return grouped(rows, row -> book).getOrDefault(book, List.of());
    }

    private Map<Long, Version> latest(List<Row> rows) {
        Map<Long, Version> latest = new HashMap<>();
        grouped(rows, row -> row.getLong("wanted")).forEach((id, all) -> latest.put(id, all.get(all.size() - 1)));
        return latest;
    }

    /** The fields of all these versions are fetched at once, when the first is asked for its own. */
    private <K> Map<K, List<Version>> grouped(List<Row> rows, Function<Row, K> key) {
        Map<Long, Fields> fetched = new HashMap<>();
        Function<Long, Fields> fields = id -> {
            if (fetched.isEmpty()) {
                fetched.putAll(blocks.open(rows, tx.rows(Blocks.SELECT, Blocks.wanted(rows))));
            }
            return Objects.requireNonNull(fetched.get(id));
        };
        return rows.stream()
                .collect(Collectors.groupingBy(
                        key, Collectors.mapping(row -> version(row, fields), Collectors.toList())));
    }

    private static Version version(Row row, Function<Long, Fields> fields) {
        long id = row.getLong("id");
        return new Version(
                id,
                row.getString("kind"),
                row.getString("key"),
                Words.parse(Standing.class, row.getString("standing")),
                new Lineage(
                        Words.parse(Action.class, row.getString("action")),
                        Words.parse(Repeat.class, row.getString("repeat")),
                        row.getBoolean("active"),
                        Objects.requireNonNullElse(row.getLong("chain"), id),
                        Objects.requireNonNullElse(row.getLong("replaces"), 0L),
                        Objects.requireNonNullElse(row.getLong("corrects"), 0L)),
                row.getOffsetDateTime("received_at").toInstant(),
                Objects.requireNonNullElse(row.getLong("retired_by"), 0L),
                () -> fields.apply(id));
    }

    private static Long[] numbers(List<Version> versions, Function<Version, Long> column) {
        return versions.stream().map(column).toArray(Long[]::new);
    }

    private static String[] texts(List<Version> versions, Function<Version, String> column) {
        return versions.stream().map(column).toArray(String[]::new);
    }
}
