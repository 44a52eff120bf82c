package org.claimgate.packs.datacall;

import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;

/** The submission edits that data calls share. */
final class CallRules {

    static final RuleInfo CONTROL_COUNT = RuleInfo.error(
            "control-record",
            1,
            "A file has exactly one file control record.",
            "End the file with one control record.");
    static final RuleInfo CONTROL_LAST = RuleInfo.warning(
            "control-record-last", 1, "The control record is the last.", "Move it to the end of the file.");
    static final RuleInfo TRANSMITTAL_FIRST = RuleInfo.error(
            "transmittal-first",
            1,
            "A transmittal record, if there is one, is the first.",
            "Send at most one, on the first line.");
    static final RuleInfo CHARACTERS = RuleInfo.error(
            "invalid-character",
            1,
            "Records hold printable ASCII alone.",
            "Replace tabs, accented letters and other such characters.");
    static final RuleInfo USAGE = RuleInfo.error(
            "usage-not-enrolled",
            7,
            "A file marked as a test comes from a partner that is enrolled for tests.",
            "Ask the bureau to enroll you for tests, or take the T out of column 64 of the transmittal record.");
    static final RuleInfo NOTHING_LEFT = RuleInfo.error(
            "no-record-accepted",
            7,
            "A file with data records has at least one that can be processed.",
            "Correct the records, and send the file again. Its name and identifier are still free.");
    static final RuleInfo CONTROL_FIELD = RuleInfo.error(
            "control-field",
            2,
            "The control record's type, group, quarter, year, identifier, date, time and total are valid.",
            "Correct the control record, and send the file again.");
    static final RuleInfo TOTAL = RuleInfo.error(
            "record-total",
            3,
            "The record total is the number of data records.",
            "Count neither the control record, nor the transmittal record, nor blank rows.");
    static final RuleInfo TOTAL_COUNTS_ENVELOPE = RuleInfo.warning(
            "record-total-envelope",
            3,
            "The record total leaves out the control and transmittal records.",
            "Nothing need be sent again. Leave them out of the next file's total.");
    static final RuleInfo MIXED = RuleInfo.error(
            "mixed-records",
            1,
            "A file holds one kind of data record.",
            "Send each kind in a file of its own, with its own control record.");
    static final RuleInfo KEY_CHANGE_ORIGINAL = RuleInfo.error(
            "key-change-original",
            7,
            "A file of key changes is an original, and is never replaced.",
            "Send a new file of type O whose key changes correct the earlier ones.");
    static final RuleInfo REPLACEMENT_TOO_LATE = RuleInfo.error(
            "replacement-too-late",
            7,
            "A file is replaced or deleted within the bureau's limit after its quarter began.",
            "Change the records one by one, with cancellations and replacements.");
    static final RuleInfo LATE = RuleInfo.warning(
            "late-file",
            7,
            "A quarter's data comes by the end of the following quarter.",
            "The file is processed. Send the next quarter's data by its due date.");
    static final RuleInfo TOLERANCE = RuleInfo.error(
            "over-tolerance",
            7,
            "No required field fails in more of the records than the tolerance allows.",
            "Correct the field in the source system, and send the whole file again.");

    static final RuleInfo NOT_AUTHORIZED = RuleInfo.error(
            "group-not-authorized",
            7,
            "The data provider may report for the carrier group.",
            "Check the carrier group code, or ask the bureau to authorize you for it.");
    static final RuleInfo NOT_CERTIFIED = RuleInfo.error(
            "provider-not-certified",
            7,
            "A data provider passes certification testing before it sends production files.",
            "Send test files until the bureau has certified you for this group.");
    static final RuleInfo CARRIER = RuleInfo.error(
            "carrier-not-in-group",
            7,
            "A record's carrier is a known one of the file's carrier group.",
            "Report the five-digit NCCI carrier code, and each group in a file of its own.");
    static final RuleInfo REPEATED_NAME = RuleInfo.error(
            "duplicate-file-name", 7, "A data provider uses a file name once.", "Give the file a new name.");
    static final RuleInfo REPEATED_IDENTIFIER = RuleInfo.error(
            "duplicate-file-identifier",
            7,
            "An original file has an identifier that its data provider has not used.",
            "Give it a new identifier, or send it as type R to replace the earlier file.");
    static final RuleInfo REPLACED_NOT_FOUND = RuleInfo.error(
            "replaced-file-not-found",
            7,
            "A replacement has the group, quarter, year, identifier and kind of records of an accepted file.",
            "Copy these from the file to replace. If that file was rejected, send this one as type O.");
    static final RuleInfo REPLACEMENT_NOT_LATER = RuleInfo.error(
            "replacement-not-later",
            7,
            "A replacement was generated after the file that it replaces.",
            "Put the date and time of its own making in the control record.");

    static final List<RuleInfo> OF_THE_FILE = List.of(
            CHARACTERS,
            USAGE,
            CONTROL_COUNT,
            CONTROL_LAST,
            TRANSMITTAL_FIRST,
            CONTROL_FIELD,
            TOTAL,
            TOTAL_COUNTS_ENVELOPE,
            MIXED,
            KEY_CHANGE_ORIGINAL,
            LATE);
    static final List<RuleInfo> OF_THE_CLERK = List.of(
            NOT_AUTHORIZED,
            NOT_CERTIFIED,
            CARRIER,
            REPEATED_NAME,
            REPEATED_IDENTIFIER,
            REPLACED_NOT_FOUND,
            REPLACEMENT_NOT_LATER,
            NOTHING_LEFT);

    private CallRules() {}

    /** The finding on a file in which too many records fail a required element, if they do. */
    static Optional<Finding> overTolerance(CallSettings settings, String element, Share failing) {
        return settings.rejectAbove()
                .filter(failing::exceeds)
                .map(limit -> TOLERANCE.finding(
                        "The required field " + element + " fails in " + failing.part() + " of " + failing.whole()
                                + " records (" + failing.percent() + "%), and the tolerance is " + limit.toPlainString()
                                + "%.",
                        Location.FILE));
    }
}
