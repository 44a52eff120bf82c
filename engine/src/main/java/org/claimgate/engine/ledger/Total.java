package org.claimgate.engine.ledger;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/** An exact count of versions, and the sums of their amounts by name. */
public record Total(long count, Map<String, BigDecimal> amounts) {

    public static final Total ZERO = new Total(0, Map.of());

    public BigDecimal amount(String name) {
        return amounts.getOrDefault(name, BigDecimal.ZERO);
    }

    public Total plus(Total other) {
        Map<String, BigDecimal> sums = new TreeMap<>(amounts);
        other.amounts.forEach((name, amount) -> sums.merge(name, amount, BigDecimal::add));
        return new Total(count + other.count, sums);
    }
}
