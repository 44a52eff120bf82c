package org.claimgate.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Decision;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.office.DailyOperations;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.OperationCall;
import org.claimgate.platform.office.RemoteCounter;
import org.claimgate.testkit.StandIn.Reply;
import org.claimgate.testkit.StandIn.Request;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OfficeTest extends ValidationFixture {
    private static final String LETTERS = "/internal/letters/*";
    private static final String OPERATIONS = "/v1/packs/clerked/operations";

    @Inject
    Offices offices;

    @Inject
    Packs packs;

    @Inject
    DailyOperations daily;

    @BeforeEach
    void takeLetters() {
        siblings.on("PUT", LETTERS, Reply.status(204));
    }

    @Test
    void aRejectedFileKeepsAndPostsNothing() {
        judged(stored(partner, KeepingPack.CLERKED, "A,first\nB,STOP"));
        judged(stored(partner, KeepingPack.CLERKED, "C,second\nD,third"));

        assertThat(keys("test")).containsExactly("C", "D");
        assertThat(keys("production")).isEmpty();
        assertThat(posted(partner)).extracting(Request::text).containsExactly("second", "third");
    }

    @Test
    void keysArePagedInTheOrderOfTheirCharacters() {
        judged(stored(partner, KeepingPack.CLERKED, "a,x\n%FFFD,x\nB,x\n%D83D%DE00,x\n%00E9,x\nB%0000,x\nB ,x"));

        assertThat(keys("test")).containsExactly("\uD83D\uDE00", "\uFFFD", "B", "B\0", "B ", "a", "é");
    }

    @Test
    void aValueIsEncryptedAndOpensOnlyInItsOwnRow() {
        judged(stored(partner, KeepingPack.CLERKED, "A,Quillfeather\nB,Marlow"));
        String own = "register where starts_with(key, $1)";

        assertThat(count(own, partner)).isEqualTo(2);
        assertThat(count(own + " and position('Quillfeather' in value) > 0", partner))
                .isZero();
        database.rows(
                "update register set value = (select value from " + own + " limit 1) where starts_with(key, $1)",
                partner);
        call(as("analyst"), "list?usage=test", Map.of("partner", partner))
                .then()
                .statusCode(500);
    }

    @Test
    void aRefusalNamesItsFieldAndTakesAllBack() {
        assertThat(ok(keep(partner, "125.50")).getString("fields.amount")).isEqualTo("125.50");

        keep(partner, "-1").then().statusCode(400).body("field", equalTo("amount"), "type", endsWith("bad-field"));

        assertThat(ok(call(as("analyst"), "list", Map.of("partner", partner))).getList("tables[0].rows.code"))
                .containsExactly("125.50");
        assertThat(posted(partner)).extracting(Request::text).containsExactly("125.50");
        assertThat(count("audit where subject = 'clerked/production/keep'")).isPositive();
    }

    @Test
    void callersGetOnlyWhatTheirRoleAndPartnerAllow() {
        JsonPath own = ok(call(submitter(partner), "list", Map.of("partner", partner)));

        assertThat(own.getList("actions")).isEmpty();
        assertThat(own.getString("tables[0].opens")).isNull();
        assertThat(ok(submitter(partner).get(OPERATIONS)).getList("items.name")).containsExactly("list", "echo");
        call(submitter(partner), "keep", Map.of()).then().statusCode(403);
        call(submitter("other"), "list", Map.of("partner", partner)).then().statusCode(404);
        submitter(partner).post("/v1/packs/tiny/operations/list").then().body("type", endsWith("pack-not-enrolled"));
        as("analyst").post(OPERATIONS + "/list").then().body("field", equalTo("partner"));
        as("analyst").post(OPERATIONS + "/list?partner=x").then().body("detail", containsString("in the body"));
        call(as("analyst"), "list", Map.of("partner", List.of())).then().body("detail", containsString("must be text"));
    }

    @Test
    void aFileGoesInAndComesOut() {
        String text = "0123456789".repeat(40_000);

        Response echoed = submitter(partner).body(text).post(OPERATIONS + "/echo?name=sent.txt&usage=test");

        assertThat(echoed.asString()).isEqualTo(text);
        assertThat(echoed.header("Content-Disposition")).contains("sent.txt");
        assertThat(posted(partner)).singleElement().satisfies(submitted -> {
            assertThat(submitted.query()).contains("usage=test").doesNotContain("kind=");
            assertThat(submitted.text()).isEqualTo(text);
        });
    }

    @Test
    void aRefusedLetterIsSetAsideAndAnUnconfirmedOneGoesAgainUnderItsId() {
        String stranger = "stranger-" + partner;
        AtomicInteger tries = new AtomicInteger();
        byte[] refusal = "{\"detail\": \"There is no such partner.\"}".getBytes(StandardCharsets.UTF_8);
        siblings.on(
                "PUT",
                LETTERS,
                request -> request.query().contains(stranger)
                        ? new Reply(422, Problem.MEDIA_TYPE, refusal)
                        : Reply.status(tries.incrementAndGet() == 1 ? 503 : 204));

        ok(keep(stranger, "1"));
        ok(keep(partner, "2"));
        ok(keep(partner, "3"));

        List<Request> posted = posted(partner);
        assertThat(posted).extracting(Request::text).containsExactly("2", "2", "3");
        assertThat(posted.get(0).path()).isEqualTo(posted.get(1).path());
        assertThat(count("letter where partner = $1 and refusal like '%no such partner.'", stranger))
                .isOne();
    }

    @Test
    void missedDaysAreRunOnceEachAlthoughAnotherOperationFails() {
        LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(3);
        offices.transaction(tx -> {
            Register register = offices.open(tx, packs.find(KeepingPack.CLERKED).orElseThrow(), Usage.TEST, null)
                    .register();
            register.lock("$daily close");
            register.put(Key.of("$daily", "close"), Shape.of("day").with(first.toString()));
            register.clear(Key.of("days"));
            return register;
        });

        database.transaction(tx -> daily.run(tx, Instant.now()) || daily.run(tx, Instant.now()));

        assertThat(keys("days", "test"))
                .doesNotHaveDuplicates()
                .startsWith(first.datesUntil(first.plusDays(4))
                        .map(LocalDate::toString)
                        .toArray(String[]::new));
    }

    @Test
    void aVerdictOfAClerkIsFinal() {
        ReceivedFile file = judged(stored(partner, KeepingPack.CLERKED, "A,x"));

        as("analyst")
                .contentType("application/json")
                .body(Map.of("standing", "excluded", "reason", "Agreed."))
                .post("/v1/records/{id}/overrides", file.forEngine().recordId(1))
                .then()
                .statusCode(409)
                .body("type", endsWith("verdicts-final"));
    }

    @Test
    void aTellersRecordsAndOperationsGoToEligibility() throws IOException {
        Finding stop = RuleInfo.error("stop", 7, "", "").finding("It is refused.", Location.FILE);
        Map<String, Object> decision =
                new Decision(List.of(stop), List.of(), Fields.NONE).toFields().toMap();
        siblings.on("POST", RemoteCounter.PATH, Reply.json(json.writeValueAsString(List.of(decision))));
        byte[] refusal = "{\"field\": \"partner\"}".getBytes(StandardCharsets.UTF_8);
        siblings.on("POST", OperationCall.INTERNAL_PATH, new Reply(409, Problem.MEDIA_TYPE, refusal));

        ReceivedFile file = judged(stored(partner, KeepingPack.TOLD, "A,x"));
        submitter(partner)
                .body("bytes")
                .post("/v1/packs/told/operations/echo?name=n")
                .then()
                .statusCode(409)
                .contentType(Problem.MEDIA_TYPE)
                .body("field", equalTo("partner"));

        assertThat(findings(file, "").getList("findings.rule")).contains("stop");
        InputStream passedOn = new ByteArrayInputStream(
                siblings.requests("POST", OperationCall.INTERNAL_PATH).get(0).body());
        assertThat(OperationCall.read(passedOn, json).operator().enrolled().partner())
                .isEqualTo(partner);
        assertThat(passedOn).hasContent("bytes");
    }

    private Response keep(String owner, String amount) {
        return call(as("analyst"), "keep", "{\"partner\": \"%s\", \"amount\": %s}".formatted(owner, amount));
    }

    private static Response call(RequestSpecification caller, String operation, Object input) {
        return caller.contentType("application/json").body(input).post(OPERATIONS + "/" + operation);
    }

    private List<String> keys(String usage) {
        return keys(partner, usage);
    }

    private List<String> keys(String owner, String usage) {
        List<String> keys = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonPath page = ok(call(as("analyst"), "list?usage=" + usage, Map.of("partner", owner, "cursor", cursor)));
            keys.addAll(page.getList("tables[0].rows.key"));
            cursor = page.getString("actions[1].input.cursor");
        }
        return keys;
    }

    /** What intake was offered for a partner, once all of it has been taken. */
    private List<Request> posted(String owner) {
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> count("letter where partner = $1", owner) == 0);
        return siblings.requests("PUT", LETTERS).stream()
                .filter(request -> request.query().contains("partner=" + owner))
                .toList();
    }
}
