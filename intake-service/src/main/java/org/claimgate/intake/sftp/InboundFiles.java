package org.claimgate.intake.sftp;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.intake.sftp.Drive.Place;
import org.claimgate.intake.sftp.Logins.Account;
import org.claimgate.intake.submission.Reception;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Applies a pack's pick-up rules to the files in inbound folders. One that is not picked up waits in the database, so
 * that any session on any replica can rename it. It blocks.
 */
@Singleton
final class InboundFiles implements PeriodicTask {

    private static final int MOST_WAITING = 100;
    private static final Duration KEPT = Duration.ofDays(7);
    private static final String AT = "partner = $1 and pack = $2 and folder = $3 and name = $4";

    private final Database database;
    private final BlobStore blobs;
    private final Reception reception;
    private final Audit audit;
    private final Clock clock;

    InboundFiles(Database database, BlobStore blobs, Reception reception, Audit audit, Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.reception = reception;
        this.audit = audit;
        this.clock = clock;
    }

    /** The files that wait in a folder, or the one of that name. */
    List<Entry> list(Account account, String folder, @Nullable String name) {
        return database
                .rows(
                        "select name, size, stored_at from inbound_file where partner = $1 and pack = $2 and folder = $3"
                                + " and ($4::text is null or name = $4) order by stored_at",
                        account.partner(),
                        account.packId(),
                        folder,
                        name)
                .stream()
                .map(row -> Entry.file(
                        row.getString(0),
                        row.getLong(1),
                        row.getOffsetDateTime(2).toInstant()))
                .toList();
    }

    /** Gives the file's size. */
    long store(Account account, Place place, BlobStore.Content content) {
        return database.transaction(tx -> settle(tx, account, place, HashedBlob.write(blobs, tx, content)));
    }

    /** Gives the file's size, or nothing if no such file waits. */
    Optional<Long> rename(Account account, Place from, Place to) {
        return database.transaction(tx -> {
            takeTurn(tx, account);
            return take(tx, account, from).map(bytes -> settle(tx, account, to, bytes));
        });
    }

    Optional<Blob> open(Account account, Place place) {
        return database.transaction(tx -> tx.first(
                        "select * from inbound_file where " + AT,
                        account.partner(),
                        account.packId(),
                        place.folder(),
                        place.name())
                .map(row -> {
                    Blob blob = HashedBlob.of(row).blob();
                    audit.record(
                            tx,
                            account.caller(),
                            "inbound-file.download",
                            blob.id().toString());
                    return blob;
                }));
    }

    /** Says whether such a file was waiting. */
    boolean remove(Account account, Place place) {
        return database.transaction(tx -> discard(tx, account, place));
    }

    @Override
    public String name() {
        return "inbound-file-expiry";
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofHours(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        List<Row> old = tx.rows("""
                delete from inbound_file where blob = (select blob from inbound_file where stored_at < $1 limit 1)
                returning partner, blob""", clock.instant().minus(KEPT));
        for (Row file : old) {
            blobs.delete(tx, file.getUUID(1));
            audit.record(
                    tx, file.getString(0), "inbound-file.purge", file.getUUID(1).toString());
        }
        return !old.isEmpty();
    }

    private long settle(Tx tx, Account account, Place place, HashedBlob bytes) {
        takeTurn(tx, account);
        Optional<String> left = account.pack().mailbox().pickUp().leftAs(place.name());
        if (left.isPresent()) {
            leave(tx, account, new Place(place.folder(), left.get()), bytes);
        } else {
            reception.accept(tx, new Reception.Offer(account.caller(), account.pack(), place.name(), null), bytes);
        }
        return bytes.blob().size();
    }

    private void leave(Tx tx, Account account, Place place, HashedBlob bytes) {
        discard(tx, account, place);
        long waiting = tx.rows("select count(*) from inbound_file where partner = $1", account.partner())
                .get(0)
                .getLong(0);
        if (waiting >= MOST_WAITING) {
            throw Problem.conflict(
                    "too-many-waiting",
                    MOST_WAITING + " files that were not picked up are waiting. Rename or remove some first.");
        }
        tx.update(
                "insert into inbound_file (partner, pack, folder, name, blob, size, sha256, stored_at)"
                        + " values ($1, $2, $3, $4, $5, $6, $7, $8)",
                account.partner(),
                account.packId(),
                place.folder(),
                place.name(),
                bytes.blob().id(),
                bytes.blob().size(),
                bytes.sha256(),
                clock.instant());
        audit.record(
                tx, account.caller(), "inbound-file.create", bytes.blob().id().toString());
    }

    private boolean discard(Tx tx, Account account, Place place) {
        Optional<UUID> blob = take(tx, account, place).map(bytes -> bytes.blob().id());
        blob.ifPresent(id -> {
            blobs.delete(tx, id);
            audit.record(tx, account.caller(), "inbound-file.delete", id.toString());
        });
        return blob.isPresent();
    }

    private static Optional<HashedBlob> take(Tx tx, Account account, Place place) {
        return tx.first(
                        "delete from inbound_file where " + AT + " returning *",
                        account.partner(),
                        account.packId(),
                        place.folder(),
                        place.name())
                .map(HashedBlob::of);
    }

    private static void takeTurn(Tx tx, Account account) {
        tx.lock("inbound " + account.partner());
    }
}
