package org.claimgate.packs.availity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.x12.routing.Clearinghouse.LARK;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.claimgate.engine.routing.Router;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.x12.routing.Clearinghouse;
import org.claimgate.packs.x12.routing.Clearinghouse.Mail;
import org.junit.jupiter.api.Test;

/** The 278, its answer and its summary. */
class ReviewsTest {

    private static final String REQUEST = Clearinghouse.interchange("278", """
            BHT*0007*13*REV1*20260116*1405
            HL*1**20*1
            NM1*X3*2*LARKSPUR HEALTH*****PI*LARK1
            HL*2*1*21*1
            NM1*1P*1*HALLOWAY*PETRA****XX*1999999984
            HL*3*2*22*1
            NM1*IL*1*OSTERGILL*MAREN****MI*L100200300
            DMG*D8*19770923*F
            HL*4*3*EV*1
            TRN*1*OWN7*9JUNIPER01
            UM*SC*I*3
            NM1*SJ*2*JUNIPER HOLLOW CLINIC*****XX*1234567893
            HL*5*4*SS*0
            SV1*HC:99213
            """);

    private final Clearinghouse availity = new Clearinghouse(GatesTest.PACK).prefer("review-summary", "yes");

    @Test
    void thePayersDecisionComesBackAsA278AndItsSummary() {
        String routed = availity.prefer("grouping-278", "provider-payer")
                .submit(REQUEST)
                .text("lark", "routed-278");
        String decided = REQUEST.replace("13*REV1", "11*0000000010000001").replace("TRN*1", "TRN*2");

        Mail mail = availity.answer(LARK, Verdict.changed(decided, "UM*SC*I*3~", "UM*SC*I*3~HCR*A1*AUTH9~"));

        assertThat(routed).contains("BHT*0007*13*0000000010000001*", "HL*4*3*EV*1~", "HL*5*4*SS*0~SV1*HC:99213~");
        assertThat(mail.names("clinic"))
                .containsExactly(
                        "278-LARKSPUR-202601201000-001-1999999984.278",
                        "278EBR-LARKSPUR-202601201000-001-1999999984.278ebr");
        assertThat(mail.text("clinic", "278")).contains("BHT*0007*11*REV1*", "HCR*A1*AUTH9~");
        assertThat(mail.squeezed("278ebr"))
                .containsSubsequence(
                        "HCSR(s) Received: 1 HCSR(s) Accepted: 1",
                        "Payer: LARKSPUR HEALTH Type of Request: SC",
                        "Patient Tracking Number: OWN7",
                        "Patient Name: OSTERGILL, MAREN Patient Date of Birth: 19770923",
                        "Member ID: L100200300 Patient Gender: F",
                        "Certification #: AUTH9 Status: A1",
                        "Type of Service #1: 3",
                        "Referred by Provider\nName: HALLOWAY, PETRA",
                        "Referred to Provider/Facility\nName: JUNIPER HOLLOW CLINIC");
    }

    @Test
    void careAtHomeWithoutACr6IsAnsweredByTheGateway() {
        String home = REQUEST.replace("UM*SC*I*3", "UM*HS*I*42");

        Mail mail = availity.submit(home);

        assertThat(mail.names("lark")).isEmpty();
        assertThat(mail.text("clinic", "278")).contains("TRN*2*OWN7*9JUNIPER01~\nAAA*N**33*C~");
        assertThat(mail.squeezed("278ebr")).containsSubsequence("Error Code: 33 Loop: 2000E", "there is no CR6");
        assertThat(availity.submit(Verdict.changed(home, "NM1*SJ", "CR6*7*20260120*****W*I~NM1*SJ"))
                        .names("lark"))
                .hasSize(1);
    }

    @Test
    void inRealTimeThePayersDecisionComesBackOnTheLine() throws IOException {
        String answer = availity.ask(REQUEST, (payer, sender, transaction, request) -> {
            assertThat(transaction).isEqualTo("278");
            String decided = new String(request, StandardCharsets.UTF_8)
                    .replace("0007*13", "0007*11")
                    .replace("UM*SC*I*3~", "UM*SC*I*3~HCR*A1*AUTH9~");
            return Optional.of(decided.getBytes(StandardCharsets.UTF_8));
        });

        assertThat(answer).contains("BHT*0007*11*REV1*", "HCR*A1*AUTH9~");
    }

    @Test
    void inRealTimeTheGatewayAnswersWhatNoPayerDoes() throws IOException {
        Router.PayerLine silent = (payer, sender, transaction, request) -> Optional.empty();

        assertThat(availity.ask(REQUEST, silent)).containsSubsequence("HL*1**20*1~", "AAA*Y**42*P~", "NM1*X3");
        assertThat(availity.ask(REQUEST.replace("LARK1", "TERN2"), silent)).contains("AAA*N**33*C~", "only files");
        assertThat(availity.ask(REQUEST + REQUEST.replace("7001", "7002"), silent))
                .contains("Send one review");
        assertThat(availity.ask(REQUEST.replace("UM*SC", "UM*XX"), silent))
                .contains("ST*999*")
                .doesNotContain("ST*278*");
    }

    @Test
    void aSyntaxErrorNamesTheSubscriber() {
        assertThat(availity.submit(REQUEST.replace("UM*SC", "UM*XX")).text("clinic", "999"))
                .contains("CTX*NM109:L100200300~");
    }

    @Test
    void aSubmitterSendsNeitherAnAnswerNorARequestThatAsksNothing() {
        String empty = Verdict.changed(
                REQUEST.replace("22*1", "22*0"),
                REQUEST.substring(REQUEST.indexOf("HL*4"), REQUEST.indexOf("SE*")),
                "");

        assertThat(availity.submit(REQUEST.replace("*13*REV1", "*11*REV1")).rules())
                .containsExactly("review-answer-not-permitted");
        assertThat(availity.submit(empty).rules()).containsExactly("review-event-missing");
    }
}
