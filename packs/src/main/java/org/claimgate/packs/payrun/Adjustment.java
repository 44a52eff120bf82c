package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * An addition to a payee's payment, or a deduction from it, that belongs to no claim.
 *
 * @param provider empty for the payee as a whole
 * @param value an amount or a percentage, negative for a deduction; zero once a single one has been worked out
 * @param outstanding what earlier statements were too small to deduct
 */
public record Adjustment(
        long number,
        String provider,
        String code,
        String description,
        Method method,
        BigDecimal value,
        boolean isRecurring,
        BigDecimal outstanding) {
    private static final Shape SHAPE =
            Shape.of("number", "provider", "code", "description", "method", "value", "recurring", "outstanding");

    /** How its amount is worked out. */
    public enum Method {
        AMOUNT,
        /** A percentage of the fees and premiums: the provider's, if it has one. */
        GROSS,
        /** A percentage of what is left to pay after the adjustments before it. */
        NET
    }

    /**
     * An adjustment on one statement.
     *
     * @param adjustment as it stood before
     * @param base what a percentage was taken of
     * @param amount what it comes to for this period
     * @param made what was really added or deducted, toward that and what was outstanding
     */
    public record Applied(Adjustment adjustment, BigDecimal base, BigDecimal amount, BigDecimal made) {
        /** What is left for later statements. */
        public BigDecimal outstanding() {
            return adjustment.outstanding.add(amount).subtract(made);
        }

        static Applied of(Fields stored) {
            return new Applied(
                    Adjustment.of(stored), stored.amount("base"), stored.amount("amount"), stored.amount("made"));
        }

        Fields toFields() {
            return adjustment
                    .toFields()
                    .plus("base", base.toPlainString())
                    .plus("amount", amount.toPlainString())
                    .plus("made", made.toPlainString());
        }

        /** What the next statement starts from; empty once it is done with. */
        Optional<Adjustment> rest() {
            Adjustment was = adjustment;
            BigDecimal value = was.isRecurring ? was.value : Money.ZERO;
            return Optional.of(new Adjustment(
                            was.number,
                            was.provider,
                            was.code,
                            was.description,
                            was.method,
                            value,
                            was.isRecurring,
                            outstanding()))
                    .filter(rest -> rest.isRecurring || rest.outstanding.signum() != 0);
        }
    }

    /** A deduction takes no more than there is to pay. */
    Applied apply(BigDecimal gross, BigDecimal payable) {
        BigDecimal available = payable.max(Money.ZERO);
        BigDecimal base = switch (method) {
            case AMOUNT -> Money.ZERO;
            case GROSS -> gross.max(Money.ZERO);
            case NET -> available;
        };
        BigDecimal amount = method == Method.AMOUNT ? value : Money.percent(value, base);
        return new Applied(this, base, amount, outstanding.add(amount).max(available.negate()));
    }

    static Adjustment of(Fields stored) {
        return new Adjustment(
                Long.parseLong(stored.text("number")),
                stored.text("provider"),
                stored.text("code"),
                stored.text("description"),
                Method.valueOf(stored.text("method").toUpperCase(Locale.ROOT)),
                stored.amount("value"),
                Boolean.parseBoolean(stored.text("recurring")),
                stored.amount("outstanding"));
    }

    Fields toFields() {
        return SHAPE.with(
                Long.toString(number),
                provider,
                code,
                description,
                method.name().toLowerCase(Locale.ROOT),
                value.toPlainString(),
                Boolean.toString(isRecurring),
                outstanding.toPlainString());
    }
}
