package org.claimgate.packs.tnencounters;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Fields;
import org.claimgate.ncpdp.check.Transaction;
import org.claimgate.packs.ncpdp.Pharmacy;
import org.claimgate.packs.ncpdp.Rx;

/** Gives the payment dates of a pharmacy file's encounters to the check of its name. */
record PharmacyPayments(PaymentDates dates) implements Pharmacy {

    /** The plan pays after any other payer, so the latest date is its own. */
    @Override
    public void check(Transaction transaction, Fields fields, Judging judging, Consumer<Finding> faults) {
        Optional<LocalDate> paid = new Rx(fields)
                .groups("otherPayments.payers").stream()
                        .flatMap(payer -> payer.date("date").stream())
                        .max(Comparator.naturalOrder());
        paid.ifPresent(day -> dates.note(day, transaction.own().start().piece().offset()));
        if (paid.isEmpty() && !transaction.transmission().code().equals("B2")) {
            faults.accept(transaction
                    .place("otherPayments")
                    .finding(PaymentDates.MISSING, PaymentDates.UNDATED)
                    .withFix("Send the day on which the plan paid in 443-E8."));
        }
    }

    @Override
    public void finish() {
        dates.finish();
    }
}
