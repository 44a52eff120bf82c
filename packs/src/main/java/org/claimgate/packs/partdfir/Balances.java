package org.claimgate.packs.partdfir;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** A beneficiary's out-of-pocket and gross drug costs in one year, by month. */
record Balances(SortedMap<Integer, Month> months) {
    static final Balances NONE = new Balances(Collections.emptySortedMap());
    static final Shape ROW = Shape.of("month", "outOfPocket", "grossCost");

    private static final BigDecimal MOST = new BigDecimal("999999.99");

    record Month(BigDecimal outOfPocket, BigDecimal grossCost) {
        Month plus(Month other) {
            return new Month(outOfPocket.add(other.outOfPocket), grossCost.add(other.grossCost));
        }
    }

    /** From rows as a request has them, or as {@link #rows} gave them. */
    static Balances of(List<Fields> rows) {
        SortedMap<Integer, Month> months = new TreeMap<>();
        for (Fields row : rows) {
            months.merge(
                    row.text("month").matches("[0-9]{1,2}") ? Integer.parseInt(row.text("month")) : 0,
                    new Month(row.amount("outOfPocket"), row.amount("grossCost")),
                    Month::plus);
        }
        return new Balances(months);
    }

    /** What a plan with nothing to report returns. */
    static Balances nothingIn(int month) {
        return of(List.of(ROW.with(Integer.toString(month), "0.00", "0.00")));
    }

    Balances plus(Balances other) {
        SortedMap<Integer, Month> sum = new TreeMap<>(months);
        other.months.forEach((number, month) -> sum.merge(number, month, Month::plus));
        return new Balances(sum);
    }

    /** Whether a response can hold them. */
    boolean fit() {
        return months.keySet().stream().allMatch(number -> number >= 1 && number <= 12)
                && months.values().stream()
                        .flatMap(month -> Stream.of(month.outOfPocket, month.grossCost))
                        .allMatch(amount -> amount.abs().compareTo(MOST) <= 0
                                && amount.stripTrailingZeros().scale() <= 2);
    }

    List<Fields> rows() {
        return months.entrySet().stream()
                .map(month -> ROW.with(
                        month.getKey().toString(),
                        month.getValue().outOfPocket.toPlainString(),
                        month.getValue().grossCost.toPlainString()))
                .toList();
    }

    /** By their paths in the response. */
    Map<String, String> inResponse() {
        Map<String, String> values = new LinkedHashMap<>();
        List<Fields> rows = rows();
        for (int i = 0; i < rows.size(); i++) {
            for (String field : ROW.names()) {
                values.put(
                        "responseFinancial.months[" + i + "]." + field,
                        rows.get(i).text(field));
            }
        }
        return values;
    }
}
