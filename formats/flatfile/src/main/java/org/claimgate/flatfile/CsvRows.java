package org.claimgate.flatfile;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.engine.text.Utf8Stream;

/** Rows as CSV, with a column for each path. Text that a spreadsheet would run as a formula gets an apostrophe. */
final class CsvRows {
    private static final Pattern FORMULA = Pattern.compile("(?!-[0-9.]+\\z)\\s*[-=+@'].*|[\t\r].*", Pattern.DOTALL);

    private final List<String> columns;
    private final CSVPrinter out;

    CsvRows(List<String> columns, OutputStream csv) throws IOException {
        this.columns = columns;
        out = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(csv, StandardCharsets.UTF_8)), CSVFormat.RFC4180);
        out.printRecord(columns);
    }

    void write(Map<String, String> row) throws IOException {
        out.printRecord(columns.stream()
                .map(column -> row.getOrDefault(column, ""))
                .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell)
                .toList());
    }

    void flush() throws IOException {
        out.flush();
    }

    static void read(InputStream csv, RowSink rows) throws IOException {
        Reader text = new InputStreamReader(Utf8Stream.of(csv), StandardCharsets.UTF_8.newDecoder());
        try (CSVParser parser = CSVFormat.DEFAULT.parse(text)) {
            List<String> columns = List.of();
            for (CSVRecord cells : parser) {
                if (columns.isEmpty()) {
                    columns = cells.stream()
                            .map(name -> name.replace("\uFEFF", ""))
                            .toList();
                    if (!columns.contains(Rows.RECORD)) {
                        throw new ConversionException(
                                "The file is neither JSON nor CSV with a column " + Rows.RECORD + ".");
                    }
                } else if (cells.size() != columns.size()) {
                    throw new ConversionException("Line " + parser.getCurrentLineNumber() + ": The row has "
                            + cells.size() + " cells, and the header " + columns.size() + ".");
                } else {
                    Map<String, String> row = new LinkedHashMap<>();
                    for (int i = 0; i < cells.size(); i++) {
                        row.put(
                                columns.get(i),
                                cells.get(i).substring(cells.get(i).startsWith("'") ? 1 : 0));
                    }
                    rows.take(row, parser.getCurrentLineNumber());
                }
            }
        } catch (UncheckedIOException e) {
            throw new ConversionException("This is not valid CSV in UTF-8. " + e.getMessage());
        }
    }
}
