package org.claimgate.validation.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.history.History;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;

/** The ledger and the history as one file sees them, inside the transaction that judges it. */
public final class StoredLedger implements Ledger {

    private static final long LARGE_FILE = 10_000;

    private final Tx tx;
    private final Blocks blocks;
    private final ReceivedFile file;
    private final Map<Usage, Versions> locked = new HashMap<>();
    private long posted;
    private boolean hasUndone;

    public StoredLedger(Tx tx, Blocks blocks, ReceivedFile file) {
        this.tx = tx;
        this.blocks = blocks;
        this.file = file;
        // A plan made while a table was small would otherwise scan it for each chunk as this file fills it.
        tx.execute("set local enable_seqscan = off; set local enable_bitmapscan = off; set local jit = off;"
                + " set local enable_mergejoin = off; set local enable_hashjoin = off; savepoint ledger");
    }

    /** The history that {@link #discard} takes back too. */
    public History history() {
        return new StoredHistory(tx, file);
    }

    @Override
    public Map<String, List<Version>> find(Usage usage, Set<String> keys) {
        return versions(usage).under(keys);
    }

    @Override
    public Map<Long, Version> get(Usage usage, Set<Long> ids) {
        return versions(usage).withIds(ids);
    }

    @Override
    public Map<Long, Version> lastJudged(Usage usage, Set<Long> ids) {
        return versions(usage).lastJudged(ids);
    }

    @Override
    public void restore(Usage usage, Set<Long> ids) {
        changes(usage).restore(ids);
    }

    @Override
    public void post(Usage usage, List<Posted> added, Map<Long, Long> retired) {
        versions(usage).add(added);
        changes(usage).retire(retired);
        changes(usage).noteUnnamed(added, retired);
        posted += added.size();
    }

    @Override
    public List<Version> inFamily(Usage usage, String family, long after, int limit) {
        return versions(usage).inFamily(family, after, limit);
    }

    @Override
    public List<Version> inFile(Usage usage, long submission, long after, int limit) {
        return versions(usage).inFile(submission, after, limit);
    }

    @Override
    public List<Version> retiredBy(Usage usage, Set<Long> ids) {
        return versions(usage).retiredBy(ids);
    }

    @Override
    public void undo(Usage usage, Set<Long> undone, Set<Long> restored, Map<Long, Long> stillRetired) {
        changes(usage).undo(undone, restored, stillRetired);
        hasUndone = true;
    }

    @Override
    public long clashes(Usage usage, String one, String other) {
        return changes(usage).clashes(one, other);
    }

    @Override
    public void rekey(Usage usage, String from, String to) {
        changes(usage).rekey(from, to);
    }

    @Override
    public void discard() {
        tx.execute("rollback to savepoint ledger");
        // The lock was taken after the savepoint, and has gone with it.
        locked.clear();
        posted = 0;
    }

    /** Ends the file's posting, and gives its place in the order of verdicts and overrides. */
    public long finish() {
        if (hasUndone) {
            locked.keySet().forEach(usage -> changes(usage).settle());
        }
        if (posted >= LARGE_FILE) {
            // Callers come as soon as the verdict is out, and a plan without statistics reads the file for each page.
            tx.execute("analyze (skip_locked) record (id, accepted, active)");
        }
        return nextRevision(tx);
    }

    public static long nextRevision(Tx tx) {
        return tx.rows("select nextval('revision')").get(0).getLong(0);
    }

    private Versions versions(Usage usage) {
        return locked.computeIfAbsent(usage, asked -> {
            Book book = Book.of(file, asked);
            book.lock(tx);
            return new Versions(tx, blocks, book, file.receivedAt());
        });
    }

    private Changes changes(Usage usage) {
        return versions(usage).changesBy(file.number());
    }
}
