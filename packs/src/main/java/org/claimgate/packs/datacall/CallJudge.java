package org.claimgate.packs.datacall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.result.Usage;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;
import org.jspecify.annotations.Nullable;

/**
 * File acceptance, as far as one file can tell. A data record with an error is returned; a warning at one of its fields
 * counts in quality tracking. A programme extends it for edits in Java.
 */
public class CallJudge extends FlatJudge {

    private static final Shape RETURNED = Shape.of(DataCall.AS_SENT);
    private static final String TRANSACTION_DATE = "transactionDate";

    /** Where a transmittal record has its submission type code, from 0. */
    private static final int SUBMISSION_TYPE = 63;

    protected final DataCall call;
    private final Map<String, Long> failing = new TreeMap<>();
    private final Map<Quarter, Long> quarters = new HashMap<>();
    private @Nullable FlatRecord control;
    private boolean isControlSound;
    private boolean isControlLast = true;
    private boolean hasTransmittal;
    private boolean isMixed;
    private boolean isReturned;
    private String kind = "";
    private long records;
    private long blankRows;

    public CallJudge(FlatFile file, DataCall call) {
        super(file);
        this.call = call;
    }

    /** Takes each data record in order. One that is held back is {@link #judge judged} by the time of {@link #endOfData}. */
    protected void data(FlatRecord record) {
        judge(record);
    }

    /** The programme's edits in Java, on a record whose fields stand in their columns. */
    protected void edit(FlatRecord record, Consumer<Finding> findings) {}

    /** Whether a record's warnings count. Those of one that need not carry its data, as a cancellation, do not. */
    protected boolean isTracked(FlatRecord record) {
        return true;
    }

    /** Runs after the last line, before the control record is set against the file. */
    protected void endOfData() {}

    /** The programme's own submission edits, on a file whose control record is sound. */
    protected void checkControl(Control sound, FlatRecord record) {}

    @Override
    protected final void take(FlatRecord record) {
        checkCharacters(record);
        if (record.is("transmittal")) {
            transmittal(record);
        } else if (record.is("control")) {
            control(record);
        } else {
            records++;
            isControlLast = control == null;
            checkKind(record);
            data(record);
        }
    }

    @Override
    protected final void blank(FlatRecord line) {
        blankRows++;
    }

    @Override
    protected final void finish() {
        endOfData();
        failing.forEach((element, count) -> CallRules.overTolerance(call.settings(), element, new Share(count, records))
                .ifPresent(results::add));
        FlatRecord sent = control;
        if (sent == null) {
            results.add(CallRules.CONTROL_COUNT.finding("The file has no control record.", Location.FILE));
            return;
        }
        if (!isControlLast) {
            results.add(sent.finding(CallRules.CONTROL_LAST, "", "Data records follow the control record."));
        }
        if (isControlSound) {
            ControlRecord read = new ControlRecord(sent, call.settings(), file.judging(), call.zone(), results::add);
            read.checkTotal(records, hasTransmittal, blankRows);
            read.toControl(kind).ifPresent(sound -> accept(sound, sent));
        }
    }

    /** Checks a data record, and adds it to the results. */
    protected final void judge(FlatRecord record) {
        List<Finding> found = new ArrayList<>();
        List<Fault> faults = checkLayout(record, found::add);
        if (faults.isEmpty() || !faults.get(0).spoilsRecord()) {
            checkRules(record.type().name(), record, faults, found::add);
            isReturned = !found.isEmpty() && found.stream().anyMatch(Finding::isError);
            edit(record, found::add);
            if (!found.isEmpty() && !isTracked(record)) {
                found.removeIf(finding -> !finding.isError());
            }
            if (record.type().find(TRANSACTION_DATE).isPresent()) {
                record.date(TRANSACTION_DATE).ifPresent(date -> quarters.merge(Quarter.of(date), 1L, Long::sum));
            }
        } else if (faults.get(0).kind() == Fault.Kind.LENGTH) {
            found.forEach(results::add);
            found.clear();
        }
        String itsKind = record.isKnown() ? record.type().kind() : "unknown";
        FindingList findings = FindingList.forRecord();
        found.forEach(findings::add);
        countRequired(itsKind, found);
        results.record(itsKind, record.key(), record.location(), fields(record, faults, !found.isEmpty()), findings);
    }

