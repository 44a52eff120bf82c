package org.claimgate.engine.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.Grading;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;

/**
 * Copies judged results through some reviewers. It is a pass of its own so that only what the format accepted meets
 * stored data, and that data is fetched once for each chunk.
 */
public final class Review {

    private static final int CHUNK = Directory.CHUNK;

    /** An entry to copy, or the end of an envelope. */
    private record Step(Entry entry, boolean closes) {}

    private final List<Reviewer> reviewers;
    private final ResultsBuilder out;
    private final List<Step> chunk = new ArrayList<>();
    private final Deque<Reviewed> open = new ArrayDeque<>();

    private Review(List<Reviewer> reviewers, ResultsBuilder out) {
        this.reviewers = reviewers;
        this.out = out;
    }

    /** New results with what the reviewers add. The caller still closes the old ones. */
    public static Results of(Results judged, List<Reviewer> reviewers, Grading grading) {
        try (ResultsBuilder out = new ResultsBuilder()) {
            out.gradeBy(grading);
            judged.usage().ifPresent(out::usage);
            judged.notRun().forEach(skipped -> out.notRun(skipped.rule(), skipped.reason()));
            Review review = new Review(reviewers, out);
            review.visit(judged.file());
            review.flush();
            reviewers.forEach(Reviewer::finish);
            return out.finish();
        }
    }

    private void visit(Entry entry) {
        add(new Step(entry, false));
        if (entry instanceof Envelope envelope) {
            envelope.contents().forEach(this::visit);
            add(new Step(entry, true));
        }
    }

    private void add(Step step) {
        chunk.add(step);
        if (chunk.size() >= CHUNK) {
            flush();
        }
    }

    private void flush() {
        List<Entry> entries =
                chunk.stream().filter(step -> !step.closes()).map(Step::entry).toList();
        reviewers.forEach(reviewer -> reviewer.prepare(entries));
        for (Step step : chunk) {
            if (step.closes()) {
                if (open.size() == 1) {
                    reviewers.forEach(reviewer -> reviewer.conclude().forEach(out::add));
                }
                out.close(open.pop().fields());
            } else {
                review(new Reviewed(
                        step.entry(), open.isEmpty() || open.getFirst().accepted(), out));
            }
        }
        reviewers.forEach(Reviewer::finishChunk);
        chunk.clear();
    }

    private void review(Reviewed reviewed) {
        for (Reviewer reviewer : reviewers) {
            reviewer.review(reviewed);
            if (reviewed.isLeftOut()) {
                return;
            }
        }
        if (reviewed.entry() instanceof JudgedRecord record) {
            FindingList findings = FindingList.forRecord();
            record.findings().forEach(findings::add);
            reviewed.added().forEach(findings::add);
            out.record(record.kind(), record.key(), record.location(), reviewed.fields(), findings);
        } else if (reviewed.entry() instanceof Envelope envelope) {
            if (!open.isEmpty()) {
                out.open(envelope.kind(), envelope.location());
            }
            open.push(reviewed);
            envelope.findings().forEach(out::add);
            reviewed.added().forEach(out::add);
            if (envelope.rejected()) {
                out.reject(envelope.kind());
            }
        }
    }
}
