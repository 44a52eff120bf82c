package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.claimgate.engine.result.Fields;

/** The pay run's one way of rounding: to the cent, halves away from zero, so that a reversal is the exact opposite. */
final class Money {
    static final BigDecimal ZERO = cents(BigDecimal.ZERO);

    private Money() {}

    static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    static BigDecimal percent(BigDecimal percent, BigDecimal base) {
        return cents(base.multiply(percent).movePointLeft(2));
    }

    static SortedMap<String, BigDecimal> byCode(Fields stored) {
        SortedMap<String, BigDecimal> amounts = new TreeMap<>();
        stored.toMap().keySet().forEach(code -> amounts.put(code, stored.amount(code)));
        return amounts;
    }

    static Fields toFields(Map<String, BigDecimal> byCode) {
        Map<String, String> texts = new TreeMap<>();
        byCode.forEach((code, amount) -> texts.put(code, amount.toPlainString()));
        return Fields.of(texts);
    }
}
