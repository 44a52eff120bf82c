package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * What a claim is worth: units times a rate.
 *
 * @param percents premiums on top of the fee, as percentages of it, by the programme's code
 * @param isShadow whether the fee is shown and not paid
 */
public record Price(BigDecimal units, BigDecimal rate, Map<String, BigDecimal> percents, boolean isShadow) {
    private static final Shape SHAPE = Shape.of("units", "rate", "percents", "shadow");

    public static Price of(BigDecimal units, BigDecimal rate) {
        return new Price(units, rate, Map.of(), false);
    }

    public BigDecimal fee() {
        return Money.cents(units.multiply(rate));
    }

    /** The amount of each premium. */
    public SortedMap<String, BigDecimal> premiums() {
        SortedMap<String, BigDecimal> amounts = new TreeMap<>();
        percents.forEach((code, percent) -> amounts.put(code, Money.percent(percent, fee())));
        return amounts;
    }

    public Price withPremium(String code, BigDecimal percent) {
        Map<String, BigDecimal> more = new TreeMap<>(percents);
        more.put(code, percent);
        return new Price(units, rate, more, isShadow);
    }

    public Price withUnits(BigDecimal other) {
        return new Price(other, rate, percents, isShadow);
    }

    public Price shadow() {
        return new Price(units, rate, percents, true);
    }

    static Price of(Fields stored) {
        return new Price(
                stored.amount("units"),
                stored.amount("rate"),
                Money.byCode(stored.group("percents")),
                Boolean.parseBoolean(stored.text("shadow")));
    }

    Fields toFields() {
        return SHAPE.with(
                units.toPlainString(), rate.toPlainString(), Money.toFields(percents), isShadow ? "true" : "");
    }
}
