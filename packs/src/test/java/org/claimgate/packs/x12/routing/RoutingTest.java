package org.claimgate.packs.x12.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.x12.routing.Clearinghouse.CLAIMS;
import static org.claimgate.packs.x12.routing.Clearinghouse.LARK;
import static org.claimgate.packs.x12.routing.Clearinghouse.TERN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.Routed.State;
import org.claimgate.packs.Drafts;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.x12.routing.Clearinghouse.Mail;
import org.junit.jupiter.api.Test;

/** Routing as any pack gets it, with one setting and no Java. */
class RoutingTest {

    private static final Pack HUB = Drafts.pack("""
            settings:
              routing: {id: HUB, holidays: [2026-01-22]}
            """);

    private static final String ELIGIBILITY = Clearinghouse.interchange("270", """
            BHT*0022*13*ASK1*20260116*1405
            HL*1**20*1
            NM1*PR*2*LARKSPUR HEALTH*****PI*LARK1
            HL*2*1*21*1
            NM1*1P*2*JUNIPER HOLLOW CLINIC*****XX*1234567893
            HL*3*2*22*0
            TRN*1*OWN1*9JUNIPER01
            NM1*IL*1*OSTERGILL*MAREN****MI*L100200300
            DMG*D8*19770923
            EQ*30
            """);

    private static final String STATUS = Clearinghouse.interchange("276", """
            BHT*0010*13*ASK2*20260116*1405
            HL*1**20*1
            NM1*PR*2*LARKSPUR HEALTH*****PI*LARK1
            HL*2*1*21*1
            NM1*41*2*JUNIPER HOLLOW CLINIC*****46*JUNIPER1
            HL*3*2*19*1
            NM1*1P*2*JUNIPER HOLLOW CLINIC*****XX*1234567893
            HL*4*3*22*0
            DMG*D8*19770923*F
            NM1*IL*1*OSTERGILL*MAREN****MI*L100200300
            TRN*1*OWN1
            REF*EJ*J7001
            TRN*1*OWN2
            REF*EJ*J7002
            """);

    private final Clearinghouse hub = new Clearinghouse(HUB);

    private List<State> states() {
        return hub.log.records.values().stream().map(Routed::state).toList();
    }

