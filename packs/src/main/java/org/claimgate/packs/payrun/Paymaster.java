package org.claimgate.packs.payrun;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Office;

/** A programme's own part in its pay run. */
public interface Paymaster {
    /**
     * How a programme pays.
     *
     * @param minimumPayment a smaller or negative sum is carried to the next statement. With none, nothing is carried,
     *     and a payment may be negative
     * @param paysPremiums whether premiums add to the payment, or are only shown
     * @param showsUnpaid whether held and refused claims are lines of a statement
     * @param explanationLength the most characters in an explanation code
     * @param adjustmentCode a regular expression for the code of an adjustment
     */
    record Terms(
            ZoneId zone,
            Optional<BigDecimal> minimumPayment,
            boolean paysPremiums,
            boolean showsUnpaid,
            int explanationLength,
            String adjustmentCode) {}

    /** @param address tells apart the places of one partner, such as its data centres */
    record Destination(String partner, String address) {}

    Terms terms();

    /** Where a payee's statement goes now. One with nowhere is not paid, and its lines wait for a later period. */
    Optional<Destination> destination(Office office, String payee, LocalDate today);

    /** Writes one destination's statements of a period to {@link Office#post}. They can be gone through again. */
    void write(Office office, PayPeriod period, Destination destination, Iterable<Statement> statements)
            throws IOException;

    /** Why an analyst may not approve a price, such as one that the statement cannot show; empty if there is no reason. */
    default Optional<String> objection(Price price) {
        return Optional.empty();
    }

    /** Told of what an analyst has entered about one claim, in that work's transaction. */
    default void decided(Office office, List<Assessment> entered) throws IOException {}
}
