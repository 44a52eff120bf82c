package org.claimgate.flatfile;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import org.claimgate.engine.expression.Values;

/** A date in a form such as {@code YYYYMMDD}, {@code MM/DD/YYYY}, {@code YYMMDD} or {@code YYYYDDD}. */
public final class DateForm implements FieldType {
    /** The first of the hundred years that two digits can name. */
    private static final int WINDOW = 1950;

    private final String form;
    private final int year;
    private final int yearDigits;
    private final int month;
    private final int day;
    private final boolean signed;

    DateForm(String written) {
        this(written, false);
    }

    private DateForm(String written, boolean signed) {
        this.signed = signed;
        form = written.replace("CCYY", "YYYY");
        year = form.indexOf('Y');
        yearDigits = form.lastIndexOf('Y') + 1 - year;
        month = form.indexOf('M');
        day = form.indexOf('D');
        if (!form.matches("(YY)?YY[-/.]?(MM[-/.]?DD|DDD)|(MM[-/.]?DD|DD[-/.]?MM)[-/.]?(YY)?YY")) {
            throw new IllegalArgumentException(
                    written + " is not the form of a date, such as YYYYMMDD, MM/DD/YY or YYYYDDD.");
        }
    }

    /** The same form in a signed COBOL field, whose last digit may be overpunched with a plus. */
    DateForm overpunched() {
        return new DateForm(form, true);
    }

    @Override
    public boolean fits(byte[] columns, int start, int end) {
        if (isPunched(columns, end)) {
            return fits(plain(columns, start, end), 0, end - start);
        }
        if (!TimeForm.follows(form, columns, start)) {
            return false;
        }
        int inYear = year(columns, start);
        int inMonth = month < 0 ? 1 : part(columns, start + month, 2);
        if (inYear == 0 || inMonth < 1 || inMonth > 12) {
            return false;
        }
        boolean leap = Year.isLeap(inYear);
        int onDay = day(columns, start);
        return onDay >= 1 && onDay <= (month >= 0 ? Month.of(inMonth).length(leap) : leap ? 366 : 365);
    }

    @Override
    public Object read(byte[] columns, int start, int end) {
        if (isPunched(columns, end)) {
            return read(plain(columns, start, end), 0, end - start);
        }
        return month < 0
                ? LocalDate.ofYearDay(year(columns, start), day(columns, start))
                : LocalDate.of(year(columns, start), part(columns, start + month, 2), day(columns, start));
    }

    @Override
    public String write(String value, int width) {
        LocalDate date = Values.readDate(value)
                .orElseThrow(() -> new IllegalArgumentException("is not a date such as 2026-01-31"));
        int first = yearDigits == 2 ? WINDOW : 1;
        int last = yearDigits == 2 ? WINDOW + 99 : 9999;
        if (date.getYear() < first || date.getYear() > last) {
            throw new IllegalArgumentException("is outside the years " + first + " to " + last);
        }
        char[] columns = form.toCharArray();
        put(columns, year, yearDigits, date.getYear());
        if (month < 0) {
            put(columns, day, 3, date.getDayOfYear());
        } else {
            put(columns, month, 2, date.getMonthValue());
            put(columns, day, 2, date.getDayOfMonth());
        }
        return new String(columns);
    }

    @Override
    public String expected(int width) {
        return "a date of the calendar, written " + form;
    }

    /** Whether the columns are zeros, of which the last is overpunched. */
    boolean isPunchedZero(byte[] columns, int start, int end) {
        return signed && columns[end - 1] == '{' && Columns.areAll(columns, start, end - 1, '0');
    }

    private boolean isPunched(byte[] columns, int end) {
        return signed && Numeric.POSITIVE.indexOf(columns[end - 1]) >= 0;
    }

    private static byte[] plain(byte[] columns, int start, int end) {
        byte[] digits = Arrays.copyOfRange(columns, start, end);
        digits[digits.length - 1] = (byte) ('0' + Numeric.POSITIVE.indexOf(columns[end - 1]));
        return digits;
    }

    private int year(byte[] columns, int start) {
        int written = part(columns, start + year, yearDigits);
        return yearDigits == 2 ? WINDOW + Math.floorMod(written - WINDOW, 100) : written;
    }

    private int day(byte[] columns, int start) {
        return part(columns, start + day, month < 0 ? 3 : 2);
    }

    private static int part(byte[] columns, int start, int digits) {
        return (int) Columns.number(columns, start, start + digits);
    }

    private static void put(char[] columns, int start, int digits, int number) {
        for (int i = start + digits - 1, rest = number; i >= start; i--, rest /= 10) {
            columns[i] = (char) ('0' + rest % 10);
        }
    }
}
