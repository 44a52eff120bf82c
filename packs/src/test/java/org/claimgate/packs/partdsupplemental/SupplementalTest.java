package org.claimgate.packs.partdsupplemental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Counts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.ncpdp.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupplementalTest {
    private static final String ID = "part-d-supplemental";
    private static final String NAME = "10000120120125180432S";
    private static final DefinedPack PACK = PackCatalog.of(null).pack(ID);
    private static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    private static final Sender PAYER = DEMO.partner().asSender();
    private static final String SAMPLE = Wire.readable(Verdict.resource("packs/" + ID + "/samples/payments.ncpdp"));

    private final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO);

    @Test
    void theSampleIsMatchedAndChainedAndCaptured() {
        Verdict verdict = send(SAMPLE);

        assertThat(verdict.findings()).isEmpty();
        assertThat(Wire.answer(verdict))
                .startsWith(
                        "<00RTROOPBATCH              0000001202601201500P12999001DEMOSUPP          >"
                                + "<G10000000001D0N11A011234567893     20260112^|AM21|ANC|K50000000001~^|AM22|EM1|D2000000700001>")
                .endsWith("<9900000010000000006" + " ".repeat(35) + ">")
                .doesNotContain("\n");
        assertThat(gateway.ledger(PAYER.partner()).versions())
                .extracting(
                        version -> version.fields().group("beneficiary").text("id"),
                        version -> version.lineage().action(),
                        Version::isActive)
                .containsExactly(
                        tuple("DEMO-BEN-01", Action.ORIGINAL, false),
                        tuple("DEMO-BEN-03", Action.ORIGINAL, false),
                        tuple("DEMO-BEN-01", Action.REPLACEMENT, true),
                        tuple("DEMO-BEN-03", Action.VOID, true));
        assertThat(verdict.records().get(0).fields().group("insurance").toMap())
                .containsEntry("otherPayerGroupId", "RETIREES")
                .doesNotContainKey("cardholderId");
    }

    @ParameterizedTest
    @CsvSource({
        "10000120120125180432S, 10000120120125180432S.Troop.response, ncpdp-response",
        "10000120120125180432S.txt, 10000120120125180432R.txt, ncpdp-response",
        "10000120120125180432S_xyz, 10000120120125180432R_xyz, ncpdp-response",
        "10000120121325180432S, 10000120121325180432S.Troop.response, ncpdp-error"
    })
    void theResponseIsNamedAfterTheRequest(String request, String response, String kind) {
        gateway.send(PAYER, request, Wire.bytes(SAMPLE));

        assertThat(gateway.mailbox(PAYER.partner()))
                .extracting(
                        letter -> letter.response().name(),
                        letter -> letter.response().kind())
                .containsExactly(tuple(response, kind));
    }

    @ParameterizedTest
    @CsvSource({
        "011735D0N1, 011736D0N1, 01",
        "'N1          1', 'N1PCN       1', 04",
        "' 101', ' 105', B2",
        "|MG999001, '', MG",
        "|NUSUP100001, '', NU",
        "|C419480411, '', 09",
        "|D30, '', 17",
        "|EM1, |EM3, EM",
        "^|AM11|DX10A, '', PP",
        "|DX10A, |DX12345678A, DX",
        "|C2SUP100001, |C2SUP100001SUP100001SUP, 07"
    })
    void aMissingOrWrongFieldRejectsItsTransactionUnderAnAcceptedHeader(String sound, String faulty, String code) {
        String first = Wire.answer(send(changed(sound, faulty))).split(">")[1];

        assertThat(first).startsWith("<G10000000001D0N11A").containsPattern("\\|ANR\\|FA0?1\\|FB" + code);
    }

    @ParameterizedTest
    @CsvSource({"|DX10A, |DX10J", "|DX10A, |DX1.01", "|C2SUP100001, ''", "|EM1, '|EM '", "|C419480411, |C419480412"})
    void whatTheGuideLeavesFreeIsAccepted(String usual, String other) {
        assertThat(send(changed(usual, other)).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "|NUSUP100001, |NUSUP100009, beneficiary-found",
        "|MHDEMOSUPP, '', beneficiary-found",
        "20260112, 20191231, beneficiary-found",
        "|NUSUP100001, |NUSUP100002, beneficiary-unambiguous",
        "|K50000000004, |D31|K50000000004, reversal-matches"
    })
    void aFailedMatchIsRejectedHereAndCapturedInTheResponse(String sound, String faulty, String rule) {
        Verdict verdict = send(changed(sound, faulty));

        assertThat(verdict.rules()).containsExactly(rule);
        assertThat(verdict.counts().rejected()).isEqualTo(1);
        assertThat(Wire.answer(verdict)).doesNotContain("ANR");
    }

    @Test
    void twinsWithOneCardCannotBeToldApart() {
        String twins = "bin,cardholder_id,pcn,birth_date,beneficiary_id\n"
                + "999001,SUP100002,DEMOSUPP,1952-02-17,A\n999001,SUP100002,DEMOSUPP,1952-02-17,B";
        gateway.call(Rehearsal.ADMIN, "load-coverage", Map.of("keepOthers", "true"), Wire.bytes(twins));

        assertThat(send(SAMPLE).rules()).containsExactly("beneficiary-unambiguous", "beneficiary-unambiguous");
    }

    @Test
    void aSecondReportReplacesTheFirst() {
        send(SAMPLE);

        assertThat(send(SAMPLE).rules()).containsExactly("report-repeated");
    }

    @Test
    void aBatchFaultGivesAnErrorFileWithItsReason() {
        assertThat(Wire.answer(send(changed("TROOPBATCH", "ELSEWHERE "))))
                .matches("<00ETROOPBATCH [^>]*><9900000010000000002\\S.{34}>");
    }

    @Test
    void withoutCoverageTheMatchIsNotRun() {
        assertThat(new Rehearsal(PACK).send(PAYER, NAME, Wire.bytes(SAMPLE)).notRun())
                .extracting(NotRun::rule)
                .contains("beneficiary-found", "beneficiary-unambiguous");
    }

    @Test
    void theDemoAcceptsGeneratedFiles() throws IOException {
        Generator generator = PACK.generator().orElseThrow();
        for (Generator.Kind kind : generator.kinds()) {
            Generating request =
                    Generating.of(kind.id(), 20, 1, LocalDate.of(2026, 1, 20)).withFaults(10);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            generator.write(request, file);

            assertThat(gateway.send(PAYER, generator.fileName(request), file.toByteArray())
                            .counts())
                    .isEqualTo(Counts.of(20, 18));
        }
    }

    @Test
    void aRebillReplacesTheReportOfItsProductAndNeverGuessesBetweenOthers() {
        report("N1", "99999010101");
        report("N1", "99999020202");

        assertThat(report("N3", "99999010101").rules()).isEmpty();
        assertThat(report("N3", "99999030303").rules()).containsExactly("reversal-matches");
        assertThat(gateway.ledger(PAYER.partner()).versions())
                .filteredOn(version -> version.isActive() && version.passed())
                .extracting(version -> version.fields().group("claim").text("productId"))
                .containsExactly("99999020202", "99999010101");
    }

    private Verdict report(String code, String product) {
        List<String> lines = SAMPLE.lines().toList();
        String detail = lines.get(1).replace("D0N1", "D0" + code).replace("99999010101", product);
        return send(lines.get(0) + detail + lines.get(5).replace("0000000006", "0000000003"));
    }

    private static String changed(String old, String replacement) {
        assertThat(SAMPLE).contains(old);
        return SAMPLE.replaceFirst(Pattern.quote(old), replacement);
    }

    private Verdict send(String readable) {
        return gateway.send(PAYER, NAME, Wire.bytes(readable));
    }
}
