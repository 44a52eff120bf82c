package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * One entry of a member's drug history.
 *
 * @param number 0 for a new prescription, else the refill
 * @param approval the prior approval that was submitted with it, or empty
 * @param dvsNumber the approval that dispensing validation gave it, or empty
 * @param drugClass as it was known then. It only tells what to fetch ahead: a review goes by today's class
 */
record Fill(
        Kind kind,
        String pharmacy,
        String prescription,
        int number,
        LocalDate date,
        String product,
        BigDecimal quantity,
        int days,
        String prescriber,
        boolean compound,
        String approval,
        String dvsNumber,
        String drugClass) {
    static final Shape SHAPE = Shape.of(
            "kind",
            "pharmacy",
            "prescription",
            "fill",
            "serviceDate",
            "product",
            "quantity",
            "daysSupply",
            "prescriber",
            "compound",
            "approval",
            "dvsNumber",
            "drugClass");

    /** How it came to be known. */
    enum Kind {
        BILLED,
        /** Dispensed, with no claim. */
        REPORTED,
        /** Approved ahead, and not dispensed. */
        APPROVED
    }

    static Fill of(Fields stored) {
        return new Fill(
                Kind.valueOf(stored.text("kind").toUpperCase(Locale.ROOT)),
                stored.text("pharmacy"),
                stored.text("prescription"),
                stored.amount("fill").intValue(),
                stored.date("serviceDate").orElseThrow(),
                stored.text("product"),
                stored.amount("quantity"),
                stored.amount("daysSupply").intValue(),
                stored.text("prescriber"),
                Boolean.parseBoolean(stored.text("compound")),
                stored.text("approval"),
                stored.text("dvsNumber"),
                stored.text("drugClass"));
    }

    Fields toFields() {
        return SHAPE.with(
                kind.name().toLowerCase(Locale.ROOT),
                pharmacy,
                prescription,
                Integer.toString(number),
                date.toString(),
                product,
                quantity.toPlainString(),
                Integer.toString(days),
                prescriber,
                Boolean.toString(compound),
                approval,
                dvsNumber,
                drugClass);
    }

    Fill as(Kind other, String givenNumber, String knownClass) {
        return new Fill(
                other,
                pharmacy,
                prescription,
                number,
                date,
                product,
                quantity,
                days,
                prescriber,
                compound,
                approval,
                givenNumber,
                knownClass);
    }

    /** The last day of its supply. */
    LocalDate lastDay() {
        return date.plusDays(Math.max(1, days) - 1L);
    }

    /** With the member, the seven fields of an exact duplicate (section 2.9). */
    Key identity() {
        return Key.of(pharmacy, prescription, date, Integer.toString(number), product, approval, kind);
    }

    boolean isOfPrescription(Fill other) {
        return pharmacy.equals(other.pharmacy) && prescription.equals(other.prescription);
    }
}
