package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A transaction that was accepted, and still stands.
 *
 * @param partner who sent it; empty for one that came on paper
 * @param answer what an exact duplicate gets again
 */
record Claim(String member, String partner, Fill fill, Payment payment, Units units, Fields answer) {
    private static final Shape SHAPE = Shape.of(
            "member",
            "partner",
            "fill",
            "state",
            "payable",
            "pends",
            "expires",
            "benefitYear",
            "ordered",
            "approval",
            "answer");

    /** Whether Medicaid is to pay it. */
    enum State {
        /** "NO CLAIM TO FA". */
        AUTHORISED,
        CAPTURED,
        PENDED,
        /** Authorised here, then billed on paper. A reversal voids the bill and leaves the authorisation. */
        BILLED_LATER
    }

    /**
     * Where it stands with the fiscal agent.
     *
     * @param pends the ids of the edits that hold it
     * @param expires the last day of its pend, if that has one
     */
    record Payment(State state, BigDecimal payable, List<String> pends, Optional<LocalDate> expires) {
        static Payment of(State state, BigDecimal payable) {
            return new Payment(state, payable, List.of(), Optional.empty());
        }
    }

    /**
     * What it has used up, and a reversal gives back.
     *
     * @param benefitYear the first day of the year whose service unit it took, or empty
     * @param orderedBy the prescriber whose posted order it cleared, or empty
     * @param approval the prior approval on which it drew, or empty
     */
    record Units(String benefitYear, String orderedBy, String approval) {
        static final Units NONE = new Units("", "", "");
    }

    static Claim of(Fields stored) {
        return new Claim(
                stored.text("member"),
                stored.text("partner"),
                Fill.of(stored.group("fill")),
                new Payment(
                        State.valueOf(stored.text("state")),
                        stored.amount("payable"),
                        stored.texts("pends"),
                        stored.date("expires")),
                new Units(stored.text("benefitYear"), stored.text("ordered"), stored.text("approval")),
                stored.group("answer"));
    }

    Fields toFields() {
        return SHAPE.with(
                member,
                partner,
                fill.toFields(),
                payment.state().name(),
                payment.payable().toPlainString(),
                payment.pends(),
                payment.expires().map(LocalDate::toString).orElse(""),
                units.benefitYear(),
                units.orderedBy(),
                units.approval(),
                answer);
    }

    /** Whether the fiscal agent has it, so that a reversal or rebill needs the processor control number. */
    boolean isPaid() {
        return payment.state() != State.AUTHORISED;
    }

    Claim in(State state) {
        return with(Payment.of(state, payment.payable()));
    }

    Claim with(Payment changed) {
        return new Claim(member, partner, fill, changed, units, answer);
    }
}
