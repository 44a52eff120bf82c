package org.claimgate.portal.programme;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.claimgate.portal.chart.Chart;
import org.claimgate.portal.chart.Series;
import org.jspecify.annotations.Nullable;

/** A table of an outcome, laid out, with a chart for each column that is drawn. */
public record Grid(String title, List<Cell> heads, List<Line> rows, List<Chart> charts) {
    private static final Pattern DRAWABLE = Pattern.compile("\\d{1,18}(\\.\\d+)?");
    private static final Pattern AMOUNT = Pattern.compile("(-?\\d+\\.\\d\\d)?");
    private static final Pattern WORDS = Pattern.compile("[A-Za-z][a-z -]{2,24}");
    private static final int SHORT = 20;
    private static final int LONG = 60;

    /**
     * A heading or a value.
     *
     * @param look its class
     */
    public record Cell(String text, String look, boolean isStatus) {}

    /** A row, whose first cell may lead to an operation. */
    public record Line(
            Cell first, List<Cell> others, @Nullable Step opens) {}

    static Grid of(Outcome.Table table, Entry entry) {
        Programme programme = entry.programme();
        Set<String> numbers = table.columns().stream()
                .skip(1)
                .filter(column -> table.charted().contains(column) || holdsAmounts(table, column))
                .collect(Collectors.toSet());
        Optional<Operation> opens = programme.find(table.opens());
        List<Line> rows = new ArrayList<>();
        for (JsonNode row : table.rows()) {
            List<Cell> cells = table.columns().stream()
                    .map(column -> cell(column, text(row.path(column)), numbers.contains(column)))
                    .toList();
            String title = cells.get(0).text().isBlank() ? "Open" : cells.get(0).text();
            Step step = opens.map(next ->
                            Step.to(entry, next, title, name -> row.path(name).asText()))
                    .orElse(null);
            rows.add(new Line(cells.get(0), cells.subList(1, cells.size()), step));
        }
        return new Grid(
                table.title(),
                table.columns().stream()
                        .map(column ->
                                new Cell(programme.label(column), numbers.contains(column) ? "number" : "", false))
                        .toList(),
                rows,
                rows.isEmpty()
                        ? List.of()
                        : table.charted().stream()
                                .map(column -> chart(table, column, programme.label(column)))
                                .toList());
    }

    /** A value, or the values in a list or a group. */
    static String text(JsonNode value) {
        return value.isContainerNode()
                ? value.valueStream().map(Grid::text).collect(Collectors.joining(", "))
                : switch (value.asText()) {
                    case "true" -> "Yes";
                    case "false" -> "No";
                    default -> value.asText();
                };
    }

    private static Cell cell(String column, String text, boolean isNumber) {
        String look = text.length() <= SHORT ? "nowrap" : text.length() > LONG ? "long" : "";
        return new Cell(
                text,
                isNumber ? "number" : look,
                column.equals("status") && WORDS.matcher(text).matches());
    }

    private static boolean holdsAmounts(Outcome.Table table, String column) {
        return table.rows().stream().anyMatch(row -> row.has(column))
                && table.rows().stream()
                        .allMatch(row -> AMOUNT.matcher(text(row.path(column))).matches());
    }

    /** One for each column, since their units may differ. A negative number has no bar, and is in the table. */
    private static Chart chart(Outcome.Table table, String column, String label) {
        List<String> names = table.rows().stream()
                .map(row -> text(row.path(table.columns().get(0))))
                .toList();
        List<Optional<Double>> values = table.rows().stream()
                .map(row -> Optional.of(row.path(column).asText())
                        .filter(DRAWABLE.asMatchPredicate())
                        .map(Double::valueOf))
                .toList();
        DecimalFormat format = new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.US));
        return new Chart(
                table.title() + ": " + label, names, List.of(new Series(label, "first", values)), true, format::format);
    }
}
