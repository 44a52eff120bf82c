package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * One claim, reversal or inquiry, with the fields that all of its transmission share. Its form has been checked; a field
 * that its transaction lacks is empty or zero.
 *
 * @param line its place in the transmission, from 1
 * @param fillSent whether 403-D3 was sent, which a reversal need not
 */
record Request(
        Transaction transaction,
        int line,
        ControlNumber control,
        Patient patient,
        Fill fill,
        boolean fillSent,
        String primaryProvider,
        Money money,
        Overrides overrides) {

    /** @param sex M or F */
    record Patient(
            String cardholder, String cardSequence, Optional<LocalDate> birthDate, String sex, boolean pregnant) {}

    /**
     * What was charged, and what others have paid.
     *
     * @param otherCoverage 308-C8
     * @param medicare whether Medicare Part B is among the other payers
     */
    record Money(
            BigDecimal charge,
            Optional<BigDecimal> patientPaid,
            int otherCoverage,
            Optional<BigDecimal> otherPaid,
            boolean medicare) {}

    /**
     * What the pharmacist asks to have waived.
     *
     * @param conflict 439-E4, or empty
     */
    record Overrides(boolean eligibility, boolean threshold, boolean copay, String conflict) {}

    boolean isBilling() {
        return fill.kind() == Fill.Kind.BILLED;
    }

    /** Whether it asks for electronic claim capture. */
    boolean asksCapture() {
        return isBilling() && control.isSent();
    }
}
