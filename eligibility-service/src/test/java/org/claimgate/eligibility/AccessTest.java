package org.claimgate.eligibility;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AccessTest extends EligibilityFixture {

    private static final String NO_IMPORT = "00000000-0000-0000-0000-000000000000";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /v1/members                     | analyst admin
            GET    | /v1/members/X                   | analyst admin
            POST   | /v1/members/search              | analyst admin
            PUT    | /v1/members/X                   | admin
            DELETE | /v1/members/X                   | admin
            POST   | /v1/members/imports             | admin
            GET    | /v1/members/imports             | analyst admin
            GET    | /v1/members/imports/X           | analyst admin
            GET    | /v1/providers                   | analyst admin
            GET    | /v1/providers/X                 | analyst admin
            PUT    | /v1/providers/X                 | admin
            DELETE | /v1/providers/X                 | admin
            GET    | /v1/payers                      | submitter analyst admin
            GET    | /v1/payers/X                    | analyst admin
            PUT    | /v1/payers/X                    | admin
            DELETE | /v1/payers/X                    | admin
            POST   | /v1/providers/imports           | admin
            GET    | /v1/providers/imports           | analyst admin
            GET    | /v1/providers/imports/X         | analyst admin
            GET    | /v1/plans                       | analyst admin
            GET    | /v1/plans/X                     | analyst admin
            PUT    | /v1/plans/X                     | admin
            DELETE | /v1/plans/X                     | admin
            GET    | /v1/claims/X                    | submitter analyst admin service
            GET    | /v1/claims/X/status             | submitter analyst admin service
            POST   | /v1/claims/X/status             | admin service
            POST   | /v1/eligibility                 | submitter
            POST   | /v1/claim-status                | submitter
            POST   | /v1/pharmacy                    | submitter
            GET    | /v1/exchanges                   | submitter analyst admin
            GET    | /v1/exchanges/response-times    | submitter analyst admin
            POST   | /internal/directory/members     | service
            POST   | /internal/directory/claims      | service
            POST   | /internal/directory/payers      | service
            POST   | /internal/directory/providers   | service
            """)
    void aRouteNeedsATokenWithOneOfItsRoles(String method, String path, String allowed) {
        expect(401, given().contentType("application/json").request(method, path));
        for (String role : List.of("submitter", "analyst", "admin", "service", "guest")) {
            RequestSpecification caller = role.equals("submitter") ? submitter(partner) : as(role);
            int status =
                    caller.contentType("application/json").request(method, path).statusCode();
            assertThat(status).as(role).isIn(allowed.contains(role) ? List.of(200, 400, 404, 422) : List.of(403));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "members/X",
                "members/X\0",
                "plans/X\0",
                "providers/X",
                "claims/1",
                "claims/9999999999999999",
                "members/imports/" + NO_IMPORT
            })
    void whatDoesNotExistIsNotFound(String path) {
        assertThat(expect(404, as("admin").get("/v1/" + path)).getString("type"))
                .endsWith("not-found");
    }

    @Test
    void aSubmitterWhoIsNoPartnerIsRefused() {
        assertThat(expect(403, ask("stranger", "/v1/eligibility", X12.eligibility(id)))
                        .getString("type"))
                .endsWith("not-enrolled");
    }

    @Test
    void metricsNameTheRouteAndNeverTheMember() {
        addMember("ANY");
        read("/v1/members/" + id);
        given().get("/v1/members/" + id);
        as("admin").post("/v1/members/" + id);
        as("admin").get("/v1/members/" + id + "/more");
        as("admin").contentType("text/plain").put("/v1/members/" + id);

        assertThat(given().get("/q/metrics").asString())
                .contains("uri=\"/v1/members/{id}\"")
                .doesNotContain(id);
    }

    @Test
    void theServiceIsReadyAndDescribesItsPublicRoutes() {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> expect(200, given().get("/q/health/ready")));
        assertThat(given().get("/q/openapi").asString())
                .contains("/v1/eligibility", "/v1/members/imports", "/v1/providers/imports/{id}")
                .doesNotContain("/internal");
    }
}
