package org.claimgate.engine.pack;

import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.history.History;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.office.Counter;
import org.claimgate.engine.office.Office;
import org.jspecify.annotations.Nullable;

/**
 * What judging may consult beyond the file. Each is null where there is none, as on the command line; rules that need
 * it are then reported as not run.
 *
 * @param offices for a pack's clerk. {@link Ledger#discard} takes back their work too
 * @param counter for a pack's teller
 * @param reprocessed the earlier submission of the same bytes, when an analyst has its open failures judged again. The
 *     results then hold only those records
 */
public record Stores(
        @Nullable History history,
        @Nullable Ledger ledger,
        @Nullable Directory directory,
        Office.@Nullable Opener offices,
        @Nullable Counter counter,
        @Nullable Submission reprocessed) {

    public static final Stores NONE = new Stores(null, null, null, null, null, null);

    Stores with(History other) {
        return new Stores(other, ledger, directory, offices, counter, reprocessed);
    }

    Stores with(Ledger other) {
        return new Stores(history, other, directory, offices, counter, reprocessed);
    }

    Stores with(Directory other) {
        return new Stores(history, ledger, other, offices, counter, reprocessed);
    }

    Stores with(Office.Opener other) {
        return new Stores(history, ledger, directory, other, counter, reprocessed);
    }

    Stores with(Counter other) {
        return new Stores(history, ledger, directory, offices, other, reprocessed);
    }

    Stores reprocessing(Submission earlier) {
        return new Stores(history, ledger, directory, offices, counter, earlier);
    }
}
