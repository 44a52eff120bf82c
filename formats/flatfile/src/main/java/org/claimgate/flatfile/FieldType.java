package org.claimgate.flatfile;

import org.claimgate.engine.text.PartnerText;

/** How a field's columns hold its value. */
public sealed interface FieldType permits FieldType.Plain, Numeric, DateForm, TimeForm {

    /** Whether columns that are not all blank are well formed. */
    boolean fits(byte[] columns, int start, int end);

    /** The value of well-formed columns: a String, a Long, a BigDecimal or a LocalDate. */
    Object read(byte[] columns, int start, int end);

    /**
     * The columns for a value in its plain form, such as {@code -12.50} or {@code 2026-01-31}.
     *
     * @throws IllegalArgumentException with a phrase that says why it does not fit
     */
    String write(String value, int width);

    /** Completes "It must be ...". */
    String expected(int width);

    /** The types whose value is the text itself. */
    enum Plain implements FieldType {
        TEXT,
        /** An identifier or a code, whose leading zeros count. */
        DIGITS;

        @Override
        public boolean fits(byte[] columns, int start, int end) {
            if (this == DIGITS) {
                return Columns.areDigits(columns, start, end);
            }
            for (int i = start; i < end; i++) {
                if ((columns[i] & 0xE0) == 0) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Object read(byte[] columns, int start, int end) {
            return PartnerText.decode(columns, start, Columns.trimmedEnd(columns, start, end));
        }

        @Override
        public String write(String value, int width) {
            if (value.length() > width) {
                throw new IllegalArgumentException("is longer than " + width + " columns");
            }
            if (this == DIGITS && !value.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw new IllegalArgumentException("is not all digits");
            }
            return this == TEXT ? value : "0".repeat(width - value.length()) + value;
        }

        @Override
        public String expected(int width) {
            return this == TEXT ? "text without tabs or other control characters" : Columns.digits(width);
        }
    }
}
