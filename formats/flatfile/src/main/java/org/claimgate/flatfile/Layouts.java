package org.claimgate.flatfile;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.PackException;
import org.jspecify.annotations.Nullable;

/** The record types of one kind of file, and how they are told apart. It is shared by threads. */
public final class Layouts {

    /** The text of a table, with the name by which errors cite it. */
    public record Source(String file, String text) {}

    private final Map<String, RecordType> types = new LinkedHashMap<>();
    private final List<RecordType> inOrderOfTrial;
    private final int marksEnd;
    private final LineEnd lineEnd;
    private final boolean requiresLineEnd;
    private final boolean refusesTrimmed;

    Layouts(List<RecordType> all, LineEnd lineEnd, boolean requiresLineEnd, boolean refusesTrimmed) {
        this.lineEnd = lineEnd;
        this.requiresLineEnd = requiresLineEnd;
        this.refusesTrimmed = refusesTrimmed;
        all.forEach(type -> types.put(type.name(), type));
        Map<String, RecordType> byMarks = new HashMap<>();
        for (RecordType type : all) {
            type.sees().forEach(seen -> type.line.oneOf(seen, types.keySet()));
            RecordType twin = byMarks.put(type.describeMarks(), type);
            if (twin != null) {
                throw type.line.error("Nothing tells " + type.name() + " from " + twin.name()
                        + ". Say \"when FIELD=VALUE\" of one of them.");
            }
        }
        inOrderOfTrial = all.stream()
                .sorted(Comparator.comparing(type -> !type.isMarked()))
                .toList();
        marksEnd = all.stream().mapToInt(RecordType::marksEnd).max().orElse(0);
    }

    /**
     * Reads tables as one. A later one may add to an earlier one, or amend it.
     *
     * @throws PackException with the file, line and cause of a mistake
     */
    public static Layouts parse(List<Source> tables) {
        return new TableParser().parse(tables);
    }

    public static Layouts parse(String file, String text) {
        return parse(List.of(new Source(file, text)));
    }

    public Collection<RecordType> types() {
        return Collections.unmodifiableCollection(types.values());
    }

    public Optional<RecordType> find(String name) {
        return Optional.ofNullable(types.get(name));
    }

    public RecordType type(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no record type " + name + "."));
    }

    /** What is written after each record. */
    public LineEnd lineEnd() {
        return lineEnd;
    }

    /** Reads one line, without its end. */
    public FlatRecord read(byte[] line) {
        return read(line, 0, 1, lineEnd);
    }

    /** What is wrong with a record; nothing for a blank line. A wrong type or length is its only fault. */
    public List<Fault> check(FlatRecord record) {
        return record.isBlank() ? List.of() : Checks.of(record, this);
    }

    FlatRecord read(byte[] bytes, long offset, long line, LineEnd end) {
        boolean blank = isBlank(bytes);
        return FlatRecord.of(blank ? null : typeOf(bytes), bytes, offset, line, end, blank);
    }

    @Nullable
    RecordType typeOf(byte[] bytes) {
        byte[] columns =
                Columns.areAscii(bytes, 0, Math.min(bytes.length, marksEnd)) ? bytes : FlatRecord.narrow(bytes);
        RecordType type = firstMatch(columns);
        return type == null && columns != bytes ? firstMatch(bytes) : type;
    }

    boolean requiresLineEnd() {
        return requiresLineEnd;
    }

    boolean refusesTrimmed() {
        return refusesTrimmed;
    }

    private @Nullable RecordType firstMatch(byte[] bytes) {
        byte[] columns = FlatRecord.padded(bytes, marksEnd);
        for (RecordType type : inOrderOfTrial) {
            if (type.matches(columns)) {
                return type;
            }
        }
        return null;
    }

    private static boolean isBlank(byte[] bytes) {
        for (byte one : bytes) {
            if (one != ' ' && one != 0 && one != '\t' && one != FlatReader.END_OF_FILE) {
                return Arrays.equals(bytes, FlatReader.BYTE_ORDER_MARK);
            }
        }
        return true;
    }
}
