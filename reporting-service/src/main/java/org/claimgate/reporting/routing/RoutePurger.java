package org.claimgate.reporting.routing;

import jakarta.inject.Singleton;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.SubmissionPurged;
import org.claimgate.platform.purge.Purger;

/** Forgets what a submission routed, with its records. An answer that comes after that matches nothing. */
@Singleton
final class RoutePurger implements Purger {

    @Override
    public boolean purge(Tx tx, SubmissionPurged purged) {
        return purged.part() == SubmissionPurged.Part.RECORDS
                && (tx.deleteSome("routed_key", "record >= $1 and record < $2", purged.firstId(), purged.endId()) > 0
                        || tx.deleteSome("routed", "id >= $1 and id < $2", purged.firstId(), purged.endId()) > 0
                        || tx.deleteSome("routed_batch", "id >= $1 and id < $2", purged.firstId(), purged.endId()) > 0
                        || tx.deleteSome("unmatched_answer", "file = $1", purged.number()) > 0);
    }
}
