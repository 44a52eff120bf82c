package org.claimgate.packs.vaencounters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Sender;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Sent;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.ncpdp.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PharmacyTest {

    private static final Sender PLAN = Rehearsal.partner("plan", "CP77000", "CP77001");
    private static final String PAIRS = "DREC-20260113 DADJ-20260114 DPYM-20260114 ";
    private static final String PAID = "otherPayments.payers[0].payments[0].amount";

    private final Rehearsal gateway = new Rehearsal(Eps.PACK);
    private int files;

    private Verdict send(String... changes) {
        String[] all = Stream.concat(Stream.of("batch.time", String.format("09%02d", ++files)), Stream.of(changes))
                .toArray(String[]::new);
        return gateway.send(PLAN, "week.ncpdp", Wire.sample("va-encounters", "pharmacy.ncpdp", all));
    }

    private Verdict reverse(String fill) {
        return send(
                "header.transactionCode",
                "B2",
                "patient",
                "",
                "insurance",
                "",
                "pricing",
                "",
                "otherPayments",
                "",
                "claim.fillNumber",
                fill);
    }

    private List<String> active() {
        return gateway.ledger("plan").versions().stream()
                .filter(version -> version.isActive())
                .map(version -> version.key() + (version.passed() ? " PASS" : " FAIL"))
                .toList();
    }

    @Test
    void aCapturedEncounterGetsItsIdsAndStatuses() {
        Verdict verdict = send();

        assertThat(Wire.answer(verdict))
                .startsWith("<00RDRVAPROD                0000001202601201500T12CP77 ")
                .contains("<G1REF0000001D0B11A011770000010     20260112~^|AM21|ANC^|AM22|EM1|D24400101>");
        assertThat(verdict.responses().get("report"))
                .contains("F2601200000001CP77EN,T2601200000001BCPENO,0000000010000001,VX1001,PASS,ACTIVE,PAID");
        assertThat(verdict.responses()).containsOnlyKeys("ncpdp-response", "ack", "report");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            header.transactionCode, B3, B31R, FB1S
            header.bin, 010901, B11R, FB01
            insurance.cardholderId, 77010020030, B11R, FB07
            patient.email, '', B11R, FBHN
            prescriber, '', B11A, FBPN
            otherPayments.payers[0].payments[0].amount, -1, B11A, FBDV|4F1
            otherPayments.payers[0].patientShares[0].amount, 000000567{, B11A, FBNQ|4F1
            clinical.diagnoses[0].code, E119, B11A, FBWE|4F1
            """)
    void whatCaptureRejectsGoesNoFurther(String path, String value, String header, String reject) {
        Verdict verdict = send(path, value);

        assertThat(Wire.answer(verdict)).contains("D0" + header, "|ANR|FA1|" + reject);
        assertThat(verdict.responses()).doesNotContainKey("report");
        assertThat(active()).isEmpty();
    }

    @Test
    void aFailedEncounterIsCapturedAndAResendCorrectsIt() {
        assertThat(Wire.answer(send("patient.email", PAIRS + "PYMS-D"))).contains("|ANC");
        assertThat(active()).containsExactly("VX1001 FAIL");
        assertThat(errors(reverse(""))).containsExactly("original-not-accepted");
        assertThat(errors(send())).isEmpty();
        assertThat(errors(reverse(""))).isEmpty();
        assertThat(active()).containsExactly("4400101 PASS");
    }

    @Test
    void bothKeysFindDuplicatesButAResubmissionAndADenialAreNone() {
        send();

        Verdict sameId = send("claim.prescriptionNumber", "9");
        Verdict sameFill = send("batch.sender", "CP77001", "claim.prescriptionNumber", "004400101");

        assertThat(errors(sameId)).containsExactly("duplicate-record");
        assertThat(errors(sameFill)).containsExactly("duplicate-prescription");
        assertThat(Stream.of(sameId, sameFill).flatMap(verdict -> Eps.statuses(verdict).stream()))
                .containsOnly("FAIL INACTIVE PAID");
        assertThat(errors(send("patient.email", PAIRS + "DRES-20260115 PYMS-P")))
                .isEmpty();
        assertThat(errors(send("patient.id", "VX2", "patient.email", PAIRS + "PYMS-D", PAID, "0")))
                .isEmpty();
        assertThat(active()).containsExactly("VX1001 PASS", "VX2 PASS");
    }

    @Test
    void aReversalFindsOneEncounterOnceAndFreesItsFill() {
        assertThat(errors(reverse(""))).containsExactly("original-not-found");
        send();
        send("patient.id", "VX2", "claim.fillNumber", "1");

        assertThat(errors(reverse(""))).containsExactly("reversal-ambiguous");
        assertThat(reverse("0").responses().get("report")).contains("BCPENV,");
        assertThat(active()).containsExactly("VX2 PASS", "4400101 PASS");
        assertThat(errors(reverse("0"))).containsExactly("original-not-current");
        assertThat(errors(send("patient.id", "VX3"))).isEmpty();
    }

    @Test
    void theSameBytesAreHaltedAndSoIsABatchWithARepeatedReference() {
        byte[] file = Wire.sample("va-encounters", "pharmacy.ncpdp");
        gateway.send(PLAN, "a", file);
        String twice = Wire.readable(new String(file, StandardCharsets.UTF_8))
                .replaceFirst("(<G1.*>)<9900000010000000003", "$1$1<9900000010000000004");

        assertThat(Wire.answer(gateway.send(PLAN, "b", file)))
                .startsWith("<00E")
                .contains("DUPLICATE FILE");
        assertThat(gateway.send(PLAN, "c", Wire.bytes(twice)).rules()).containsExactly("ncpdp-reference-repeated");
        assertThat(active()).containsExactly("VX1001 PASS");
    }

    @Test
    void aBatchMayHoldFiveThousandDetailsWithAWarning() throws IOException {
        assertThat(Sent.generated(Eps.PACK, Generating.of("ncpdp", 5000, 1, Sent.TODAY))
                        .rules())
                .containsExactly("pharmacy-batch-size");
        assertThat(Sent.generated(Eps.PACK, Generating.of("ncpdp", 5001, 1, Sent.TODAY))
                        .rules())
                .contains("ncpdp-batch-limit");
    }

    @Test
    void anUnknownMemberAndPharmacyFailACapturedEncounterInProductionAlone() {
        Verdict production = send("batch.fileType", "P");

        assertThat(errors(production)).containsExactly("member-unknown", "provider-unknown");
        assertThat(Wire.answer(production)).contains("|ANC");
        assertThat(errors(send())).isEmpty();
    }

    private static List<String> errors(Verdict verdict) {
        return verdict.findings().stream()
                .filter(Finding::isError)
                .map(Finding::rule)
                .toList();
    }
}
