package org.claimgate.packs.reference;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.table.BadRow;
import org.claimgate.table.DateOrder;
import org.claimgate.table.Row;
import org.claimgate.table.RowError;
import org.claimgate.table.Table;
import org.claimgate.table.TableException;
import org.claimgate.table.TableReader;
import org.claimgate.table.TableRow;

/** One load of a reference table. A file with any bad row changes nothing. */
final class TableLoad {

    private static final int CHUNK = 500;
    private static final int MAX_ERRORS = 20;
    private static final int MAX_KEY_LENGTH = 100;
    private static final int MAX_ROWS_OF_KEY = 1000;
    private static final Shape ENTRY = Shape.of("load", ReferenceTable.ROWS);
    private static final Shape LOADED = Shape.of("rows", "ignoredColumns");

    private final ReferenceTable table;
    private final Register register;
    private final Shape shape;
    private final String number;
    private final List<RowError> errors = new ArrayList<>();
    private long rows;

    private TableLoad(ReferenceTable table, Register register) {
        this.table = table;
        this.register = register;
        this.shape = Shape.of(table.columnNames().toArray(String[]::new));
        register.lock("table " + table.name());
        this.number = Long.toString(register.next(table.key()));
    }

    static Operation operation(ReferenceTable table) {
        return Operation.named(
                        "load-" + table.name(),
                        "Load the " + table.title(),
                        "From CSV or xlsx with the columns " + String.join(", ", table.columnNames()) + ".")
                .by(Role.ADMIN, Role.SERVICE)
                .takes(
                        Parameter.of("keepOthers", "Keep the rows whose key is not in the file", Parameter.Type.FLAG),
                        Parameter.choice(
                                "dateOrder", "Order in dates", "month-first", "Month first", "day-first", "Day first"))
                .takesFile()
                .changes(call -> new TableLoad(table, call.office().reference()).run(call));
    }

    private Outcome run(Operation.Call call) throws IOException {
        if (!Boolean.parseBoolean(call.input().text("keepOthers"))) {
            register.clear(table.key());
        }
        String order = call.input().text("dateOrder");
        TableReader reader =
                new TableReader(table.columns(), Clock.fixed(call.office().now(), ZoneOffset.UTC));
        Path file = Files.createTempFile("claimgate-table-", "");
        try {
            try (OutputStream copy = Files.newOutputStream(file)) {
                call.file().transferTo(copy);
            }
            try (Table opened = reader.open(file, order.isEmpty() ? null : DateOrder.parse(order))) {
                return load(opened);
            }
        } catch (TableException e) {
            throw Refusal.badFile(String.valueOf(e.getMessage()));
        } finally {
            Files.delete(file);
        }
    }

    private Outcome load(Table opened) {
        for (List<TableRow> chunk = opened.next(CHUNK);
                !chunk.isEmpty() && errors.size() < MAX_ERRORS;
                chunk = opened.next(CHUNK)) {
            List<Row> sound = chunk.stream().flatMap(this::sound).toList();
            register.prefetch(sound.stream().map(row -> key(fields(row))).toList());
            sound.forEach(this::add);
        }
        if (!errors.isEmpty()) {
            throw Refusal.badFile("Nothing was loaded. "
                    + errors.stream().limit(MAX_ERRORS).map(RowError::message).collect(Collectors.joining(" ")));
        }
        return Outcome.of(String.format(Locale.ROOT, "Rows of %s loaded: %,d.", table.title(), rows))
                .with(LOADED.with(Long.toString(rows), opened.ignoredColumns()));
    }

    private Stream<Row> sound(TableRow next) {
        if (next instanceof BadRow bad) {
            errors.addAll(bad.errors());
            return Stream.of();
        }
        Fields fields = fields((Row) next);
        if (table.keyNames().stream()
                        .mapToInt(name -> fields.text(name).length())
                        .sum()
                > MAX_KEY_LENGTH) {
            errors.add(new RowError(next.number(), null, "The key has more than " + MAX_KEY_LENGTH + " characters."));
            return Stream.of();
        }
        return Stream.of((Row) next);
    }

    private void add(Row row) {
        Fields fields = fields(row);
        List<Fields> ofKey = new ArrayList<>(register.get(key(fields))
                .filter(entry -> entry.text("load").equals(number))
                .map(entry -> entry.groups(ReferenceTable.ROWS))
                .orElse(List.of()));
        if (ofKey.size() == MAX_ROWS_OF_KEY) {
            errors.add(new RowError(row.number(), null, "More than " + MAX_ROWS_OF_KEY + " rows have this key."));
            return;
        }
        ofKey.add(fields);
        register.put(key(fields), ENTRY.with(number, ofKey));
        rows++;
    }

    private Fields fields(Row row) {
        return shape.with(table.columns().stream()
                .map(column -> row.find(column).map(TableLoad::text).orElse(""))
                .toArray());
    }

    private Key key(Fields row) {
        return table.key(table.keyNames().stream().map(row::text).toArray(String[]::new));
    }

    private static String text(Object value) {
        return value instanceof BigDecimal amount ? amount.toPlainString() : value.toString();
    }
}
