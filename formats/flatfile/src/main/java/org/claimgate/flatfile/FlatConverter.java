package org.claimgate.flatfile;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.text.FileKind;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.engine.text.Utf8Stream;
import org.jspecify.annotations.Nullable;

/** Turns fixed-width files into JSON or CSV, and either back into the same bytes. */
public final class FlatConverter implements Converter {
    private final List<Layouts> tables;

    /** @param tables no two of which have a record of the same name */
    public FlatConverter(List<Layouts> tables) {
        this.tables = List.copyOf(tables);
    }

    @Override
    public void toJson(Source file, OutputStream json) throws IOException {
        Layouts layouts = layoutsOf(file);
        try (JsonRows out = new JsonRows(layouts, json)) {
            rows(layouts, file, (row, line) -> {
                if (row.containsKey(Rows.RECORD)) {
                    row.remove(Rows.END, layouts.lineEnd().label());
                }
                out.write(row);
            });
        }
    }

    @Override
    public void toCsv(Source file, OutputStream csv) throws IOException {
        Layouts layouts = layoutsOf(file);
        Set<String> used = new HashSet<>();
        Set<String> types = new HashSet<>();
        rows(layouts, file, (row, line) -> {
            used.addAll(row.keySet());
            types.add(row.getOrDefault(Rows.RECORD, ""));
        });
        Set<String> columns = new LinkedHashSet<>(List.of(Rows.RECORD));
        layouts.types().stream()
                .filter(type -> types.contains(type.name()))
                .flatMap(type -> type.leaves().stream().map(Field::path))
                .filter(path -> used.contains(path) || !path.contains("."))
                .forEach(columns::add);
        Stream.of(Rows.END, Rows.BYTES, Rows.ENCODING).filter(used::contains).forEach(columns::add);
        CsvRows out = new CsvRows(List.copyOf(columns), csv);
        rows(layouts, file, (row, line) -> out.write(row));
        out.flush();
    }

    @Override
    public void toNative(Source converted, OutputStream file) throws IOException {
        // A first pass finds any mistake before a byte is written.
        write(converted, OutputStream.nullOutputStream());
        OutputStream out = new BufferedOutputStream(file);
        write(converted, out);
        out.flush();
    }

    private void write(Source converted, OutputStream out) throws IOException {
        String start;
        try (InputStream in = converted.open()) {
            start = new String(Utf8Stream.of(in).readNBytes(1024), StandardCharsets.UTF_8);
        }
        try (InputStream in = converted.open()) {
            if (start.replace("\uFEFF", "").stripLeading().startsWith("{")) {
                JsonRows.read(in, new Assembly(out));
            } else {
                CsvRows.read(in, new Assembly(out));
            }
        }
    }

    private Layouts layoutsOf(Source file) throws IOException {
        byte[] start = start(file, LayoutChoice.BYTES);
        return LayoutChoice.of(tables, start)
                .orElseThrow(() -> new ConversionException(
                        "The file has no record of this pack. It is " + FileKind.describe(start) + "."));
    }

    private static byte[] start(Source file, int length) throws IOException {
        try (InputStream in = file.open()) {
            return in.readNBytes(length);
        }
    }

    private static void rows(Layouts layouts, Source file, RowSink rows) throws IOException {
        Charset wide = Utf8Stream.wideCharset(start(file, 4));
        try (InputStream in = file.open()) {
            FlatReader reader = new FlatReader(layouts, in);
            for (FlatRecord record = reader.next(); record != null; record = reader.next()) {
                Map<String, String> row = Rows.of(record);
                row.put(Rows.END, record.end().label());
                if (wide != null && record.offset() == 0) {
                    row.put(Rows.ENCODING, wide.name());
                }
                rows.take(row, record.line());
            }
        }
    }

    /** Writes rows as records. */
    private final class Assembly implements RowSink {
        private final OutputStream out;
        private @Nullable Charset wide;

        Assembly(OutputStream out) {
            this.out = out;
        }

        @Override
        public void take(Map<String, String> row, long line) throws IOException {
            String name = row.getOrDefault(Rows.RECORD, "");
            String encoding = row.getOrDefault(Rows.ENCODING, "");
            try {
                if (!encoding.isEmpty()) {
                    wide = Charset.forName(known(encoding, List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")));
                }
                Layouts table = name.isEmpty() ? tables.get(0) : tableOf(name);
                byte[] record = Rows.bytes(row, table.find(name).orElse(null));
                String end = row.getOrDefault(Rows.END, "");
                LineEnd lineEnd = end.isEmpty()
                        ? table.lineEnd()
                        : LineEnd.valueOf(
                                known(end, List.of("crlf", "lf", "cr", "none")).toUpperCase(Locale.ROOT));
                out.write(wide == null ? record : new String(record, StandardCharsets.UTF_8).getBytes(wide));
                out.write(lineEnd.text().getBytes(wide == null ? StandardCharsets.US_ASCII : wide));
            } catch (IllegalArgumentException e) {
                throw new ConversionException("Line " + line + ": " + e.getMessage());
            }
        }

        private Layouts tableOf(String name) {
            known(
                    name,
                    tables.stream()
                            .flatMap(table -> table.types().stream())
                            .map(RecordType::name)
                            .toList());
            return tables.stream()
                    .filter(table -> table.find(name).isPresent())
                    .findFirst()
                    .orElseThrow();
        }

        private static String known(String word, List<String> words) {
            if (!words.contains(word)) {
                throw new IllegalArgumentException(
                        PartnerText.quote(word) + " is none of " + String.join(", ", words) + ".");
            }
            return word;
        }
    }
}
