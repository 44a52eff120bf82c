package org.claimgate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.claimgate.platform.periodic.PeriodicTasks;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveryTest extends IntakeFixture {

    private static final List<String> YES = List.of("yes");

    @Inject
    PeriodicTasks tasks;

    @Test
    void aPartnerChoosesAmongWhatItsPackOffers() {
        JsonPath view = choose("small", Map.of("format", List.of("pipes"))).jsonPath();

        assertThat(view.getList("offered.id"))
                .containsExactly(
                        "format", "delivery-hours-all", "delivery-group", "delivery-zip", "delivery-line-ends");
        assertThat(view.getList("chosen.format")).containsExactly("pipes");
        assertProblem(choose("hipaa", Map.of("format", YES)), 400, "bad-preference", "are: delivery-hours-all");
        assertProblem(choose("small", Map.of("format", YES)), 400, "bad-preference", "are: text, pipes");
        assertProblem(choose("small", Map.of("format", List.of())), 400, "bad-preference", "exactly one");
        JsonPath reset = submitter(partner)
                .delete("/v1/partners/{id}/preferences?pack=small", partner)
                .jsonPath();
        assertThat(reset.getList("chosen.format")).containsExactly("text");
    }

    @Test
    void aFileIsAnsweredByThePreferencesOfItsArrival() {
        choose("small", Map.of("format", List.of("pipes"), "delivery-hours-all", laterHour()));
        List<Map<String, List<String>>> seen = new CopyOnWriteArrayList<>();
        stages.script(partner, (stage, job, tx) -> {
            database.rows("delete from preference where partner = $1", partner);
            seen.add(job.submission().forEngine().preferences());
        });

        JsonPath submission = answered("small", "a", "abc");

        assertThat(seen).isNotEmpty().allMatch(chosen -> List.of("pipes").equals(chosen.get("format")));
        assertThat(submission.getString("responses[0].dueAt")).endsWith(":00:00Z");
    }

    @Test
    void heldResponsesCanBeFetchedAtOnceAndAreJoinedWhenTheirHourHasPassed() {
        choose("hipaa", Map.of("delivery-hours-all", laterHour(), "delivery-group", YES));
        JsonPath first = answered("hipaa", "a", "abc");
        String second = answered("hipaa", "b", "def").getString("id");
        assertThat(submitter(partner).get(first.getString("responses[0].href")).asString())
                .isEqualTo("abc");
        assertThat(mailbox("").getList("items")).isEmpty();

        missTheHour();

        JsonPath files = mailbox("submission=" + second);
        assertThat(files.getList("items.name")).containsExactly("a.999", "a.277");
        assertThat(submitter(partner).get(files.getString("items[0].href")).asString())
                .isEqualTo("abcdef");
        assertThat(submitter(partner).get(files.getString("items[1].href")).asString())
                .isEqualTo("attempt 1\nattempt 1");
        assertThat(settled(second).getList("responses.bundle")).isEqualTo(files.getList("items.id"));
    }

    @Test
    void responsesComeInOneZipWithTheChosenLineEnds() throws IOException {
        choose("hipaa", Map.of("delivery-zip", YES, "delivery-line-ends", List.of("crlf")));
        String isa = "ISA" + "*0".repeat(15) + "*:~";
        answered("hipaa", "a", isa + "IEA*0~");
        eventually().until(() -> !mailbox("").getList("items").isEmpty());

        JsonPath files = mailbox("");
        assertThat(files.<String>getList("items.name"))
                .singleElement()
                .asString()
                .matches("responses-[0-9]{14}\\.zip");
        assertThat(unzip(
                        submitter(partner).get(files.getString("items[0].href")).asByteArray()))
                .isEqualTo(Map.of("a.999", isa + "\r\nIEA*0~\r\n", "a.277", "attempt 1"));
    }

    @Test
    void damagedBytesInOneResponseDoNotHoldUpTheRest() {
        choose("hipaa", Map.of("delivery-hours-all", laterHour(), "delivery-zip", YES));
        answered("hipaa", "a", "abc");
        database.rows(
                "delete from blob_chunk where blob in (select blob from response where partner = $1 and kind = '999')",
                partner);

        missTheHour();

        assertThat(mailbox("").getList("items.name")).containsExactly("a.999", "a.277");
    }

    @Test
    void aBundleIsPurgedWithAnyOfItsSubmissionsAndTheOthersLoseNothing() {
        choose("small", Map.of("delivery-hours-all", laterHour(), "delivery-zip", YES));
        answered("small", "young", "abc");
        UUID old = UUID.fromString(answered("small", "old", "def").getString("id"));
        missTheHour();
        String zip = mailbox("").getString("items[0].href");

        database.transaction(tx -> {
            tx.lock("periodic expiry");
            tasks.hasten(tx, "expiry");
            return tx.update("update submission set completed_at = now() - interval '31 days' where id = $1", old);
        });

        eventually().until(() -> submitter(partner).get(zip).statusCode() == 410);
        assertThat(mailbox("").getList("items.name")).containsExactly("young.999", "young.277");
    }

    static Map<String, String> unzip(byte[] archive) throws IOException {
        Map<String, String> members = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                members.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return members;
    }

    private Response choose(String pack, Map<String, List<String>> chosen) {
        return putOwn("/preferences?pack=" + pack, Map.of("chosen", chosen));
    }

    /** As after an outage that lasted past the hour. */
    private void missTheHour() {
        database.transaction(tx -> {
            tx.lock("periodic dispatch");
            tasks.hasten(tx, "dispatch");
            return tx.update("update response set due_at = due_at - interval '2 days' where partner = $1", partner);
        });
        eventually().until(() -> count("response where partner = $1 and due_at is not null", partner) == 0);
    }

    private static List<String> laterHour() {
        return List.of(Instant.now().plus(Duration.ofHours(12)).toString().substring(11, 13));
    }
}
