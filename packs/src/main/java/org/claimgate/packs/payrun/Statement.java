package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * One payee's account for one period: balance forward + fees + premiums (where they are paid) + adjustments = payment +
 * balance.
 *
 * @param providers those with a line or an adjustment
 * @param balance carried to the next statement
 */
public record Statement(
        PayPeriod period,
        String payee,
        Totals totals,
        SortedMap<String, Totals> providers,
        List<Adjustment.Applied> adjustments,
        BigDecimal balanceForward,
        BigDecimal payment,
        BigDecimal balance) {
    private static final Shape SHAPE =
            Shape.of("period", "payee", "totals", "providers", "adjustments", "balanceForward", "payment", "balance");

    /** Read a page at a time, as often as needed: by provider, the bill's order, claim and tag. */
    public Stream<Assessment> lines(Office office) {
        return read(office, PayKeys.STATED.plus(period.cutOff(), payee));
    }

    public Stream<Assessment> lines(Office office, String provider) {
        return read(office, PayKeys.STATED.plus(period.cutOff(), payee, provider));
    }

    /** The sum of the adjustments that were made. */
    public BigDecimal adjusted() {
        return adjustments.stream().map(Adjustment.Applied::made).reduce(Money.ZERO, BigDecimal::add);
    }

    static Statement of(Fields stored) {
        SortedMap<String, Totals> providers = new TreeMap<>();
        stored.groups("providers").forEach(totals -> providers.put(totals.text("provider"), Totals.of(totals)));
        return new Statement(
                PayPeriod.of(stored.group("period")),
                stored.text("payee"),
                Totals.of(stored.group("totals")),
                providers,
                stored.groups("adjustments").stream()
                        .map(Adjustment.Applied::of)
                        .toList(),
                stored.amount("balanceForward"),
                stored.amount("payment"),
                stored.amount("balance"));
    }

    Fields toFields() {
        return SHAPE.with(
                period.toFields(),
                payee,
                totals.toFields(),
                providers.entrySet().stream()
                        .map(entry -> entry.getValue().toFields().plus("provider", entry.getKey()))
                        .toList(),
                adjustments.stream().map(Adjustment.Applied::toFields).toList(),
                balanceForward.toPlainString(),
                payment.toPlainString(),
                balance.toPlainString());
    }

    private static Stream<Assessment> read(Office office, Key under) {
        return office.register().under(under).map(item -> Assessment.of(item.fields()));
    }
}
