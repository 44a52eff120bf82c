package org.claimgate.packs.nsmsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Version;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

class EncountersTest {
    private static final String IN_HOSPITAL = "facility=700002 location=HOSP centre=EMCC ";

    private final Msi msi = new Msi();

    private List<String> outcomes(Draft... records) {
        msi.send(records);
        return Msi.outcomes(msi.mail("adjudication"));
    }

    @Test
    void eachEditRefusesItsEncounterWithItsCode() {
        String[][] faults = {
            {"diagnosis1=", "field-required", "CG001"},
            {"claimedAmount=12.50", "field-format", "CG002"},
            {"responsibility=QC", "field-value", "CG003"},
            {"checkDigit=0", "encounter-check-digit", "CG010"},
            {"submitter=ABC", "encounter-submitter", "CG011"},
            {"facility=", "facility-required", "CG105"},
            {"service=99.03 specialty=ANAE", "provider-unknown", "CG204"},
            {"healthCard=9900000037", "recipient-not-covered", "CG205"},
            {"birthDate=19840318", "recipient-not-covered", "CG205"},
            {"service=EC claimedUnits=000001000 program=HD", "unlisted-service", "CG104"},
            {"service=99.09", "service-unknown", "CG206"},
            {"modifiers.1.kind=RO modifiers.1.value=SRAS", "service-unknown", "CG206"},
            {"service=99.03 healthCard=9900000029 birthDate=19571102", "service-restricted", "CG207"},
            {"service=99.03 providerNumber=900002 arrangement=9000003", "service-restricted", "CG207"},
            {"specialty=ANAE providerNumber=900002 arrangement=9000002", "service-restricted", "CG207"},
            {IN_HOSPITAL + "service=99.03", "service-restricted", "CG207"},
            {"diagnosis3=999", "diagnosis-unknown", "CG208"},
            {"injury=4019", "diagnosis-unknown", "CG208"},
            {"facility=700009", "facility-unknown", "CG209"},
            {"centre=EMCC", "facility-unknown", "CG209"},
            {"service=99.03 location=MOON", "location-unknown", "CG210"},
            {"arrangement=9000003", "arrangement-unknown", "CG211"},
            {"referrerType=PH referrerNumber=900009", "referrer-unknown", "CG212"},
            {"service=99.04", "authorization-invalid", "CG213"},
            {"authorization=AU000001", "authorization-invalid", "CG213"},
            {"variables.2=77", "variable-unknown", "CG214"}
        };
        for (int i = 0; i < faults.length; i++) {
            Verdict verdict = msi.send(Msi.visit(i + 1, faults[i][0]), Msi.visit(i + 101, ""));
            assertThat(verdict.rules()).as(faults[i][0]).containsExactly(faults[i][1]);
            assertThat(Msi.outcomes(msi.mail("adjudication")))
                    .containsExactly("1 AR 0.00 " + faults[i][2], "1 AA 17.00");
        }
    }

    @Test
    void thePriceComesFromTheServiceAndNeverFromTheClaimedAmount() {
        assertThat(outcomes(
                        Msi.visit(
                                1,
                                "location=HOME facility= multiples=002 injury=E8889 referrerType=PH referrerNumber=900002"),
                        Msi.visit(2, "modifiers.3.kind=TI modifiers.3.value=EVNT"),
                        Msi.visit(3, "claimsLess=Y claimedUnits=000001000"),
                        Msi.visit(4, "claimsLess=Y claimedUnits=000009000"),
                        Msi.visit(5, IN_HOSPITAL + "service=99.04 authorization=AU000001"),
                        Msi.visit(6, "paperDocuments=Y")))
                .containsExactly(
                        "1 AA 42.60",
                        "1 AA 22.50",
                        "1 AA 10.00 CG302",
                        "1 AA 17.00",
                        "1 AH 0.00 CG301",
                        "1 AH 0.00 CG301");
        assertThat(msi.mail("adjudication").lines().toList().get(2))
                .isEqualTo(Msi.id(2) + "0001A     A CH1       9900000011  2026012820260120000002250000099900"
                        + " ".repeat(31) + "99.01 TIEVNTLOOFFC" + " ".repeat(48)
                        + "9000001PH90000120260112BAPY        ");
    }

    @Test
    void aTransactionsRecordsMustFitItsAction() {
        String text = "recordSequence=0002 lines.1=TEXT";
        Draft[] tooMany = IntStream.rangeClosed(1, 102)
                .mapToObj(i -> i == 1
                        ? Msi.visit(9, "")
                        : Msi.record("supportingText", 9, text).set("recordSequence", i))
                .toArray(Draft[]::new);
        assertThat(msi.send(tooMany).rules()).containsExactly("transaction-records");
        assertThat(msi.send(Msi.visit(1, "action=R")).rules()).containsExactly("transaction-records");
        assertThat(msi.send(Msi.record("deletion", 2, "")).rules()).containsExactly("transaction-records");
        assertThat(msi.send(Msi.visit(3, ""), Msi.record("supportingText", 3, text + " action=R"))
                        .rules())
                .containsExactly("transaction-action");
        assertThat(msi.send(
                                Msi.visit(4, ""),
                                Msi.record("supportingText", 4, text),
                                Msi.record("supportingText", 4, text))
                        .rules())
                .containsExactly("transaction-sequence");
    }

