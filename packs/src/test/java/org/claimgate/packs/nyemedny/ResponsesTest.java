package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts of sections 3.4 to 6.4 and 10, and the form of requests. */
class ResponsesTest {
    private static final String RECIPIENT = "|AM20|F4NY00001A 07*03 F961 S 09 012&20260120";
    private static final String INSURANCE =
            "=AB 123456789A  #C00001/AB            @C00002/D             +ZZ*05 30      ";
    private static final String FACTS = "county=7 anniversary_month=3 assistance_category=S recertification_month=9"
            + " office=12 copay_met=2026-01-05 medicare=AB hic=123456789A carrier_1=C00001 coverage_1=AB"
            + " carrier_2=C00002 coverage_2=D more_coverage=ZZ exception_codes=\"5,30\"";

    private final NewYork state = new NewYork();

    @Test
    void aCapturedClaimHasEachValueInItsPosition() {
        NewYork.Reply reply = state.recipient(FACTS).ask("");

        assertThat(shown(reply))
                .isEqualTo("51B11A0500990001       20260120~" + RECIPIENT + "^~|AM21|ANC|F3" + " ".repeat(20)
                        + "|FQ002 NN$000.27500%127 20260105130" + INSURANCE + "}           "
                        + "~|AM22|EM1|D20000001~|AM23|F5{|FI{");
        assertThat(reply.field("F4")).hasSize(37);
        assertThat(reply.field("FQ")).hasSize(119);
    }

    @Test
    void anEligibilityAnswerLacksTheSlotsOfDispensingValidation() {
        NewYork.Reply reply = state.recipient(FACTS).ask("code=E1 count= C3= pcn=ANYTHING");

        assertThat(shown(reply))
                .isEqualTo("51E11A0500990001       20260120~" + RECIPIENT
                        + "^~|AM21|ANA|FQ002 NN$000.00000%127 20260105" + INSURANCE);
        assertThat(reply.field("FQ")).hasSize(104);
        assertThat(shown(state.ask("code=E1 C2=ZZ99999Z")))
                .isEqualTo("51E11R0500990001       20260120^~|AM21|ANR|FA1|FB52|FQ065");
    }

    @Test
    void aLargePriceMovesItsPointAndTheYoungPayNoCopay() {
        state.row("products", "product=00000000101 unit_price=1234.5 copay=3")
                .member("NY00100A", "2005-01-21", "F", "2020-01-01");

        NewYork.Reply due = state.ask("");
        NewYork.Reply young = state.ask("C2=NY00100A C4=20050121");
        NewYork.Reply exempt = state.ask("EU=04 D2=2 date=20260119");

        assertThat(due.field("FQ")).startsWith("002 NN$1234.5000%            130=");
        assertThat(List.of(due.field("FI"), due.field("F5"), young.field("FI"), exempt.field("FI")))
                .containsExactly("30{", "30{", "{", "{");
        assertThat(young.field("F4")).contains(" F005 ");
        assertThat(List.of(young.field("FQ"), exempt.field("FQ"))).allMatch(detail -> detail.contains("%128"));
    }

