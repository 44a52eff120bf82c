package org.claimgate.engine.office;

import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;

/** Runs a clerk over one file, and finishes its office. */
public final class ClerkReviewer implements Reviewer {

    private final Office office;
    private final Reviewer own;

    public ClerkReviewer(Clerk clerk, Judging judging, Office office) {
        this.office = office;
        this.own = clerk.open(judging, office);
    }

    @Override
    public void prepare(List<Entry> chunk) {
        own.prepare(chunk);
    }

    @Override
    public void review(Reviewed entry) {
        own.review(entry);
    }

    @Override
    public List<Finding> conclude() {
        return own.conclude();
    }

    @Override
    public void finishChunk() {
        own.finishChunk();
    }

    @Override
    public void finish() {
        own.finish();
        office.finish();
    }
}
