package org.claimgate.intake.retention;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import org.claimgate.intake.mailbox.Bundles;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.SubmissionPurged;
import org.claimgate.platform.purge.Purger;

/** Deletes a submission's bytes and its responses. Intake holds no records. */
@Singleton
final class FilePurger implements Purger {
    private final BlobStore blobs;
    private final Bundles bundles;

    FilePurger(BlobStore blobs, Bundles bundles) {
        this.blobs = blobs;
        this.bundles = bundles;
    }

    @Override
    public boolean purge(Tx tx, SubmissionPurged purged) {
        if (purged.part() != SubmissionPurged.Part.FILES) {
            return false;
        }
        bundles.dissolve(tx, purged.submission());
        tx.update("""
                with gone as (delete from response where submission = $1 returning id, submission, blob)
                insert into purged_response (id, submission, blob) select * from gone""", purged.submission());
        List<Row> owned = tx.rows("""
                select blob from submission where id = $1 and reprocesses is null
                union all select blob from purged_response where submission = $1""", purged.submission());
        return blobs.deleteSome(tx, owned.stream().map(row -> row.getUUID(0)).toList());
    }
}
