package org.claimgate.packs.demedicalcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Status;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guide's examples of section V, moved to 2025. */
class CorrectionsTest extends Bureau {

    @Test
    void aCancellationDeletesARecordAndNeedsOnlyItsKeys() {
        send(original());
        Draft bare = line("02", "2025-12-17")
                .set("paidProcedureCode", "")
                .set("accidentDate", "")
                .set("amountCharged", 0);

        assertThat(send(bare).rules()).isEmpty();

        assertThat(totals("0001")).isEqualTo("0 0.00 0.00");
        assertThat(quarterTotals()).isEqualTo("0 0.00 0.00");
    }

    @Test
    void oneLinesKeyIsChangedByACancellationAndANewOriginal() {
        assertThat(send(
                                original().set("claimNumber", "1000"),
                                line("02", "2025-12-17").set("claimNumber", "1000"),
                                line("01", "2025-12-17"))
                        .rules())
                .isEmpty();
        assertThat(List.of(totals("1000"), totals("0001"))).containsExactly("0 0.00 0.00", "1 100.00 100.00");
    }

    @Test
    void aReplacementOverwritesWithCumulativeValues() {
        send(original().set("amountCharged", "99.99").set("paidAmount", "89.99"));
        send(line("03", "2025-12-17").set("amountCharged", "99.99").set("paidAmount", "99.99"));
        assertThat(totals("0001")).isEqualTo("1 99.99 99.99");

        send(line("03", "2025-12-18")
                .set("quantity", 2)
                .set("serviceDate", "2025-12-15")
                .set("amountCharged", 200)
                .set("paidAmount", 200));
        assertThat(rows(claim("99990", "0001"), "lines", "quantity", "paidAmount"))
                .containsExactly("2 200.00");
        assertThat(quarterTotals()).isEqualTo("1 200.00 200.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "02 2025-12-17; prior-record-not-found; ''",
                "03 2025-12-17; prior-record-not-found; ''",
                "01 2025-12-10,02 2025-12-11,03 2025-12-12; prior-record-not-found; ''",
                "01 2025-12-10,02 2025-12-10; transaction-date-order; 1",
                "01 2025-12-10,03 2025-12-09; transaction-date-order; 1",
                "01 2025-12-10,02 2025-12-11,01 2025-12-11; transaction-date-order; ''",
                "01 2025-12-10,02 2025-12-11,01 2025-12-12; ''; 3",
                "01 2023-12-10,03 2025-12-10; prior-record-too-old; 1",
                "01 2023-12-11,03 2025-12-10; ''; 2",
                "01 2025-12-10,01 2025-12-10; duplicate-line; 2",
                "01 2025-12-10,01 2025-12-11; duplicate-line; 2",
                "01 2025-12-10,01 2025-12-09; duplicate-line; 1",
                "01 2025-12-10,03 2025-12-11,03 2025-12-11; duplicate-line; 3"
            })
    void aLinesVersionsGoByTheirDates(String sent, String rule, String inForce) {
        List<Draft> lines = new ArrayList<>(List.of(original().set("claimNumber", "OTHER")));
        for (String one : sent.split(",", -1)) {
            lines.add(line(one.substring(0, 2), one.substring(3)).set("quantity", lines.size()));
        }
        Verdict verdict = send("O", "A", lines);

        assertThat(String.join("", verdict.rules()).replace("outside-quarter", ""))
                .isEqualTo(rule);
        assertThat(String.join(",", rows(claim("99990", "0001"), "lines", "quantity")))
                .isEqualTo(inForce);
    }

    @Test
    void aSecondNoticeUnderAnotherBillIdCountsTwiceUntilTheFirstIsCancelled() {
        send(
                original().set("billId", "101").set("amountCharged", 75),
                original().set("billId", "201").set("amountCharged", 75));
        assertThat(totals("0001")).startsWith("2 150.00");
        send(line("02", "2025-12-17").set("billId", "101"));
        assertThat(rows(claim("99990", "0001"), "lines", "billId", "amountCharged"))
                .containsExactly("201 75.00");
    }

    @Test
    void aKeyChangeMovesAllOfAClaimAndLeadingZerosMatter() {
        send(
                "O",
                "A",
                originals(3).stream()
                        .map(line -> line.set("claimNumber", "6789543").set("carrierCode", "99992"))
                        .toList());

        Verdict changed = send(keyChange("6789543", "0006789543")
                .set("previousCarrierCode", "99992")
                .set("carrierCode", "99998"));

        assertThat(changed.rules()).isEmpty();
        assertThat(claim("99992", "6789543").fields().text("lines")).isEqualTo("0");
        assertThat(claim("99998", "0006789543").fields().text("lines")).isEqualTo("3");
        assertThat(bureau.ledger(PROVIDER.partner()).versions().get(0).key())
                .isEqualTo("99998/WC1001/20241001/0006789543/1001/1");
        Verdict later = send(
                line("02", "2025-12-17").set("claimNumber", "6789543").set("carrierCode", "99992"),
                line("02", "2025-12-17").set("claimNumber", "0006789543").set("carrierCode", "99998"));
        assertThat(later.records()).extracting(JudgedRecord::accepted).containsExactly(false, true);
        assertThat(quarterTotals()).isEqualTo("2 200.00 200.00");
    }

