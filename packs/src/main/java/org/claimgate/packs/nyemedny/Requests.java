package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.ncpdp.Rx;

/** Reads a {@link Request} from a record that has passed the pack's rules. */
final class Requests {
    private static final int PRESCRIPTION_DIGITS = 7;
    private static final String TWO = "2";

    private Requests() {}

    static Request of(Rx rx) {
        Transaction transaction = Transaction.valueOf(rx.code());
        return new Request(
                transaction,
                rx.number("position"),
                new ControlNumber(
                        transaction == Transaction.E1
                                ? ""
                                : rx.text("header.processorControlNumber").strip()),
                patient(rx),
                fill(rx, transaction),
                !rx.text("claim.fillNumber").isEmpty(),
                rx.text("prescriber.primaryCareId"),
                money(rx),
                new Request.Overrides(
                        transaction != Transaction.E1
                                && rx.text("insurance.eligibilityClarification").equals(TWO),
                        List.of(TWO, "7")
                                .contains(first(rx, "claim.clarifications").text("code")),
                        rx.text("claim.priorAuthorizationType").equals("4"),
                        first(rx, "dur.services").text("reason")));
    }

    private static Request.Patient patient(Rx rx) {
        String sex = rx.text("patient.gender");
        return new Request.Patient(
                rx.text("insurance.cardholderId").toUpperCase(Locale.ROOT),
                rx.text("insurance.personCode"),
                rx.date("patient.birthDate"),
                sex.isEmpty() ? "" : sex.equals(TWO) ? "F" : "M",
                rx.text("patient.pregnancy").equals(TWO));
    }

    private static Fill fill(Rx rx, Transaction transaction) {
        String approval = rx.text("claim.priorAuthorizationNumber");
        return new Fill(
                transaction.kind(),
                rx.text("header.providerId"),
                Digits.padded(rx.text("claim.prescriptionNumber"), PRESCRIPTION_DIGITS),
                rx.number("claim.fillNumber"),
                rx.date("header.dateOfService").orElseThrow(),
                rx.text("claim.productId"),
                rx.amount("claim.quantity"),
                rx.number("claim.daysSupply"),
                rx.text("prescriber.id"),
                rx.text("claim.compoundCode").equals(TWO),
                Digits.same(approval, "0") ? "" : approval,
                "",
                "");
    }

    /** Qualifier 99 is the recipient's share. Medicare Part B gives what it approved as 07, and what it paid as 08. */
    private static Request.Money money(Rx rx) {
        List<Fields> payers = rx.groups("otherPayments.payers");
        Optional<BigDecimal> paid = payers.stream()
                .flatMap(payer -> payer.groups("payments").stream()
                        .filter(payment -> !payment.text("amount").isEmpty()
                                && !payment.text("qualifier").equals("99")
                                && !(isMedicare(payer)
                                        && payment.text("qualifier").equals("07"))))
                .map(payment -> payment.amount("amount"))
                .reduce(BigDecimal::add);
        return new Request.Money(
                rx.amount("pricing.usualAndCustomary"),
                Optional.of(rx.text("pricing.patientPaid"))
                        .filter(sent -> !sent.isEmpty())
                        .map(BigDecimal::new),
                rx.number("claim.otherCoverage"),
                paid,
                payers.stream().anyMatch(Requests::isMedicare));
    }

    private static boolean isMedicare(Fields payer) {
        return payer.text("qualifier").equals("99") && payer.text("id").equals("13");
    }

    private static Fields first(Rx rx, String group) {
        return rx.groups(group).stream().findFirst().orElse(Fields.NONE);
    }
}
