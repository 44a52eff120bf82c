package org.claimgate.packs.maindemnitycall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.maindemnitycall.Bay.cancellation;
import static org.claimgate.packs.maindemnitycall.Bay.payment;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.wcio.Wcio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section V A and B of the guide. */
class TransactionsTest {
    private static final String ID = "AE1000001";

    private final Bay bay = new Bay();

    @Test
    void aCancellationWithoutDataRemovesItsOriginalOnce() {
        bay.send(original(ID, "0006"));

        assertThat(bay.send(cancellation("20201217", ID, "0006")).findings()).isEmpty();
        assertThat(bay.net("0006")).isEmpty();
        assertThat(bay.send(cancellation("20201218", ID, "0006")).rules()).contains("transaction-not-found");
        assertThat(bay.send(original(ID, "0006")).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1000, 04, 04=1000.00", "1500, 03, 03=1500.00", "500, 03, 03=500.00"})
    void aReplacementGivesTheCurrentValues(int amount, String benefit, String net) {
        Verdict verdict = bay.send(original(ID, "1006"), payment("03", "20201215", ID, "1006", amount, benefit));

        assertThat(verdict.findings()).isEmpty();
        assertThat(bay.net("1006")).isEqualTo(net);
    }

    @Test
    void aKeyIsChangedByACancellationAndANewOriginal() {
        bay.send(original(ID, "1006"));
        bay.send(cancellation("20201215", ID, "1006"), payment("01", "20201215", ID, "0006", 1000, "03"));

        assertThat(bay.net("1006")).isEmpty();
        assertThat(bay.net("0006")).isEqualTo("03=1000.00");
    }

    @Test
    void withoutIdentifiersSignedAmountsNetOutAndNothingIsADuplicate() {
        bay.send(
                original("", "VOID"),
                offset("VOID", -1000, "03"),
                original("", "TYPE"),
                offset("TYPE", -1000, "03"),
                offset("TYPE", 1000, "04"),
                original("", "UNDER"),
                offset("UNDER", 500, "03"),
                payment("01", "20181201", "", "OVER", 2000, "03"),
                payment("01", "20181215", "", "OVER", -500, "03"),
                original("", "1006"),
                offset("1006", -1000, "03"),
                offset("0006", 1000, "03"),
                original("", "TWICE"),
                original("", "TWICE"));

        assertThat(Stream.of("VOID", "TYPE", "UNDER", "OVER", "1006", "0006", "TWICE")
                        .map(bay::net))
                .containsExactly(
                        "03=0.00",
                        "03=0.00 04=1000.00",
                        "03=1500.00",
                        "03=1500.00",
                        "03=0.00",
                        "03=1000.00",
                        "03=2000.00");
        assertThat(Bay.rows(bay.call("show-quarter-end", Bay.QUARTER), "transaction-totals")
                        .get(0)
                        .text("amount"))
                .isEqualTo("7000.00");
    }

    @Test
    void recordsThatFailAcceptanceAreReturnedAndTheRestProcessed() {
        Draft misprint = payment("03", "20201217", "", "0006", -1000, "03");
        Verdict verdict = bay.send(
                original(ID, "0006"),
                misprint,
                original(ID, "0006"),
                payment("03", "20201217", "OTHER", "0006", 5, "03"),
                original("B", "0006").raw("transactionCode", "00"),
                original(ID, "0007"));

        assertThat(verdict.counts()).isEqualTo(Counts.of(6, 2));
        assertThat(verdict.rules())
                .containsExactly(
                        "identifier-required",
                        "transaction-identifier-repeated",
                        "transaction-not-found",
                        "field-value");
        assertThat(verdict.responses().get("returned").lines())
                .hasSize(4)
                .first()
                .isEqualTo(misprint.text());
        assertThat(bay.net("0006")).isEqualTo("03=1000.00");
    }

    @Test
    void otherFaultsAreOnlyCountedByTheListsOfMassachusetts() {
        Verdict verdict = bay.send(
                original("A", "1").raw("benefitType", "15").set("caseNumber", "KEPT"),
                original("B", "1").raw("jurisdictionState", "33"),
                cancellation("20201215", "C", "1").set("transactionCode", "01"),
                cancellation("20201215", "C", "1"));

        assertThat(verdict.status()).isEqualTo(Status.ACCEPTED);
        assertThat(Bay.rows(bay.call("show-quarter-end", Bay.QUARTER), "transaction-elements"))
                .filteredOn(row -> row.text("result").equals("fail"))
                .extracting(row -> row.text("element") + " " + row.text("failed"))
                .containsExactly("jurisdictionState 2", "amount 1", "benefitType 2", "lumpSum 1", "weeklyBenefit 1");
        assertThat(verdict.responses().get("quality")).contains("critical", "benefitType");
    }

    @Test
    void aKeyChangeMovesEveryRecordOfAClaimIntoAnother() {
        bay.send(original(ID, "1006"), original("", "1006"), original("", "0006"));
        bay.send(Bay.snapshot("20210101", "1006"));

        assertThat(bay.send(Bay.keyChange("1006", "0006")).findings()).isEmpty();
        assertThat(bay.send(payment("03", "20201215", ID, "0006", 1500, "03")).findings())
                .isEmpty();
        assertThat(bay.net("1006")).isEmpty();
        assertThat(bay.net("0006")).isEqualTo("03=3500.00");
        assertThat(bay.claim("0006").fields().text("status")).isEqualTo("open");
        assertThat(Bay.rows(bay.call("show-completeness", Bay.QUARTER), "claims"))
                .isEmpty();
        assertThat(bay.send(Bay.keyChange("1006", "0006")).rules()).contains("key-change-not-found");
    }

    @Test
    void aFileIsReplacedOnlyUnderItsOwnIdentifierAndALaterCorrectionStays() {
        bay.sendUnder(bay.control("O", "999902020TRANS"), original(ID, "1"), original(ID, "2"), original("", "3"));
        bay.send(payment("03", "20201215", ID, "1", 1500, "03"));

        assertThat(bay.sendUnder(bay.control("R", "9999022020TRANS"), original(ID, "2"))
                        .rules())
                .containsExactly("replaced-file-not-found");
        assertThat(bay.sendUnder(
                                bay.control("R", "999902020TRANS"),
                                original(ID, "1"),
                                original(ID, "2").set("amount", 7))
                        .findings())
                .isEmpty();
        assertThat(Stream.of("1", "2", "3").map(bay::net)).containsExactly("03=1500.00", "03=7.00", "");
    }

    @Test
    void aFileHoldsOneKindOfRecordOfOneQuarterOfTheCall() {
        assertThat(bay.send(original(ID, "1"), Bay.snapshot("20210101", "1")).rules())
                .contains("mixed-records");
        assertThat(bay.sendUnder(bay.control("O", "EARLY").set("quarter", 1), original(ID, "1"))
                        .rules())
                .contains("quarter-before-the-call");
        assertThat(bay.send(original(ID, "1").set("transactionDate", "20200930"))
                        .rules())
                .containsExactly("one-quarter-a-file");
    }

    @Test
    void generatedFilesOfOneSeedFollowEachOther() throws IOException {
        for (String kind : List.of("transaction", "quarterly", "key-change")) {
            Generating request =
                    Generating.of(kind, kind.equals("transaction") ? 40 : 10, 5, LocalDate.of(2021, 1, 25));
            Generator generator = Bay.PACK.generator().orElseThrow();
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            generator.write(request, file);

            assertThat(bay.gateway
                            .send(Bay.DEMO.partner().asSender(), generator.fileName(request), file.toByteArray())
                            .findings())
                    .isEmpty();
        }
    }

    @Test
    void damagedFilesGiveFindingsAndANotice() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            String sample = List.of("transactional", "quarterly", "key-change").get(round % 3);
            byte[] file = Wcio.sample(sample, "fileIdentifier", "F" + round).getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 4; i++) {
                file[file.length - 602 + random.nextInt(200)] = (byte) random.nextInt(' ', '~');
            }
            bay.gateway.at(Verdict.NOW);
            assertThat(bay.gateway
                            .send(Bay.DEMO.partner().asSender(), "f" + round, file)
                            .responses())
                    .containsKey("notice");
        }
    }

    private static Draft original(String id, String claim) {
        return payment("01", "20201201", id, claim, 1000, "03");
    }

    private static Draft offset(String claim, int amount, String benefit) {
        return payment("01", "20201215", "", claim, amount, benefit);
    }
}
