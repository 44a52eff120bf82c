package org.claimgate.packs.bcteleplan;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.finding.Severity;

/** The pack's rules that look beyond one record, each with its explanatory code. A failed transmission has none. */
enum Edit {
    VENDOR_FIRST("", "A transmission starts with a VS1 record.", "Put the vendor's VS1 record first."),
    DATA_CENTRE(
            "",
            "Every record names one data centre, which is the sender's.",
            "Use the number for which you are enrolled, and send each centre's records in a file of their own."),
    SEQUENCE(
            "",
            "Each record's sequence number is one more than that of the record before.",
            "Number every record in turn, whatever its type. After 9999999 comes 0000001."),
    SEQUENCE_START(
            "",
            "A transmission goes on from its data centre's last sequence number.",
            "Number the records from the expected number. A refused transmission uses up none."),
    VENDOR_APPROVED(
            "",
            "The software's vendor is registered, and is certified for production.",
            "Give the vendor's own number in the VS1 record, or ask the programme to approve it."),
    NOTE_FOLLOWS(
            "ZI",
            "A note directly follows its claim, which has the same payee and practitioner and is marked N or B.",
            "Put the one note right after its claim, and set the claim's correspondence code to N."),
    NOTE_MISSING(
            "ZK",
            "A claim that is marked N or B is followed by a note.",
            "Add the N01 record, or change the correspondence code."),
    PAYEE_ACTIVE("W3", "The payee is on file and active.", "Correct the payee number."),
    PAYEE_CONNECTED(
            "W2",
            "The payee is connected to the sending data centre.",
            "Send it from the payee's centre, or have the payee moved to yours."),
    PAYEE_ENCOUNTERS(
            "BJ",
            "Only a payee that is registered for it uses payment mode E.",
            "Use payment mode 0, and bill the fee."),
    PRACTITIONER_ACTIVE(
            "VI", "The practitioner is active on the day of service.", "Correct the practitioner number or the date."),
    REFERRER_KNOWN("VM", "A referring or referred-to practitioner is on file.", "Correct the number, or give zeros."),
    FACILITY_KNOWN("X2", "The facility is active on the day of service.", "Correct the number, or give zeros."),
    SUB_FACILITY_KNOWN(
            "X3", "The referring facility is active on the day of service.", "Correct the number, or give zeros."),
    PATIENT_KNOWN("AB", "The patient's number is on file.", "Copy it from the BC Services Card."),
    PATIENT_SURNAME("AQ", "The surname starts as the one on file does.", "Use the surname on the BC Services Card."),
    PATIENT_INITIAL(
            "AM", "The first initial is that of the name on file.", "Use the first name on the BC Services Card."),
    PATIENT_COVERED(
            "AF",
            "The patient is covered on the day of service, or an eligibility reply promised so.",
            "Check the date, or bill the patient."),
    FEE_ITEM(
            "VG",
            "The fee item is in effect on the day of service.",
            "Take the item from the fee schedule, with its leading zeros."),
    FEE_AMOUNT(
            "BJ",
            "The billed amount is the item's fee times the units.",
            "Bill the fee that was in effect on the day of service."),
    DEBIT_TARGET(
            "X1",
            "A debit request points at a claim of its payee that is approved or held.",
            "Give the data centre and sequence number under which that claim was accepted."),
    DUPLICATE_SERVICE(
            "HA",
            "A service is billed once. A repeat is refused on the remittance, unless it has a note.",
            "If it was given twice, state different start times or add a note.");

    /** The name under which a finding carries its explanatory code. */
    static final String CODE = "code";

    /** Those that need nothing but the file. */
    static final Set<Edit> OF_FILE = EnumSet.of(VENDOR_FIRST, DATA_CENTRE, SEQUENCE, NOTE_FOLLOWS, NOTE_MISSING);

    private final String code;
    private final RuleInfo info;

    Edit(String code, String summary, String fix) {
        String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
        this.code = code;
        this.info = new RuleInfo(id, code.equals("HA") ? Severity.WARNING : Severity.ERROR, 7, summary, fix);
    }

    static List<RuleInfo> rules(boolean ofFile) {
        return Stream.of(values())
                .filter(edit -> OF_FILE.contains(edit) == ofFile)
                .map(Edit::info)
                .toList();
    }

    String code() {
        return code;
    }

    RuleInfo info() {
        return info;
    }

    Finding finding(String message, Location location) {
        Finding finding = info.finding(message, location);
        return code.isEmpty() ? finding : finding.withCode(CODE, code);
    }
}
