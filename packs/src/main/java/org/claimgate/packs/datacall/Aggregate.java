package org.claimgate.packs.datacall;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.claimgate.engine.ledger.Figure;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.result.Fields;

/**
 * What is summed at the quarter's end for one kind of record.
 *
 * @param amounts the fields that are added up
 */
public record Aggregate(String kind, List<String> amounts, List<Distribution> distributions) {

    static final String ALL = "all";

    /**
     * The records by one of their properties.
     *
     * @param name in camel case; that of its table, and of its entry in the setting {@code expected}
     * @param value gives one of at most some hundred values, and never an empty one. Registers store them in clear
     */
    public record Distribution(String name, String title, Function<Fields, String> value) {}

    static Key accounts(String group, String quarter, String kind) {
        return Key.of("quarter", group, quarter, kind);
    }

    List<Figure> figures(Fields record) {
        Map<String, BigDecimal> sums = new HashMap<>();
        amounts.forEach(name -> sums.put(name, record.amount(name)));
        Fields reported = record.group(DataCall.REPORTED);
        Key accounts = accounts(reported.text("group"), reported.text("quarter"), kind);
        List<Figure> figures = new ArrayList<>(distributions.size() + 1);
        figures.add(new Figure(accounts.plus(ALL, ALL), sums));
        distributions.forEach(one ->
                figures.add(new Figure(accounts.plus(one.name(), one.value().apply(record)), sums)));
        return figures;
    }
}
