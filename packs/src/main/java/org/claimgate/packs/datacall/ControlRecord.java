package org.claimgate.packs.datacall;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;

/** The edits of a file control record. Bureaus put its fields in different columns, but in one order. */
record ControlRecord(
        FlatRecord record, CallSettings settings, Judging judging, ZoneId zone, Consumer<Finding> findings) {

    private enum Part {
        RECORD_TYPE,
        FILE_TYPE,
        GROUP,
        QUARTER,
        YEAR,
        IDENTIFIER,
        DATE,
        TIME,
        TOTAL
    }

    /** Empty if a field is not valid. */
    Optional<Control> toControl(String kind) {
        LocalDate today = judging.today();
        Optional<LocalDate> date = record.date(field(Part.DATE).path());
        boolean valid = is(Part.FILE_TYPE, sent(Part.FILE_TYPE).matches("[OR]"), "O or R")
                && is(Part.GROUP, sent(Part.GROUP).matches("\\d{5}"), "five digits")
                && is(Part.QUARTER, sent(Part.QUARTER).matches("[1-4]"), "1, 2, 3 or 4")
                && is(Part.YEAR, isYear(today), settings.firstYear() + " to " + today.getYear())
                && is(Part.QUARTER, !quarter().firstDay().isAfter(today), "a quarter that has begun")
                && is(Part.IDENTIFIER, !sent(Part.IDENTIFIER).isEmpty(), "given")
                // A day's grace, for a sender whose clock is ahead of the bureau's.
                && is(
                        Part.DATE,
                        date.filter(day -> !day.isAfter(today.plusDays(1))).isPresent(),
                        "a date that is not in the future")
                && is(Part.TIME, sent(Part.TIME).matches("([01]\\d|2[0-3])[0-5]\\d[0-5]\\d"), "a time written HHMMSS");
        if (!valid) {
            return Optional.empty();
        }
        Control control = new Control(
                sent(Part.FILE_TYPE).equals("R"),
                sent(Part.GROUP),
                quarter(),
                sent(Part.IDENTIFIER),
                date.orElseThrow().atTime(LocalTime.parse(sent(Part.TIME), DateTimeFormatter.ofPattern("HHmmss"))),
                kind);
        checkTiming(control);
        return Optional.of(control);
    }

    /** Blank rows could explain the same excess, and a total that counts those rejects the file. */
    void checkTotal(long records, boolean hasTransmittal, long blankRows) {
        if (!is(Part.TOTAL, sent(Part.TOTAL).matches("\\d{1,18}"), "a number")) {
            return;
        }
        long excess = Long.parseLong(sent(Part.TOTAL)) - records;
        String counts = "The record total is " + (records + excess) + ", and the file has " + records + " data records";
        if (excess > 0 && excess <= (hasTransmittal ? 2 : 1) && (blankRows == 0 || records == 0)) {
            report(CallRules.TOTAL_COUNTS_ENVELOPE, Part.TOTAL, counts + ".");
        } else if (excess != 0) {
            report(CallRules.TOTAL, Part.TOTAL, counts + (blankRows == 0 ? "." : " and " + blankRows + " blank rows."));
        }
    }

    private void checkTiming(Control control) {
        // The bureau's own day counts, unless the file is judged as of another.
        Instant received = judging.submission().receivedAt();
        boolean isToday = judging.today().equals(LocalDate.ofInstant(received, ZoneOffset.UTC));
        LocalDate day = isToday ? LocalDate.ofInstant(received, zone) : judging.today();
        Quarter quarter = control.quarter();
        if (control.kind().equals(DataCall.KEY_CHANGE)) {
            if (control.replaces()) {
                report(CallRules.KEY_CHANGE_ORIGINAL, Part.FILE_TYPE, "The file holds key changes, and is of type R.");
            }
        } else if (control.replaces()) {
            settings.closes(quarter)
                    .filter(closes -> !day.isBefore(closes))
                    .ifPresent(closes -> report(
                            CallRules.REPLACEMENT_TOO_LATE,
                            Part.FILE_TYPE,
                            "Files of " + quarter + " cannot be replaced on or after " + closes + "."));
        } else if (day.isAfter(quarter.due())) {
            report(
                    CallRules.LATE,
                    Part.QUARTER,
                    "The data of " + quarter + " was due on " + quarter.due() + ", and came on " + day + ".");
        }
    }

    private boolean isYear(LocalDate today) {
        int year = sent(Part.YEAR).matches("\\d{4}") ? Integer.parseInt(sent(Part.YEAR)) : 0;
        return year >= settings.firstYear() && year <= today.getYear();
    }

    private Quarter quarter() {
        return new Quarter(Integer.parseInt(sent(Part.YEAR)), Integer.parseInt(sent(Part.QUARTER)));
    }

    private boolean is(Part part, boolean valid, String expected) {
        if (!valid) {
            report(
                    CallRules.CONTROL_FIELD,
                    part,
                    field(part).title() + " is " + PartnerText.quote(sent(part)) + ", but must be " + expected + ".");
        }
        return valid;
    }

    private void report(RuleInfo rule, Part part, String message) {
        findings.accept(record.finding(rule, field(part).path(), message));
    }

    private String sent(Part part) {
        return record.sent(field(part));
    }

    private Field field(Part part) {
        return record.type().fields().get(List.of(Part.values()).indexOf(part));
    }
}
