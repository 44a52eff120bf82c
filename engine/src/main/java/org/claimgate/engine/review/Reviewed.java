package org.claimgate.engine.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;

/** An entry on its way through the reviewers, each of which sees what those before it found. */
public final class Reviewed {

    private final Entry entry;
    private final boolean enclosedByAccepted;
    private final ResultsBuilder out;
    private final List<Finding> added = new ArrayList<>();
    private final long number;
    private Fields fields;
    private boolean rejected;
    private boolean leftOut;

    Reviewed(Entry entry, boolean enclosedByAccepted, ResultsBuilder out) {
        this.entry = entry;
        this.enclosedByAccepted = enclosedByAccepted;
        this.out = out;
        this.number = out.recordCount() + 1;
        this.fields = entry.fields();
        this.rejected = !entry.accepted();
    }

    public Entry entry() {
        return entry;
    }

    /** The number that a record has in the new results. */
    public long number() {
        return number;
    }

    /** Whether every envelope around it is accepted. If not, it was never taken in, and no rule need see it. */
    public boolean isTakenIn() {
        return enclosedByAccepted;
    }

    public boolean accepted() {
        return enclosedByAccepted && !rejected;
    }

    /** Adds a finding, and says whether it is an error after the pack's overrides. */
    public boolean report(Finding finding) {
        Optional<Finding> graded = out.graded(finding);
        graded.ifPresent(added::add);
        boolean error = graded.filter(Finding::isError).isPresent();
        rejected |= error;
        return error;
    }

    /** Rejects the whole file, for a fault that has been reported here. */
    public void rejectFile() {
        out.reject(Envelope.FILE);
    }

    public void notRun(RuleInfo rule, String reason) {
        out.notRun(rule.id(), reason);
    }

    public void notRun(NotRun skipped) {
        out.notRun(skipped.rule(), skipped.reason());
    }

    /** Its own findings, and those that reviewers have added so far. */
    public List<Finding> findings() {
        return added.isEmpty()
                ? entry.findings()
                : Stream.concat(entry.findings().stream(), added.stream()).toList();
    }

    public Fields fields() {
        return fields;
    }

    /** Adds a field, for responses and for the services that read the results. */
    public void addField(String name, Object value) {
        fields = fields.plus(name, value);
    }

    /** Drops a record from the new results. */
    public void leaveOut() {
        leftOut = true;
    }

    boolean isLeftOut() {
        return leftOut;
    }

    List<Finding> added() {
        return added;
    }
}
