package org.claimgate.packs.nyemedny;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;

/** The edits of Table 2 on the recipient and the prescriber. No message tells what is on file instead. */
final class RecipientEdits {
    private static final int ACCESS_NUMBER_LENGTH = 13;
    private static final int YOUNGEST_MOTHER = 10;
    private static final int OLDEST_MOTHER = 64;

    private RecipientEdits() {}

    /** The CIN that a cardholder id stands for; empty for an access number that is not on file. */
    static Optional<String> cin(Office office, String cardholder) {
        return cardholder.length() == ACCESS_NUMBER_LENGTH
                ? Tables.ACCESS_NUMBERS
                        .row(office, cardholder)
                        .map(row -> row.text("cin").toUpperCase(Locale.ROOT))
                : Optional.of(cardholder);
    }

    static Optional<Recipient> identify(Visit visit) {
        String cardholder = visit.request().patient().cardholder();
        Optional<String> cin = cin(visit.office(), cardholder);
        Optional<Recipient> found = cin.flatMap(
                id -> Recipient.find(visit.office(), id, visit.fill().date()));
        if (found.isEmpty()) {
            visit.report(
                    cin.isEmpty() ? Edit.ACCESS_NUMBER_UNKNOWN : Edit.RECIPIENT_UNKNOWN,
                    "No recipient has the id " + cardholder + ".");
        }
        return found;
    }

    /** Whether this is the person on file, with their current card. */
    static void checkIdentity(Visit visit, Recipient recipient) {
        Request.Patient patient = visit.request().patient();
        // The card in hand is today's, whatever the date of service.
        checkCard(visit, Recipient.facts(visit.office(), recipient.cin(), visit.today()), patient.cardSequence());
        LocalDate born = recipient.member().birthDate();
        if (born != null) {
            visit.reportIf(
                    recipient.day().isBefore(born),
                    Edit.SERVICE_BEFORE_BIRTH,
                    () -> "The date of service, " + recipient.day() + ", is before the recipient's birth.");
            patient.birthDate()
                    .filter(given -> given.getYear() != born.getYear())
                    .ifPresent(given -> visit.report(
                            Edit.BIRTH_YEAR_DIFFERS, "The year of birth on file is not " + given.getYear() + "."));
        }
        visit.reportIf(
                recipient.isOfOtherSex(patient.sex()),
                Edit.SEX_DIFFERS,
                () -> "The sex on file is not " + patient.sex() + ".");
        boolean unlikely = recipient.isOfOtherSex("F")
                || recipient
                        .age()
                        .filter(age -> age < YOUNGEST_MOTHER || age > OLDEST_MOTHER)
                        .isPresent();
        visit.reportIf(
                patient.pregnant() && unlikely,
                Edit.PREGNANCY_UNLIKELY,
                () -> "335-2C says pregnant, which does not fit the recipient's sex or age.");
    }

    static void checkEligibility(Visit visit, Recipient recipient) {
        String code = recipient.eligibilityCode();
        boolean excessIncome = code.equals(Recipient.EXCESS_INCOME);
        if (code.equals("103")) {
            visit.report(Edit.RECIPIENT_PENDING, "The recipient's application for Family Health Plus is pending.");
        } else if (excessIncome || !recipient.isCovered(visit.policy().plans())) {
            if (!visit.request().overrides().eligibility()) {
                visit.report(
                        excessIncome ? Edit.RECIPIENT_EXCESS_INCOME : Edit.RECIPIENT_NOT_ELIGIBLE,
                        "The recipient is not covered on " + recipient.day()
                                + (excessIncome ? ", for excess income." : "."));
            } else if (visit.request().money().patientPaid().isEmpty()) {
                visit.report(Edit.SPEND_DOWN_AMOUNT, "309-C9 overrides the spend-down, but 433-DX is not sent.");
            } else {
                visit.pend(
                        recipient.isCovered(visit.policy().plans()) ? Edit.PEND_SPEND_DOWN : Edit.PEND_NOT_COVERED,
                        "The recipient is not yet covered on " + recipient.day() + ".");
            }
        }
        if (Tables.flag(recipient.facts(), "plan_unlisted")) {
            visit.pend(Edit.PEND_PLAN_UNLISTED, "The recipient's prepaid plan is not on the contract file.");
        }
    }

