package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A claim as the pay run knows it. Its first five values go into keys, so they are short and hold no names.
 *
 * @param id unique in the pack; analysts name the claim by it
 * @param partner who sent it
 * @param provider who gave the service; a statement has totals for each
 * @param order sorts a provider's lines on a statement, ahead of the id
 * @param billed what was asked for, which is shown and never paid from
 * @param details whatever else the programme's statements and responses need
 */
public record Bill(
        String id, String partner, String payee, String provider, String order, BigDecimal billed, Fields details) {
    private static final Shape SHAPE = Shape.of("id", "partner", "payee", "provider", "order", "billed", "details");

    public Bill with(Fields other) {
        return new Bill(id, partner, payee, provider, order, billed, other);
    }

    static Bill of(Fields stored) {
        return new Bill(
                stored.text("id"),
                stored.text("partner"),
                stored.text("payee"),
                stored.text("provider"),
                stored.text("order"),
                stored.amount("billed"),
                stored.group("details"));
    }

    Fields toFields() {
        return SHAPE.with(id, partner, payee, provider, order, billed.toPlainString(), details);
    }
}
