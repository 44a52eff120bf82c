package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.RetryRequested;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.event.Topics;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.failure.Unavailable;
import org.junit.jupiter.api.Test;

/** The platform's outbox, inbox and job runner, and how intake shows their work. */
@QuarkusTest
class JobsTest extends IntakeFixture {

    private static final String SUBMISSIONS = Topics.submissions("hipaa");

    @Inject
    Outbox outbox;

    @Test
    void anEventHasTheDocumentedShapeAndThePartnerAsKey() {
        String id = submit(partner, "abc");

        var message = topics.awaitContaining(Topics.VERDICTS, id);
        JsonObject verdict = new JsonObject(message.value());

        assertThat(message.key()).isEqualTo(partner);
        assertThat(verdict.fieldNames())
                .containsExactlyInAnyOrder(
                        "version", "submission", "status", "counts", "usage", "recordKinds", "packVersion", "revision");
        assertThat(verdict.getMap())
                .containsEntry("version", 1)
                .containsEntry("status", "accepted")
                .containsEntry("usage", "test");
        assertThat(verdict.getJsonObject("submission").fieldNames())
                .containsExactlyInAnyOrder("id", "number", "pack", "filename", "size", "receivedAt", "sender");
    }

    @Test
    void onlyCommittedEventsLeaveAndInTheirOrder() {
        List<UUID> committed = Stream.generate(UUID::randomUUID).limit(300).toList();
        assertThatThrownBy(() -> database.transaction(tx -> {
                    outbox.add(tx, new RetryRequested(UUID.randomUUID(), partner));
                    throw new Fault("No commit.");
                }))
                .isInstanceOf(Fault.class);
        database.transaction(tx -> {
            committed.forEach(id -> outbox.add(tx, new RetryRequested(id, partner)));
            return tx;
        });

        topics.awaitContaining(Topics.RETRIES, committed.get(299).toString());
        assertThat(topics.all(Topics.RETRIES).stream().filter(message -> partner.equals(message.key())))
                .extracting(message -> UUID.fromString(new JsonObject(message.value()).getString("submission")))
                .isEqualTo(committed);
    }

    @Test
    void eventsThatComeAgainOrAreNoEventsChangeNothing() {
        List<String> runs = new CopyOnWriteArrayList<>();
        stages.script(
                partner, (stage, job, tx) -> runs.add(job.submission().id().toString()));
        String id = submit(partner, "abc");
        String before = settled(id).prettify();

        for (String topic : List.of(SUBMISSIONS, Topics.VERDICTS, Topics.PROGRESS)) {
            Stream.of(
                            "not json",
                            "{}",
                            "{\"version\": 1, \"submission\": {}}",
                            "{\"version\": 1, \"submission\": \"" + id + "\"}")
                    .forEach(junk -> topics.publish(topic, partner, junk));
            topics.all(topic).stream()
                    .filter(message -> message.value().contains(id))
                    .forEach(message -> topics.publish(topic, partner, message.value()));
        }

        assertThat(settled(submit(partner, "behind them")).getString("status")).isEqualTo("accepted");
        assertThat(runs).filteredOn(id::equals).hasSize(Stage.values().length);
        assertThat(settled(id).prettify()).isEqualTo(before);
    }

    @Test
    void aPartnersFilesKeepTheirOrderWhileOtherPartnersPass() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<String> order = new CopyOnWriteArrayList<>();
        stages.script(partner, (stage, job, tx) -> {
            if (stage == Stage.VALIDATION) {
                order.add(job.submission().id().toString());
                gate.join();
            }
        });
        List<String> ids =
                Stream.of("a", "b", "c", "d").map(text -> submit(partner, text)).toList();
        try {
            eventually().until(() -> count("job where partner = $1", partner) == 4 && !order.isEmpty());
            assertThat(settled(submit(enrolled(), "passing")).getString("status"))
                    .isEqualTo("accepted");
            assertThat(order).containsExactly(ids.get(0));
        } finally {
            gate.complete(null);
        }

