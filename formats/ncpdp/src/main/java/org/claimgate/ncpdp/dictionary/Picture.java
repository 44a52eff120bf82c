package org.claimgate.ncpdp.dictionary;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a field's value is written. Read, an amount is a decimal number, a date is ISO 8601, and a number has no leading
 * zeros.
 *
 * @param length the most characters
 * @param scale the digits after the implied point
 */
public record Picture(Kind kind, int length, int scale) {

    /** The sorts of value. Digits keep their leading zeros, an amount has a sign, and a counter numbers its group. */
    public enum Kind {
        TEXT,
        DIGITS,
        NUMBER,
        COUNTER,
        DECIMAL,
        AMOUNT,
        DATE,
        TIME
    }

    private static final Pattern WRITTEN = Pattern.compile(
            "(text|digits|number|counter)\\(([1-9]\\d{0,3})\\)|(decimal|amount)\\(([1-9]),(\\d)\\)|date|time");
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,12}(\\.\\d{1,9})?");
    private static final String POSITIVE = "{ABCDEFGHI";
    private static final String NEGATIVE = "}JKLMNOPQR";
    private static final int LONGEST_NUMBER = 18;

    static Picture parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches() || text.matches("(number|counter)\\((19|[2-9]\\d|\\d{3,})\\)")) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no type. Write text(N), digits(N), number(N) of at most " + LONGEST_NUMBER
                            + ", counter(N), decimal(N,N), amount(N,N), date or time.");
        }
        if (parts.group(1) != null) {
            return new Picture(kind(parts.group(1)), Integer.parseInt(parts.group(2)), 0);
        }
        if (parts.group(3) != null) {
            int scale = Integer.parseInt(parts.group(5));
            return new Picture(kind(parts.group(3)), Integer.parseInt(parts.group(4)) + scale, scale);
        }
        return new Picture(kind(text), text.equals("date") ? 8 : 4, 0);
    }

    /** The value of what was sent, or null if it is none of this picture. It has no blanks at its end. */
    public @Nullable String read(String sent) {
        if (sent.length() > length || sent.isEmpty()) {
            return null;
        }
        return switch (kind) {
            case TEXT -> isPrintable(sent) ? sent : null;
            case DIGITS -> isDigits(sent, sent.length()) ? sent : null;
            case NUMBER, COUNTER -> isDigits(sent, sent.length()) ? withoutZeros(sent) : null;
            case DECIMAL, AMOUNT -> decimal(sent);
            case DATE -> date(sent);
            case TIME ->
                sent.length() == length && isDigits(sent, length) && sent.compareTo("2400") < 0 && sent.charAt(2) < '6'
                        ? sent
                        : null;
        };
    }

    /** How a value is sent. Text that is no value of this picture stays as it is. */
    public String write(String value) {
        if (kind == Kind.DATE && value.length() == length + 2 && value.charAt(4) == '-') {
            return value.replace("-", "");
        }
        if ((kind != Kind.AMOUNT && kind != Kind.DECIMAL)
                || !PLAIN.matcher(value).matches()) {
            return value;
        }
        BigDecimal shifted = new BigDecimal(value).movePointRight(scale);
        if (shifted.stripTrailingZeros().scale() > 0 || (kind == Kind.DECIMAL && shifted.signum() < 0)) {
            return value;
        }
        String digits = shifted.toBigInteger().abs().toString();
        if (kind == Kind.DECIMAL) {
            return digits;
        }
        int last = digits.length() - 1;
        return digits.substring(0, last)
                + (shifted.signum() < 0 ? NEGATIVE : POSITIVE).charAt(digits.charAt(last) - '0');
    }

    /** Whether what was sent is kept even if it is wrong: so for all that is not computed with. */
    public boolean isKeptAsSent() {
        return kind == Kind.TEXT || kind == Kind.DIGITS;
    }

    /** Completes "must be ...". */
    public String describe() {
        return switch (kind) {
            case TEXT -> "text without control characters";
            case DIGITS, NUMBER, COUNTER -> "digits";
            case DECIMAL -> "digits, of which the last " + scale + " are decimals, with no point";
            case AMOUNT -> "digits with " + scale + " implied decimals and the sign over the last, as 125{ for 12.50";
            case DATE -> "a date written as CCYYMMDD";
            case TIME -> "a time written as HHMM";
        };
    }

    /** Digits as a number is written: 007 is 7. */
    public static String withoutZeros(String digits) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        return digits.substring(first);
    }

    private @Nullable String decimal(String sent) {
        int last = sent.length() - 1;
        char sign = sent.charAt(last);
        int digit = sign >= '0' && sign <= '9' ? sign - '0' : -1;
        boolean negative = false;
        if (digit < 0 && kind == Kind.AMOUNT) {
            negative = NEGATIVE.indexOf(sign) >= 0;
            digit = (negative ? NEGATIVE : POSITIVE).indexOf(sign);
        }
        if (digit < 0 || !isDigits(sent, last)) {
            return null;
        }
        long units = (last == 0 ? 0 : Long.parseLong(sent, 0, last, 10)) * 10 + digit;
        // BigDecimal would take several times as long to print it, and every claim has several amounts.
        byte[] text = new byte[length + 3];
        int at = text.length;
        long rest = units;
        for (int place = 0; place <= scale || rest > 0; place++) {
            if (place == scale && scale > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (negative && units > 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }

    private @Nullable String date(String sent) {
        if (sent.length() != length || !isDigits(sent, length)) {
            return null;
        }
        int number = Integer.parseInt(sent);
        int month = number / 100 % 100;
        int day = number % 100;
        if (number < 10_000
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(number / 10_000))) {
            return null;
        }
        return new StringBuilder(length + 2)
                .append(sent, 0, 4)
                .append('-')
                .append(sent, 4, 6)
                .append('-')
                .append(sent, 6, 8)
                .toString();
    }

    private static boolean isDigits(String text, int count) {
        for (int i = 0; i < count; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) == 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static Kind kind(String word) {
        return Kind.valueOf(word.toUpperCase(Locale.ROOT));
    }
}
