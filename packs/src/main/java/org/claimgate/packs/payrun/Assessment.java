package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * One event in a claim's life, and its line on a statement.
 *
 * @param tag counts the claim's events from 1
 * @param price with negative units in a reversal. That of a held or refused claim is what it would be paid
 * @param explanations the programme's codes
 */
public record Assessment(Bill bill, long tag, Result result, Price price, List<String> explanations, LocalDate day) {
    private static final Shape SHAPE = Shape.of("bill", "tag", "result", "price", "explanations", "day");

    /** What was decided. */
    public enum Result {
        APPROVED,
        HELD,
        REFUSED,
        REVERSED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The price that counts: none for a held or refused claim. */
    public Price paid() {
        return result == Result.APPROVED || result == Result.REVERSED ? price : price.withUnits(BigDecimal.ZERO);
    }

    /** What it adds to the amount billed. A held claim counts once it is decided. */
    public BigDecimal billed() {
        return switch (result) {
            case APPROVED, REFUSED -> bill.billed();
            case HELD -> Money.ZERO;
            case REVERSED ->
                price.units().signum() == 0 ? Money.ZERO : bill.billed().negate();
        };
    }

    static Assessment of(Fields stored) {
        return new Assessment(
                Bill.of(stored.group("bill")),
                Long.parseLong(stored.text("tag")),
                Result.valueOf(stored.text("result").toUpperCase(Locale.ROOT)),
                Price.of(stored.group("price")),
                stored.texts("explanations"),
                stored.date("day").orElseThrow());
    }

    Fields toFields() {
        return SHAPE.with(
                bill.toFields(), Long.toString(tag), result.label(), price.toFields(), explanations, day.toString());
    }
}
