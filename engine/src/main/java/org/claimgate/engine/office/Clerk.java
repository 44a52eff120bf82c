package org.claimgate.engine.office;

import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.review.Reviewer;

/**
 * A pack's work on a whole file, in the transaction that stores its verdict. It comes after the rules of the directory
 * and of history, and before the ledger.
 */
@FunctionalInterface
public interface Clerk {

    /**
     * The reviewer sees every entry, the file's envelope first, also where the file is rejected. If it or the ledger
     * rejects a file that was sound, all is taken back, and another is opened that sees the file as rejected.
     */
    Reviewer open(Judging judging, Office office);
}
