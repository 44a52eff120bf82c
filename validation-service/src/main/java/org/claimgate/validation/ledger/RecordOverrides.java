package org.claimgate.validation.ledger;

import io.vertx.mutiny.sqlclient.Row;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.ledger.Standing;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Submission;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.RecordOverridden;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.office.Offices;
import org.claimgate.validation.handover.HandOvers;

/** Changes a record's standing by hand. The change, its reason, its audit row and its event commit together. */
@Singleton
final class RecordOverrides {

    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final Database database;
    private final Records records;
    private final Blocks blocks;
    private final Packs packs;
    private final HandOvers handOvers;
    private final Audit audit;
    private final Outbox outbox;
    private final Clock clock;

    RecordOverrides(
            Database database,
            Records records,
            Blocks blocks,
            Packs packs,
            HandOvers handOvers,
            Audit audit,
            Outbox outbox,
            Clock clock) {
        this.database = database;
        this.records = records;
        this.blocks = blocks;
        this.packs = packs;
        this.handOvers = handOvers;
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** It blocks. */
    void apply(Caller analyst, long id, Standing to, String reason) {
        Row origin = records.row(analyst, id);
        Book book = Book.of(origin);
        Optional<Pack> pack = packs.find(book.pack());
        pack.ifPresent(Offices::requireOpenVerdicts);
        Versioning versioning = pack.map(Pack::versioning).orElse(Versioning.NONE);
        database.transaction(tx -> {
            Versions versions = open(tx, book);
            Version version =
                    Objects.requireNonNull(versions.withIds(Set.of(id)).get(id));
            Overriding effect = Overriding.of(version, to, versions, versioning);
            tx.update(
                    "update record set standing = $2, active = $3 where id = $1",
                    id,
                    Words.of(to),
                    to != Standing.EXCLUDED);
            tx.update("update record set active = (id = $2) where id in ($1, $2)", effect.retired(), effect.restored());
            RecordOverridden event = new RecordOverridden(
                    origin.getUUID("submission"),
                    book.partner(),
                    book.pack(),
                    book.usage(),
                    StoredLedger.nextRevision(tx),
                    clock.instant().truncatedTo(ChronoUnit.MILLIS),
                    Submission.formatId(id),
                    version.kind(),
                    Words.of(version.lineage().action()),
                    Words.of(version.standing()),
                    Words.of(to),
                    Words.id(effect.retired()),
                    Words.id(effect.restored()));
            tx.update(
                    """
                    insert into override (record, revision, from_standing, to_standing, retired, restored, actor, reason, at)
                    values ($1, $2, $3, $4, nullif($5::bigint, 0), nullif($6::bigint, 0), $7, $8, $9)""",
                    id,
                    event.revision(),
                    event.from(),
                    event.to(),
                    effect.retired(),
                    effect.restored(),
                    analyst.name(),
                    reason,
                    event.at());
            audit.record(tx, analyst, "record.override", event.record());
            outbox.add(tx, event);
            if (pack.map(found -> found.handsOver(version.kind())).orElse(true)) {
                handOvers.afterOverride(tx, event);
            }
            return event;
        });
    }

    /** A large file holds the lock for minutes, and requests that waited so long would use up the connections. */
    private Versions open(Tx tx, Book book) {
        tx.execute("set local lock_timeout = " + Database.PATIENCE.toMillis());
        try {
            book.lock(tx);
            return new Versions(tx, blocks, book, clock.instant());
        } catch (PgException e) {
            if (LOCK_NOT_AVAILABLE.equals(e.getSqlState())) {
                throw Problem.unavailable(
                        "A file of this partner is being entered in the ledger, and may change the record.");
            }
            throw e;
        }
    }
}
