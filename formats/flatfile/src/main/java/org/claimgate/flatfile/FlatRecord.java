package org.claimgate.flatfile;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.claimgate.engine.finding.Excerpt;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.text.PartnerText;
import org.jspecify.annotations.Nullable;

/**
 * One record as it was sent. It never changes, so it may be kept. Values are decoded when they are asked for, by a
 * field's path, and no content makes that throw: see {@link Layouts#check} for what is wrong with it.
 */
public final class FlatRecord {
    private static final byte WIDE = (byte) 0xFF;

    final byte[] bytes;

    /** One byte a column, padded to the type's length. */
    final byte[] columns;

    /** The characters, where some take several bytes but one column. */
    private final int @Nullable [] characters;

    private final @Nullable RecordType type;
    private final long offset;
    private final long line;
    private final LineEnd end;
    private final boolean blank;

    private FlatRecord(
            @Nullable RecordType type, byte[] bytes, boolean wide, long offset, long line, LineEnd end, boolean blank) {
        this.type = type;
        this.bytes = bytes;
        this.offset = offset;
        this.line = line;
        this.end = end;
        this.blank = blank;
        characters = wide ? text().codePoints().toArray() : null;
        columns = padded(wide ? narrow(bytes) : bytes, type == null ? 0 : type.length());
    }

    /** With UTF-8, a program counts bytes and an editor characters. The reading with fewer faults is taken. */
    static FlatRecord of(@Nullable RecordType type, byte[] bytes, long offset, long line, LineEnd end, boolean blank) {
        FlatRecord byBytes = new FlatRecord(type, bytes, false, offset, line, end, blank);
        if (type == null || Columns.areAscii(bytes, 0, bytes.length) || narrow(bytes).length == bytes.length) {
            return byBytes;
        }
        FlatRecord byCharacters = new FlatRecord(type, bytes, true, offset, line, end, blank);
        int better =
                Checks.ofFields(byCharacters).size() - Checks.ofFields(byBytes).size();
        boolean bytesFit = type.lengthFor(bytes.length) == bytes.length;
        boolean charactersFit = type.lengthFor(byCharacters.length()) == byCharacters.length();
        return !charactersFit && (better > 0 || (better == 0 && bytesFit)) ? byBytes : byCharacters;
    }

    static byte[] narrow(byte[] bytes) {
        int[] points = PartnerText.decode(bytes, 0, bytes.length).codePoints().toArray();
        byte[] columns = new byte[points.length];
        for (int i = 0; i < points.length; i++) {
            columns[i] = points[i] < 0x100 ? (byte) points[i] : WIDE;
        }
        return columns;
    }

    static byte[] padded(byte[] bytes, int length) {
        if (bytes.length >= length) {
            return bytes;
        }
        byte[] columns = RecordType.blanks(length);
        System.arraycopy(bytes, 0, columns, 0, bytes.length);
        return columns;
    }

    /** Whether it is no record at all: an empty line, padding or a byte-order mark. */
    public boolean isBlank() {
        return blank;
    }

    public boolean isKnown() {
        return type != null;
    }

    public boolean is(String typeName) {
        return type != null && type.name().equals(typeName);
    }

    /** Of a record that {@link #isKnown}. */
    public RecordType type() {
        return Objects.requireNonNull(type, "The record is of no known type.");
    }

    public long offset() {
        return offset;
    }

    /** In a file without line ends, its number among the records. */
    public long line() {
        return line;
    }

    public LineEnd end() {
        return end;
    }

    /** In columns, as sent. */
    public int length() {
        return characters == null ? bytes.length : characters.length;
    }

    /** As sent, without its end. */
    public byte[] bytes() {
        return bytes.clone();
    }

    public boolean has(String path) {
        return has(type().field(path));
    }

    public boolean has(Field field) {
        return !field.isAbsent(columns);
    }

    /** A String, Long, BigDecimal or LocalDate; null if the field is absent or is not of its type. */
    public @Nullable Object value(Field field) {
        if (field.isAbsent(columns)) {
            return null;
        } else if (field.type() == FieldType.Plain.TEXT) {
            return sent(field);
        }
        return field.type().fits(columns, field.start, field.end)
                ? field.type().read(columns, field.start, field.end)
                : null;
    }