    @Test
    void aKeyChangeJoinsTwoClaimsUnlessTheyShareALine() {
        send(
                original(),
                original().set("claimNumber", "0002"),
                original().set("claimNumber", "0003").set("lineId", 2));

        Verdict verdict = send(
                keyChange("0002", "0001"),
                keyChange("0003", "0001"),
                keyChange("0009", "0001"),
                keyChange("0001", "0001"));

        assertThat(verdict.rules()).containsExactly("key-change-clash", "key-change-not-found", "key-change-unchanged");
        assertThat(List.of(totals("0001"), totals("0002"))).containsExactly("2 200.00 200.00", "1 100.00 100.00");
    }

    @Test
    void aFileOfKeyChangesIsNeitherAReplacementNorReplaced() {
        send(original());
        send("O", "KEYS", List.of(keyChange("0001", "0002")));
        assertThat(send("R", "KEYS", List.of(keyChange("0002", "0003"))).rules())
                .containsExactly("key-change-original");
        assertThat(send("R", "KEYS", List.of()).rules()).containsExactly("key-change-original");
    }

    /** The guide's 5,000 and 4,500 records, a tenth of each. */
    @Test
    void aFileIsReplacedAndThenDeleted() {
        send("O", "Q4", originals(500));
        bureau.at(Instant.parse("2026-01-22T15:00:00Z"));

        Verdict replacement = send("R", "Q4", originals(450));

        assertThat(replacement.rules()).isEmpty();
        assertThat(replacement.responses().get("notice")).contains("It replaces the earlier file.");
        assertThat(quarterTotals()).isEqualTo("450 45000.00 45000.00");
        assertThat(rows(quarterEnd(Rehearsal.ANALYST, "2026-01-21"), "totals", "records"))
                .containsExactly("500");

        Verdict deletion = send(List.of(), control("R", "Q4", 1));

        assertThat(deletion.status()).isEqualTo(Status.ACCEPTED);
        assertThat(deletion.responses().get("notice")).contains("The earlier file is deleted.");
        assertThat(List.of(quarterTotals(), totals("0001"))).containsOnly("0 0.00 0.00");
    }

    @Test
    void aLaterCorrectionOutlastsTheReplacementOfItsOriginalsFile() {
        send("O", "A", List.of(original()));
        send("O", "B", List.of(line("03", "2025-12-17").set("paidAmount", 70)));

        assertThat(send("R", "A", List.of(original().set("paidAmount", 60))).rules())
                .isEmpty();
        assertThat(totals("0001")).isEqualTo("1 100.00 70.00");

        send("R", "B", List.of());
        assertThat(List.of(totals("0001"), quarterTotals())).containsOnly("1 100.00 60.00");
    }

    @Test
    void aRejectedReplacementLeavesTheEarlierFileInForce() {
        send("O", "A", originals(2));

        Verdict verdict = send("R", "A", List.of(line("03", "2025-12-17")));

        assertThat(verdict.rules()).containsExactlyInAnyOrder("prior-record-not-found", "no-record-accepted");
        assertThat(List.of(totals("0001"), quarterTotals())).containsOnly("2 200.00 200.00");
        assertThat(send("R", "A", originals(1)).status()).isEqualTo(Status.ACCEPTED);
        assertThat(quarterTotals()).isEqualTo("1 100.00 100.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0111 129138 468372,0 0250 196255 0,0 0270 147265 0,0 0360 551900 0,0 0370 345900 0,0 0710 133800 0",
                "4 0111 43046 156124,4 0250 117753 0,4 0270 147265 0,4 0360 551900 0,4 0370 345900 0,4 0710 133800 0,"
                        + "5 0111 43046 156124,5 0250 51027 0,6 0111 43046 156124,6 0250 27475 0"
            })
    void bothItemisedFormsOfTheDrgBillHaveTheSameTotals(String table) {
        List<Draft> lines = new ArrayList<>();
        for (String row : table.split(",", -1)) {
            String[] cells = row.split(" ", -1);
            boolean isRange = cells[0].equals("0");
            lines.add(original()
                    .set("lineId", lines.size() + 1)
                    .set("serviceDate", isRange ? "" : "2025-11-0" + cells[0])
                    .set("serviceFromDate", isRange ? "2025-11-04" : "")
                    .set("serviceToDate", isRange ? "2025-11-06" : "")
                    .set("paidProcedureCode", "508")
                    .set("secondaryProcedureCode", cells[1])
                    .set("amountCharged", new BigDecimal(cells[2]).movePointLeft(2))
                    .set("paidAmount", new BigDecimal(cells[3]).movePointLeft(2)));
        }
        assertThat(send("O", "DRG", lines).rules()).isEmpty();
        assertThat(List.of(totals("0001"), quarterTotals())).containsOnly(lines.size() + " 15042.58 4683.72");
    }
}
