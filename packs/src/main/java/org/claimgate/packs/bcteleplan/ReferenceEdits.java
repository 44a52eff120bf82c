package org.claimgate.packs.bcteleplan;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.RecordType;
import org.claimgate.packs.payrun.FeeSchedule;
import org.claimgate.packs.reference.ReferenceTable;

/** Checks one well-formed claim or request against the registries. */
final class ReferenceEdits {
    private static final List<Edit> OF_PATIENT =
            List.of(Edit.PATIENT_KNOWN, Edit.PATIENT_SURNAME, Edit.PATIENT_INITIAL, Edit.PATIENT_COVERED);

    private final Reviewed record;
    private final Fields fields;
    private final RecordType layout;
    private final Office office;
    private final List<String> tolerated = new ArrayList<>();

    ReferenceEdits(Reviewed record, RecordType layout, Office office) {
        this.record = record;
        this.fields = record.fields();
        this.layout = layout;
        this.office = office;
    }

    /** The number of the resident whose coverage pays a claim; empty if another insurer does. */
    static String resident(Fields claim) {
        return switch (claim.text("insurer")) {
            case "" -> claim.text("registration");
            case "PP" -> Delivery.cut(claim.text("insuredNumber"), 10);
            default -> "";
        };
    }

    /** The rows that a record needs, for fetching those of a chunk at once. */
    static Stream<Key> rowsOf(Fields record) {
        return Stream.of(
                Registries.PAYEES.key(record.text("payee")),
                Registries.PRACTITIONERS.key(record.text("practitioner")),
                Registries.PRACTITIONERS.key(record.text("referrer1")),
                Registries.PRACTITIONERS.key(record.text("referrer2")),
                Registries.FACILITIES.key(record.text("facility")),
                Registries.FACILITIES.key(record.text("subFacility")),
                Registries.PREMIUMS.key(record.text("clarificationCode")),
                FeeSchedule.TABLE.key(record.text("feeItem")));
    }

    /** The codes of the edits that failed and that an override lets pass. They explain the payment. */
    List<String> tolerated() {
        return tolerated;
    }

    void payee(LocalDate today) {
        if (!hasTable(Registries.PAYEES, Edit.PAYEE_ACTIVE, Edit.PAYEE_CONNECTED, Edit.PAYEE_ENCOUNTERS)) {
            return;
        }
        String named = "The payee " + fields.text("payee");
        Fields payee =
                Registries.PAYEES.row(office, today, fields.text("payee")).orElse(null);
        if (payee == null) {
            report(Edit.PAYEE_ACTIVE, "payee", named + " is not on file, or not active.");
        } else if (!payee.text("data_centre").equals(fields.text("dataCentre"))) {
            report(Edit.PAYEE_CONNECTED, "payee", named + " is not connected to " + fields.text("dataCentre") + ".");
        } else if (fields.text("paymentMode").equals("E")
                && !Registries.flag(payee, "encounters")
                && !Registries.flag(payee, "pbf")) {
            report(Edit.PAYEE_ENCOUNTERS, "paymentMode", named + " is not registered for encounters.");
        }
    }

    void providers(LocalDate day) {
        active(Registries.PRACTITIONERS, Edit.PRACTITIONER_ACTIVE, "practitioner", day);
        active(Registries.PRACTITIONERS, Edit.REFERRER_KNOWN, "referrer1", day);
        active(Registries.PRACTITIONERS, Edit.REFERRER_KNOWN, "referrer2", day);
        active(Registries.FACILITIES, Edit.FACILITY_KNOWN, "facility", day);
        active(Registries.FACILITIES, Edit.SUB_FACILITY_KNOWN, "subFacility", day);
    }

    /** A newborn is billed under the mother's number and coverage, with a name that is not on file. */
    void patient(Patients patients, Eligibility eligibility, LocalDate day) {
        String number = resident(fields);
        if (number.isEmpty()) {
            return;
        } else if (!patients.areLoaded()) {
            OF_PATIENT.forEach(edit -> record.notRun(edit.info(), Patients.NOT_LOADED));
            return;
        }
        boolean paysPatient = !fields.text("insurer").isEmpty();
        String field = paysPatient ? "insuredNumber" : "registration";
        Member member = patients.find(number).orElse(null);
        if (member == null) {
            report(Edit.PATIENT_KNOWN, field, "No one with the number " + number + " is on file.");
            return;
        }
        String name = paysPatient
                ? Delivery.cut(fields.text("firstName"), 1) + " " + Delivery.cut(fields.text("surname"), 2)
                : fields.text("nameVerify");
        if (!fields.text(paysPatient ? "insuredNumber" : "dependant").endsWith("66")) {
            Patients.nameFault(member, name)
                    .ifPresent(edit -> report(
                            edit,
                            paysPatient ? "surname" : "nameVerify",
                            "The name " + PartnerText.quote(name) + " does not fit the one on file for " + number
                                    + "."));
        }
        if (!patients.isCovered(member, day, day) && !eligibility.isPromised(number, fields.text("payee"), day)) {
            report(Edit.PATIENT_COVERED, field, "The patient " + number + " is not covered on " + day + ".");
        }
    }

    /** Empty if the claim cannot be priced. */
    Optional<FeeSchedule.Fee> fee(LocalDate day) {
        if (!hasTable(FeeSchedule.TABLE, Edit.FEE_ITEM, Edit.FEE_AMOUNT)) {
            return Optional.empty();
        }
        String item = fields.text("feeItem");
        Optional<FeeSchedule.Fee> fee = FeeSchedule.find(office, day, item);
        if (fee.isEmpty()) {
            report(Edit.FEE_ITEM, "feeItem", "The fee item " + item + " is not in effect on " + day + ".");
        } else if (!fields.text("paymentMode").equals("E")) {
            BigDecimal due = fee.get().times(fields.amount("units")).fee();
            if (due.compareTo(fields.amount("billed")) != 0) {
                report(
                        Edit.FEE_AMOUNT,
                        "billed",
                        "The claim bills " + fields.text("billed") + ", but " + fields.text("units") + " of item "
                                + item + " come to " + due + ".");
            }
        }
        return fee;
    }

    void report(Edit edit, String field, String message) {
        Location at = record.entry().location();
        Location place = new Location(
                at.offset(), at.line(), "", at.segment(), 0, layout.field(field).label());
        if (!record.report(edit.finding(message, place))) {
            tolerated.add(edit.code());
        }
    }

    private void active(ReferenceTable table, Edit edit, String field, LocalDate day) {
        String id = fields.text(field);
        if (!id.isEmpty() && hasTable(table, edit) && table.row(office, day, id).isEmpty()) {
            report(
                    edit,
                    field,
                    layout.field(field).title() + " " + id + " is not on file, or not active on " + day + ".");
        }
    }

    private boolean hasTable(ReferenceTable table, Edit... needing) {
        boolean isLoaded = table.isLoaded(office);
        if (!isLoaded) {
            Stream.of(needing).forEach(edit -> record.notRun(edit.info(), table.notLoaded()));
        }
        return isLoaded;
    }
}
