package org.claimgate.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.claimgate.core.PayloadTypes;
import org.claimgate.core.RealTimeCall;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Partner;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.StandIn.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The payer directory, and inquiries forwarded to a payer that the test starts. */
@QuarkusTest
class PayersTest extends EligibilityFixture {

    private static final String INQUIRY = """
            ISA*00*          *00*          *ZZ*%-15s*ZZ*HUB            *260116*1405*^*00501*000000001*0*T*:~\
            GS*HS*CLINIC*HUB*20260116*1405*1*X*005010X279A1~ST*270*0001*005010X279A1~BHT*0022*13*ASK1*20260116*1405~\
            HL*1**20*1~NM1*PR*2*LARKSPUR*****PI*%s~HL*2*1*21*1~NM1*1P*2*CLINIC*****XX*1234567893~HL*3*2*22*0~\
            TRN*1*OWN1*9JUNIPER01~NM1*IL*1*OSTERGILL*MAREN****MI*L1~DMG*D8*19770923~EQ*30~SE*12*0001~GE*1*1~\
            IEA*1*000000001~""";

    /** A bare field of that type would be taken for the stand-in of the other services. */
    private record StartedPayer(StandIn server) {}

    private StartedPayer payer;

    @BeforeEach
    void startPayer() throws IOException {
        payer = new StartedPayer(new StandIn());
        enroll(new Partner(
                partner,
                partner,
                Set.of(partner),
                Set.of(X12.SENDER),
                Set.of(OncePack.HUB),
                Set.of(Usage.values()),
                Set.of(Sender.PAYER),
                Set.of(),
                null,
                Set.of()));
    }

    @AfterEach
    void stopPayer() {
        payer.server().close();
    }

    private JsonPath list() {
        return expect(201, send("PUT", "/v1/payers/" + id, """
                {'name': 'Larkspur Health', 'partner': '%s',
                 'realTime': {'url': '%s/core', 'username': 'hub', 'password': 'open sesame'}}""".formatted(
                        partner, payer.server().url())));
    }

    private String ask() {
        return answer(partner, "/v1/eligibility?pack=" + OncePack.HUB, INQUIRY.formatted(X12.SENDER, id));
    }

    /** Turns the 270 of a request into a 271 that says the coverage is active. */
    private static Reply active(StandIn.Request request) {
        return succeeded(request.text()
                .replace("ST*270", "ST*271")
                .replace("0022*13", "0022*11")
                .replace("TRN*1", "TRN*2")
                .replace("EQ*30", "EB*1"));
    }

    private static Reply succeeded(String envelope) {
        String answer = envelope.replace("</Payload>", "</Payload><ErrorCode>Success</ErrorCode>");
        return new Reply(200, RealTimeCall.MEDIA_TYPE, answer.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPasswordIsNeitherShownNorStoredInClearAndSubmittersSeeNoAddress() {
        assertThat(list().getString("shortName")).isEqualTo("LARKSPUR_H");

        assertThat(read("/v1/payers/" + id).prettify())
                .contains(payer.server().url())
                .doesNotContain("sesame");
        assertThat(expect(200, submitter(partner).get("/v1/payers")).prettify())
                .contains(id)
                .doesNotContain(payer.server().url());
        assertThat(count("payer where details like '%sesame%' or position('sesame' in password) > 0"))
                .isZero();
        assertThat(send("DELETE", "/v1/payers/" + id, "").statusCode()).isEqualTo(204);
        assertThat(ask()).contains("AAA*N**79*C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'partner': 'nobody'                                                        | permission payer
            'partner': 'P', 'transactions': ['835']                                    | must be among
            'partner': 'P', 'shortName': 'A/B'                                         | shortName
            'partner': 'P', 'realTime': {'url': 'ftp://127.0.0.1/core'}                | must start with https
            'partner': 'P', 'realTime': {'url': 'https://a:b@127.0.0.1/'}              | no login in it
            'partner': 'P', 'realTime': {'url': 'https://127.0.0.1/', 'username': 'a'} | given together
            """)
    void aWrongPayerIsRefusedWithItsCause(String fields, String cause) {
        assertThat(expect(400, send("PUT", "/v1/payers/" + id, "{'name': 'A', " + fields + "}"))
                        .getString("detail"))
                .contains(cause);
    }

    @Test
    void anInquiryIsForwardedWithTheLoginAndGetsThePayersAnswer() {
        payer.server().on("POST", "/core", PayersTest::active);
        list();

        assertThat(ask()).contains("BHT*0022*11*ASK1*", "TRN*2*OWN1*9JUNIPER01~", "EB*1~");
        assertThat(payer.server().requests("POST", "/core").get(0).text())
                .contains(">open sesame<", "<ReceiverID>" + id + "<", "<SenderID>HUB<");
        assertThat(count("exchange where partner = $1 and outcome = 'answered'", partner))
                .isOne();
    }

    @Test
    void aReviewIsForwardedOverCoreUnderAPackThatRoutes() {
        payer.server()
                .on(
                        "POST",
                        "/core",
                        request -> succeeded(request.text()
                                .replace("0007*13", "0007*11")
                                .replace("UM*SC*I*3~", "UM*SC*I*3~HCR*A1*AUTH9~")));
        list();
        String review = INQUIRY.formatted(X12.SENDER, id)
                .replace("GS*HS", "GS*HI")
                .replace("X279A1", "X217")
                .replaceFirst("ST\\*270.*SE\\*12", """
                ST*278*0001*005010X217~BHT*0007*13*REV1*20260116*1405~HL*1**20*1~NM1*X3*2*LARKSPUR*****PI*%s~\
                HL*2*1*21*1~NM1*1P*2*CLINIC*****XX*1234567893~HL*3*2*22*1~NM1*IL*1*OSTERGILL*MAREN****MI*L1~\
                HL*4*3*EV*0~UM*SC*I*3~SE*11""".formatted(id));
        byte[] envelope = new RealTimeCall(PayloadTypes.REVIEW, partner, id, Optional.empty())
                .request(review.getBytes(StandardCharsets.UTF_8), Instant.EPOCH);
        Function<String, String> under = pack -> submitter(partner)
                .contentType("application/soap+xml")
                .body(envelope)
                .post("/core/real-time?pack=" + pack)
                .asString();

        assertThat(under.apply(OncePack.HUB))
                .contains("X12_278_Response_005010X217E1_2", "BHT*0007*11*REV1*", "HCR*A1*AUTH9~");
        assertThat(payer.server().requests("POST", "/core").get(0).text()).contains(PayloadTypes.REVIEW);
        assertThat(under.apply("hipaa")).contains("NotSupported", "routes to none");
    }

    @Test
    void aPayerThatIsSilentOrFailsIsSoonNoLongerCalled() {
        CompletableFuture<Reply> never = new CompletableFuture<>();
        payer.server().on("POST", "/core", request -> never.join());
        list();

        assertThat(ask()).contains("AAA*Y**42*R");
        never.complete(Reply.status(500));
        for (int call = 0; call < 6; call++) {
            assertThat(ask()).contains("AAA*Y**42*R");
        }

        assertThat(payer.server().requests("POST", "/core")).hasSize(5);
        assertThat(count("exchange where partner = $1 and outcome = 'unavailable'", partner))
                .isEqualTo(7);
    }
}
