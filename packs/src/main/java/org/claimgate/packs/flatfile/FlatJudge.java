package org.claimgate.packs.flatfile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.rule.DataRule;
import org.claimgate.engine.rule.RuleBook;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.RecordType;

/**
 * Judges one file. As it stands, each line is a record, and the faults of headers and trailers reject the file. A pack
 * extends it for envelopes of its own, records of several lines, and state across the file.
 */
public class FlatJudge {
    protected final FlatFile file;
    protected final ResultsBuilder results;

    private final Map<RecordType, Optional<Field>> serviceDates = new HashMap<>();
    private final Set<String> seenTypes = new HashSet<>();

    public FlatJudge(FlatFile file) {
        this.file = file;
        this.results = file.results();
        for (RecordType type : file.layouts().types()) {
            serviceDates.put(type, type.serviceDate());
            seenTypes.addAll(type.sees());
        }
        seenTypes.forEach(this::forget);
    }

    /** Takes each line that is not blank, also one of no known type. */
    protected void take(FlatRecord record) {
        if (record.isKnown() && record.type().isEnvelope()) {
            check(record, results::add);
        } else {
            FindingList findings = FindingList.forRecord();
            check(record, findings::add);
            String kind = record.isKnown() ? record.type().kind() : "unknown";
            results.record(kind, record.key(), record.location(), describe(record), findings);
        }
        see(record);
    }

    /** Takes each empty line. */
    protected void blank(FlatRecord line) {}

    /** Runs after the last record, unless the file was refused as no file of records, or for having too many. */
    protected void finish() {}

    /** Whether to read no further. {@link #finish} still runs. */
    protected boolean isDone() {
        return false;
    }

    /** What results keep of a record. A pack whose responses need fields gives them whatever the judging says. */
    protected Fields describe(FlatRecord record) {
        return file.judging().keepsRecords() ? record.fields() : Fields.NONE;
    }

    /** A layout fault as the programme reports it: the place for codes and severities that a table cannot give. */
    protected Finding finding(FlatRecord record, Fault fault) {
        return fault.toFinding(record);
    }

    /** Checks a record's layout and then its rules, and says whether its fields stand in their columns. */
    protected final boolean check(FlatRecord record, Consumer<Finding> findings) {
        List<Fault> faults = checkLayout(record, findings);
        boolean readable = faults.isEmpty() || !faults.get(0).spoilsRecord();
        if (readable) {
            checkRules(record.type().name(), record, faults, findings);
        }
        return readable;
    }

    protected final List<Fault> checkLayout(FlatRecord record, Consumer<Finding> findings) {
        List<Fault> faults = file.layouts().check(record);
        for (Fault fault : faults) {
            if (fault.kind().rule().snip() <= file.judging().snip()) {
                findings.accept(finding(record, fault));
            }
        }
        return faults;
    }

    /** Runs a subject's rules on a record. A faulty field gets no second finding, and stops the rules that need it. */
    protected final void checkRules(String subject, FlatRecord record, List<Fault> faults, Consumer<Finding> findings) {
        RuleBook rules = file.definition().rules();
        if (rules.about(subject).isEmpty()) {
            return;
        }
        Scope scope = file.scope().inner(record.type().name(), record);
        serviceDates
                .getOrDefault(record.type(), Optional.empty())
                .ifPresent(field -> scope.bindLater(RuleBook.SERVICE_DATE, () -> Subjects.read(record, field)));
        rules.check(subject, scope, record::location, results, finding -> {
            if (faults.stream().noneMatch(fault -> explains(fault, finding))) {
                findings.accept(finding.withExcerpt(record.excerpt(Field.pathOf(finding))));
            }
        });
    }

    /** Makes a record the one of its type that the rules of other types see. */
    protected final void see(FlatRecord record) {
        if (record.isKnown() && seenTypes.contains(record.type().name())) {
            file.scope().bind(record.type().name(), record);
        }
    }

    /** From here on, rules see every field of this type as absent. */
    protected final void forget(String type) {
        file.scope().bind(type, file.layouts().type(type).absent());
    }

    private static boolean explains(Fault fault, Finding finding) {
        Field field = fault.field();
        return field != null
                && (finding.message().startsWith(DataRule.UNCHECKED)
                        || field.label().equals(finding.location().element()));
    }
}
