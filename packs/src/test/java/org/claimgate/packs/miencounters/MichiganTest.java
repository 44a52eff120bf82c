package org.claimgate.packs.miencounters;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.ncpdp.Wire;
import org.junit.jupiter.api.Test;

class MichiganTest {

    private static final Pack PACK = PackCatalog.of(null).pack("mi-encounters");
    private static final Sender PLAN = Rehearsal.partner("plan", "0079");
    private static final Instant GUIDES_DAY = Instant.parse("2004-05-24T20:04:00Z");
    private static final String CARD = "^|AM04|C212345678";

    private final Rehearsal gateway = new Rehearsal(PACK).at(GUIDES_DAY);

    private static String detail(String reference, int count, String segments) {
        return "<G1" + reference + "99999951B1          " + count + "07645633         20030601          " + segments
                + ">";
    }

    private static String claim(String qualifier, String number, String product) {
        return "~^|AM07|EM" + qualifier + "|D2" + number + "|E1" + product + "^|AM11|DU10{";
    }

    private Verdict send(String version, String number, String... details) {
        return gateway.send(
                PLAN,
                "may.ncpdp",
                Wire.bytes(String.format(
                        "<00T%-24s%s200405241500T%s%-24s>%s<99%s%010d%35s>",
                        "0079", number, version, "D00111", String.join("", details), number, details.length + 2, "")));
    }

    @Test
    void theGuidesBatchRejection() {
        assertThat(Wire.answer(
                        send("10", "0000015", detail("REFTEST502", 1, CARD + claim("1", "0001", "03|D799999010130")))))
                .isEqualTo("<00ED00111                  0000015200405241604T110079                    >"
                        + "<9900000150000000002M/I VERSION/RELEASE IN BATCH HEADER>");
    }

    @Test
    void theGuidesAcceptedRejectedAndMixedTransmissions() {
        String good = claim("1", "0001", "03|D799999010130");
        Verdict verdict = send(
                "11",
                "0000001",
                detail("REFTEST502", 2, CARD + good + claim("1", "0002", "03|D799999010130")),
                detail("REFTEST146", 1, "^|AM44|C212345678" + claim("2", "0001", "03|D799999010130")),
                detail("REFTEST501", 2, CARD + good + claim("1", "0002", "77|D799999010130")),
                detail("REFTEST240", 1, CARD + claim("5", "0001", "03|D799999010130")));

        assertThat(Wire.answer(verdict))
                .startsWith("<00RD00111                  0000001200405241604T110079 ")
                .contains(
                        "<G1REFTEST50251B12A07645633         20030601~^|AM21|ANC^|AM22|EM1|D20001~^|AM21|ANC^|AM22|EM1|D20002>",
                        "<G1REFTEST14651B11R07645633         20030601~^|AM21|ANR|FA2|FBAM|FBPJ^|AM22|EM2|D20001>",
                        "<G1REFTEST50151B12A07645633         20030601~^|AM21|ANC^|AM22|EM1|D20001~^|AM21|ANR|FA1|FBE1^|AM22|EM1|D20002>",
                        "<G1REFTEST24051B11A07645633         20030601~^|AM21|ANR|FA1|FBEM^|AM22|EM5|D20001>",
                        "<9900000010000000006");
        assertThat(verdict.responses()).doesNotContainKey("5066");
    }

    @Test
    void aCapturedEncounterThatFailsLaterIsInTheErrorReport() {
        Verdict verdict = send(
                "11",
                "0000001",
                detail("REFTEST502", 1, CARD + "|FOPLAN17|C1MICHILD" + claim("1", "0001", "03|D799999-0101-30")));
        List<String> lines = verdict.responses().get("5066").lines().toList();

        assertThat(Wire.answer(verdict)).contains("|ANC");
        assertThat(gateway.mailbox("plan").get(1).response().name()).isEqualTo("5066T");
        assertThat(lines)
                .allMatch(line -> line.length() == 152)
                .extracting(String::stripTrailing)
                .containsExactly(
                        "HDDRMAMMIS0079200405242004052416045066T001",
                        "0079PLAN17              645633              0000001             REFTEST50299999-0101-3           1 90003RE99999-0101-30       00000001000001000000165001",
                        String.format("%-44s%-60s%-22s00000001", "0079", "0000001", "ZZ"),
                        "TRLRMAMMIS0079200405242004052416045066T0010000000004");
    }

    @Test
    void aSubmissionNumberThatIsUsedAgainRejectsTheBatchInTheErrorReport() {
        String detail = detail("REFTEST502", 1, CARD + claim("1", "0001", "03|D799999010130"));

        assertThat(send("11", "0000001", detail).rules()).isEmpty();

        Verdict again = send("11", "0000001", detail);

        assertThat(again.counts().accepted()).isZero();
        assertThat(Wire.answer(again)).startsWith("<00R");
        assertThat(again.responses().get("5066").lines().toList().get(1).substring(99, 113))
                .isEqualTo("90001RB0000001");
        assertThat(gateway.ledger("plan").versions().stream().filter(version -> version.isActive()))
                .hasSize(1);
    }
}
