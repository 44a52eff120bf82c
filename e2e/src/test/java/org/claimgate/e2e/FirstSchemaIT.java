package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.e2e.client.FirstRelease.MEMBER;
import static org.claimgate.e2e.client.FirstRelease.PARTNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.claimgate.e2e.client.FirstRelease;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Migrations;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Programme;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.engine.result.Fields;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.identity.Role;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the {@link FirstRelease} stored, as today's services show it. It runs before other tests add to it. */
@Order(0)
class FirstSchemaIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private final LocalStack stack = GATEWAY.stack();
    private final Partner clinic = new Partner(GATEWAY, PARTNER, stack.addClient(PARTNER, Role.SUBMITTER), PARTNER);

    @Test
    void whatTheFirstReleaseStoredIsMigratedAndServed() throws Exception {
        Migrations.assertUnchanged();

        List<Submitted> files = read("/v1/submissions")
                .path("items")
                .valueStream()
                .map(file -> clinic.await(file.path("id").asText()))
                .toList();
        assertThat(files).extracting(Submitted::status).containsExactly("accepted", "accepted", "partially-accepted");
        files.forEach(this::assertBytesAreWhole);
        assertRecordsAreServed(files.get(2));
        assertWorkGoesOn(files.get(0));
        String fingerprint = Migrations.sha256(FirstRelease.KEY.getBytes(StandardCharsets.US_ASCII))
                .substring(0, 12);
        for (Part service : List.of(Part.INTAKE, Part.VALIDATION)) {
            Awaitility.await()
                    .atMost(Duration.ofMinutes(2))
                    .untilAsserted(() -> assertThat(Api.at(stack.origin(service))
                                    .get("/q/health/ready")
                                    .ok()
                                    .json()
                                    .findValuesAsText(fingerprint))
                            .containsExactly("not needed"));
        }
    }

    @Test
    void thePacksRegistersOpenInBothServices() {
        assertThat(firstRow("bc-teleplan", "fees").text("fee")).isEqualTo("11.11");
        assertThat(firstRow("part-d-fir", "enrollments").text("contract")).isEqualTo("S0001");
    }

    private static Fields firstRow(String pack, String table) {
        return new Programme(GATEWAY, pack)
                .admin()
                .call("list-" + table, Map.of())
                .ok()
                .tables()
                .get("rows")
                .get(0);
    }

    private void assertBytesAreWhole(Submitted file) {
        assertThat(file.responseKinds()).containsExactly("999", "277ca");
        assertThat(sha256("/v1/submissions/" + file.id() + "/content"))
                .isEqualTo(file.json().path("sha256").asText());
        file.json()
                .path("responses")
                .forEach(response -> assertThat(sha256(response.path("href").asText()))
                        .isEqualTo(response.path("sha256").asText()));
    }

    private void assertRecordsAreServed(Submitted first) {
        String held = first.records().at("/1/id").asText();
        assertThat(first.rules()).contains("claim-balance");
        assertThat(read("/v1/records/" + held).path("fields").toString()).contains(MEMBER.lastName());
        assertThat(read("/v1/records/" + held + "/history")
                        .at("/items/1/override/to")
                        .asText())
                .isEqualTo("held");
        assertThat(clinic.api().get("/v1/accepted-files/" + first.id()).ok().text())
                .contains("CLM*A1")
                .doesNotContain("CLM*A3");
        assertThat(read("/v1/claims/" + first.records().at("/0/id").asText())
                        .at("/status/state")
                        .asText())
                .isEqualTo("replaced");
        assertThat(read("/v1/reports/failures?usage=test").path("items").findValuesAsText("key"))
                .containsExactly("A3");
        assertThat(read("/v1/reports/failures?usage=test&state=closed")
                        .path("items")
                        .findValuesAsText("key"))
                .containsExactly("A2");
        assertThat(read("/v1/exchanges").path("items").findValuesAsText("responseKind"))
                .containsExactly("271");
        assertThat(GATEWAY.admin().get("/v1/code-sets/FIRST/codes/F1").ok().text())
                .contains("The first code");
    }

    private void assertWorkGoesOn(Submitted last) {
        String target = last.records().at("/0/id").asText();
        Submitted replacement = clinic.submit(clinic.files().replacement(MEMBER, "N1", target));
        assertThat(replacement.records().at("/0/lineage/replaces").asText()).isEqualTo(target);
        assertThat(clinic.askEligibility(clinic.files().eligibility(MEMBER))).contains("EB*1*");
    }

    private JsonNode read(String path) {
        return clinic.api().get(path).ok().json();
    }

    private String sha256(String path) {
        return Migrations.sha256(clinic.api().get(path).ok().bytes());
    }
}
