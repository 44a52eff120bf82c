package org.claimgate.flatfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.text.NearMatch;
import org.claimgate.engine.text.PartnerText;

/** The layout of one kind of record. */
public final class RecordType {
    static final int MAX_LENGTH = 32_760;

    /** Values of which a record of this type has one. */
    private record Mark(Field field, List<String> values, byte[][] padded) {}

    final TableLine line;
    final int[] lengths;
    private final String name;
    private final String kind;
    private final List<Field> fields;
    private final List<Field> leaves;
    private final List<Field> keys;
    private final Map<String, Field> byPath = new HashMap<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Shape shape;
    private final byte[] initial;
    private String title;
    private List<String> sees = List.of();
    private boolean isEnvelope;

    RecordType(TableLine line, List<FieldRow> rows) {
        this.line = line;
        name = line.name(1);
        kind = name.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        title = FieldRow.titleOf(name);
        lengths = Stream.of(line.word(2, "the record's length").split(","))
                .mapToInt(line::count)
                .sorted()
                .toArray();
        fields = place(rows, "", 0, length(), 0, line);
        fields.forEach(this::index);
        for (int length : lengths) {
            if (rows.stream().noneMatch(row -> row.end == length)) {
                throw line.error("No field of " + name + " ends at its length of " + length + ".");
            }
        }
        leaves = fields.stream().flatMap(Field::leaves).toList();
        keys = leaves.stream().filter(field -> field.row.key).toList();
        shape = Field.shapeOf(fields);
        line.words().stream().skip(3).filter(word -> !word.equals("when")).forEach(this::option);
        Draft draft = new Draft(this, blanks(length()));
        leaves.forEach(field -> draft.set(field, field.row.initial));
        marks.forEach(mark -> draft.raw(mark.field().path(), mark.values().get(0)));
        initial = draft.columns();
    }

    public String name() {
        return name;
    }

    /** Its name as results give it, such as {@code bill-line}. */
    public String kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    /** The longest that it may have. */
    public int length() {
        return lengths[lengths.length - 1];
    }

    /** Whether it is a header or a trailer, whose faults are those of what it encloses. */
    public boolean isEnvelope() {
        return isEnvelope;
    }

    /** The types whose latest record its rules can see. */
    public List<String> sees() {
        return sees;
    }

    /** In order, without fillers. */
    public List<Field> fields() {
        return fields;
    }

    /** Every field that holds a value, with each occurrence of those that repeat. */
    public List<Field> leaves() {
        return leaves;
    }

    /** The field by which rules take effect. */
    public Optional<Field> serviceDate() {
        return leaves.stream().filter(field -> field.row.serviceDate).findFirst();
    }

    public Optional<Field> find(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    public Field field(String path) {
        Field field = byPath.get(path);
        if (field == null) {
            throw new IllegalArgumentException("The record " + name + " has no field " + PartnerText.quote(path) + "."
                    + NearMatch.hint(path, byPath.keySet()));
        }
        return field;
    }

    /** A new record with its defaults, and blanks or zeros elsewhere. */
    public Draft draft() {
        return new Draft(this, initial.clone());
    }

    /** A record of this type in which every field is absent. */
    public FlatRecord absent() {
        return FlatRecord.of(this, blanks(length()), 0, 1, LineEnd.NONE, false);
    }

    /** Reads a line as this type, whatever it starts with. */
    public FlatRecord read(byte[] bytes) {
        return FlatRecord.of(this, bytes, 0, 1, LineEnd.NONE, false);
    }

    List<Field> keys() {
        return keys;
    }

    Shape shape() {
        return shape;
    }

    /** The shortest length that holds so many columns, or else the longest. */
    int lengthFor(int columns) {
        for (int length : lengths) {
            if (length >= columns) {
                return length;
            }
        }
        return length();
    }

    boolean hasDefaultsFrom(byte[] columns, int start) {
        return Arrays.equals(columns, start, length(), initial, start, length());
    }

    boolean isMarked() {
        return !marks.isEmpty();
    }

    /** @param columns padded to this type's length at least */
    boolean matches(byte[] columns) {
        for (Mark mark : marks) {
            if (Columns.find(columns, mark.field().start, mark.padded()) < 0) {
                return false;
            }
        }
        return true;
    }

    int marksEnd() {
        return marks.stream().mapToInt(mark -> mark.field().end).max().orElse(0);
    }

    /** Such as "C02 at 1-3". */
    String describeMarks() {
        return marks.stream()
                .map(mark -> (mark.values().get(0).isEmpty() ? "blanks" : String.join("/", mark.values())) + " at "
                        + mark.field().columns())
                .collect(Collectors.joining(" and "));
    }

    static byte[] blanks(int length) {
        byte[] columns = new byte[length];
        Arrays.fill(columns, (byte) ' ');
        return columns;
    }

    private void option(String word) {
        String[] option = word.split("=", 2);
        if (word.startsWith("\"")) {
            title = word.substring(1);
        } else if (option.length == 1) {
            line.oneOf(word, List.of("envelope"));
            isEnvelope = true;
        } else if (option[0].equals("sees")) {
            sees = List.of(option[1].split(","));
        } else {
            Field field = field(line.oneOf(option[0], byPath.keySet()));
            List<String> values = List.of(option[1].split(",", -1));
            marks.add(new Mark(
                    field,
                    values,
                    values.stream().map(value -> field.row.pad(line, value)).toArray(byte[][]::new)));
        }
    }

    private void index(Field field) {
        if (byPath.put(field.path(), field) != null) {
            throw field.row.line.error("The record " + name + " has two fields named " + field.path() + ".");
        }
        field.parts().forEach(this::index);
    }

    /** Lays rows over the columns that they must fill, moved right by {@code shift} in a later occurrence. */
    private static List<Field> place(
            List<FieldRow> rows, String prefix, int start, int end, int shift, TableLine owner) {
        List<Field> placed = new ArrayList<>();
        int next = start;
        for (FieldRow row : rows) {
            if (row.start != next) {
                throw row.line.error(row.name + " starts at column " + (row.start + 1) + ", which "
                        + (row.start > next ? "leaves a gap" : "overlaps what comes before")
                        + ": the next free column is " + (next + 1) + ".");
            } else if (row.end > end) {
                throw row.line.error(
                        row.name + " ends at column " + row.end + ", past the last, which is " + end + ".");
            }
            row.settle();
            next = row.end;
            if (!row.isFiller()) {
                placed.add(repeated(row, prefix + row.name, shift));
            }
        }
        if (next != end) {
            throw owner.error("The fields end at column " + next + ", which leaves a gap up to " + end + ".");
        }
        return placed;
    }

    private static Field repeated(FieldRow row, String path, int shift) {
        if (row.repeat == 0) {
            return single(row, path, shift);
        }
        List<Field> occurrences = IntStream.range(0, row.repeat)
                .mapToObj(i -> single(row, path + "." + (i + 1), shift + i * row.width()))
                .toList();
        return new Field(row, path, row.start + shift, row.end + shift, Field.Form.LIST, occurrences);
    }

    private static Field single(FieldRow row, String path, int shift) {
        int end = row.start + row.width();
        return new Field(
                row,
                path,
                row.start + shift,
                end + shift,
                row.isGroup ? Field.Form.GROUP : Field.Form.VALUE,
                row.isGroup ? place(row.members, path + ".", row.start, end, shift, row.line) : List.of());
    }
}
