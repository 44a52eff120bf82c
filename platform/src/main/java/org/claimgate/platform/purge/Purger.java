package org.claimgate.platform.purge;

import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.SubmissionPurged;

/** Deletes what one service holds of a submission. Each service has one or more such beans. */
public interface Purger {
    /** Deletes one bounded batch, and says whether more may be left. */
    boolean purge(Tx tx, SubmissionPurged purged);
}
