package org.claimgate.e2e;

import static org.claimgate.e2e.client.FirstRelease.MEMBER;
import static org.claimgate.e2e.client.FirstRelease.PARTNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.claimgate.e2e.client.Databases;
import org.claimgate.e2e.client.Dump;
import org.claimgate.e2e.client.FirstRelease;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Migrations;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Programme;
import org.claimgate.e2e.client.X12Files;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.identity.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Makes the dumps of the {@link FirstRelease} by using the product. Only {@code e2e/record-schema} runs it. */
class FirstSchemaRecording {

    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private final LocalStack stack = GATEWAY.stack();
    private final Partner clinic = new Partner(GATEWAY, PARTNER, stack.addClient(PARTNER, Role.SUBMITTER), PARTNER);

    /** Three files, of which the last is judged and still waits for its responses. */
    @SuppressWarnings("try")
    @Test
    void recordDumps() throws Exception {
        Api admin = GATEWAY.admin();
        admin.put("/v1/partners/" + PARTNER, Map.of("name", "First Clinic", "senderIds", List.of(PARTNER)))
                .ok();
        admin.post("/v1/code-sets?set=FIRST", "text/csv", "code,description\nF1,The first code")
                .ok();
        new Programme(GATEWAY, "bc-teleplan").load("fees", "item,fee\n00001,11.11");
        new Programme(GATEWAY, "part-d-fir")
                .load("enrollments", "cardholder_id,bin,contract,benefit_package\nFIRST1,100002,S0001,001");
        GATEWAY.addMember(MEMBER, "2020-01-01", "");
        X12Files files = clinic.files();
        JsonNode records = clinic.submit(
                        files.claims(MEMBER, "A1", "A2", "A3").replaceAll("(CLM\\*A[23])\\*100", "$1*999"))
                .records();
        admin.post(
                        "/v1/records/" + records.at("/1/id").asText() + "/overrides",
                        "application/json",
                        "{\"standing\": \"held\", \"reason\": \"The rule is under review.\"}")
                .ok();
        clinic.submit(files.replacement(MEMBER, "B1", records.at("/0/id").asText()));
        clinic.askEligibility(files.eligibility(MEMBER));

        Databases databases = GATEWAY.databases();
        try (Connection held = databases.holdJobs(Part.REPORTING, clinic)) {
            clinic.send("", files.claims(MEMBER, "C1").getBytes(StandardCharsets.UTF_8));
            databases.awaitCount(Part.REPORTING, "override", 1);
            databases.awaitCount(Part.REPORTING, "job", 3);
            databases.awaitCount(Part.INTAKE, "submission_stage where state = 'done'", 8);
            databases.awaitCount(Part.INTAKE, "submission where verdict is not null", 3);
            Migrations.recordChecksums();
            for (Part service : Part.SERVICES) {
                databases.awaitCount(service, "outbox", 0);
                Files.writeString(
                        FirstRelease.dumpOf(service), Dump.of(stack, service).text());
            }
        }
    }
}