    @Test
    void eachClaimTravelsInAnInterchangeOfItsOwnWithOurTraceNumber() {
        Mail mail = hub.submit(CLAIMS);

        assertThat(mail.names("lark")).containsExactly("837P-LARK1-1-1.x12");
        assertThat(mail.text("lark", "routed-837p").split("(?=ISA\\*)"))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("*ZZ*HUB            *ZZ*LARK1          *", "BHT*0019*00*0000000010000001*")
                                .contains("NM1*40*2*LARKSPUR HEALTH*****46*LARK1~", "~REF*D9*0000000010000001~HI*")
                                .doesNotContain("J7002"),
                        second -> assertThat(second)
                                .contains("CLM*J7002*", "REF*D9*0000000010000002~")
                                .doesNotContain("J7001", "VENDOR55"));
        assertThat(mail.text("tern", "routed-837p"))
                .contains("HL*1**20*1~", "HL*2*1*22*1~", "HL*3*2*23*0~", "CLM*J7003*")
                .doesNotContain("OSTERGILL");
    }

    @Test
    void aHundredClaimsBecomeAHundredInterchangesInTheUsualDelimiters() {
        String claim = CLAIMS.substring(CLAIMS.indexOf("CLM*J7002"), CLAIMS.indexOf("HL*3"));
        String many = Verdict.changed(CLAIMS, claim, claim.repeat(99));

        Mail mail = hub.submit(many.replace('*', '|').replace(':', '>'));

        assertThat(mail.text("lark", "routed-837p").split("(?=ISA\\*)"))
                .hasSize(100)
                .allMatch(one -> one.contains("***11:B:1*"));
    }

    @Test
    void aClaimThatIsRejectedOrHasNoKnownPayerGoesNowhere() {
        Mail mail = hub.submit(CLAIMS.replace("J7001*135.5", "J7001*1").replace("TERN2", "NOBODY"));

        assertThat(mail.rules()).containsExactlyInAnyOrder("claim-balance", "payer-unknown");
        assertThat(states()).containsExactly(State.REJECTED, State.SENT, State.REJECTED);
        assertThat(mail.text("lark", "routed-837p")).doesNotContain("J7001");
    }

    @Test
    void anAnswerIsDueAfterFiveBusinessDaysOrADay() {
        hub.submit(CLAIMS);
        hub.submit(ELIGIBILITY);

        assertThat(hub.log.records.values().stream()
                        .map(one -> one.batch().dueAt().toString())
                        .distinct())
                .containsExactly("2026-01-28T15:00:00Z", "2026-01-21T15:00:00Z");
    }

    @Test
    void a999IsAllThatSomePayersPromiseAndANegativeOneLeavesTheClaimOpen() {
        Mail sent = hub.submit(CLAIMS);
        String fromLark = hub.answerOf("999", sent.text("lark", "routed-837p"));

        hub.answer(TERN, hub.answerOf("999", sent.text("tern", "routed-837p")));
        hub.answer(LARK, fromLark.replaceFirst("IK5\\*A~AK9\\*A\\*1\\*1\\*1", "IK5*R*5~AK9*R*1*1*0"));

        assertThat(states()).containsExactly(State.REFUSED, State.ACKNOWLEDGED, State.ANSWERED);
    }

    @Test
    void aNegativeTa1RefusesItsRequestAndAPositiveOneAnswersNothing() {
        Mail sent = hub.submit(CLAIMS);
        String[] toLark = sent.text("lark", "routed-837p").split("(?=ISA\\*)");
        String refusal = hub.answerOf("ta1", toLark[0].replace("IEA*1*", "IEA*2*"));

        hub.answer(LARK, refusal + hub.answerOf("999", toLark[1]));
        hub.answer(TERN, hub.answerOf("ta1", sent.text("tern", "routed-837p").replace("*0*P*", "*1*P*")));
        hub.answer(TERN, refusal.replace("LARK1", "TERN2"));

        assertThat(states()).containsExactly(State.REFUSED, State.ACKNOWLEDGED, State.ACKNOWLEDGED);
        assertThat(hub.log.misses).containsExactly(RouteLog.Miss.NO_MATCH);
    }

    @Test
    void a277caComesBackWithTheSubmittersOwnNumbersAndOnlyOnce() {
        String answer = hub.answerOf("277ca", hub.submit(CLAIMS).text("lark", "routed-837p"));

        assertThat(hub.answer(LARK, answer).text("clinic", "277ca"))
                .contains("*ZZ*AV09311993     *", "TRN*2*B7001~", "TRN*2*J7001~", "STC*A7:42*", "REF*D9*VENDOR55~");
        assertThat(hub.answer(LARK, answer).names("clinic")).isEmpty();
    }

    @Test
    void a277caWithoutTheClaimsTraceIsMatchedByThatOfItsBatch() {
        String routed = hub.submit(CLAIMS).text("tern", "routed-837p");

        hub.answer(TERN, hub.answerOf("277ca", Verdict.changed(routed, "REF*D9*0000000010000003~", "")));

        assertThat(states()).containsExactly(State.SENT, State.SENT, State.ANSWERED);
    }

    @Test
    void onlyThePayerThatGotARequestCanAnswerIt() {
        String answer = hub.answerOf("277ca", hub.submit(CLAIMS).text("lark", "routed-837p"));

        assertThat(hub.answer(TERN, answer.replace("LARK1", "TERN2")).names("clinic"))
                .isEmpty();
        assertThat(hub.submit(answer.replace("LARK1          ", "AV09311993     "))
                        .rules())
                .contains("transaction-not-permitted");
        assertThat(hub.log.misses).containsExactly(RouteLog.Miss.NO_MATCH, RouteLog.Miss.NO_MATCH);
        assertThat(states()).containsOnly(State.SENT);
    }

    @Test
    void twoSubmittersWithTheSameTraceEachGetTheirOwn271() {
        Mail first = hub.submit(ELIGIBILITY);
        Mail second = hub.submit(hub.submitter("other"), "e.txt", ELIGIBILITY.replace("OSTERGILL", "WICKHAM"));
        String routed = first.text("lark", "routed-270") + second.text("lark", "routed-270");

        Mail answered = hub.answer(LARK, hub.answerOf("271", routed));

        assertThat(first.names("clinic")).noneMatch(name -> name.endsWith("271"));
        assertThat(routed).doesNotContain("OWN1");
        assertThat(answered.text("clinic", "271"))
                .contains("BHT*0022*11*ASK1*", "TRN*2*OWN1*9JUNIPER01~", "OSTERGILL")
                .doesNotContain("WICKHAM");
        assertThat(answered.text("other", "271")).contains("WICKHAM").doesNotContain("OSTERGILL");
    }

    @Test
    void aSubscriberAndADependentWhoAreBothAskedAboutTravelApart() {
        String both = Verdict.changed(
                ELIGIBILITY.replace("22*0", "22*1"),
                "EQ*30~",
                "EQ*30~HL*4*3*23*0~NM1*03*1*OSTERGILL*FINN~DMG*D8*20150304~EQ*98~");

        assertThat(hub.submit(both).text("lark", "routed-270").split("(?=ISA\\*)"))
                .satisfiesExactly(
                        child -> assertThat(child).contains("FINN", "EQ*98").doesNotContain("EQ*30"),
                        parent -> assertThat(parent).contains("22*0", "EQ*30").doesNotContain("FINN"));
    }

    @Test
    void eachClaimOfA276IsAskedAndAnsweredOnItsOwn() {
        String routed = hub.submit(STATUS).text("lark", "routed-276");

        assertThat(routed.split("(?=ISA\\*)")).hasSize(2);
        assertThat(hub.answer(LARK, hub.answerOf("277", routed)).text("clinic", "277"))
                .containsSubsequence("TRN*2*OWN1~", "TRN*2*OWN2~");
    }

    @Test
    void theGatewayItselfAnswersAnInquiryForAnUnknownPayer() {
        assertThat(hub.submit(ELIGIBILITY.replace("LARK1", "NOBODY")).text("clinic", "271"))
                .contains("AAA*N**79*C");
        assertThat(hub.submit(STATUS.replace("LARK1", "NOBODY")).text("clinic", "277"))
                .contains("STC*E0:116:PR");
    }

    @Test
    void anAttachmentGoesOnWholeWithItsBytes() {
        Mail mail = hub.submit(Clearinghouse.interchange("275", """
                BGN*02*A1*20260116
                NM1*PR*2*LARKSPUR HEALTH*****PI*LARK1
                NM1*41*2*JUNIPER HOLLOW CLINIC*****46*JUNIPER1
                NM1*1P*2*JUNIPER HOLLOW CLINIC*****XX*1234567893
                NM1*QC*1*OSTERGILL*MAREN****MI*L100200300
                LX*1
                TRN*1*NOTE1
                DTP*368*D8*20260116
                CAT*AE*MB
                EFI*05
                BIN*5*a*b~c
                """));

        hub.answer(LARK, hub.answerOf("999", mail.text("lark", "routed-275")));

        assertThat(mail.text("lark", "routed-275")).contains("BIN*5*a*b~c~");
        assertThat(states()).containsExactly(State.ANSWERED);
    }

    @Test
    void aCheckGoesWholeToTheOneWhoSentItsClaims() {
        hub.submit(CLAIMS);

        assertThat(hub.answer(LARK, Clearinghouse.check("J7001", "J7002")).text("clinic", "835"))
                .contains("BPR*I*20*", "CLP*J7001*", "CLP*J7002*");
    }

    @Test
    void aCheckWithOtherPeoplesClaimsIsHeldBack() {
        hub.submit(CLAIMS);
        hub.submit(hub.submitter("other"), "o.txt", CLAIMS.replace("J7002", "K1"));

        for (String[] accounts : new String[][] {{"PAPER1"}, {"J7001"}, {"J7002", "K1"}, {"J7002", "PAPER1"}}) {
            Mail mail = hub.answer(LARK, Clearinghouse.check(accounts));
            assertThat(mail.letters()).allMatch(letter -> letter.partner().equals("lark"));
        }
        hub.log.enrolled.add("clinic1234567893");

        assertThat(hub.log.misses.stream().map(RouteLog.Miss::label))
                .containsExactly("no-match", "several-submitters", "several-submitters", "payee-not-enrolled");
        assertThat(hub.answer(LARK, Clearinghouse.check("J7002", "PAPER1")).text("clinic", "835"))
                .contains("PAPER1");
    }

    @Test
    void aRealTimeInquiryGetsThePayersAnswer() throws IOException {
        String answer = hub.ask(ELIGIBILITY, (payer, sender, transaction, request) -> {
            assertThat(List.of(payer, sender, transaction)).containsExactly("LARK1", "HUB", "270");
            String said = hub.answerOf("271", new String(request, StandardCharsets.UTF_8));
            return Optional.of(said.getBytes(StandardCharsets.UTF_8));
        });

        assertThat(answer).contains("*ZZ*AV09311993     *", "TRN*2*OWN1*9JUNIPER01~", "AAA*N**75");
    }

    @Test
    void aRealTimeInquiryIsToldToTryAgainUnlessItsOwnAnswerComes() throws IOException {
        String toAnother = hub.answerOf("271", ELIGIBILITY.replace("OSTERGILL", "WICKHAM"));

        for (String said : List.of("", "<html>", toAnother)) {
            Optional<byte[]> bytes =
                    Optional.of(said.getBytes(StandardCharsets.UTF_8)).filter(all -> all.length > 0);
            assertThat(hub.ask(ELIGIBILITY, (payer, sender, transaction, request) -> bytes))
                    .contains("AAA*Y**42*R")
                    .doesNotContain("WICKHAM");
        }
        assertThat(hub.ask(ELIGIBILITY.replace("LARK1", "TERN2"), (payer, sender, transaction, request) -> {
                    throw new AssertionError("Tern has no real-time address.");
                }))
                .contains("AAA*N**79*C");
    }

    @Test
    void thePostStartsANewFileAtItsLimitAndStreamsALargeItemAlone() throws IOException {
        List<ByteArrayOutputStream> files = new ArrayList<>();
        Post post = new Post(
                partner -> response -> {
                    files.add(new ByteArrayOutputStream());
                    return files.get(files.size() - 1);
                },
                new Responding(Verdict.OFFLINE.submission(), Verdict.NOW.atZone(ZoneOffset.UTC), () -> 1));
        Post.Address address = new Post.Address("p", "s", () -> new Response("n", "k", "t")).limitedTo(3, 100);

        for (int size : new int[] {10, 10, 10, 10, 95, Post.FILE_BYTES + 1, 1}) {
            post.send(address, out -> out.write(new byte[size]));
        }
        post.flush();

        assertThat(files).extracting(ByteArrayOutputStream::size).containsExactly(30, 10, 95, Post.FILE_BYTES + 1, 1);
    }
}
