package org.claimgate.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.office.OperationCall;
import org.claimgate.platform.office.RemoteCounter;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TellerTest extends EligibilityFixture {
    private static final String PHARMACY = "/v1/pharmacy";

    @Test
    void ofSimultaneousIdenticalRequestsOnlyOneIsTheFirst() {
        List<CompletableFuture<String>> asked = IntStream.range(0, 6)
                .mapToObj(at -> CompletableFuture.supplyAsync(
                        () -> answer(partner, PHARMACY, id), task -> new Thread(task).start()))
                .toList();

        assertThat(asked.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6");
        assertThat(count("exchange where partner = $1 and outcome = 'answered'", partner))
                .isEqualTo(6);
    }

    @Test
    void testAndProductionAreKeptApart() {
        assertThat(answer(partner, PHARMACY + "?pack=counter&usage=test", id)).isEqualTo("1");
        assertThat(answer(partner, PHARMACY + "?usage=production", id)).isEqualTo("1");
        assertThat(answer(partner, PHARMACY, id)).isEqualTo("2");
    }

    @Test
    void aRequestThatCannotBeServedIsToldWhy() {
        String trainee = unique("trainee-");
        enroll(new Partner(
                trainee,
                trainee,
                Set.of(trainee),
                Set.of(),
                Set.of(CounterPack.ID),
                Set.of(Usage.TEST),
                Set.of(),
                Set.of(),
                null,
                Set.of()));

        assertThat(expect(400, ask(partner, PHARMACY + "?pack=hipaa", id)).getString("type"))
                .endsWith("no-real-time");
        assertThat(expect(403, ask(trainee, PHARMACY + "?usage=production", id)).getString("type"))
                .endsWith("usage-not-enrolled");
    }

    @Test
    void aFileWhoseJobStartsAgainIsNotServedTwice() throws IOException {
        Sender sender = new Sender(partner, Set.of(), Set.of(Usage.PRODUCTION), Set.of());
        ReceivedFile file =
                new ReceivedFile(UUID.randomUUID(), 900_001, CounterPack.ID, "sent", 1, Instant.now(), sender);
        List<RemoteCounter.Queued> records = Stream.of(1, 2)
                .map(number -> new RemoteCounter.Queued(number, "claim", id, Location.FILE, Map.of()))
                .toList();
        byte[] chunk = json.writeValueAsBytes(new RemoteCounter.Chunk(file, Usage.PRODUCTION, records));

        for (int attempt = 0; attempt < 2; attempt++) {
            JsonPath decisions = expect(200, as("service").body(chunk).post(RemoteCounter.PATH));
            assertThat(decisions.getList("answer.times")).containsExactly("1", "2");
        }
        assertThat(answer(partner, PHARMACY, id)).isEqualTo("3");
        assertThat(count(
                        "audit where action = 'record.serve' and subject = $1",
                        file.forEngine().recordId(2)))
                .isPositive();
        expect(403, as("admin").body(chunk).post(RemoteCounter.PATH));
    }

    @Test
    void anOperationWorksOnTheTellersRegister() throws IOException {
        answer(partner, PHARMACY, id);

        expect(403, operate("analyst", "forget", Map.of("word", id)));
        expect(200, operate("service", "forget", Map.of("word", id)));

        assertThat(answer(partner, PHARMACY, id)).isEqualTo("1");
    }

    @Test
    void aChangeToAReferenceRowShowsInTheNextAnswer() throws IOException {
        assertThat(answer(partner, PHARMACY, id)).isEqualTo("1");

        expect(200, operate("service", "title", Map.of("word", id, "title", "No.")));
        assertThat(answer(partner, PHARMACY, id)).isEqualTo("No.2");

        expect(200, operate("service", "title", Map.of("word", id, "title", "#")));
        assertThat(answer(partner, PHARMACY, id)).isEqualTo("#3");
    }

    private Response operate(String role, String operation, Map<String, String> input) throws IOException {
        ByteArrayOutputStream call = new ByteArrayOutputStream();
        Caller analyst = new Caller("ada", Set.of("analyst"), null);
        new OperationCall(analyst, CounterPack.ID, operation, Usage.PRODUCTION, input).writeTo(call, json);
        return as(role).body(call.toByteArray()).post(OperationCall.INTERNAL_PATH);
    }
}
