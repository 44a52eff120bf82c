package org.claimgate.packs.bcbsil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.flatfile.FlatFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispositionsTest {
    private static final DefinedPack PACK = PackCatalog.of(null).pack("bcbs-il");
    private static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    private static final Layouts LAYOUTS = FlatFormat.of(PACK.definition()).submitted();
    private static final Sender FUND = DEMO.partner().asSender();
    private static final int PROFESSIONAL = 0;
    private static final int INPATIENT = 1;

    private final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO);

    @Test
    void theLastOfTheSlotsStartsAtColumn10062() {
        assertThat(LAYOUTS.type("disposition").field("services.54").columns()).isEqualTo("10062-10240");
    }

    @Test
    void theSampleAndGeneratedFilesAreAcceptedAndOnlyTheFaultsAskedForAreNot() throws IOException {
        Verdict sample = gateway.send(FUND, "good.txt", DEMO.good().get(0).bytes());
        ByteArrayOutputStream generated = new ByteArrayOutputStream();
        PACK.generator()
                .orElseThrow()
                .write(Generating.of("edf2", 40, 1, DEMO.asOf()).withFaults(25), generated);

        assertThat(sample.findings()).isEmpty();
        assertThat(sample.responses()).isEmpty();
        assertThat(gateway.send(FUND, "made.txt", generated.toByteArray()).counts())
                .isEqualTo(Counts.of(40, 30));
    }

    @Test
    void aRejectComesBackWithItsCodesAndStaysOpenUntilACorrectionIsMarked() {
        FlatRecord returned =
                returned(send(sample(INPATIENT).set("services.1.discount", 0).set("memberNumber", "OTHER")));
        assertThat(returned.length()).isEqualTo(10_240);
        assertThat(returned.text("rejectIndicator")).isEqualTo("1");
        assertThat(returned.fields().texts("rejectReasons")).containsExactly("CG012", "CG015");
        assertThat(returned.text("services.1.rejectReason")).isEqualTo("CG015");
        assertThat(openRejects(FUND)).containsExactly("discount-required, member-number-differs");
        assertThat(openRejects(Rehearsal.partner("other", "LABOR001"))).isEmpty();

        assertThat(send(sample(INPATIENT)).rules()).containsExactly("correction-unmarked");
        Draft mended = returned.draft().set("services.1.discount", 1000).set("memberNumber", "ILF000102");
        assertThat(send(mended).rules()).containsExactly("reject-not-corrected");
        assertThat(send(mended.set("rejectIndicator", "2")).findings()).isEmpty();
        assertThat(openRejects(FUND)).isEmpty();
        assertThat(send(mended).rules()).containsExactly("payment-repeated");
        assertThat(openRejects(FUND)).isEmpty();
    }

    @Test
    void aFaultyValueGoesBackAsItCameAndMarksItsLine() {
        FlatRecord returned = returned(
                send(sample(PROFESSIONAL).raw("totalCharge", "200.00").set("services.2.ineligibleReason", "")));

        assertThat(returned.sent("totalCharge")).isEqualTo("200.00");
        assertThat(returned.text("services.1.rejectReason")).isEmpty();
        assertThat(returned.text("services.2.rejectReason")).isEqualTo("CG055");
    }

    @ParameterizedTest
    @CsvSource({
        "fundId, LABOR001, fund-not-sender",
        "dcn, 02026005011239900, claim-unknown",
        "version, 020, version-differs",
        "groupNumber, P2, claim-key-differs",
        "claimNumberGen, 9, claim-key-differs",
        "totalCharge, 201, claim-key-differs"
    })
    void aDispositionEchoesItsClaim(String field, String value, String rule) {
        assertThat(send(sample(PROFESSIONAL).set(field, value)).rules()).containsExactly(rule);
    }

    @Test
    void aCorrectionWithoutARejectAndACreditWithoutARefundAreWarnedOf() {
        Verdict first = send(sample(PROFESSIONAL).set("rejectIndicator", "2").set("rejectReasons.1", "CG011"));
        Draft lower = sample(PROFESSIONAL)
                .set("providerPayment", 140)
                .set("draftAmount", 140)
                .set("services.1.payable", 100);

        assertThat(first.status()).isEqualTo(Status.ACCEPTED);
        assertThat(first.rules()).containsExactly("correction-unexpected");
        assertThat(send(lower.set("adjustmentSuffix", 1)).rules()).containsExactly("credit-needs-refund");
        lower.set("providerPayment", 40)
                .set("draftAmount", 40)
                .set("services.1.payable", 0)
                .set("refund", 100);
        assertThat(send(lower.set("adjustmentSuffix", 2)).rules()).isEmpty();
    }

    @Test
    void changedPatientDataOverlaysWhatIsStored() {
        send(sample(PROFESSIONAL).set("patientLastName", "EZE").set("correctMemberNumber", "ILF000777"));

        assertThat(gateway.call(Rehearsal.ANALYST, "show-claim", Map.of("dcnSccf", "02026005011230100"))
                        .fields()
                        .toMap())
                .containsEntry("patientLastName", "EZE")
                .containsEntry("patientFirstName", "ADAEZE")
                .containsEntry("memberNumber", "ILF000777");
    }

    @Test
    void signedAmountsAndDatesMayBeOverpunched() {
        Verdict verdict = send(sample(PROFESSIONAL)
                .raw("draftAmount", "0000001600{")
                .raw("transmissionDate", "202600G")
                .raw("pendDate", "000000{"));

        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.records().get(0).fields().text("transmissionDate")).isEqualTo("2026-01-07");
    }

    @Test
    void withoutClaimsTheirRulesAreReportedAsNotRun() {
        assertThat(new Rehearsal(PACK)
                        .send(FUND, "a.txt", DEMO.good().get(0).bytes())
                        .notRun())
                .extracting(NotRun::rule)
                .contains("claim-unknown", "member-number-differs", "discount-required");
    }

    private static Draft sample(int index) {
        String line = new String(DEMO.good().get(0).bytes(), StandardCharsets.UTF_8)
                .lines()
                .toList()
                .get(index);
        return LAYOUTS.read(line.getBytes(StandardCharsets.UTF_8)).draft();
    }

    private Verdict send(Draft record) {
        return gateway.send(FUND, "edf2.txt", record.bytes());
    }

    private static FlatRecord returned(Verdict verdict) {
        return LAYOUTS.read(
                verdict.responses().get("rejects").replace("\r\n", "").getBytes(StandardCharsets.UTF_8));
    }

    private List<String> openRejects(Sender sender) {
        return gateway.call(Rehearsal.loginOf(sender), "list-open-rejects", Map.of()).tables().get(0).rows().stream()
                .map(row -> row.text("rules"))
                .toList();
    }
}
