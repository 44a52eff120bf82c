package org.claimgate.packs.partdsupplemental;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.ncpdp.Rx;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** Finds the Part D beneficiary of each transaction in the supplemental payers' coverage. */
final class Matching implements Reviewer {
    static final ReferenceTable COVERAGE = new ReferenceTable(
            "coverage",
            "supplemental coverage records",
            2,
            Column.id("bin").required(),
            Column.id("cardholder_id").required(),
            Column.id("pcn"),
            Column.birthDate("birth_date").required(),
            Column.id("beneficiary_id").required(),
            Column.id("part_d_plan"),
            ReferenceTable.FROM,
            ReferenceTable.TO);

    static final RuleInfo FOUND = RuleInfo.error(
            "beneficiary-found",
            7,
            "The other payer's BIN, PCN and cardholder id are those of a beneficiary on the date of service.",
            "Send 990-MG, 991-MH and 356-NU exactly as they are on your eligibility file.");

    static final RuleInfo UNAMBIGUOUS = RuleInfo.error(
            "beneficiary-unambiguous",
            7,
            "Where beneficiaries share a cardholder id, the birth date is that of exactly one.",
            "Correct the birth date, or give each person an own cardholder id on your eligibility file.");

    private static final String CARDHOLDER = "insurance.otherPayerCardholderId";
    private static final Shape BENEFICIARY = Shape.of("id", "partDPlan");

    private final Office office;

    Matching(Office office) {
        this.office = office;
    }

    @Override
    public void prepare(List<Entry> chunk) {
        office.reference()
                .prefetch(chunk.stream()
                        .filter(entry -> entry instanceof JudgedRecord && entry.accepted())
                        .map(entry -> COVERAGE.key(key(new Rx(entry.fields()))))
                        .toList());
    }

    @Override
    public void review(Reviewed entry) {
        if (!(entry.entry() instanceof JudgedRecord record) || !entry.accepted()) {
            return;
        } else if (!COVERAGE.isLoaded(office)) {
            List.of(FOUND, UNAMBIGUOUS).forEach(rule -> entry.notRun(rule, COVERAGE.notLoaded()));
            return;
        }
        Rx rx = Rx.of(record);
        LocalDate served = rx.date("header.dateOfService").orElseThrow();
        String cardholder = PartnerText.quote(rx.text(CARDHOLDER));
        List<Fields> covered = COVERAGE.rows(office, served, key(rx)).stream()
                .filter(row -> row.text("pcn").equals(rx.text("insurance.otherPayerProcessorControlNumber")))
                .toList();
        List<Fields> matches = people(covered) <= 1
                ? covered
                : covered.stream()
                        .filter(row -> row.text("birth_date").equals(rx.text("patient.birthDate")))
                        .toList();
        if (covered.isEmpty()) {
            String message =
                    "No beneficiary has the cardholder id " + cardholder + " under this BIN and PCN on " + served + ".";
            entry.report(Rx.finding(FOUND, message, record, CARDHOLDER, "52"));
        } else if (people(matches) != 1) {
            String message = people(covered) + " beneficiaries have the cardholder id " + cardholder + ", and "
                    + people(matches) + " of them this birth date.";
            entry.report(Rx.finding(UNAMBIGUOUS, message, record, "patient.birthDate", "09"));
        } else {
            Fields match = matches.get(0);
            entry.addField("beneficiary", BENEFICIARY.with(match.text("beneficiary_id"), match.text("part_d_plan")));
        }
    }

    private static String[] key(Rx rx) {
        return new String[] {rx.text("insurance.otherPayerBin"), rx.text(CARDHOLDER)};
    }

    private static long people(List<Fields> rows) {
        return rows.stream().map(row -> row.text("beneficiary_id")).distinct().count();
    }
}
