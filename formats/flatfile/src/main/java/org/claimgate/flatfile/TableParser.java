package org.claimgate.flatfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.definition.PackException;
import org.jspecify.annotations.Nullable;

/** Reads layout tables. The grammar is in docs/flat-files.md. */
final class TableParser {

    private record Declared(TableLine line, List<FieldRow> rows) {}

    private final Map<String, Declared> records = new LinkedHashMap<>();
    private final Map<String, List<TableLine>> parts = new HashMap<>();
    private final Deque<List<FieldRow>> open = new ArrayDeque<>();
    private @Nullable List<TableLine> part;
    private @Nullable Declared amended;
    private @Nullable FieldRow last;
    private LineEnd lineEnd = LineEnd.CRLF;
    private boolean requiresLineEnd;
    private boolean refusesTrimmed;

    Layouts parse(List<Layouts.Source> tables) {
        for (Layouts.Source table : tables) {
            List<String> lines = table.text().replace("\uFEFF", "").lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                TableLine line = TableLine.of(table.file(), i + 1, lines.get(i));
                if (!line.words().isEmpty()) {
                    read(line, !Character.isWhitespace(lines.get(i).charAt(0)));
                }
            }
        }
        if (records.isEmpty()) {
            throw new PackException(tables.get(0).file(), 1, "The table has no record.");
        }
        return new Layouts(
                records.values().stream()
                        .map(record -> new RecordType(record.line(), record.rows()))
                        .toList(),
                lineEnd,
                requiresLineEnd,
                refusesTrimmed);
    }

    private void read(TableLine line, boolean atMargin) {
        if (atMargin) {
            heading(line);
        } else if (part != null) {
            if (line.words().get(0).equals("use")) {
                part.addAll(partNamed(line));
            } else {
                part.add(line);
            }
        } else {
            row(line);
        }
    }

    private void heading(TableLine line) {
        part = null;
        amended = null;
        last = null;
        open.clear();
        switch (line.oneOf(line.words().get(0), List.of("record", "part", "amend", "line-end", "trimmed"))) {
            case "record" -> {
                Declared record = new Declared(line, new ArrayList<>());
                Declared earlier = records.put(line.name(1), record);
                if (earlier != null && earlier.line().file().equals(line.file())) {
                    throw line.error("The record " + line.name(1) + " is already at line "
                            + earlier.line().number() + ".");
                }
                open.push(record.rows());
            }
            case "part" -> {
                part = new ArrayList<>();
                parts.put(line.name(1), part);
            }
            case "amend" -> amended = records.get(line.oneOf(line.name(1), records.keySet()));
            case "line-end" -> {
                lineEnd = line.choice(line.word(1, "crlf, lf, cr or none"), LineEnd.values());
                requiresLineEnd = line.words().size() > 2
                        && line.oneOf(line.words().get(2), List.of("required", "usual"))
                                .equals("required");
            }
            default ->
                refusesTrimmed = line.oneOf(line.word(1, "refused or accepted"), List.of("refused", "accepted"))
                        .equals("refused");
        }
    }

    private void row(TableLine line) {
        String first = line.words().get(0);
        if (first.startsWith("|") && last != null) {
            last.addValues(line);
        } else if (amended != null) {
            last = find(amended.rows(), first, line);
            last.apply(line, 1);
        } else if (open.isEmpty()) {
            throw line.error("A field stands under a \"record\" or a \"part\".");
        } else if (first.equals("use")) {
            partNamed(line).forEach(this::row);
        } else if (line.words().equals(List.of("end")) && open.size() > 1) {
            open.pop();
        } else {
            last = new FieldRow(line);
            open.getFirst().add(last);
            if (last.isGroup) {
                open.push(last.members);
            }
        }
    }

    private List<TableLine> partNamed(TableLine line) {
        return List.copyOf(parts.getOrDefault(line.oneOf(line.name(1), parts.keySet()), List.of()));
    }

    private static FieldRow find(List<FieldRow> rows, String path, TableLine line) {
        String[] steps = path.split("\\.", 2);
        List<String> names = rows.stream().map(row -> row.name).toList();
        FieldRow found = rows.get(names.indexOf(line.oneOf(steps[0], names)));
        return steps.length == 1 ? found : find(found.members, steps[1], line);
    }
}
