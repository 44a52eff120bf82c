package org.claimgate.packs.bcteleplan;

import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.Usage;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;
import org.jspecify.annotations.Nullable;

/** Judges one file. A claim and its note are one record, and the first major failure refuses the whole file. */
final class Transmission extends FlatJudge {
    static final String CLAIM = "claim";
    static final String REQUEST = "eligibility-request";

    private static final Set<String> KEY = Set.of("dataCentre", "sequence");

    private Fields vendor = Fields.NONE;
    private String last = "";
    private @Nullable FlatRecord waiting;

    Transmission(FlatFile file) {
        super(file);
    }

    @Override
    protected void take(FlatRecord record) {
        if (isFramed(record) && (last.isEmpty() ? starts(record) : continues(record))) {
            last = record.sent("sequence");
            enter(record);
        }
    }

    @Override
    protected boolean isDone() {
        return results.isRejected(Envelope.FILE);
    }

    @Override
    protected void finish() {
        if (!isDone()) {
            endClaim(null);
        }
        results.describeFile(vendor.plus("lastSequence", last));
    }

    private boolean isFramed(FlatRecord record) {
        for (Fault fault : file.layouts().check(record)) {
            Field field = fault.field();
            if (field == null || KEY.contains(field.name())) {
                results.add(fault.toFinding(record));
                return false;
            }
        }
        return true;
    }

    private boolean starts(FlatRecord record) {
        String centre = record.sent("dataCentre");
        Sender sender = file.judging().submission().sender();
        vendor = record.is("vendor") ? record.fields() : Fields.NONE.plus("dataCentre", centre);
        results.describeFile(vendor);
        if (!record.is("vendor")) {
            return passes(Edit.VENDOR_FIRST, record, "type", "The first record is a " + record.sent("type") + ".");
        }
        // A vendor that tests its software names itself as the data centre.
        if (centre.equals(record.sent("vendorNumber"))
                && (sender == null || sender.usages().contains(Usage.TEST))) {
            results.usage(Usage.TEST);
        }
        check(record, results::add);
        return sender == null
                || sender.senderIds().contains(centre)
                || passes(
                        Edit.DATA_CENTRE,
                        record,
                        "dataCentre",
                        "The data centre " + centre + " is not among your sender ids.");
    }

    private boolean continues(FlatRecord record) {
        String centre = record.sent("dataCentre");
        String sequence = record.sent("sequence");
        String expected = Sites.after(last);
        return (centre.equals(vendor.text("dataCentre"))
                        || passes(
                                Edit.DATA_CENTRE,
                                record,
                                "dataCentre",
                                "The record is of " + centre + ", but the file is of " + vendor.text("dataCentre")
                                        + "."))
                && (sequence.equals(expected)
                        || passes(
                                Edit.SEQUENCE,
                                record,
                                "sequence",
                                "The sequence number is " + sequence + ", but must be " + expected + "."));
    }

    /** Reports a major failure, and says whether an override lets the file go on. */
    private boolean passes(Edit edit, FlatRecord record, String field, String message) {
        results.add(finding(edit, record, field, message));
        return !isDone();
    }

    private void enter(FlatRecord record) {
        if (record.is("note") && waiting != null) {
            endClaim(record);
            return;
        }
        endClaim(null);
        if (record.is(CLAIM)) {
            waiting = record;
        } else if (!record.is("vendor")) {
            FindingList findings = FindingList.forRecord();
            if (record.is("note")) {
                findings.add(finding(Edit.NOTE_FOLLOWS, record, "", "The record before this note is no claim."));
            } else {
                check(record, findings::add);
            }
            results.record(record.type().kind(), record.key(), record.location(), record.fields(), findings);
        }
    }

    private void endClaim(@Nullable FlatRecord note) {
        FlatRecord claim = waiting;
        if (claim == null) {
            return;
        }
        waiting = null;
        FindingList findings = FindingList.forRecord();
        check(claim, findings::add);
        Fields fields = claim.fields();
        boolean isMarked = Set.of("N", "B").contains(claim.text("correspondence"));
        if (note != null) {
            check(note, findings::add);
            fields = fields.plus("noteType", note.text("noteType")).plus("note", note.text("text"));
            if (!isMarked) {
                findings.add(finding(
                        Edit.NOTE_FOLLOWS,
                        claim,
                        "correspondence",
                        "A note follows, but the claim is not marked N or B."));
            } else if (Stream.of("payee", "practitioner")
                    .anyMatch(id -> !note.sent(id).equals(claim.sent(id)))) {
                findings.add(finding(
                        Edit.NOTE_FOLLOWS,
                        note,
                        "payee",
                        "The note has another payee or practitioner than its claim."));
            }
        } else if (isMarked) {
            findings.add(finding(
                    Edit.NOTE_MISSING,
                    claim,
                    "correspondence",
                    "The claim is marked " + claim.text("correspondence") + ", but no note follows it."));
        }
        results.record(CLAIM, claim.key(), claim.location(), fields, findings);
    }

    private static Finding finding(Edit edit, FlatRecord record, String field, String message) {
        return edit.finding(message, record.location(field)).withExcerpt(record.excerpt(field));
    }
}
