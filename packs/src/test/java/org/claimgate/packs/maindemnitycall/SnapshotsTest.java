package org.claimgate.packs.maindemnitycall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.maindemnitycall.Bay.deletion;
import static org.claimgate.packs.maindemnitycall.Bay.payment;
import static org.claimgate.packs.maindemnitycall.Bay.snapshot;

import java.time.Instant;
import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Status;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section V C of the guide. */
class SnapshotsTest {
    private final Bay bay = new Bay();

    @Test
    void aLaterRecordChangesItsQuarterAndNoOther() {
        bay.sendUnder(
                bay.control("O", "THIRD").set("quarter", 3),
                snapshot("20210102", "0006").set("medicalPaid", 100));
        bay.send(snapshot("20210101", "0006"));

        assertThat(bay.send(snapshot("20210117", "0006").set("medicalPaid", 7000))
                        .findings())
                .isEmpty();
        assertThat(bay.send(snapshot("20210117", "0006")).rules()).contains("quarterly-not-later");
        assertThat(medicalPaid()).containsExactly("100", "7000");
    }

    @Test
    void aChangeThatComesYearsLaterStillFindsItsQuarter() {
        bay.send(snapshot("20210101", "0006"));
        bay.gateway.at(Instant.parse("2024-03-01T15:00:00Z"));
        bay.send(snapshot("20240228", "0006").set("medicalPaid", 7000));

        assertThat(Bay.rows(bay.call("show-quarter-end", Bay.QUARTER), "quarterly-totals")
                        .get(0)
                        .text("medicalPaid"))
                .isEqualTo("7000.00");
    }

    @Test
    void aRecordWithoutDataDeletesButOneWithUnreadableDataDoesNot() {
        bay.send(snapshot("20210101", "0006"));
        bay.send(deletion("20210110", "0006").raw("medicalPaid", "1,000"));
        assertThat(medicalPaid()).hasSize(1);

        assertThat(bay.send(deletion("20210117", "0006")).findings()).isEmpty();
        assertThat(medicalPaid()).isEmpty();
        assertThat(bay.send(deletion("20210118", "0006")).rules()).contains("quarterly-not-found");
    }

    @Test
    void aControlRecordAloneDeletesItsFileIfItHasTheSameYear() {
        bay.send(snapshot("20210101", "0006"));
        bay.sendUnder(
                bay.control("O", "9999042020QTR"), snapshot("20210117", "0006").set("medicalPaid", 7000));

        assertThat(bay.sendUnder(bay.control("R", "9999042020QTR").set("year", 2021))
                        .status())
                .isEqualTo(Status.REJECTED);
        assertThat(bay.sendUnder(bay.control("R", "9999042020QTR")).status()).isEqualTo(Status.ACCEPTED);
        assertThat(medicalPaid()).containsExactly("5000");
    }

    @Test
    void neitherARecordNorItsFileIsDatedBeforeTheValuation() {
        assertThat(bay.send(snapshot("20201230", "1"), snapshot("20201231", "2"))
                        .rules())
                .containsExactly("dated-before-valuation");
        assertThat(bay.sendUnder(bay.control("O", "EARLY").set("submissionDate", "20201231"), snapshot("20201231", "3"))
                        .rules())
                .containsExactly("sent-before-valuation");
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', open",
        "20200215, '', closed",
        "'', 20200705, open",
        "20200215, 20200705, open",
        "20201231, 20200705, closed",
        "20200705, 20200705, closed"
    })
    void theStatusFollowsFromTheClosingAndReopenDates(String closed, String reopened, String status) {
        bay.send(snapshot("20210101", "0006").set("closingDate", closed).set("reopenDate", reopened));

        assertThat(bay.claim("0006").fields().text("status")).isEqualTo(status);
    }

    @Test
    void aSettledClaimNeedsTheExtinguishmentIndicatorOnlyAfterALumpSum() {
        bay.send(payment("01", "20201201", "A", "LUMP", 9000, "79").set("lumpSum", "Y"));
        Verdict verdict = bay.send(
                snapshot("20210101", "LUMP").set("settlement", "09"),
                snapshot("20210101", "OTHER").set("settlement", "09"));

        assertThat(verdict.rules()).containsExactly("extinguishment-required");
        assertThat(verdict.status()).isEqualTo(Status.ACCEPTED);
    }

    @Test
    void theColumnsThatMassachusettsReservesAreNotEdited() {
        assertThat(bay.send(snapshot("20210101", "1")
                                .raw("injuryZip", "?")
                                .raw("dependents", "99")
                                .raw("claimCode", "X"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aClaimWithTransactionsAndNoQuarterlyRecordIsAGap() {
        bay.send(
                payment("01", "20201201", "A", "1", 5, "03"),
                payment("01", "20201201", "A", "2", 5, "03"),
                payment("01", "20201202", "", "2", 5, "03"));
        bay.send(snapshot("20210101", "1"));
        List<Fields> gaps = Bay.rows(bay.call("show-completeness", Bay.QUARTER), "claims");

        assertThat(gaps)
                .extracting(row -> row.text("claimNumber") + " " + row.text("accidentDate"))
                .containsExactly("2 2019-01-01");
        assertThat(Bay.rows(
                        bay.gateway.call(
                                Rehearsal.loginOf(Rehearsal.partner("other")), "show-completeness", Bay.QUARTER),
                        "claims"))
                .isEmpty();
    }

    private List<String> medicalPaid() {
        return Bay.rows(bay.claim("0006"), "quarters").stream()
                .map(row -> row.text("medicalPaid"))
                .toList();
    }
}
