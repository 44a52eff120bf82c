package org.claimgate.flatfile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record as plain values by path, and back. Where the values alone would not give the same bytes, the row has the
 * bytes too, and a value that has since been changed is written over them.
 */
final class Rows {
    static final String RECORD = "_record";
    static final String BYTES = "_bytes";
    static final String END = "_end";
    static final String ENCODING = "_encoding";

    private Rows() {}

    static Map<String, String> of(FlatRecord record) {
        Map<String, String> row = new LinkedHashMap<>();
        if (record.isKnown()) {
            row.put(RECORD, record.type().name());
            record.type().fields().forEach(field -> add(record, field, row));
        }
        if (!record.isKnown() || !givesBack(record, row)) {
            row.put(BYTES, new String(record.bytes, StandardCharsets.ISO_8859_1));
        }
        return row;
    }

    /** @throws IllegalArgumentException if the row has a mistake */
    static byte[] bytes(Map<String, String> row, @Nullable RecordType type) {
        String kept = row.getOrDefault(BYTES, "");
        if (kept.chars().anyMatch(c -> c > 0xFF)) {
            throw new IllegalArgumentException(BYTES + " has one character, up to U+00FF, for each byte.");
        }
        byte[] sent = kept.getBytes(StandardCharsets.ISO_8859_1);
        Map<String, String> values = valuesOf(row);
        if (type == null) {
            if (!values.isEmpty()) {
                throw new IllegalArgumentException("It has values, but no " + RECORD + " that names its type.");
            }
            return sent;
        }
        FlatRecord before = type.read(sent);
        Map<String, String> was = new HashMap<>();
        type.fields().forEach(field -> add(before, field, was));
        if (sent.length > 0 && was.equals(values)) {
            return sent;
        }
        Draft draft = sent.length == 0 ? type.draft() : before.draft();
        was.keySet().stream().filter(path -> !values.containsKey(path)).forEach(path -> draft.set(path, ""));
        values.forEach((path, value) -> {
            if (!Draft.CHARSET.newEncoder().canEncode(value) && !value.equals(was.get(path))) {
                throw new IllegalArgumentException("The value of " + path + " has a character outside Windows-1252.");
            } else if (!value.equals(was.get(path))) {
                draft.set(path, value);
            }
        });
        return draft.bytes();
    }

    private static Map<String, String> valuesOf(Map<String, String> row) {
        Map<String, String> values = new LinkedHashMap<>(row);
        values.keySet().removeAll(List.of(RECORD, BYTES, END, ENCODING));
        values.values().removeIf(String::isEmpty);
        return values;
    }

    private static boolean givesBack(FlatRecord record, Map<String, String> row) {
        try {
            return Arrays.equals(bytes(row, record.type()), record.bytes);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static void add(FlatRecord record, Field field, Map<String, String> row) {
        if (record.has(field)) {
            if (field.form() == Field.Form.VALUE) {
                row.put(field.path(), record.text(field));
            }
            field.parts().forEach(part -> add(record, part, row));
        }
    }
}
