package org.claimgate.intake;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.claimgate.testkit.ClientSecrets;
import org.claimgate.testkit.StandIn;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CoreBatchTest extends CoreFixture {

    @Test
    void aMimeFileIsAnOrdinarySubmissionAndItsAnswerIsCollectedOnce() {
        String x12 = "ISA\u001d00\u001c\r\n";
        Response receipt = post(envelope(CLAIMS, x12));
        assertThat(field(receipt, "PayloadType")).isEqualTo("X12_BatchReceiptConfirmation");
        assertThat(settled(receipt.header("Claimgate-Submission")).getString("filename"))
                .isEqualTo("BIRCH_20260131_143000.837");

        Map<String, String> fetch = envelope(FETCH_999);
        assertThat(field(post(fetch), "Payload")).isEqualTo(x12);
        assertThat(field(post(envelope(FETCH_999)), "PayloadType")).isEqualTo("X12_005010_Response_NoBatchAckFile");
        assertThat(field(post(fetch), "Payload")).as("the same request again").isEqualTo(x12);
        assertThat(submitter(partner)
                        .get("/v1/mailbox?collected=false")
                        .jsonPath()
                        .getList("items.kind"))
                .containsExactly("277ca");
    }

    @Test
    void aSubmissionsPayloadIdFetchesItsOwnAnswerAndOnlyForItsPartner() {
        submit(partner, "earlier");
        Map<String, String> sent = envelope(CLAIMS, "later");
        settled(post(sent).header("Claimgate-Submission"));
        Map<String, String> fetch =
                changed(envelope(FETCH_999), "PayloadID", sent.get("PayloadID").toUpperCase(Locale.ROOT));

        assertThat(field(form(submitter(enrolled()), fetch).post("/core/batch"), "PayloadType"))
                .endsWith("NoBatchAckFile");
        assertThat(field(post(fetch), "Payload")).isEqualTo("later");
    }

    @Test
    void thePayloadIdMakesSendingAgainSafe() {
        Map<String, String> sent = envelope(CLAIMS, "abc");
        String id = post(sent).header("Claimgate-Submission");

        assertCode(post(sent), "Success", "already stored as submission " + id);
        assertCode(
                post(changed(envelope(CLAIMS, "abd"), "PayloadID", sent.get("PayloadID"))),
                "PayloadIDIllegal",
                "already used");
        assertThat(count("submission where partner = $1", partner)).isEqualTo(1);
    }

    @Test
    void aDamagedOrOversizedFileIsNotKept() {
        assertCode(post(changed(envelope(CLAIMS, "abc"), "Payload", "abd")), "ChecksumMismatch", "SHA-1");
        assertCode(post(changed(envelope(CLAIMS, "abc"), "PayloadLength", "4")), "PayloadLengthIllegal", "3 bytes");
        Response large = form(given(), envelope(CLAIMS, "x".repeat(DescribedPacks.SMALL_LIMIT + 1)))
                .post("/core/batch?pack=small");
        assertCode(large, "Sender", "limit");
        assertThat(large.statusCode()).isEqualTo(413);
        assertThat(count("submission where partner = $1", partner)).isZero();
    }

    @Test
    void onlyAnEnrolledSubmitterWithItsOwnSenderIdGetsIn() {
        Map<String, String> sent = envelope(CLAIMS, "abc");
        assertCode(post(envelope(FETCH_999)), "Success", "");

        assertCode(post(changed(sent, "Password", "wrong")), "UnAuthorized", "secret");
        assertCode(post(changed(sent, "SenderID", "OTHER")), "UnAuthorized", "SenderID");
        for (Map.Entry<String, String> login :
                Map.of("admin", "role", "submitter", "no enrolled partner").entrySet()) {
            String client = "stranger-" + login.getKey();
            String password = ClientSecrets.register(provider, client, login.getKey());
            assertCode(
                    post(changed(changed(sent, "UserName", client), "Password", password)),
                    "UnAuthorized",
                    login.getValue());
        }
        form(with(claims(partner, "submitter").put("aud", "other")), sent)
                .post("/core/batch")
                .then()
                .statusCode(401);
        form(given().header("Authorization", "Bearer nonsense"), sent)
                .post("/core/batch")
                .then()
                .statusCode(401);
        sent.remove("Password");
        post(sent).then().statusCode(401).header("WWW-Authenticate", "Bearer");
        assertThat(count("submission where partner = $1", partner)).isZero();
    }

    @Test
    void aSuccessIsRememberedAndADeadProviderIsNotAWrongPassword() {
        assertCode(post(envelope(FETCH_999)), "Success", "");
        provider.onBody("POST", StandIn.TOKEN_PATH, partner, request -> StandIn.Reply.status(503));

        assertCode(post(envelope(FETCH_999)), "Success", "");
        Response unchecked = post(changed(envelope(FETCH_999), "Password", "another"));
        assertCode(unchecked, "Receiver", "OIDC provider");
        unchecked.then().statusCode(503).header("Retry-After", "5");
    }

    @Test
    void onlyASmallPayloadMayComeBeforeTheCredentials() {
        for (int size : List.of(3, (1 << 20) + 1)) {
            Map<String, String> sent = envelope(CLAIMS, "x".repeat(size));
            sent.put("Password", sent.remove("Password"));
            assertCode(post(sent), size == 3 ? "Success" : "UnAuthorized", size == 3 ? "stored" : "must come before");
        }
    }

    @Test
    void theWsdlNamesTheAddressThatTheCallerUsed() {
        String wsdl = given().header("Host", "edi.example.org")
                .header("X-Forwarded-Proto", "https")
                .get("/core/batch?wsdl&pack=small")
                .asString();

        assertThat(wsdl).contains("location=\"https://edi.example.org/core/batch?pack=small\"");
    }
}
