package org.claimgate.validation.handover;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.claimgate.engine.ledger.Standing;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.RecordOverridden;
import org.claimgate.platform.trace.TraceParent;
import org.claimgate.validation.ledger.StoredLedger;

/**
 * The outbox of the hand-over. A row only points at the ledger, so a large file adds nothing to its verdict's
 * transaction, and holds up no other event.
 */
@Singleton
public final class HandOvers {

    private final HandOverRelay relay;

    HandOvers(HandOverRelay relay) {
        this.relay = relay;
    }

    public void afterVerdict(Tx tx, ReceivedFile file, Pack pack, Results results, long revision) {
        String[] kinds = results.recordKinds().stream().filter(pack::handsOver).toArray(String[]::new);
        if (kinds.length > 0 && results.counts().accepted() > 0) {
            add(tx, revision, file.id(), Cause.VERDICT, file.forEngine().id(1), kinds);
        }
        // A file that only undoes another has no record of its own, so the kinds are those of what it changed.
        String[] changed = tx
                .rows(
                        "select distinct (select kind from record where id = record_change.record) from record_change"
                                + " where submission_number = $1",
                        file.number())
                .stream()
                .map(row -> row.getString(0))
                .filter(pack::handsOver)
                .toArray(String[]::new);
        if (changed.length > 0) {
            add(tx, StoredLedger.nextRevision(tx), file.id(), Cause.CHANGES, 0, changed);
        }
    }

    /** A held record is not handed over: it waits for its reprocessing. */
    public void afterOverride(Tx tx, RecordOverridden override) {
        String accepted = Standing.ACCEPTED.name();
        boolean withdrawn = override.from().equalsIgnoreCase(accepted);
        if (withdrawn || override.to().equalsIgnoreCase(accepted)) {
            Cause cause = withdrawn ? Cause.WITHDRAWAL : Cause.WAIVER;
            String[] kinds = {override.kind()};
            add(tx, override.revision(), override.submission(), cause, Submission.parseId(override.record()), kinds);
        }
    }

    private void add(Tx tx, long revision, UUID submission, Cause cause, long first, String[] kinds) {
        tx.update("""
                insert into hand_over (revision, submission, book, cause, next_record, kinds, trace)
                select $1, submission, concat_ws(' ', partner, pack, usage), $3, $4, $5, $6 from verdict where submission = $2""", revision, submission, cause.name(), first, kinds, TraceParent.current());
        tx.afterCommit(relay::wake);
    }
}
