package org.claimgate.engine.pack;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.claimgate.engine.codes.CodeSets;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.history.History;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.office.Counter;
import org.claimgate.engine.office.Office;
import org.jspecify.annotations.Nullable;

/**
 * The setting in which a file is judged.
 *
 * @param today the date against which future and stale dates are told
 * @param snip the highest SNIP type that runs
 * @param keepsRecords whether records are wanted in full, for the ledger. If not, they need hold only what responses use
 * @param onlyKind the one kind of record that is taken, on a route that answers only that; null for any
 */
public record Judging(
        Submission submission,
        LocalDate today,
        int snip,
        CodeSets codeSets,
        Stores stores,
        boolean keepsRecords,
        @Nullable String onlyKind) {

    public static final int ALL_SNIP_TYPES = 7;

    public Judging {
        if (snip < 1 || snip > ALL_SNIP_TYPES) {
            throw new IllegalArgumentException("The SNIP type must be 1 to 7, not " + snip + ".");
        }
    }

    /** Every rule, as of the day of receipt in UTC, with no code sets and no history. */
    public static Judging of(Submission submission) {
        LocalDate received = LocalDate.ofInstant(submission.receivedAt(), ZoneOffset.UTC);
        return new Judging(submission, received, ALL_SNIP_TYPES, CodeSets.NONE, Stores.NONE, false, null);
    }

    public Judging asOf(LocalDate date) {
        return new Judging(submission, date, snip, codeSets, stores, keepsRecords, onlyKind);
    }

    public Judging upToSnip(int type) {
        return new Judging(submission, today, type, codeSets, stores, keepsRecords, onlyKind);
    }

    public Judging with(CodeSets loaded) {
        return new Judging(submission, today, snip, loaded, stores, keepsRecords, onlyKind);
    }

    public Judging withHistory(History history) {
        return with(stores.with(history));
    }

    public Judging withLedger(Ledger ledger) {
        return with(stores.with(ledger));
    }

    public Judging withDirectory(Directory directory) {
        return with(stores.with(directory));
    }

    public Judging withOffices(Office.Opener offices) {
        return with(stores.with(offices));
    }

    public Judging withCounter(Counter counter) {
        return with(stores.with(counter));
    }

    public Judging reprocessing(Submission earlier) {
        return with(stores.reprocessing(earlier));
    }

    private Judging with(Stores consulted) {
        return new Judging(submission, today, snip, codeSets, consulted, keepsRecords, onlyKind);
    }

    public Judging keepingRecords() {
        return new Judging(submission, today, snip, codeSets, stores, true, onlyKind);
    }

    public Judging takingOnly(String recordKind) {
        return new Judging(submission, today, snip, codeSets, stores, keepsRecords, recordKind);
    }
}
