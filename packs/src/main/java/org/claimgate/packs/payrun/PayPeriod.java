package org.claimgate.packs.payrun;

import java.time.LocalDate;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A row of the pay calendar.
 *
 * @param number counts the closed periods from 1
 * @param cutOff its last day
 */
public record PayPeriod(long number, LocalDate firstDay, LocalDate cutOff, LocalDate paymentDate) {
    private static final Shape SHAPE = Shape.of("number", "firstDay", "cutOff", "paymentDate");

    static PayPeriod of(Fields stored) {
        return new PayPeriod(
                Long.parseLong(stored.text("number")),
                stored.date("firstDay").orElseThrow(),
                stored.date("cutOff").orElseThrow(),
                stored.date("paymentDate").orElseThrow());
    }

    Fields toFields() {
        return SHAPE.with(Long.toString(number), firstDay.toString(), cutOff.toString(), paymentDate.toString());
    }
}