        settled(ids.get(3));
        assertThat(order).isEqualTo(ids);
    }

    @Test
    void aLaneThatAnotherReplicaHoldsIsTakenOverWhenItsTransactionEnds() {
        String id = database.transaction(replica -> {
            replica.lock("job validation " + partner);
            String held = submit(partner, "held");
            eventually().until(() -> count("job where partner = $1", partner) == 1);
            settled(submit(enrolled(), "passing"));
            submitter(partner).get("/v1/submissions/{id}", held).then().body("status", equalTo("received"));
            return held;
        });

        assertThat(settled(id).getString("status")).isEqualTo("accepted");
    }

    @Test
    void theVerdictShowsOnlyOnceEligibilityHasAppliedTheFile() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        stages.script(partner, (stage, job, tx) -> {
            if (stage == Stage.ELIGIBILITY) {
                gate.join();
            }
        });
        String id = submit(partner, "abc");
        try {
            eventually().until(() -> count("response where partner = $1 and number is not null", partner) == 2);
            submitter(partner)
                    .get("/v1/submissions/{id}?wait=1", id)
                    .then()
                    .body("status", equalTo("processing"))
                    .body("counts", nullValue());
        } finally {
            gate.complete(null);
        }

        assertThat(settled(id).getString("status")).isEqualTo("accepted");
    }

    @Test
    void aJobThatKeepsFailingIsParkedAndItsRetryLeavesOneSetOfResponses() {
        stages.script(partner, (stage, job, tx) -> {
            if (stage == Stage.REPORTING && job.submission().size() == 6 && job.attempt() <= 2) {
                throw new Fault("The template is missing.");
            }
        });
        String id = submit(partner, "poison");

        JsonPath failed = settled(id);
        assertThat(failed.getString("status")).isEqualTo("failed");
        assertThat(failed.getMap("failure"))
                .isEqualTo(Map.of("stage", "reporting", "reason", "The template is missing."));
        assertThat(failed.getList("responses")).isEmpty();
        assertThat(settled(submit(partner, "next")).getString("status")).isEqualTo("accepted");

        as("admin")
                .post("/v1/submissions/{id}/retry", id)
                .then()
                .statusCode(202)
                .body("failure", nullValue());

        JsonPath retried = settled(id);
        assertThat(retried.getList("responses.kind")).containsExactly("999", "277ca");
        submitter(partner).get(retried.getString("responses[1].href")).then().body(equalTo("attempt 3"));
        assertThat(count("response where submission = $1", UUID.fromString(id))).isEqualTo(2);
        assertThat(count("blob_chunk where blob not in (select blob from submission union select blob from response"
                        + " union select blob from core_acknowledgement union select blob from inbound_file)"))
                .isZero();
        assertProblem(as("admin").post("/v1/submissions/{id}/retry", id), 409, "not-failed", "accepted");
        assertProblem(
                as("admin").post("/v1/submissions/{id}/retry", UUID.randomUUID()), 404, "not-found", "submission");
    }

    @Test
    void aFailedRunLeavesNoEffectAndItsReasonQuotesNoData() {
        stages.script(partner, (stage, job, tx) -> tx.rows("select $1::text::integer", "Marlow Quill"));
        String id = submit(partner, "abc");

        assertThat(settled(id).getString("failure.reason"))
                .isEqualTo("The database refused a statement with SQLSTATE 22P02.");
        assertThat(topics.all(Topics.VERDICTS))
                .noneMatch(message -> message.value().contains(id));
    }

    @Test
    void anOutageOrALostConnectionMakesAJobWaitAndNotPark() {
        stages.script(partner, (stage, job, tx) -> {
            if (stage == Stage.VALIDATION && job.attempt() <= 2) {
                throw new Unavailable("The intake service is not answering.", null);
            }
            if (stage == Stage.REPORTING && job.attempt() <= 2) {
                tx.execute("select pg_terminate_backend(pg_backend_pid())");
            }
        });

        JsonPath submission = settled(submit(partner, "abc"));

        assertThat(submission.getString("status")).isEqualTo("accepted");
        assertThat(submission.getList("responses.kind")).containsExactly("999", "277ca");
    }

    @Test
    void aJobThatNeverLivesToReportIsParkedInTheEnd() {
        stages.script(partner, (stage, job, tx) -> {
            if (job.attempt() == 1) {
                database.rows("update job set interruptions = 10 where partner = $1", partner);
                tx.execute("select pg_terminate_backend(pg_backend_pid())");
            }
        });

        assertThat(settled(submit(partner, "abc")).getString("failure.reason")).contains("10 times in a row");
    }
}