    /** During {@link #edit}: whether the record has an error already. */
    protected final boolean isReturned() {
        return isReturned;
    }

    /** The records of each quarter, by transaction date. */
    protected final Map<Quarter, Long> quarters() {
        return Collections.unmodifiableMap(quarters);
    }

    private void accept(Control sound, FlatRecord record) {
        results.describeFile(Fields.NONE.plus(Control.FIELD, sound.toFields()));
        checkControl(sound, record);
    }

    /** A faulty value is left out, so that dates and amounts can always be read. Faulty text of a returned record stays. */
    private Fields fields(FlatRecord record, List<Fault> faults, boolean hasFindings) {
        if (!file.judging().keepsRecords()) {
            return hasFindings ? RETURNED.with(record.text()) : Fields.NONE;
        }
        Fields fields = faults.isEmpty() || !faults.get(0).spoilsRecord() ? record.fields() : Fields.NONE;
        for (Fault fault : faults) {
            Field field = fault.field();
            if (field != null
                    && field.path().equals(field.name())
                    && (record.value(field) == null || !fault.toFinding(record).isError())) {
                fields = fields.plus(field.name(), "");
            }
        }
        return hasFindings ? fields.plus(DataCall.AS_SENT, record.text()) : fields;
    }

    private void countRequired(String itsKind, List<Finding> found) {
        if (!found.isEmpty()) {
            found.stream()
                    .flatMap(finding -> results.graded(finding).stream())
                    .filter(Finding::isError)
                    .map(Tally::element)
                    .distinct()
                    .filter(call.settings().required(itsKind)::contains)
                    .forEach(element -> failing.merge(element, 1L, Long::sum));
        }
    }

    private void checkKind(FlatRecord record) {
        if (!record.isKnown() || kind.equals(record.type().kind())) {
            return;
        }
        if (kind.isEmpty()) {
            kind = record.type().kind();
        } else if (!isMixed) {
            isMixed = true;
            results.add(record.finding(
                    CallRules.MIXED, "", "A " + record.type().kind() + " record follows " + kind + " records."));
        }
    }

    private void checkCharacters(FlatRecord record) {
        byte[] bytes = record.bytes();
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < ' ' || bytes[i] > '~') {
                String message =
                        "Column %d holds the byte 0x%02X, which is not printable ASCII.".formatted(i + 1, bytes[i]);
                results.add(record.finding(CallRules.CHARACTERS, "", message));
                return;
            }
        }
    }

    private void control(FlatRecord record) {
        if (control != null) {
            results.add(record.finding(
                    CallRules.CONTROL_COUNT,
                    "",
                    "The file has a control record at line " + control.line() + " already."));
            return;
        }
        List<Finding> found = new ArrayList<>();
        check(record, found::add);
        found.forEach(results::add);
        control = record;
        isControlSound = found.stream()
                .flatMap(finding -> results.graded(finding).stream())
                .noneMatch(Finding::isError);
    }

    private void transmittal(FlatRecord record) {
        if (hasTransmittal || records > 0 || control != null) {
            results.add(record.finding(CallRules.TRANSMITTAL_FIRST, "", "The transmittal record is not the first."));
            return;
        }
        hasTransmittal = true;
        if (check(record, results::add) && record.text().startsWith("T", SUBMISSION_TYPE)) {
            results.usage(Usage.TEST);
            Sender sender = file.judging().submission().sender();
            if (sender != null && !sender.usages().contains(Usage.TEST)) {
                results.add(record.finding(
                        CallRules.USAGE,
                        "",
                        "The file is marked as a test, and the partner is not enrolled for tests."));
            }
        }
    }
}
