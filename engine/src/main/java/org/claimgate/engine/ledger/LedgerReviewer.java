package org.claimgate.engine.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.jspecify.annotations.Nullable;

/** Posts every record to the ledger, as its pack decides. It is the last reviewer, since it stores the final verdict. */
public final class LedgerReviewer implements Reviewer {

    private final Versioning versioning;
    private final Ledger ledger;
    private final Submission submission;
    private final Usage usage;
    private final @Nullable Submission reprocessed;
    private final Journal journal;
    private final Window window;
    private Map<Long, Version> lastJudged = Map.of();

    /** @param reprocessed the earlier submission of the same bytes whose open failures are being judged again */
    public LedgerReviewer(
            Versioning versioning,
            Ledger ledger,
            Submission submission,
            Usage usage,
            @Nullable Submission reprocessed,
            Journal journal) {
        this.versioning = versioning;
        this.ledger = ledger;
        this.submission = submission;
        this.usage = usage;
        this.reprocessed = reprocessed;
        this.journal = journal;
        this.window = new Window(ledger, usage, journal);
    }

    @Override
    public void prepare(List<Entry> chunk) {
        Set<String> keys = new HashSet<>();
        Set<Long> ids = new HashSet<>();
        Set<Long> again = new HashSet<>();
        for (Entry entry : chunk) {
            if (entry instanceof JudgedRecord record) {
                keys.addAll(versioning.keysSought(record));
                ids.addAll(versioning.idsSought(record));
                if (reprocessed != null) {
                    again.add(reprocessed.id(record.number()));
                }
            }
        }
        lastJudged = again.isEmpty() ? Map.of() : ledger.lastJudged(usage, again);
        lastJudged.values().stream().filter(LedgerReviewer::isOpenFailure).forEach(open -> ids.add(open.id()));
        window.load(keys, ids);
    }

    @Override
    public void review(Reviewed reviewed) {
        if (reviewed.entry() instanceof JudgedRecord record) {
            post(record, reviewed);
        } else if (reviewed.entry() instanceof Envelope file
                && file.kind().equals(Envelope.FILE)
                && reviewed.accepted()) {
            long undone = versioning.undoes(file.with(reviewed.fields()));
            if (undone != 0) {
                window.undo(undone);
            }
        }
    }

    private void post(JudgedRecord record, Reviewed reviewed) {
        Posting posting = new Posting(reviewed, window, submission);
        if (reprocessed != null) {
            Optional<Version> open = Optional.ofNullable(lastJudged.get(reprocessed.id(record.number())))
                    .flatMap(last -> window.withId(last.id()))
                    .filter(LedgerReviewer::isOpenFailure);
            if (open.isEmpty()) {
                reviewed.leaveOut();
                return;
            }
            posting.corrects(open.get(), Repeat.REPROCESSING);
            // A held replacement retired its target only for the time being, and must now earn its place.
            long target = open.get().lineage().replaces();
            if (reviewed.isTakenIn() && open.get().passed() && target != 0) {
                window.restore(target);
            }
        }
        if (reviewed.isTakenIn()) {
            versioning.post(record, posting);
        }
        long id = submission.id(reviewed.number());
        Lineage lineage = posting.lineage(id);
        Standing standing = reviewed.accepted() ? Standing.ACCEPTED : Standing.REJECTED;
        Version version = new Version(
                id, record.kind(), record.key(), standing, lineage, submission.receivedAt(), reviewed.fields());
        window.add(version, posting.keys());
        posting.retires().forEach(retired -> window.retire(retired, id));
        posting.successor().ifPresent(successor -> window.retire(version, successor.id()));
        reviewed.addField(Lineage.FIELD, lineage.toFields());
    }

    @Override
    public void finishChunk() {
        window.store();
    }

    @Override
    public void finish() {
        journal.finish();
    }

    private static boolean isOpenFailure(Version version) {
        return version.isActive() && (version.standing() == Standing.REJECTED || version.standing() == Standing.HELD);
    }
}