    @Test
    void aNumberIsNeverAddedTwiceEvenAfterARefusal() {
        assertThat(outcomes(
                        Msi.visit(1, ""), Msi.visit(2, "facility="), Msi.visit(1, ""), Msi.visit(2, ""), Msi.delete(2)))
                .containsExactly(
                        "1 AA 17.00", "1 AR 0.00 CG105", "2 AR 0.00 CG201", "1 AR 0.00 CG201", "1 DR 0.00 CG202");
    }

    @Test
    void aReadjudicationIsHeldThenReversesTheOldValueAndADeleteReversesTheNew() {
        assertThat(outcomes(Msi.visit(1, ""), Msi.again(1))).containsExactly("1 AA 17.00", "2 RH 0.00 CG301");
        assertThat(msi.analyst("show-text", Map.of("claim", Msi.id(1)))
                        .tables()
                        .get(0)
                        .rows()
                        .get(0)
                        .text("text"))
                .isEqualTo("PLEASE-REVIEW");
        msi.analyst("release-claim", Map.of("claim", Msi.id(1), "units", "20", "explanation", "DM001"));
        assertThat(Msi.outcomes(msi.mail("adjudication"))).containsExactly("3 RAR 17.00 DM001", "4 RA 20.00 DM001");
        assertThat(outcomes(Msi.delete(1), Msi.delete(1), Msi.again(1)))
                .containsExactly("5 DAR 20.00", "6 DR 0.00 CG202", "7 RR 0.00 CG202");
        assertThat(msi.gateway.ledger(Msi.CLINIC.partner()).versions().stream().filter(Version::passed))
                .extracting(version -> version.lineage().action(), Version::isActive)
                .containsExactly(
                        tuple(Action.ORIGINAL, false), tuple(Action.REPLACEMENT, false), tuple(Action.VOID, true));
    }

    @Test
    void aCrossReferencePointsAtTheTextOfAHeldOrApprovedEncounter() {
        String unlisted = "service=IC claimedUnits=000004000";
        assertThat(outcomes(
                        Msi.visit(1, unlisted), Msi.record("supportingText", 1, "recordSequence=0002 lines.1=WHY"),
                        Msi.visit(2, ""), Msi.record("crossReference", 2, "recordSequence=0002 target=" + Msi.id(1)),
                        Msi.visit(3, ""), Msi.record("crossReference", 3, "recordSequence=0002 target=" + Msi.id(2))))
                .containsExactly("1 AH 0.00 CG301", "1 AA 17.00", "1 AR 0.00 CG203");
        msi.analyst("release-claim", Map.of("claim", Msi.id(1)));
        assertThat(Msi.outcomes(msi.mail("adjudication"))).containsExactly("2 AA 40.00");
    }

    @Test
    void anotherSubmittersEncounterIsNeitherChangedNorShown() {
        msi.send(Msi.visit(1, ""));
        msi.load("submitters", "submitter,partner\nNSD,demo-nova-scotia\nABC,other");
        String batch = msi.batch(Msi.delete(1)).replaceAll("(?m)^([24])NSD", "$1ABC");
        Verdict verdict = msi.gateway.send(Rehearsal.partner("other", "ABC"), "a.txt", Msi.bytes(batch));
        assertThat(verdict.responses().get("adjudication")).contains("CG011").doesNotContain("9900000011");
        assertThat(outcomes(Msi.delete(1))).containsExactly("2 DAR 17.00");
    }

    @Test
    void eligibilityIsAnsweredFromTheMembers() {
        String asks = "providerType=PH providerNumber=900001 serviceDate=20260122 healthCard=9900000011 ";
        msi.send(Stream.of(
                        "",
                        "subProgram=HD",
                        "serviceDate=20191231",
                        "healthCard=9900000037",
                        "providerNumber=900009",
                        "action=D")
                .map(change -> Msi.record("eligibility", 1, asks + change))
                .toArray(Draft[]::new));
        List<String> answers = msi.mail("eligibility").lines().skip(1).toList();
        assertThat(answers.get(0)).isEqualTo(Msi.id(1) + "9900000011MC   MC   20260122Y");
        assertThat(answers).extracting(line -> line.substring(43)).containsExactly("Y", "N", "N", "N", " ", " ");
    }
}
