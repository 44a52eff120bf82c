package org.claimgate.intake.mailbox;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Conditions;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.purge.Purges;
import org.jspecify.annotations.Nullable;

/** Reading the mailbox, by any transport. Each call holds the caller to its own partner, and all but one block. */
@Singleton
public final class Mailbox {

    private static final int MOST_IN_A_FOLDER = 10_000;

    /**
     * Which responses to list. A null part matches all.
     *
     * @param archived whether to list the archive, and not the mailbox
     * @param word part of the name, in any case
     * @param from the first day of delivery, in UTC
     */
    public record Filter(
            @Nullable String partner,
            @Nullable UUID submission,
            @Nullable String kind,
            @Nullable Boolean collected,
            boolean archived,
            @Nullable String word,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {}

    /** A response as a file in a folder, under a name that no other there has. */
    public record Waiting(UUID id, String name, String kind, long size, Instant deliveredAt) {}

    /** A response with its bytes, which the {@link BlobStore} reads. */
    public record Opened(MailboxItem item, Blob content) {}

    private final Database database;
    private final Shelf shelf;
    private final Audit audit;
    private final Clock clock;

    Mailbox(Database database, Shelf shelf, Audit audit, Clock clock) {
        this.database = database;
        this.shelf = shelf;
        this.audit = audit;
        this.clock = clock;
    }

    /** Oldest first. */
    public Page<MailboxItem> list(Caller caller, Filter filter, Paging paging) {
        Conditions where = new Conditions("$")
                .and("number > ?", paging.afterNumber(0))
                .and("partner = ?", caller.onlyPartner())
                .and("partner = ?", filter.partner())
                .and("(submission = ? or sources @> array[?::uuid])", filter.submission())
                .and("kind = ?", filter.kind())
                .and(filter.archived() ? "archive_at <= ?" : "(archive_at is null or archive_at > ?)", clock.instant())
                .and("strpos(lower(name), lower(?)) > 0", filter.word())
                .and("(delivered_at at time zone 'UTC')::date >= ?", filter.from())
                .and("(delivered_at at time zone 'UTC')::date <= ?", filter.to());
        Boolean collected = filter.collected();
        String state = collected == null ? "" : " and collected_at is " + (collected ? "not null" : "null");
        List<Row> rows = database.rows(
                "select * from response where listed_as is not null and " + where.text() + state
                        + " order by number limit " + paging.fetch(),
                where.values());
        audit.record(caller, "response.list", Objects.requireNonNullElse(filter.partner(), ""))
                .await()
                .indefinitely();
        return paging.page(rows, row -> row.getLong("number")).map(MailboxItem::of);
    }

    /** The oldest of the caller's files under a pack that are neither collected nor archived, or the one of a name. */
    public List<Waiting> waiting(Caller caller, String pack, @Nullable String name) {
        Conditions where = new Conditions("$")
                .and("partner = ?", caller.enrolled().id())
                .and("pack = ?", pack)
                .and("listed_as = ?", name)
                .and("(archive_at is null or archive_at > ?)", clock.instant());
        return database
                .rows(
                        "select id, listed_as, kind, size, delivered_at from response where collected_at is null"
                                + " and listed_as is not null and " + where.text() + " order by number limit "
                                + MOST_IN_A_FOLDER,
                        where.values())
                .stream()
                .map(row -> new Waiting(
                        row.getUUID(0),
                        row.getString(1),
                        row.getString(2),
                        row.getLong(3),
                        row.getOffsetDateTime(4).toInstant()))
                .toList();
    }

    /** The responses to submissions that the caller is known to see, but not what they sent others. It does not block. */
    public Uni<Map<UUID, List<MailboxItem>>> responsesTo(List<UUID> submissions) {
        return database.query(
                        "select * from response where submission = any($1)"
                                + " and partner = (select partner from submission where id = response.submission) and number is not null and sources is null"
                                + " order by attempt, position",
                        (Object) submissions.toArray(UUID[]::new))
                .map(rows -> rows.stream()
                        .map(MailboxItem::of)
                        .collect(Collectors.groupingBy(item -> Objects.requireNonNull(item.submission()))));
    }

    /** Opening a response leaves an audit row, and does not mark it collected: the download may yet fail. */
    public Opened open(Caller caller, UUID id) {
        return database.transaction(tx -> {
            Row row = find(tx, caller, id);
            audit.record(tx, caller, "response.download", id.toString());
            return new Opened(MailboxItem.of(row), new Blob(row.getUUID("blob"), row.getLong("size")));
        });
    }

    /** Sets or takes back the mark. The response stays either way, and marking it again keeps the first time. */
    public MailboxItem markCollected(Caller caller, UUID id, boolean collected) {
        return database.transaction(tx -> {
            find(tx, caller, id);
            audit.record(tx, caller, collected ? "response.collect" : "response.restore", id.toString());
            Row marked = tx.rows(
                            "update response set collected_at = case when $2 then coalesce(collected_at, $3) end where id = $1 returning *",
                            id,
                            collected,
                            clock.instant())
                    .get(0);
            if (collected) {
                tx.update(
                        "update response set collected_at = coalesce(collected_at, $2) where bundle = $1",
                        id,
                        clock.instant());
            } else {
                shelf.putBack(tx, marked);
            }
            return MailboxItem.of(marked);
        });
    }

    static Row find(Tx tx, Caller caller, UUID id) {
        return tx.first("select * from response where id = $1 and number is not null", id)
                .filter(row -> caller.sees(row.getString("partner")))
                .orElseThrow(() -> missing(tx, caller, id));
    }

    private static Problem missing(Tx tx, Caller caller, UUID id) {
        return tx.first(
                        "select partner, files_purged_at from purged_response gone join submission on submission.id = submission where gone.id = $1",
                        id)
                .filter(row -> caller.sees(row.getString(0)))
                .map(row -> Purges.gone("The response", row.getOffsetDateTime(1).toInstant()))
                .orElseGet(() -> Problem.notFound("response"));
    }
}
