package org.claimgate.intake;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.claimgate.platform.database.Database;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.Tokens;
import org.claimgate.testkit.Topics;
import org.junit.jupiter.api.BeforeEach;

/** What the service's tests start from: a partner of their own, and short ways to call as someone. */
@QuarkusTestResource(IntakeEnvironment.class)
abstract class IntakeFixture {

    StandIn provider;
    Topics topics;

    @Inject
    Database database;

    @Inject
    ScriptedStages stages;

    String partner;

    @BeforeEach
    void enrollAPartner() {
        partner = enrolled();
    }

    String enrolled() {
        String id = "clinic-" + UUID.randomUUID();
        enroll(id, "{\"name\": \"Birch Clinic\", \"senderIds\": [\"BIRCH\"], \"packs\": [\"hipaa\", \"small\"]}")
                .then()
                .statusCode(201);
        return id;
    }

    Response enroll(String id, String json) {
        return as("admin").contentType("application/json").body(json).put("/v1/partners/{id}", id);
    }

    JsonObject claims(String client, String role) {
        return Tokens.claims(provider.realmUrl(), client, role);
    }

    RequestSpecification with(JsonObject claims) {
        return given().header("Authorization", "Bearer " + Tokens.sign(claims));
    }

    RequestSpecification as(String role) {
        return with(claims("some-" + role, role));
    }

    RequestSpecification submitter(String client) {
        return with(claims(client, "submitter"));
    }

    String submit(String client, String text) {
        return accepted(submitter(client).body(text).post("/v1/submissions?filename=claims.x12"));
    }

    /** Sends JSON to one of the partner's own routes, as the partner. */
    Response putOwn(String path, Object json) {
        return submitter(partner).contentType("application/json").body(json).put("/v1/partners/" + partner + path);
    }

    /** Sends a file under a pack, and waits for its verdict. */
    JsonPath answered(String pack, String name, String text) {
        return settled(accepted(
                submitter(partner).body(text).post("/v1/submissions?pack={pack}&filename={name}", pack, name)));
    }

    JsonPath mailbox(String query) {
        return submitter(partner)
                .get(query.isEmpty() ? "/v1/mailbox" : "/v1/mailbox?" + query)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    static String accepted(Response response) {
        return response.then().statusCode(202).extract().path("id");
    }

    JsonPath settled(String id) {
        return as("analyst")
                .get("/v1/submissions/{id}?wait=120", id)
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    long count(String from, Object... values) {
        return database.rows("select count(*) from " + from, values).get(0).getLong(0);
    }

    static ConditionFactory eventually() {
        return Awaitility.await().atMost(Duration.ofMinutes(2));
    }

    static void assertProblem(Response response, int status, String code, String detail) {
        response.then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("type", equalTo("urn:claimgate:problem:" + code))
                .body("status", equalTo(status))
                .body("detail", containsString(detail));
    }
}
