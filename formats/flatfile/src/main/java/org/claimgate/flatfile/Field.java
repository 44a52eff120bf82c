package org.claimgate.flatfile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Shape;

/** A field at its place in a record. One that repeats, or is a group, has parts, each with a place of its own. */
public final class Field {

    /** What a field is made of. */
    public enum Form {
        VALUE,
        /** Its parts are its occurrences. */
        LIST,
        /** Its parts are its members. */
        GROUP
    }

    final int start;
    final int end;
    final FieldRow row;
    private final String path;
    private final Form form;
    private final List<Field> parts;
    private final Shape shape;
    private final String label;

    Field(FieldRow row, String path, int start, int end, Form form, List<Field> parts) {
        this.row = row;
        this.path = path;
        this.start = start;
        this.end = end;
        this.form = form;
        this.parts = List.copyOf(parts);
        shape = shapeOf(form == Form.GROUP ? parts : List.of());
        label = path + " (" + columns() + ")";
    }

    static Shape shapeOf(List<Field> members) {
        return Shape.of(members.stream().map(Field::name).toArray(String[]::new));
    }

    /** The path of the field that a finding points at; empty if it points at none. */
    public static String pathOf(Finding finding) {
        String label = finding.location().element();
        return label.substring(0, Math.max(0, label.indexOf(' ')));
    }

    public String name() {
        return row.name;
    }

    /** Its name in its record, such as {@code services.2.charge}. Occurrences count from 1. */
    public String path() {
        return path;
    }

    /** As locations name it: {@code paidAmount (197-207)}. */
    public String label() {
        return label;
    }

    /** As a guide would print it. */
    public String title() {
        return row.title;
    }

    /** Such as {@code 197-207}, from 1. */
    public String columns() {
        return width() == 1 ? Integer.toString(end) : (start + 1) + "-" + end;
    }

    public int width() {
        return end - start;
    }

    public Form form() {
        return form;
    }

    public List<Field> parts() {
        return parts;
    }

    public FieldType type() {
        return row.type;
    }

    public boolean isRequired() {
        return row.required;
    }

    /** The values that it may have, each with its meaning; none if any is allowed. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(row.values);
    }

    /** What its row gives as {@code code=} and {@code code.NAME=}. Its layout findings carry them. */
    public Map<String, String> codes() {
        return Collections.unmodifiableMap(row.codes);
    }

    Shape shape() {
        return shape;
    }

    /** The fields that hold values: itself, or those inside it. */
    Stream<Field> leaves() {
        return form == Form.VALUE ? Stream.of(this) : parts.stream().flatMap(Field::leaves);
    }

    /** A group has no value if it holds nothing but blanks and zeros. */
    boolean isAbsent(byte[] columns) {
        if (form == Form.VALUE) {
            return Columns.areAll(columns, start, end, ' ')
                    || (row.zerosAreAbsent && Columns.areAll(columns, start, end, '0'))
                    || (row.type instanceof DateForm date && date.isPunchedZero(columns, start, end));
        }
        for (Field part : parts) {
            if (!part.isAbsent(columns) && !(form == Form.GROUP && part.isZero(columns))) {
                return false;
            }
        }
        return true;
    }

    private boolean isZero(byte[] columns) {
        return Columns.areAll(columns, start, end - 1, '0') && (columns[end - 1] == '0' || columns[end - 1] == '{');
    }

    @Override
    public String toString() {
        return label;
    }
}
