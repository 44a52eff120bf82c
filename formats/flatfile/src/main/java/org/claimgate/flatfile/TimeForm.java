package org.claimgate.flatfile;

import java.nio.charset.StandardCharsets;

/** A time of day, {@code HHMM} or {@code HHMMSS}, perhaps with colons. Its value is the text as it was sent. */
public record TimeForm(String form) implements FieldType {

    public TimeForm {
        if (!form.matches("HH:?MM(:?SS)?")) {
            throw new IllegalArgumentException(form + " is not the form of a time, such as HHMM or HH:MM:SS.");
        }
    }

    /** Whether there is a digit for each letter of a form, and its other signs are in place. */
    static boolean follows(String form, byte[] columns, int start) {
        for (int i = 0; i < form.length(); i++) {
            byte sent = columns[start + i];
            if (form.charAt(i) >= 'A' ? sent < '0' || sent > '9' : sent != form.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean fits(byte[] columns, int start, int end) {
        return follows(form, columns, start)
                && Columns.number(columns, start, start + 2) < 24
                && columns[start + form.indexOf('M')] < '6'
                && columns[end - 2] < '6';
    }

    @Override
    public Object read(byte[] columns, int start, int end) {
        return new String(columns, start, end - start, StandardCharsets.ISO_8859_1);
    }

    @Override
    public String write(String value, int width) {
        if (value.length() != width || !fits(value.getBytes(StandardCharsets.ISO_8859_1), 0, width)) {
            throw new IllegalArgumentException("is not " + expected(width));
        }
        return value;
    }

    @Override
    public String expected(int width) {
        return "a time of day, written " + form;
    }
}
