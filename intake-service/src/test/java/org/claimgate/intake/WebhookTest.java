package org.claimgate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.claimgate.intake.webhook.WebhookSender;
import org.claimgate.servers.Loopback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookTest extends IntakeFixture {

    private record Call(String path, String id, String timestamp, String signature, String body) {}

    @Inject
    WebhookSender sender;

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile int status = 204;
    private HttpServer receiver;
    private String url;

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(Loopback.HOST, 0), 0);
        url = "http://" + Loopback.HOST + ":" + receiver.getAddress().getPort() + "/hook";
        receiver.createContext("/", exchange -> {
            try (exchange) {
                calls.add(new Call(
                        exchange.getRequestURI().getPath(),
                        exchange.getRequestHeaders().getFirst("webhook-id"),
                        exchange.getRequestHeaders().getFirst("webhook-timestamp"),
                        exchange.getRequestHeaders().getFirst("webhook-signature"),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                exchange.getResponseHeaders().set("Location", url + "/elsewhere");
                exchange.sendResponseHeaders(status, -1);
            }
        });
        receiver.start();
    }

    @AfterEach
    void stop() {
        submitter(partner).delete("/v1/partners/{id}/webhook", partner).then().statusCode(200);
        receiver.stop(0);
    }

    @Test
    void callsAreSignedAndNameNoFile() throws GeneralSecurityException {
        allow(url);
        String secret = putOwn("/webhook", Map.of("url", url)).path("secret");

        String id = answered("hipaa", "quimby.x12", "abc").getString("id");
        eventually().until(() -> calls.size() == 3);

        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring("whsec_".length())), "HmacSHA256"));
        for (Call call : calls) {
            byte[] signed = (call.id() + "." + call.timestamp() + "." + call.body()).getBytes(UTF_8);
            assertThat(call.signature()).isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed)));
            assertThat(call.body()).contains(id).doesNotContain("quimby");
        }
        assertThat(calls)
                .map(call -> JsonPath.from(call.body()).getString("type"))
                .containsExactly("response.delivered", "response.delivered", "submission.finished");
        assertThat(submitter(partner).get("/v1/partners/{id}/webhook", partner).asString())
                .doesNotContain("whsec_");
    }

    @Test
    void aRedirectIsAFailureThatIsTriedAgainUnderTheSameId() {
        status = 307;
        subscribeAndSubmit();
        assertThat(log().getList("items.outcome")).containsOnly("HTTP 307: redirects are not followed.");

        status = 200;
        retry(1);

        assertThat(log().getList("items.deliveredAt")).doesNotContainNull();
        assertThat(calls).map(Call::path).containsOnly("/hook");
        assertThat(calls.stream().map(Call::id).distinct()).hasSize(3);
    }

    @Test
    void anAddressThatIsNoLongerAllowedIsNotCalledAndTheCallsAreGivenUp() {
        status = 500;
        subscribeAndSubmit();

        allow();
        calls.clear();
        retry(7);

        assertThat(calls).isEmpty();
        assertThat(log().getList("items.outcome")).containsOnly("Not sent: the address is no longer allowed.");
        assertThat(log().getList("items.nextAttemptAt")).containsOnlyNulls();
    }

    @Test
    void onlyAnAdminAllowsAnAddressAndOnlyThatAddressCanBeChosen() {
        putOwn("/webhook/allowed", Map.of("urls", List.of(url))).then().statusCode(403);
        assertProblem(putOwn("/webhook", Map.of("url", url)), 400, "address-not-allowed", "an admin");
        assertProblem(allow(url.replace("http:", "ftp:")), 400, "bad-address", "https://");
        assertProblem(allow(url.replace("//", "//user@")), 400, "bad-address", "no user name");
        allow(url).then().statusCode(200);
        assertProblem(putOwn("/webhook", Map.of("url", url + "/more")), 400, "address-not-allowed", "exactly");
    }

    private Response allow(String... urls) {
        return as("admin")
                .contentType("application/json")
                .body(Map.of("urls", urls))
                .put("/v1/partners/{id}/webhook/allowed", partner);
    }

    /** Returns once each of the three calls has failed, and will not be tried again unless the test says so. */
    private void subscribeAndSubmit() {
        allow(url);
        putOwn("/webhook", Map.of("url", url)).then().statusCode(200);
        answered("hipaa", "a", "abc");
        eventually().until(() -> count("webhook_call where partner = $1 and attempts > 0", partner) == 3);
        database.rows("update webhook_call set due_at = due_at + interval '1 hour' where partner = $1", partner);
    }

    private void retry(int attemptsSoFar) {
        database.rows(
                "update webhook_call set due_at = 'epoch', attempts = $2 where partner = $1", partner, attemptsSoFar);
        sender.wake();
        eventually().until(() -> count("webhook_call where partner = $1 and due_at is null", partner) == 3);
    }

    private JsonPath log() {
        return submitter(partner)
                .get("/v1/partners/{id}/webhook/calls", partner)
                .jsonPath();
    }
}