    /** The whole line. */
    public String text() {
        return PartnerText.decode(bytes, 0, bytes.length);
    }

    public String text(String path) {
        return text(type().field(path));
    }

    /** A value in its plain form, such as {@code -12.50} or {@code 2026-01-31}; empty if absent; as sent if faulty. */
    public String text(Field field) {
        Object value = value(field);
        if (value == null) {
            return has(field) ? sent(field) : "";
        }
        return value instanceof BigDecimal amount ? amount.toPlainString() : value.toString();
    }

    /** Its columns as they stand, without trailing blanks. */
    public String sent(String path) {
        return sent(type().field(path));
    }

    public String sent(Field field) {
        int last = Columns.trimmedEnd(columns, field.start, field.end);
        return characters == null || last == field.start
                ? PartnerText.decode(columns, field.start, last)
                : new String(characters, field.start, last - field.start);
    }

    /** Zero if it is absent or faulty. */
    public long number(String path) {
        return value(type().field(path)) instanceof Long number ? number : 0;
    }

    /** Zero if it is absent or faulty. */
    public BigDecimal amount(String path) {
        return value(type().field(path)) instanceof BigDecimal amount ? amount : BigDecimal.valueOf(number(path));
    }

    /** Empty if it is absent or faulty. */
    public Optional<LocalDate> date(String path) {
        return value(type().field(path)) instanceof LocalDate date ? Optional.of(date) : Optional.empty();
    }

    /** A list's occurrences, up to the last that has a value. */
    public List<Field> used(Field list) {
        int count = list.parts().size();
        while (count > 0 && !has(list.parts().get(count - 1))) {
            count--;
        }
        return list.parts().subList(0, count);
    }

    /** The values of the fields marked {@code key}, joined by slashes; its line if there are none. */
    public String key() {
        if (type == null || type.keys().isEmpty()) {
            return "line " + line;
        }
        StringJoiner key = new StringJoiner("/");
        type.keys().forEach(field -> key.add(sent(field)));
        return key.toString();
    }

    /** Every value in its plain form. A faulty number or date stays as sent, so read those of rejected records as text. */
    public Fields fields() {
        return type == null ? Fields.NONE : fields(type.shape(), type.fields());
    }

    /** Only the fields that a shape names. */
    public Fields fields(Shape wanted) {
        return fields(wanted, wanted.names().stream().map(type()::field).toList());
    }

    public Location location() {
        return location("");
    }

    /** Of a field, or of the record for a path that it lacks. */
    public Location location(String path) {
        String label = type == null || path.isEmpty()
                ? ""
                : type.find(path).map(Field::label).orElse("");
        return new Location(offset, line, "", type == null ? "" : type.name(), 0, label);
    }

    /** A finding that points at a field, or at the record for the empty path, and shows it. */
    public Finding finding(RuleInfo rule, String path, String message) {
        return rule.finding(message, location(path)).withExcerpt(excerpt(path));
    }

    public Excerpt excerpt(String path) {
        Optional<Field> field = type == null ? Optional.empty() : type.find(path);
        return Excerpt.around(
                shown(),
                field.map(one -> one.start).orElse(0),
                field.map(one -> one.end).orElse(0));
    }

    /** A copy to change and write. Characters that Windows-1252 lacks become question marks. */
    public Draft draft() {
        return new Draft(
                type(), Arrays.copyOf(characters == null ? columns : shown().getBytes(Draft.CHARSET), type().length()));
    }

    /** The padded line, with one char a column. */
    String shown() {
        char[] shown = new String(columns, Draft.CHARSET).toCharArray();
        for (int i = 0; characters != null && i < characters.length; i++) {
            shown[i] = Character.isBmpCodePoint(characters[i]) ? (char) characters[i] : '?';
        }
        return new String(shown);
    }

    private Fields fields(Shape shape, List<Field> members) {
        Object[] values = new Object[members.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = plain(members.get(i));
        }
        return shape.with(values);
    }

    private Object plain(Field field) {
        return switch (field.form()) {
            case VALUE -> text(field);
            case GROUP -> has(field) ? fields(field.shape(), field.parts()) : Fields.NONE;
            case LIST -> used(field).stream().map(this::plain).toList();
        };
    }

    /** No values: they are patient data, and this text may reach a log. */
    @Override
    public String toString() {
        return "FlatRecord at line " + line;
    }
}