    /** Who may serve the recipient, and who else pays for their drugs. */
    static void checkService(Visit visit, Recipient recipient) {
        Fields facts = recipient.facts();
        Request request = visit.request();
        String pharmacy = facts.text("restricted_pharmacy");
        String provider = facts.text("primary_provider");
        Edit restriction = Tables.flag(facts, "mccp") ? Edit.RECIPIENT_MCCP : Edit.RECIPIENT_RESTRICTED;
        if (!pharmacy.isEmpty() && !Digits.same(pharmacy, request.fill().pharmacy())) {
            visit.report(restriction, "The recipient is restricted to another pharmacy.");
        } else if (!provider.isEmpty() && !Digits.same(provider, request.primaryProvider())) {
            visit.report(restriction, "The recipient is restricted, and 421-DL does not name their primary provider.");
        }
        String facility = facts.text("facility");
        String included = "The rate of the recipient's " + facility + " facility includes pharmacy services.";
        if (facility.equals(Recipient.IN_STATE) && request.overrides().eligibility()) {
            visit.pend(Edit.PEND_FACILITY, included);
        } else if (facility.equals(Recipient.IN_STATE)) {
            visit.report(Edit.RECIPIENT_IN_FACILITY, included);
        } else if (!facility.isEmpty()) {
            visit.report(
                    facility.equals("child-care") ? Edit.RECIPIENT_IN_CHILD_CARE : Edit.RECIPIENT_OUT_OF_STATE,
                    included);
        }
        visit.reportIf(
                recipient.eligibilityCode().equals("009") && !request.money().medicare(),
                Edit.MEDICARE_APPROVAL_NEEDED,
                () ->
                        "Only Medicare's coinsurance and deductible are covered, and the claim names no Medicare payment.");
    }

    static void checkPrescriber(Visit visit) {
        if (!visit.has(Tables.PRESCRIBERS, EnumSet.range(Edit.PRESCRIBER_UNKNOWN, Edit.PRESCRIBER_INACTIVE))) {
            visit.notRun(Set.of(Edit.SERVICE_NOT_ORDERED), Tables.PRESCRIBERS.notLoaded());
            return;
        }
        String id = visit.fill().prescriber();
        String status = Tables.PRESCRIBERS
                .row(visit.office(), visit.fill().date(), id)
                .map(row -> row.text("status"))
                .orElse("unknown");
        visit.reportIf(
                !status.isEmpty() && !status.equals("active"),
                switch (status) {
                    case "disqualified" -> Edit.PRESCRIBER_DISQUALIFIED;
                    case "deceased" -> Edit.PRESCRIBER_DECEASED;
                    case "inactive" -> Edit.PRESCRIBER_INACTIVE;
                    default -> Edit.PRESCRIBER_UNKNOWN;
                },
                () -> "Prescriber " + id + " is " + status + " on "
                        + visit.fill().date() + ".");
    }

    private static void checkCard(Visit visit, Fields facts, String sequence) {
        Set<Edit> ofCard = EnumSet.range(Edit.CARD_NOT_CURRENT, Edit.CARD_INVALID);
        Set<Edit> ofRecord = EnumSet.range(Edit.RECIPIENT_RESTRICTED, Edit.MEDICARE_APPROVAL_NEEDED);
        ofRecord.addAll(ofCard);
        ofRecord.addAll(List.of(
                Edit.RECIPIENT_PENDING,
                Edit.RECIPIENT_EXCESS_INCOME,
                Edit.OTHER_INSURANCE_ON_FILE,
                Edit.THRESHOLD_REACHED,
                Edit.PEND_PLAN_UNLISTED));
        if (!visit.has(Tables.RECIPIENTS, ofRecord)) {
            return;
        }
        String current = facts.text("card_sequence");
        if (current.isEmpty()) {
            visit.notRun(ofCard, "The recipient records give no card for a recipient.");
        } else if (!sequence.isEmpty() && !Digits.same(current, sequence)) {
            visit.report(Edit.CARD_NOT_CURRENT, "Card " + sequence + " is not the recipient's current card.");
        }
        String status = facts.text("card_status");
        visit.reportIf(status.equals("expired"), Edit.CARD_EXPIRED, () -> "The temporary card has expired.");
        visit.reportIf(status.equals("invalid"), Edit.CARD_INVALID, () -> "The card has been made invalid.");
    }
}
