package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.periodic.PeriodicTasks;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LettersTest extends IntakeFixture {
    private static final String MAIL = "&kind=statement&usage=test";

    @Inject
    PeriodicTasks tasks;

    @Test
    void aLetterThatIsSentTwiceIsInTheMailboxOnce() {
        UUID id = UUID.randomUUID();

        post(id, partner, MAIL, "paid").then().statusCode(204);
        post(id, partner, MAIL, "paid").then().statusCode(204);

        JsonPath listed = mailbox("");
        assertThat(listed.getList("items.id")).containsExactly(id.toString());
        assertThat(listed.getString("items[0].usage")).isEqualTo("test");
        assertThat(listed.getString("items[0].submission")).isNull();
        assertThat(submitter(partner).get(listed.getString("items[0].href")).asString())
                .isEqualTo("paid");
        assertProblem(post(UUID.randomUUID(), "nobody", MAIL, "paid"), 422, "undeliverable", "no such partner");
    }

    @Test
    void aFileIsSubmittedOnceForAPartnerAndHeldToItsUsage() {
        List<Set<Usage>> seen = new CopyOnWriteArrayList<>();
        stages.script(
                partner, (stage, job, tx) -> seen.add(job.submission().sender().usages()));
        UUID id = UUID.randomUUID();

        post(id, partner, "&usage=test", "abc").then().statusCode(204);
        post(id, partner, "&usage=test", "abc").then().statusCode(204);

        List<String> submitted =
                submitter(partner).get("/v1/submissions").jsonPath().getList("items.id");
        assertThat(submitted).hasSize(1);
        settled(submitted.get(0));
        settled(accepted(as("analyst").post("/v1/submissions/{id}/reprocessing", submitted.get(0))));
        assertThat(seen).containsOnly(Set.of(Usage.TEST));
    }

    @Test
    void anOldLetterGoesWithItsBundleAndLeavesTheOthersInIt() {
        UUID old = UUID.randomUUID();
        UUID young = UUID.randomUUID();
        post(old, partner, MAIL, "old");
        post(young, partner, MAIL, "young");
        submitter(partner)
                .contentType("application/json")
                .body(Map.of("ids", List.of(old, young), "zip", true))
                .post("/v1/mailbox/restorations")
                .then()
                .statusCode(200);

        database.transaction(tx -> {
            tx.lock("periodic letter-expiry");
            tasks.hasten(tx, "letter-expiry");
            return tx.update("update response set posted_at = posted_at - interval '31 days' where id = $1", old);
        });

        eventually()
                .untilAsserted(() -> assertThat(mailbox("").getList("items.id")).containsExactly(young.toString()));
    }

    @Test
    void aUsageMustBeEnrolledAndAFinalVerdictIsNotReprocessed() {
        enroll(partner, """
                {"name": "Birch Clinic", "senderIds": ["BIRCH"], "packs": ["told"], "usages": ["test"]}""");

        assertProblem(
                submitter(partner).body("abc").post("/v1/submissions?pack=told&usage=production"),
                403,
                "usage-not-enrolled",
                "production");
        String id = answered("told", "a", "abc").getString("id");
        assertProblem(
                as("analyst").post("/v1/submissions/{id}/reprocessing", id),
                409,
                "verdicts-final",
                "send the record again");
    }

    private Response post(UUID id, String owner, String more, String text) {
        return as("service")
                .body(text)
                .put("/internal/letters/" + id + "?pack=small&name=may.txt&partner=" + owner + more);
    }
}
