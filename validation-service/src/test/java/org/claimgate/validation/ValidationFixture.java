package org.claimgate.validation;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.SubmissionReceived;
import org.claimgate.testkit.ServiceEnvironment;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.StandIn.Reply;
import org.claimgate.testkit.Tokens;
import org.claimgate.testkit.Topics;

/** What the service's tests start from: a partner of their own, and intake played by the stand-in. */
@QuarkusTestResource(ServiceEnvironment.class)
abstract class ValidationFixture {

    private static final AtomicLong NUMBERS = new AtomicLong();

    StandIn siblings;
    Topics topics;

    @Inject
    ObjectMapper json;

    @Inject
    Database database;

    final String partner = "clinic-" + UUID.randomUUID();

    RequestSpecification as(String role) {
        return given().header("Authorization", Tokens.bearer(siblings, "some-" + role, role));
    }

    RequestSpecification submitter(String id) {
        siblings.on(
                "GET",
                "/internal/partners",
                Reply.json(json.valueToTree(enrolled(id)).toString()));
        return given().header("Authorization", Tokens.bearer(siblings, id, "submitter"));
    }

    /** Puts a file into intake, without announcing it. */
    ReceivedFile stored(String sender, String pack, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ReceivedFile file = new ReceivedFile(
                UUID.randomUUID(),
                NUMBERS.incrementAndGet(),
                pack,
                "sent.txt",
                bytes.length,
                Instant.parse("2026-03-02T10:00:00Z"),
                enrolled(sender).sender());
        siblings.on("GET", "/internal/submissions/" + file.id() + "/content", Reply.bytes(bytes));
        return file;
    }

    void announce(ReceivedFile file) {
        SubmissionReceived event = new SubmissionReceived(file);
        topics.publish(event.topic(), event.partner(), json.valueToTree(event).toString());
    }

    ReceivedFile judged(String text) {
        return judged(stored(partner, "lines", text));
    }

    ReceivedFile judged(ReceivedFile file) {
        announce(file);
        assertThat(outcome(file)).contains("\"done\"");
        return file;
    }

    /** The progress event with which the job ends. */
    String outcome(ReceivedFile file) {
        return topics.await(
                        "claimgate.progress",
                        event -> event.value().contains(file.id().toString())
                                && !event.value().contains("\"started\""))
                .value();
    }

    JsonPath findings(ReceivedFile file, String query) {
        return ok(as("analyst").get("/v1/findings?submission=" + file.id() + query));
    }

    JsonPath records(ReceivedFile file, String query) {
        return ok(as("analyst").get("/v1/records?submission=" + file.id() + query));
    }

    long count(String from, Object... values) {
        return database.rows("select count(*) from " + from, values).get(0).getLong(0);
    }

    static JsonPath ok(Response response) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(200);
        return response.jsonPath();
    }

    private static Partner enrolled(String id) {
        return new Partner(
                id,
                "Birch Clinic",
                Set.of(id),
                Set.of("BIRCH"),
                Set.of("hipaa", "lines", "ledgered", KeepingPack.CLERKED, KeepingPack.TOLD),
                Set.of(Usage.values()),
                Set.of(),
                Set.of(),
                null,
                Set.of());
    }
}