    @Test
    void eachClaimHasItsOwnStatus() {
        NewYork.Reply reply = state.ask("D3=06 DF=06", "D2=2");

        assertThat(reply.header()).startsWith("51B12A");
        assertThat(shown(reply.claim(1))).isEqualTo("~|AM21|ANR|FA2|FB17|FB29|FQ    708       ~|AM22|EM1|D20000001");
        assertThat(reply.claim(2).brief()).isEqualTo("C 002 NN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bin=610000     | R 01 999
            qualifier=01   | R B2 999
            pharmacy=1234  | R 05 051
            date=20260121  | R 82 071
            date=20260231  | R 15 071
            C2=NY1         | R 07 062
            C2=123456789   | R 07 053
            C2=123456      | R 07 061
            C3=X           | R 08 063
            C2=ZZ99999Z    | R 52 065
            pcn=NAB1234DMO | R 04 702
            pcn=YAB9999DMO | R 04 703
            count=3        | R A9 999
            DK=07          | R 34 999
            """)
    void aFaultOfTheHeaderRejectsEveryClaimAndIsListedOnTheFirst(String changes, String first) {
        NewYork.Reply reply = state.ask(changes, "D2=2 D7=00000000501");

        assertThat(reply.header()).startsWith("51B12R");
        assertThat(reply.claim(1).brief()).isEqualTo(first);
        assertThat(reply.claim(2).brief()).isEqualTo("R 85");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D5=367 | R 19 709
            D5=000 | R 19
            D6=3 | R 20
            D8=2 | R 22
            EM=2 | R EM
            E1=01 | R E1
            D7=123 | R 21 132
            E1=09 | R 21 132
            E7=0 | R E7 137
            E7= | R E7 137
            EK= | R EK
            EK=ABC | R EK
            C8=09 | R 13
            EU=01 | R EV
            EV=70000001 | R EV
            DE=20260121 | R 28 711
            DE=20251120 | R 28 714
            DE=20250723 D3=01 | R 28 713
            DF=01 D3=02 | R 17 706
            DB=1234 | R 25 056
            EZ=08 DB=A6000987654 | R 25 059
            DL=12 | R 35 100
            DQ= DN=09 | R DQ
            7E=1 E4=HD E6=1A | R E4
            7E=1 E4=DD | R E6
            code=P1 | R PR
            code=P1 PA=1 PB=20260119 PC=20260120 PD=PR | R 3B
            DE=20251121 EK=ZZZZZZZZZ DN=09 C9=6 DK=05 DJ=XX EF=?? CA=MUCH-TOO-LONG-A-NAME | C 002 NN
            DE=20250724 D3=01 EK=ZZZZZZZZ | C 002 NN
            E1=09 D7=Z2500__ D6=0 | C 002 NN
            pcn= DQ= DN=09 | C 002 NN NO CLAIM TO FA
            """)
    void aFieldIsHeldToTheGuidesFormat(String changes, String response) {
        assertThat(state.brief(changes)).isEqualTo(response);
    }

    @ParameterizedTest
    @CsvSource({
        "05, 01234567",
        "08, 06000987654",
        "08, 060NJ345678",
        "08, 0420F421212",
        "08, 0560U343434",
        "08, 0560U000867"
    })
    void theGuidesPrescriberIdsAreTaken(String qualifier, String id) {
        assertThat(state.row("prescribers", "prescriber_id=" + id).brief("EZ=" + qualifier + " DB=" + id))
                .isEqualTo("C 002 NN");
    }

    @Test
    void theTwentiethRejectCodeSaysThatThereAreMore() {
        String wrong = Stream.of("C4 C5 2C C3 C9 EM D2 E1 C8 D5 D6 D8 DE DF E7 D3 EK EU EV EZ DL DQ".split(" "))
                .map(field -> field + "=?")
                .collect(Collectors.joining(" "));

        assertThat(state.ask(wrong).all("FB")).hasSize(20).endsWith("MZ");
    }

    @Test
    void theGuidesQuantityIsSeventyFive() {
        state.ask("E7=0000075000");

        assertThat(state.call("show-drug-history", "member=NY00001A")
                        .tables()
                        .get(0)
                        .rows()
                        .get(0)
                        .amount("quantity"))
                .isEqualByComparingTo("75");
    }

    @Test
    void onlyTheFirstReversalOfATransmissionIsMade() {
        state.ask("", "D2=2 D7=00000000501");

        NewYork.Reply reply = state.ask("code=B2", "D2=2 D7=00000000501");

        assertThat(shown(reply.claim(1))).isEqualTo("~|AM21|ANA|F3" + " ".repeat(20) + "|FQ021~|AM22|EM1|D20000001");
        assertThat(reply.claim(2).field("FQ")).isEqualTo("Resubmit Additional Reversal Transaction separately");
        assertThat(state.unitsUsed()).isEqualTo("1");
        assertThat(shown(state.ask("code=B2")))
                .isEqualTo("51B21R0500990001       20260120^~|AM21|ANR|FA1|FB87|FQ045~|AM22|EM1|D20000001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"version=D0", "code=P3", "code=XX"})
    void anotherVersionOrTransactionIsRejectedWhole(String changes) {
        NewYork.Reply reply = state.ask(changes);

        assertThat(reply.header().charAt(5)).isEqualTo('R');
        assertThat(reply.all("FB")).hasSize(1);
    }

    @Test
    void aBatchIsAnsweredUnderItsReferencesAndAfterFiveIsInTheNextCycle() {
        state.gateway.at(Instant.parse("2026-01-20T22:01:00Z"));
        String header = "\u000200T%-24s2026020202601201700P11%-24s\u0003".formatted("DMO00990001", "EMEDNYBAT");
        String details = "\u0002G1FIRST     " + NewYork.transmission("") + "\u0003\u0002G1SECOND    "
                + NewYork.transmission("D2=2") + "\u0003";
        String batch = header + details + "\u00029920260200000000004%35s\u0003".formatted("");

        Verdict verdict = send(batch);

        assertThat(verdict.counts()).isEqualTo(Counts.of(2, 1));
        assertThat(String.join("", verdict.responses().values()))
                .startsWith("\u000200R%-24s2026020202601201701P11%-24s\u0003".formatted("EMEDNYBAT", "DMO00990001"))
                .containsSubsequence("G1FIRST     51B11A", "ANC", "G1SECOND    51B11A", "FB83")
                .endsWith("\u00029920260200000000004%-35s\u0003".formatted("CYCLE 20260121"));
        assertThat(state.cycle("2026-01-21")).hasSize(1);
        assertThat(send(batch.replace("2026020", "2003230")).counts().accepted())
                .isEqualTo(1);
        assertThat(send(batch.replace("2026020", "2026366")).status()).isEqualTo(Status.REJECTED);
        assertThat(send(batch.replace("EMEDNYBAT", "ELSEWHERE")).status()).isEqualTo(Status.REJECTED);
    }

    @Test
    void offlineNothingIsCapturedAndTheTextsKeepTheirLengths() {
        Verdict verdict = Verdict.of(
                NewYork.PACK, NewYork.transmission("").getBytes(StandardCharsets.ISO_8859_1), Verdict.OFFLINE);
        NewYork.Reply reply =
                new NewYork.Reply(String.join("", verdict.responses().values()), verdict);

        assertThat(reply.brief()).isEqualTo("C NN NO CLAIM TO FA");
        assertThat(reply.field("FQ")).hasSize(119);
        assertThat(verdict.notRun().stream().map(NotRun::rule)).contains("dur-conflict");
    }

    @Test
    void whateverTheBytesTheOutcomeIsAResponse() {
        Random random = new Random(9);
        for (int i = 0; i < 600; i++) {
            Transaction code = Transaction.values()[i % Transaction.values().length];
            byte[] request = NewYork.transmission("code=" + code + " PA=1 PB=20260120 PC=20260120 PD=PR")
                    .getBytes(StandardCharsets.ISO_8859_1);
            request[random.nextInt(request.length)] = (byte) "09A \u001c\u001d\u001e}".charAt(random.nextInt(8));

            assertThat(state.gateway.ask(NewYork.PHARMACY, request).responses()).hasSize(1);
        }
    }

    @Test
    void generatedClaimsAreCapturedWithTheDemosDataUnlessTheyHaveFaults() throws IOException {
        Generating request = Generating.of("b1", 200, 7, LocalDate.of(2026, 1, 20));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        NewYork.PACK.generator().orElseThrow().write(request.withFaults(5), file);

        assertThat(send(file.toString(StandardCharsets.ISO_8859_1)).counts()).isEqualTo(Counts.of(200, 190));
        assertThat(send(new String(NewYork.DEMO.good().get(0).bytes(), StandardCharsets.ISO_8859_1))
                        .status())
                .isEqualTo(Status.ACCEPTED);
    }

    private Verdict send(String batch) {
        return state.gateway.send(NewYork.PHARMACY, "claims.ncpdp", batch.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String shown(NewYork.Reply reply) {
        return reply.text().replace('\u001c', '|').replace('\u001d', '^').replace('\u001e', '~');
    }
}
