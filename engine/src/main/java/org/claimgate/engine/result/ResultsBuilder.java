package org.claimgate.engine.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.finding.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Takes down a file as a format reads it. The file's own envelope is open from the start. A fault found late, such as
 * a wrong count in a trailer, still rejects the records that came before it.
 */
public final class ResultsBuilder implements AutoCloseable {

    private final Layers layers = new Layers();
    private final Encoder encoder = new Encoder();
    private final List<OpenEnvelope> open = new ArrayList<>();
    private final Map<String, NotRun> notRun = new LinkedHashMap<>();
    private final Set<String> recordKinds = new TreeSet<>();
    private final Set<String> envelopeErrors = new TreeSet<>();
    private @Nullable Usage usage;
    private Grading grading = Grading.NONE;
    private Fields fileFields = Fields.NONE;
    private long records;
    private boolean finished;

    public ResultsBuilder() {
        open(Envelope.FILE, Location.FILE);
    }

    /** Sets the overrides that apply to every finding from here on. */
    public void gradeBy(Grading overrides) {
        grading = overrides;
    }

    /** The finding with the severity that the pack gives it here; empty if its rule is off. */
    public Optional<Finding> graded(Finding finding) {
        return grading.apply(finding, usage);
    }

    /** Gives the file's own envelope its fields, such as a hash. */
    public void describeFile(Fields fields) {
        fileFields = fields;
    }

    public void open(String kind, Location location) {
        open.add(new OpenEnvelope(kind, location, layers.at(open.size() + 1).size()));
    }

    /** Adds a finding to the innermost open envelope. An error rejects that envelope. */
    public void add(Finding finding) {
        add(innermost(), finding);
    }

    /** Adds a finding to the open envelope of this kind. An error rejects that envelope. */
    public void add(String kind, Finding finding) {
        add(enclosing(kind), finding);
    }

    /** Rejects the open envelope of this kind for a fault that is reported inside it. */
    public void reject(String kind) {
        enclosing(kind).reject();
    }

    public boolean isRejected(String kind) {
        return enclosing(kind).rejected;
    }

    /** Whether this rule has rejected any envelope so far. */
    public boolean hasRejected(String rule) {
        return envelopeErrors.contains(rule);
    }

    /** Adds a record to the innermost open envelope. An error among its findings rejects the record. */
    public void record(String kind, String key, Location location, Fields fields, FindingList findings) {
        List<Finding> named = findings.inFileOrder();
        boolean accepted = true;
        if (!named.isEmpty()) {
            named = named.stream()
                    .flatMap(finding -> graded(finding.withRecord(key)).stream())
                    .toList();
            accepted = named.stream().noneMatch(Finding::isError);
        }
        layers.writeRecord(
                open.size(), new JudgedRecord(++records, kind, key, location, fields, named, accepted), encoder);
        recordKinds.add(kind);
        OpenEnvelope envelope = innermost();
        envelope.received++;
        envelope.accepted += accepted ? 1 : 0;
        envelope.faulty |= !accepted;
    }

    /** Closes the innermost envelope, with what responses need to know of it. */
    public void close(Fields fields) {
        OpenEnvelope closed = open.remove(open.size() - 1);
        layers.writeEnvelope(open.size(), closed, fields, encoder);
        if (!open.isEmpty()) {
            OpenEnvelope outer = innermost();
            outer.received += closed.received;
            outer.accepted += closed.rejected ? 0 : closed.accepted;
            outer.faulty |= closed.faulty;
        }
    }

    /** Notes that a rule lacked its data. The first reason given for a rule is kept. */
    public void notRun(String rule, String reason) {
        if (!notRun.containsKey(rule)
                && grading.severity(rule, Severity.ERROR, usage).isPresent()) {
            notRun.put(rule, new NotRun(rule, reason));
        }
    }

    public void usage(Usage stated) {
        usage = stated;
    }

    public Optional<Usage> usage() {
        return Optional.ofNullable(usage);
    }

    public long recordCount() {
        return records;
    }

    /** Closes what is still open. The results now own the storage, and must be closed. */
    public Results finish() {
        while (!open.isEmpty()) {
            close(open.size() == 1 ? fileFields : Fields.NONE);
        }
        finished = true;
        return new Results(layers, encoder.shapes(), usage, List.copyOf(recordKinds), List.copyOf(notRun.values()));
    }

    /** Frees the storage, unless {@link #finish} has handed it on. */
    @Override
    public void close() {
        if (!finished) {
            layers.close();
        }
    }

    private void add(OpenEnvelope envelope, Finding found) {
        graded(found).ifPresent(finding -> {
            envelope.findings.add(finding);
            if (finding.isError()) {
                envelope.reject();
                envelopeErrors.add(finding.rule());
            }
        });
    }

    private OpenEnvelope innermost() {
        return open.get(open.size() - 1);
    }

    private OpenEnvelope enclosing(String kind) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).kind.equals(kind)) {
                return open.get(i);
            }
        }
        throw new IllegalStateException("No " + kind + " is open.");
    }
}
