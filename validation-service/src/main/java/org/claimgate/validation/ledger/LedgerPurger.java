package org.claimgate.validation.ledger;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.SubmissionPurged;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.purge.Purger;

/** Deletes a submission's results with its files, and its findings and ledger with its records. The verdict stays. */
@Singleton
final class LedgerPurger implements Purger {
    private static final int BLOCKS_AT_ONCE = 20;

    private final BlobStore blobs;

    LedgerPurger(BlobStore blobs) {
        this.blobs = blobs;
    }

    @Override
    public boolean purge(Tx tx, SubmissionPurged purged) {
        Row verdict = tx.first("select * from verdict where submission = $1", purged.submission())
                .orElse(null);
        if (verdict == null) {
            return false;
        }
        if (purged.part() == SubmissionPurged.Part.FILES) {
            return blobs.deleteSome(tx, List.of(verdict.getUUID("results_blob")));
        }
        if (tx.first("select from hand_over where submission = $1", purged.submission())
                .isPresent()) {
            throw new Unavailable("The records have yet to be handed over to adjudication.", null);
        }
        // A file that is being judged must not find a version and then miss its fields.
        Book.of(verdict).lock(tx);
        tx.execute("set local enable_seqscan = off; set local jit = off");
        return deleteVersions(tx, purged)
                || tx.deleteSome("finding", "submission_number = $1", purged.number()) > 0
                || tx.deleteSome("bookmark", "submission_number = $1", purged.number()) > 0
                || tx.deleteSome("sighting", "submission_number = $1", purged.number()) > 0;
    }

    /** Whole blocks at a time, so that each version that is left has its fields. */
    private static boolean deleteVersions(Tx tx, SubmissionPurged purged) {
        long from = purged.firstId();
        long to = tx.first(
                        "select first_id from record_block where first_id >= $1 and first_id < $2 order by first_id offset $3 limit 1",
                        from,
                        purged.endId(),
                        BLOCKS_AT_ONCE)
                .map(row -> row.getLong(0))
                .orElse(purged.endId());
        tx.update("delete from override where record >= $1 and record < $2", from, to);
        tx.update("delete from record_change where record >= $1 and record < $2", from, to);
        tx.update("delete from record_key where record >= $1 and record < $2", from, to);
        tx.update("delete from record where id >= $1 and id < $2", from, to);
        tx.update("delete from record_block where first_id >= $1 and first_id < $2", from, to);
        return to < purged.endId();
    }
}
