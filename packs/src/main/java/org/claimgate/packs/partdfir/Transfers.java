package org.claimgate.packs.partdfir;

import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.ncpdp.Rx;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** Serves F1, which returns a beneficiary's balances, F2, which stores those of earlier plans, and F3, which does both. */
final class Transfers implements Teller {
    static final ReferenceTable ENROLLMENTS = new ReferenceTable(
            "enrollments",
            "enrollments",
            1,
            Column.id("cardholder_id").required(),
            Column.id("bin").required(),
            Column.id("pcn"),
            Column.id("contract").required(),
            Column.id("benefit_package").required(),
            Column.birthDate("birth_date"),
            ReferenceTable.FROM,
            ReferenceTable.TO);

    private static final RuleInfo KNOWN = RuleInfo.error(
            "cardholder-known",
            7,
            "The cardholder is enrolled under the request's BIN, PCN, contract and benefit package.",
            "Send all five as they are on the CMS eligibility file.");
    private static final RuleInfo BORN = RuleInfo.error(
            "cardholder-birth-date",
            7,
            "A birth date that is sent is the cardholder's.",
            "Correct it, or leave the patient segment out.");
    private static final RuleInfo IN_YEAR = RuleInfo.error(
            "enrolled-in-year",
            7,
            "The cardholder was enrolled at some time in the accumulator year.",
            "Correct the year, or ask the plan that the beneficiary had then.");
    private static final RuleInfo AVAILABLE = RuleInfo.error(
            "balances-available",
            7,
            "The plan has loaded its enrollments and balances, and the sums fit a response.",
            "Ask the plan to load or correct its tables, and send the request again.");

    static final List<RuleInfo> RULES = List.of(KNOWN, BORN, IN_YEAR, AVAILABLE);

    private final boolean inquiryIncludesReceived;

    Transfers(boolean inquiryIncludesReceived) {
        this.inquiryIncludesReceived = inquiryIncludesReceived;
    }

    @Override
    public void serve(Turn turn) {
        Rx rx = Rx.of(turn.record());
        Office office = turn.office();
        Account account = new Account(
                rx.text("insurance.cardholderId"),
                rx.text("insurance.contractId"),
                rx.text("insurance.benefitPackage"),
                rx.text("header.accumulatorYear"));
        boolean returns = !rx.code().equals("F2");
        // Zeros would be taken for a beneficiary's true balances, so a plan without its tables answers nothing.
        for (ReferenceTable table : returns ? List.of(ENROLLMENTS, Account.OWN) : List.of(ENROLLMENTS)) {
            if (!table.isLoaded(office)) {
                List.of(KNOWN, BORN, IN_YEAR).forEach(rule -> turn.notRun(rule, table.notLoaded()));
                report(turn, AVAILABLE, table.notLoaded(), "", "92");
                return;
            }
        }
        int firstMonth = firstMonth(turn, rx, account);
        Balances sent = Balances.of(rx.groups("financial.months"));
        if (returns && turn.accepted()) {
            Balances earlier =
                    rx.code().equals("F3") ? sent : inquiryIncludesReceived ? account.received(office) : Balances.NONE;
            answer(turn, account.own(office).plus(earlier), firstMonth);
        }
        if (!rx.code().equals("F1") && turn.accepted()) {
            account.receive(office, sent, rx.text("header.transactionId"), rx.text("requestReference.dateTime"));
        }
    }

    /** Checks the enrollment, and gives the beneficiary's first month of the year in the plan. */
    private static int firstMonth(Turn turn, Rx rx, Account account) {
        String cardholder = "The cardholder " + PartnerText.quote(account.cardholder());
        List<Fields> spans = ENROLLMENTS.rows(turn.office(), account.cardholder()).stream()
                .filter(account::has)
                .filter(row -> row.text("bin").equals(rx.text("header.bin"))
                        && row.text("pcn").equals(rx.text("header.processorControlNumber")))
                .toList();
        String born = rx.text("patient.birthDate");
        LocalDate newYear = Year.of(Integer.parseInt(account.year())).atDay(1);
        Optional<LocalDate> start = spans.stream()
                .filter(row ->
                        !row.date(ReferenceTable.TO.name()).orElse(newYear).isBefore(newYear))
                .map(row -> row.date(ReferenceTable.FROM.name())
                        .filter(newYear::isBefore)
                        .orElse(newYear))
                .filter(day -> day.getYear() == newYear.getYear())
                .min(Comparator.naturalOrder());
        if (spans.isEmpty()) {
            report(
                    turn,
                    KNOWN,
                    cardholder + " is not enrolled under this BIN, PCN, contract and package.",
                    "insurance.cardholderId",
                    "52");
        } else if (!born.isEmpty()
                && spans.stream()
                        .map(row -> row.text("birth_date"))
                        .noneMatch(known -> known.isEmpty() || known.equals(born))) {
            report(turn, BORN, cardholder + " was not born on " + born + ".", "patient.birthDate", "09");
        } else if (start.isEmpty()) {
            report(
                    turn,
                    IN_YEAR,
                    cardholder + " was not enrolled in " + account.year() + ".",
                    "header.accumulatorYear",
                    "65");
        }
        return start.orElse(newYear).getMonthValue();
    }

    private static void answer(Turn turn, Balances balances, int firstMonth) {
        if (!balances.fit()) {
            report(
                    turn,
                    AVAILABLE,
                    "A balance on file has no month from 1 to 12, or no amount in cents up to 999,999.99.",
                    "",
                    "85");
        } else {
            turn.answer(
                    Fields.of((balances.months().isEmpty() ? Balances.nothingIn(firstMonth) : balances).inResponse()));
        }
    }

    private static void report(Turn turn, RuleInfo rule, String message, String path, String reject) {
        turn.report(Rx.finding(rule, message, turn.record(), path, reject));
    }
}
