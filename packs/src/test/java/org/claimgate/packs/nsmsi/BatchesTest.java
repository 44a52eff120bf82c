package org.claimgate.packs.nsmsi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.claimgate.engine.codes.Luhn;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Counts;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

class BatchesTest {
    private final Msi msi = new Msi();

    @Test
    void theCheckDigitIsThatOfTheManualsExample() {
        assertThat(Luhn.checkDigit("1364197")).isEqualTo(2);
        assertThat(Luhn.checkDigit("0000019")).isZero();
    }

    @Test
    void eachFaultOfABatchHasItsStatusAndLeavesTheNextBatchAlone() {
        String[][] faults = {
            {"^2.*\r\n", "", "HNFD"},
            {"4NSD.*\r\n", "", "TNFD"},
            {"\n3NSD", "\n7NSD", "URTP"},
            {"CBE1", "CXX1", "SEGM"},
            {"CIP103", "CER103", "SEGM"},
            {"3NSD.*\r\n", "", "NOTX"},
            {"4NSD0", "4NSD9", "BTOO"},
            {"0000100000001\r", "0000200000001\r", "IBTL"},
            {"0000100000001\r", "0000100000002\r", "IBTL"},
            {"^2NSD0", "2NSDX", "IBNO"},
            {"20260116", "20260230", "IDTE"},
            {"093000", "246000", "ITME"},
            {"CIP103", "CIP203", "IBTT"},
            {"CIP103", "CIP104", "IBTV"},
            {"^2NSD", "2ABC", "SNVL"},
            {"CGT1  ", "CGT1.0", "IBPS"},
            {"CGT1", "CGT2", "IBPS"}
        };
        int sequence = 0;
        for (String[] fault : faults) {
            String faulty = msi.batch(Msi.visit(++sequence, "")).replaceFirst(fault[0], fault[1]);
            Verdict verdict = msi.send(faulty + msi.batch(Msi.visit(sequence, "")));
            assertThat(Msi.statuses(verdict)).as(fault[1]).containsExactly(fault[2], "ACPT");
            assertThat(Msi.outcomes(msi.mail("adjudication"))).as(fault[1]).containsExactly("1 AA 17.00");
        }
    }

    @Test
    void theRegistryOfSubmittersDecidesWhoMaySendWhat() {
        Map.of("other,CIP1,no", "SNVL", "demo-nova-scotia,CER1,no", "IBNA", "demo-nova-scotia,CIP1,yes", "SBRJ")
                .forEach((row, status) -> {
                    msi.load("submitters", "submitter,partner,transaction_types,suspended\nNSD," + row);
                    assertThat(Msi.statuses(msi.send(Msi.visit(1, "")))).containsExactly(status);
                });
    }

    @Test
    void aBatchNumberIsSpentFor720DaysEvenByARejectedBatch() {
        String batch = msi.batch(Msi.visit(1, ""));
        assertThat(Msi.statuses(msi.send(batch.replace("093000", "990000")))).containsExactly("ITME");
        msi.gateway.at(Verdict.NOW.plus(Duration.ofDays(720)));
        assertThat(Msi.statuses(msi.send(batch))).containsExactly("DUPB");
        msi.gateway.at(Verdict.NOW.plus(Duration.ofDays(721)));
        assertThat(Msi.statuses(msi.send(batch + batch))).containsExactly("ACPT", "DUPB");
    }

    @Test
    void aBatchThatHadToWaitIsAcceptedAsDelayed() {
        Judging late = Judging.of(
                        new Submission(1, "a.txt", Verdict.NOW.minusSeconds(301), Submission.Mode.BATCH, Msi.CLINIC))
                .withOffices(usage -> msi.gateway.office(usage, Msi.CLINIC));
        assertThat(Msi.statuses(Verdict.of(Msi.PACK, Msi.bytes(msi.batch(Msi.visit(1, ""))), late)))
                .containsExactly("HDPR");
    }

    @Test
    void withoutPricesABatchIsTurnedAwayAndOtherEditsAreNotRun() {
        Verdict verdict = new Rehearsal(Msi.PACK).send(Msi.CLINIC, "a.txt", Msi.bytes(msi.batch(Msi.visit(1, ""))));
        assertThat(Msi.statuses(verdict)).containsExactly("SBRJ");
        assertThat(verdict.rules()).containsOnly("prices-not-loaded");
        assertThat(verdict.notRun()).extracting(NotRun::rule).contains("submitter-unknown", "software-not-accredited");
    }

    @Test
    void aFileWithoutBatchesSaysSo() {
        assertThat(Msi.statuses(msi.send(""))).containsExactly("NOTX");
        assertThat(Msi.statuses(msi.send("%PDF-1.7"))).containsExactly("HNFD");
        assertThat(msi.mail("adjudication")).contains("\n****Missing Batch Header [Check Claim File]");
    }

    @Test
    void theDemosSamplesAndGeneratedFilesAreAcceptedWithItsData() throws IOException {
        Msi.DEMO
                .good()
                .forEach(file -> assertThat(msi.gateway.send(Msi.CLINIC, file.name(), file.bytes()))
                        .satisfies(
                                verdict -> assertThat(verdict.findings()).isEmpty(),
                                verdict -> assertThat(verdict.notRun()).isEmpty()));
        for (String kind : List.of("encounters", "eligibility")) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Msi.PACK
                    .generator()
                    .orElseThrow()
                    .write(
                            Generating.of(kind, 510, 1, Msi.DEMO.asOf())
                                    .withFaults(10)
                                    .withLongRecords(),
                            file);
            assertThat(msi.gateway.send(Msi.CLINIC, "a.txt", file.toByteArray()).counts())
                    .isEqualTo(Counts.of(510, 459));
        }
    }

    @Test
    void aDamagedFileAlwaysGetsAResponseInItsLayout() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            byte[] file = Msi.bytes(msi.batch(Msi.visit(seed + 1, ""), Msi.again(seed + 1), Msi.delete(seed + 1)));
            for (int i = random.nextInt(4); i >= 0; i--) {
                file[random.nextInt(file.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "0 \n-".charAt(random.nextInt(4)));
            }
            Verdict verdict = seed % 4 == 0
                    ? Verdict.of(Msi.PACK, file, Verdict.OFFLINE)
                    : msi.gateway.send(Msi.CLINIC, "a.txt", file);
            assertThat(Msi.statuses(verdict)).as("seed %d", seed).isNotEmpty();
            assertThat(verdict.responses().get("adjudication").split("\r\n"))
                    .extracting(String::length)
                    .isSubsetOf(14, 50, 215);
        }
    }
}
