package org.claimgate.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A column that the caller wants, and the key to its value in a {@link Row}. A column is optional until it is marked
 * otherwise. Headers match whatever their case, spacing and punctuation.
 */
public final class Column<T> {

    private enum Need {
        NOTHING,
        HEADER,
        VALUE
    }

    private final List<String> names;
    private final Class<T> type;
    private final Function<DateRules, CellParser<T>> parser;
    private final Need need;

    private Column(List<String> names, Class<T> type, Function<DateRules, CellParser<T>> parser, Need need) {
        this.names = names;
        this.type = type;
        this.parser = parser;
        this.need = need;
    }

    public static Column<String> text(String name) {
        return of(name, String.class, rules -> Cell::text);
    }

    /** An identifier or code: leading zeros are kept, and one that a spreadsheet has rounded is an error. */
    public static Column<String> id(String name) {
        return of(name, String.class, rules -> new IdParser());
    }

    /** A date near today, such as the start of coverage. */
    public static Column<LocalDate> date(String name) {
        return of(name, LocalDate.class, rules -> DateParser.nearToday(name, rules));
    }

    /** As {@link #date}, but a two-digit year lies within a lifetime before today. */
    public static Column<LocalDate> birthDate(String name) {
        return of(name, LocalDate.class, rules -> DateParser.withinLifetime(name, rules));
    }

    /** An exact amount, with at least two decimals. */
    public static Column<BigDecimal> amount(String name) {
        return of(name, BigDecimal.class, rules -> new AmountParser());
    }

    /** A percentage as a fraction: 20% is 0.2. */
    public static Column<BigDecimal> percent(String name) {
        return of(name, BigDecimal.class, rules -> new PercentParser());
    }

    public static Column<Boolean> yesNo(String name) {
        return of(name, Boolean.class, rules -> new YesNoParser());
    }

    /** One of some words or codes, as it is written here, whatever its case and leading zeros in the cell. */
    public static Column<String> choice(String name, String... choices) {
        return of(name, String.class, rules -> new ChoiceParser(List.of(choices)));
    }

    private static <T> Column<T> of(String name, Class<T> type, Function<DateRules, CellParser<T>> parser) {
        return new Column<>(List.of(name), type, parser, Need.NOTHING);
    }

    /** Other headers for this column. Where a table has several of them, the name wins, then the earlier alias. */
    public Column<T> aliases(String... aliases) {
        return new Column<>(Stream.concat(names.stream(), Stream.of(aliases)).toList(), type, parser, need);
    }

    /** The table must have this column, and every row a value in it. */
    public Column<T> required() {
        return new Column<>(names, type, parser, Need.VALUE);
    }

    /** The table must have this column, but its cells may be empty. */
    public Column<T> requiredHeader() {
        return new Column<>(names, type, parser, Need.HEADER);
    }

    public String name() {
        return names.get(0);
    }

    List<String> names() {
        return names;
    }

    boolean needsHeader() {
        return need != Need.NOTHING;
    }

    boolean needsValue() {
        return need == Need.VALUE;
    }

    CellParser<T> newParser(DateRules rules) {
        return parser.apply(rules);
    }

    T cast(Object value) {
        return type.cast(value);
    }

    @Override
    public String toString() {
        return name();
    }
}
