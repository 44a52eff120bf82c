package org.claimgate.packs.wcio.bureau;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;
import org.jspecify.annotations.Nullable;

/** What files of both specifications have in common: perhaps a transmittal record first, and one control record. */
public abstract class BureauJudge extends FlatJudge {
    private static final RuleInfo CONTROL = RuleInfo.error(
            "control-record", 1, "A file has exactly one control record.", "End the file with one control record.");
    private static final RuleInfo TRANSMITTAL = RuleInfo.error(
            "transmittal-first",
            1,
            "A transmittal record, if there is one, is the first.",
            "Send at most one, on the first line.");
    private static final RuleInfo TOTAL = RuleInfo.error(
            "record-total",
            3,
            "The control record's totals are those of the file.",
            "WCIND counts the data records. WCCRIT counts the transmittal record too, and each header as a criticism.");

    public static final List<RuleInfo> RULES = List.of(CONTROL, TRANSMITTAL, TOTAL);

    private final Bureau bureau;
    private @Nullable FlatRecord control;
    private boolean isControlSound;
    private long transmittals;
    private long records;

    protected BureauJudge(FlatFile file, Bureau bureau) {
        super(file);
        this.bureau = bureau;
    }

    /** Takes each line that is neither of the two, with the findings of its layout, its rules and the bureau. */
    protected abstract void data(FlatRecord record, boolean readable, List<Finding> findings);

    /** Runs after the last line, with the control record if there is a sound one. */
    protected abstract void end(Optional<FlatRecord> sound, long dataRecords, long transmittalRecords);

    @Override
    protected final void take(FlatRecord record) {
        List<Finding> findings = new ArrayList<>();
        boolean readable = check(record, findings::add);
        if (!record.isKnown() || !record.type().isEnvelope()) {
            records++;
            if (readable) {
                bureau.check(record, findings::add);
            }
            data(record, readable, findings);
            return;
        }
        findings.forEach(results::add);
        if (record.type().find("label").isPresent()) {
            if (++transmittals > 1 || records > 0 || control != null) {
                results.add(record.finding(TRANSMITTAL, "", "The transmittal record is not the first."));
            }
        } else if (control == null) {
            control = record;
            // A low SNIP type hides faults from the findings, and a rule's warning spoils no total.
            isControlSound = file.layouts().check(record).isEmpty();
        } else {
            results.add(record.finding(CONTROL, "", "Line " + control.line() + " is a control record too."));
        }
    }

    @Override
    protected final void finish() {
        if (control == null) {
            results.add(CONTROL.finding("The file has no control record.", Location.FILE));
        }
        end(Optional.ofNullable(isControlSound ? control : null), records, transmittals);
    }

    protected final void checkTotal(FlatRecord sound, String field, long counted) {
        if (sound.number(field) != counted) {
            results.add(sound.finding(
                    TOTAL,
                    field,
                    sound.type().field(field).title() + " is " + sound.number(field) + ", but the file has " + counted
                            + "."));
        }
    }
}
