package org.claimgate.flatfile;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.claimgate.engine.result.Fields;

/** A record that is being written. Text takes one byte a column, in Windows-1252, with blanks for control characters. */
public final class Draft {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private final RecordType type;
    private final byte[] columns;

    Draft(RecordType type, byte[] columns) {
        this.type = type;
        this.columns = columns;
    }

    public RecordType type() {
        return type;
    }

    /**
     * Sets a field to text, a number, a date, or the plain form of one; a list to a List, and a group to Fields. Empty
     * text is no value.
     *
     * @throws IllegalArgumentException if it does not fit. The message names the field, and never the value
     */
    public Draft set(String path, Object value) {
        return set(type.field(path), value);
    }

    public Draft set(Field field, Object value) {
        if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                set(field.path() + "." + (i + 1), items.get(i));
            }
        } else if (value instanceof Fields members) {
            setAll(field.parts(), members);
        } else if (field.form() != Field.Form.VALUE) {
            throw new IllegalArgumentException(field + " repeats or is a group, so it takes no single value.");
        } else {
            String plain = value instanceof BigDecimal amount ? amount.toPlainString() : value.toString();
            try {
                String none = field.row.writesZeros ? "0".repeat(field.width()) : "";
                put(field, plain.isEmpty() ? none : field.type().write(plain, field.width()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("The value of " + field + " " + e.getMessage() + ".", e);
            }
        }
        return this;
    }

    /** Sets each field for which there is a value of its name. */
    public Draft setAll(Fields values) {
        setAll(type.fields(), values);
        return this;
    }

    /** Puts any text in a field's columns, cut to its width: for echoing what was sent, and for mistakes on purpose. */
    public Draft raw(String path, String text) {
        put(type.field(path), text);
        return this;
    }

    /** Without a line end. Of several lengths it has the shortest that holds all that was set. */
    public byte[] bytes() {
        for (int length : type.lengths) {
            if (type.hasDefaultsFrom(columns, length) || Columns.areAll(columns, length, columns.length, ' ')) {
                return Arrays.copyOf(columns, length);
            }
        }
        return columns.clone();
    }

    public String text() {
        return new String(bytes(), CHARSET);
    }

    byte[] columns() {
        return columns;
    }

    private void setAll(List<Field> fields, Fields values) {
        for (Field field : fields) {
            Object value = values.value(field.name());
            if (value != null && !value.equals("")) {
                set(field, value);
            }
        }
    }

    private void put(Field field, String text) {
        byte[] bytes = text.getBytes(CHARSET);
        for (int i = 0; i < field.width(); i++) {
            columns[field.start + i] = i >= bytes.length || (bytes[i] & 0xE0) == 0 ? (byte) ' ' : bytes[i];
        }
    }
}
