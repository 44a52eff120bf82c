package org.claimgate.packs.reference;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.table.Column;

/**
 * A table that an admin loads as CSV or xlsx, for both usages. Its first columns are its key, which several rows may
 * share. A row's fields have its columns' names, and values as text: dates as ISO 8601, and flags as {@code true}.
 */
public final class ReferenceTable {

    /** The first day on which a row counts. Give these two as columns to a table that changes over time. */
    public static final Column<LocalDate> FROM = Column.date("effective_from");

    public static final Column<LocalDate> TO = Column.date("effective_to");

    static final String ROWS = "rows";

    private final String name;
    private final String title;
    private final int keyColumns;
    private final List<Column<?>> columns;

    /**
     * @param name lower case with hyphens. Its operations are {@code load-} and {@code list-} with this name
     * @param title in the plural and in lower case, such as "fee items"
     */
    public ReferenceTable(String name, String title, int keyColumns, Column<?>... columns) {
        this.name = name;
        this.title = title;
        this.keyColumns = keyColumns;
        this.columns = List.of(columns);
    }

    /** The two operations of each table. */
    public static List<Operation> operations(ReferenceTable... tables) {
        return Stream.of(tables)
                .flatMap(table -> Stream.of(TableLoad.operation(table), TableListing.operation(table)))
                .toList();
    }

    /** Where a key's rows lie, for {@link Register#prefetch}. With no values, where {@link #isLoaded} looks. */
    public Key key(String... values) {
        return Key.of("table", name).plus((Object[]) values);
    }

    public boolean isLoaded(Office office) {
        return office.reference().get(key()).isPresent();
    }

    /** Why a rule that needs this table is not run. */
    public String notLoaded() {
        return "No " + title + " are loaded. An admin loads them with load-" + name + ".";
    }

    /** In the order of the file. */
    public List<Fields> rows(Office office, String... key) {
        return office.reference().get(key(key)).map(found -> found.groups(ROWS)).orElse(List.of());
    }

    public Optional<Fields> row(Office office, String... key) {
        return rows(office, key).stream().findFirst();
    }

    /** Those that count on a day, in the order of the file. */
    public List<Fields> rows(Office office, LocalDate day, String... key) {
        return rows(office, key).stream()
                .filter(row -> !from(row).isAfter(day)
                        && !row.date(TO.name()).orElse(day).isBefore(day))
                .toList();
    }

    /** Of the rows that count on a day, the one that began last. */
    public Optional<Fields> row(Office office, LocalDate day, String... key) {
        return rows(office, day, key).stream().max(Comparator.comparing(ReferenceTable::from));
    }

    /** Every row whose key is longer than these values and starts with them, in the order of the keys. */
    public Stream<Fields> all(Office office, String... start) {
        return office.reference().under(key(start)).flatMap(item -> item.fields().groups(ROWS).stream());
    }

    String name() {
        return name;
    }

    String title() {
        return title;
    }

    List<Column<?>> columns() {
        return columns;
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    List<String> keyNames() {
        return columnNames().subList(0, keyColumns);
    }

    private static LocalDate from(Fields row) {
        return row.date(FROM.name()).orElse(LocalDate.MIN);
    }
}
