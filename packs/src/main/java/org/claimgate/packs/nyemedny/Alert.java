package org.claimgate.packs.nyemedny;

import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * One finding of the drug-use review, as segment 24 gives it.
 *
 * @param reason 439-E4
 * @param severity 1 is major, and 3 is minor
 * @param earlier the fill that it conflicts with; none for PG, PA, LD and HD
 */
record Alert(String reason, String severity, String text, Optional<Fill> earlier) {
    /** Named as the segment's fields are. */
    static final Shape SHAPE = Shape.of(
            "reason",
            "significance",
            "otherPharmacy",
            "previousFillDate",
            "previousQuantity",
            "otherPrescriber",
            "text");

    /** Only what can be overridden is denied. */
    boolean denies(Policy policy) {
        return (reason.equals("TD") || reason.equals("DD"))
                && policy.denyingSeverities().contains(severity);
    }

    String describe() {
        return reason + ", severity " + severity + ": " + text
                + earlier.map(fill -> " (filled on " + fill.date() + ")").orElse("") + ".";
    }

    Fields toFields(Fill fill) {
        return SHAPE.with(
                reason,
                severity,
                earlier.map(other -> other.pharmacy().equals(fill.pharmacy()) ? "1" : "3")
                        .orElse(""),
                earlier.map(other -> other.date().toString()).orElse(""),
                earlier.map(other -> other.quantity().toPlainString()).orElse(""),
                earlier.filter(other -> !other.prescriber().isEmpty())
                        .map(other -> other.prescriber().equals(fill.prescriber()) ? "1" : "2")
                        .orElse("0"),
                text);
    }
}
