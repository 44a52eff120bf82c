package org.claimgate.intake.retention;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Packs;
import org.claimgate.intake.mailbox.Bundles;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;

/** Deletes the files that a pack posted, and the bundles that hold them, when its retention of files ends. */
@Singleton
final class LetterExpiry implements PeriodicTask {
    private final Packs packs;
    private final Bundles bundles;
    private final BlobStore blobs;
    private final Audit audit;
    private final Clock clock;

    LetterExpiry(Packs packs, Bundles bundles, BlobStore blobs, Audit audit, Clock clock) {
        this.packs = packs;
        this.bundles = bundles;
        this.blobs = blobs;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "letter-expiry";
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofHours(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        return packs.all().stream().map(Pack::info).anyMatch(pack -> expireOldest(tx, pack));
    }

    private boolean expireOldest(Tx tx, PackInfo pack) {
        Integer days = pack.retention().fileDays();
        if (days == null) {
            return false;
        }
        Optional<Row> oldest = tx.first(
                "select id, partner from response where pack = $1 and posted_at < $2 and due_at is null order by posted_at limit 1 for update",
                pack.id(),
                clock.instant().minus(Duration.ofDays(days)));
        oldest.ifPresent(letter -> delete(tx, letter.getUUID("id"), letter.getString("partner")));
        return oldest.isPresent();
    }

    private void delete(Tx tx, UUID letter, String partner) {
        bundles.loosen(tx, letter);
        tx.rows("delete from response where id = $1 or sources @> array[$1::uuid] returning blob", letter)
                .forEach(row -> blobs.delete(tx, row.getUUID(0)));
        audit.record(tx, partner, "response.purge", letter.toString());
    }
}
