package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * The sum of some lines. Fees, units and premiums leave out held, refused and shadow claims.
 *
 * @param approvals how many lines are approvals, shadow ones included
 * @param premiums by code
 */
public record Totals(
        long approvals,
        long reversals,
        BigDecimal billed,
        BigDecimal units,
        BigDecimal fees,
        SortedMap<String, BigDecimal> premiums) {
    public static final Totals NONE =
            new Totals(0, 0, Money.ZERO, Money.ZERO, Money.ZERO, Collections.emptySortedMap());

    private static final Shape SHAPE = Shape.of("approvals", "reversals", "billed", "units", "fees", "premiums");

    public BigDecimal allPremiums() {
        return premiums.values().stream().reduce(Money.ZERO, BigDecimal::add);
    }

    Totals plus(Assessment line) {
        Price paid = line.paid().isShadow() ? line.paid().withUnits(BigDecimal.ZERO) : line.paid();
        SortedMap<String, BigDecimal> more = new TreeMap<>(premiums);
        if (paid.units().signum() != 0) {
            paid.premiums().forEach((code, amount) -> more.merge(code, amount, BigDecimal::add));
        }
        return new Totals(
                approvals + (line.result() == Assessment.Result.APPROVED ? 1 : 0),
                reversals + (line.result() == Assessment.Result.REVERSED ? 1 : 0),
                billed.add(line.billed()),
                units.add(paid.units()),
                fees.add(paid.fee()),
                more);
    }

    static Totals of(Fields stored) {
        return new Totals(
                Long.parseLong(stored.text("approvals")),
                Long.parseLong(stored.text("reversals")),
                stored.amount("billed"),
                stored.amount("units"),
                stored.amount("fees"),
                Money.byCode(stored.group("premiums")));
    }

    Fields toFields() {
        return SHAPE.with(
                Long.toString(approvals),
                Long.toString(reversals),
                billed.toPlainString(),
                units.toPlainString(),
                fees.toPlainString(),
                Money.toFields(premiums));
    }
}
