package org.claimgate.flatfile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.text.PartnerText;

/** Compares one record with its layout. It decodes nothing until it has a fault to describe. */
final class Checks {
    private static final int VALUES_SHOWN = 30;

    private final FlatRecord record;
    private final byte[] columns;
    private final List<Fault> faults = new ArrayList<>();

    private Checks(FlatRecord record) {
        this.record = record;
        this.columns = record.columns;
    }

    static List<Fault> of(FlatRecord record, Layouts layouts) {
        if (!record.isKnown()) {
            return List.of(unknown(record, layouts));
        }
        List<Fault> faults = ofFields(record);
        if (!hasSoundLength(record, faults, layouts)) {
            return List.of(wrongLength(record));
        }
        if (layouts.requiresLineEnd() && record.end() != layouts.lineEnd()) {
            faults.add(new Fault(
                    Fault.Kind.LINE_END,
                    null,
                    "The record ends with " + words(record.end()) + ", but must end with " + words(layouts.lineEnd())
                            + "."));
        }
        return faults;
    }

    static List<Fault> ofFields(FlatRecord record) {
        Checks checks = new Checks(record);
        int length = record.type().lengthFor(record.length());
        for (Field field : record.type().fields()) {
            if (field.end <= length) {
                checks.check(field, field.row.required);
            }
        }
        return checks.faults;
    }

    /** A short line is sound if an editor could have made it by trimming blanks. */
    private static boolean hasSoundLength(FlatRecord record, List<Fault> faults, Layouts layouts) {
        int sent = record.length();
        int wanted = record.type().lengthFor(sent);
        if (sent >= wanted) {
            return sent == wanted;
        }
        return !layouts.refusesTrimmed()
                && record.columns[sent - 1] != ' '
                && faults.stream().map(Fault::field).noneMatch(field -> field != null && field.end > sent);
    }

    private void check(Field field, boolean required) {
        if (field.row.unchecked) {
            return;
        }
        if (field.isAbsent(columns)) {
            if (required) {
                report(Fault.Kind.MISSING, field, "is required, but has no value");
            } else if (field.row.filled && Columns.areAll(columns, field.start, field.end, ' ')) {
                report(Fault.Kind.FORMAT, field, "is blank. Without a value it must be filled with zeros");
            }
        } else if (field.form() == Field.Form.VALUE) {
            checkValue(field, field.row);
        } else {
            for (Field part : field.parts()) {
                check(part, field.form() == Field.Form.GROUP && part.row.required);
            }
        }
    }

    private void checkValue(Field field, FieldRow row) {
        if (!row.type.fits(columns, field.start, field.end)) {
            mustBe(Fault.Kind.FORMAT, field, row.type.expected(field.width()));
        } else if (row.padded.length > 0 && Columns.find(columns, field.start, row.padded) < 0) {
            mustBe(
                    Fault.Kind.VALUE,
                    field,
                    row.values.size() > VALUES_SHOWN
                            ? "one of the " + row.values.size() + " values of the layout"
                            : (row.values.size() == 1 ? "" : "one of ") + String.join(", ", row.values.keySet()));
        } else if (row.allowed.length > 0 && !hasOnly(field, row.allowed)) {
            mustBe(Fault.Kind.FORMAT, field, "left-justified, and made of " + row.chars + " alone");
        } else if (row.pattern != null
                && !row.pattern.matcher(record.sent(field)).matches()) {
            mustBe(Fault.Kind.FORMAT, field, "of the form " + row.pattern);
        }
    }

    private boolean hasOnly(Field field, boolean[] allowed) {
        for (int i = Columns.trimmedEnd(columns, field.start, field.end) - 1; i >= field.start; i--) {
            if (!allowed[columns[i] & 0xFF]) {
                return false;
            }
        }
        return true;
    }

    private void mustBe(Fault.Kind kind, Field field, String expected) {
        report(kind, field, "is " + PartnerText.quote(record.sent(field)) + ", but must be " + expected);
    }

    private void report(Fault.Kind kind, Field field, String what) {
        String place = (field.width() == 1 ? " (column " : " (columns ") + field.columns() + ") ";
        faults.add(new Fault(kind, field, field.title() + place + what + "."));
    }

    private static Fault unknown(FlatRecord record, Layouts layouts) {
        String known = layouts.types().stream()
                .map(type -> type.title() + " has " + type.describeMarks())
                .collect(Collectors.joining("; "));
        return new Fault(
                Fault.Kind.TYPE,
                null,
                "The line that starts " + PartnerText.quote(record.text()) + " is no known record. " + known + ".");
    }

    private static Fault wrongLength(FlatRecord record) {
        String lengths =
                IntStream.of(record.type().lengths).mapToObj(Integer::toString).collect(Collectors.joining(" or "));
        return new Fault(
                Fault.Kind.LENGTH,
                null,
                "The record (" + record.type().title() + ") has " + record.length() + " columns, but must have "
                        + lengths + "." + likelyCause(record));
    }

    private static String likelyCause(FlatRecord record) {
        int longest = record.type().length();
        if (record.text().indexOf('\t') >= 0) {
            return " It holds a tab, which counts as one column.";
        } else if (record.length() > longest && Columns.areAll(record.columns, longest, record.length(), ' ')) {
            return " The extra columns are blank: blanks were added at the end, or something in the middle.";
        }
        return Columns.areAscii(record.bytes, 0, record.bytes.length)
                ? ""
                : " It holds a character outside ASCII, which may have shifted the columns.";
    }

    private static String words(LineEnd end) {
        return end == LineEnd.NONE ? "no line end" : end == LineEnd.CRLF ? "CR LF" : end.name();
    }
}
