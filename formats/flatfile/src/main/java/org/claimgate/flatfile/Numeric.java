package org.claimgate.flatfile;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A number that is right-justified and filled with zeros.
 *
 * @param scale how many of its last digits are decimals
 * @param whole whether it is read as a Long, not as a BigDecimal
 */
public record Numeric(int scale, boolean whole, Sign sign) implements FieldType {
    /** So that every value fits a long. */
    static final int MAX_DIGITS = 18;

    static final String POSITIVE = "{ABCDEFGHI";
    private static final String NEGATIVE = "}JKLMNOPQR";
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");

    /** Where the sign stands. Plain digits are a positive number under each. */
    public enum Sign {
        NONE,
        /** A negative number has a minus in its first column. */
        LEADING,
        /** The last digit carries either sign, as in COBOL. */
        OVERPUNCH,
        /** The last digit is a letter only in a negative number. */
        LETTER
    }

    @Override
    public boolean fits(byte[] columns, int start, int end) {
        if (sign == Sign.LEADING && columns[start] == '-' && end - start > 1) {
            return Columns.areDigits(columns, start + 1, end);
        }
        return Columns.areDigits(columns, start, end - 1) && lastDigit(columns[end - 1]) >= 0;
    }

    @Override
    public Object read(byte[] columns, int start, int end) {
        boolean minus = columns[start] == '-';
        byte last = columns[end - 1];
        long size = Columns.number(columns, minus ? start + 1 : start, end - 1) * 10 + lastDigit(last);
        long value = minus || (last > '9' && NEGATIVE.indexOf(last) >= 0) ? -size : size;
        return whole ? (Object) value : BigDecimal.valueOf(value, scale);
    }

    @Override
    public String write(String value, int width) {
        if (!PLAIN.matcher(value).matches()) {
            throw new IllegalArgumentException("is not a number");
        }
        BigDecimal shifted = new BigDecimal(value).movePointRight(scale).stripTrailingZeros();
        boolean negative = shifted.signum() < 0;
        if (shifted.scale() > 0) {
            throw new IllegalArgumentException("has more than " + scale + " decimals");
        } else if (negative && sign == Sign.NONE) {
            throw new IllegalArgumentException("is negative, and the field has no sign");
        }
        String lead = negative && sign == Sign.LEADING ? "-" : "";
        String digits = shifted.abs().toPlainString();
        if (lead.length() + digits.length() > width) {
            throw new IllegalArgumentException("is too large for " + width + " columns");
        }
        char[] columns = (lead + "0".repeat(width - lead.length() - digits.length()) + digits).toCharArray();
        if (sign == Sign.OVERPUNCH || (negative && sign == Sign.LETTER)) {
            columns[width - 1] = (negative ? NEGATIVE : POSITIVE).charAt(columns[width - 1] - '0');
        }
        return new String(columns);
    }

    @Override
    public String expected(int width) {
        return Columns.digits(width) + ", filled with zeros on the left"
                + (scale == 0 ? "" : ", with " + scale + " implied decimals and no point")
                + switch (sign) {
                    case NONE -> "";
                    case LEADING -> "; a minus takes the first column";
                    case OVERPUNCH -> "; the last may be overpunched with the sign";
                    case LETTER -> "; a negative number ends in one of " + NEGATIVE;
                };
    }

    private int lastDigit(byte last) {
        if (last >= '0' && last <= '9') {
            return last - '0';
        }
        return Math.max(
                sign == Sign.OVERPUNCH ? POSITIVE.indexOf(last) : -1,
                sign == Sign.OVERPUNCH || sign == Sign.LETTER ? NEGATIVE.indexOf(last) : -1);
    }
}
