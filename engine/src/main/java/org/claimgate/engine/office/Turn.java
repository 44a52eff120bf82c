package org.claimgate.engine.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Grading;
import org.claimgate.engine.result.JudgedRecord;

/** One record before a {@link Teller}. */
public final class Turn {

    private final JudgedRecord record;
    private final Submission submission;
    private final Office office;
    private final Grading grading;
    private final List<Finding> findings = new ArrayList<>();
    private final List<NotRun> notRun = new ArrayList<>();
    private Fields answer = Fields.NONE;

    private Turn(JudgedRecord record, Submission submission, Office office, Grading grading) {
        this.record = record;
        this.submission = submission;
        this.office = office;
        this.grading = grading;
    }

    /**
     * Has the pack's teller serve a record; the caller then commits. A record of a stored file is served once: when
     * the file's job starts again, it gets the decision that it got before.
     */
    public static Decision take(Pack pack, Submission submission, JudgedRecord record, Office office) {
        Turn turn = new Turn(record, submission, office, pack.grading(submission));
        Teller teller = pack.duties().teller().orElseThrow();
        Decision decision = submission.number() == 0 ? turn.before(teller) : turn.onceBefore(teller);
        office.finish();
        return decision;
    }

    public JudgedRecord record() {
        return record;
    }

    public Submission submission() {
        return submission;
    }

    public Office office() {
        return office;
    }

    /** Adds a finding, and says whether it is an error after the pack's overrides. */
    public boolean report(Finding finding) {
        Optional<Finding> graded = grading.apply(finding, office.usage());
        graded.ifPresent(findings::add);
        return graded.filter(Finding::isError).isPresent();
    }

    public void notRun(RuleInfo rule, String reason) {
        notRun.add(new NotRun(rule.id(), reason));
    }

    /** Whether no error has been reported in this turn. */
    public boolean accepted() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /** What the response needs beyond the findings. */
    public void answer(Fields fields) {
        answer = fields;
    }

    private Decision before(Teller teller) {
        teller.serve(this);
        return new Decision(findings, notRun, answer);
    }

    private Decision onceBefore(Teller teller) {
        Key served = Key.of("$served", submission.id(record.number()));
        office.register().lock("$submission " + submission.number());
        Optional<Fields> earlier = office.register().get(served);
        if (earlier.isPresent()) {
            return Decision.of(earlier.get());
        }
        Decision decision = before(teller);
        office.register().put(served, decision.toFields());
        return decision;
    }
}
