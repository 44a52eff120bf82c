package org.claimgate.packs.wcio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndemnityTest {
    @ParameterizedTest
    @CsvSource({
        "PA, transactional, benefitType, 15, code-not-for-bureau",
        "NY, transactional, benefitType, 32, ''",
        "PA, transactional, caseNumber, G1234567, field-not-for-bureau",
        "NY, transactional, caseNumber, G1234567, ''",
        "NY, quarterly, act, 03, code-not-for-bureau",
        "PA, quarterly, act, 03, ''",
        "PA, quarterly, settlement, 07, code-not-for-bureau",
        "PA, quarterly, injuryZip, 1710, field-format",
        "PA, quarterly, transactionDate, 2025-12-31, ''",
        "PA, quarterly, transactionDate, 2025-12-30, dated-before-valuation",
        "PA, quarterly, fileType, R, ''",
        "PA, key-change, fileType, R, key-change-original",
        "PA, key-change, previousClaimNumber, '', field-required",
        "PA, key-change, recordTotal, 2, record-total",
        "PA, transactional, policyNumber, WC 1001, field-format",
        "PA, transactional, transactionId, AE1000002, transaction-identifier-repeated"
    })
    void aChangedFieldGivesTheFindingOfItsBureau(
            String bureau, String sample, String field, String value, String rule) {
        assertThat(String.join(
                        " ",
                        Wcio.judge(Wcio.of(bureau), Wcio.sample(sample, field, value))
                                .rules()))
                .isEqualTo(rule);
    }

    @Test
    void anIdentifierMayComeAgainInAnotherClaimAndAMinusLeadsAnAmount() {
        String file =
                Wcio.sample("transactional", "transactionId", "AE1000002", "claimNumber", "7", "amount", "-123.45");

        assertThat(file).contains("-00000012345");
        assertThat(Wcio.judge(Wcio.PENNSYLVANIA, file).findings()).isEmpty();
    }

    @Test
    void aFileHasItsTransmittalRecordFirstAndOneControlRecord() {
        List<String> lines = Wcio.sample("transactional").lines().toList();

        assertThat(rules(lines, 0, 1, 2)).containsExactly("control-record");
        assertThat(rules(lines, 1, 2, 3, 3)).containsExactly("control-record");
        assertThat(rules(lines, 1, 0, 2, 3)).containsExactly("transmittal-first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"transaction", "quarterly", "key-change"})
    void generatedFilesHaveOnlyTheFaultsAskedFor(String kind) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Wcio.PENNSYLVANIA
                .generator()
                .orElseThrow()
                .write(Generating.of(kind, 50, 3, LocalDate.of(2026, 1, 20)).withFaults(10), file);

        assertThat(Verdict.of(Wcio.PENNSYLVANIA, file.toByteArray(), Verdict.OFFLINE)
                        .counts())
                .isEqualTo(Counts.of(50, 45));
    }

    @ParameterizedTest
    @ValueSource(strings = {"transactional", "quarterly", "key-change", "criticisms"})
    void damagedFilesGiveFindingsAndNoException(String sample) {
        Random random = new Random(sample.hashCode());
        for (int round = 0; round < 100; round++) {
            byte[] file = Wcio.sample(sample).getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 6; i++) {
                file[random.nextInt(file.length)] = (byte) (i == 0 ? '\n' : random.nextInt(256));
            }
            Verdict verdict = Verdict.of(Wcio.PENNSYLVANIA, file, Verdict.OFFLINE);
            assertThat(verdict.status() == Status.ACCEPTED)
                    .isEqualTo(verdict.findings().stream().noneMatch(Finding::isError));
        }
    }

    @Test
    void aControlRecordIsNotReliedOnWhereTheSnipTypeHidesItsFault() {
        byte[] file = Wcio.sample("quarterly", "control.quarter", "9").getBytes(StandardCharsets.UTF_8);

        assertThat(Verdict.of(Wcio.PENNSYLVANIA, file, Verdict.OFFLINE.upToSnip(1))
                        .rules())
                .isEmpty();
    }

    @Test
    void aWarningOnTheControlRecordLeavesItsTotalChecked() {
        String amendment = "rules: [{id: noted, subject: control, severity: warning, require: control.year < 0,"
                + " message: Noted., fix: None.}]";

        assertThat(Wcio.judge(PackCatalog.of(null).draft("wcio", amendment), Wcio.sample("wrong-total"))
                        .rules())
                .containsExactlyInAnyOrder("noted", "record-total");
    }

    private static List<String> rules(List<String> lines, int... order) {
        return Wcio.judge(
                        Wcio.PENNSYLVANIA,
                        IntStream.of(order).mapToObj(lines::get).collect(Collectors.joining("\n")))
                .rules();
    }
}
