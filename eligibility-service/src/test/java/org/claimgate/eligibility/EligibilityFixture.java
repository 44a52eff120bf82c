package org.claimgate.eligibility;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsFile;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.testkit.ServiceEnvironment;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.StandIn.Reply;
import org.claimgate.testkit.Tokens;
import org.claimgate.testkit.Topics;
import org.junit.jupiter.api.BeforeEach;

/** What the service's tests start from: a partner and a member id of their own, and intake played by the stand-in. */
@QuarkusTestResource(ServiceEnvironment.class)
abstract class EligibilityFixture {

    private static final AtomicLong NUMBERS = new AtomicLong();
    private static final Map<String, String> PARTNERS = new ConcurrentHashMap<>();

    StandIn siblings;
    Topics topics;
    ServiceEnvironment.Database server;

    @Inject
    ObjectMapper json;

    @Inject
    Database database;

    @Inject
    Packs packs;

    final String partner = unique("clinic-");
    final String id = unique("M");

    @BeforeEach
    void enrollPartner() {
        siblings.on("GET", "/internal/partners", request -> {
            String found = PARTNERS.get(request.query().replaceFirst(".*=", ""));
            return found == null ? Reply.status(404) : Reply.json(found);
        });
        enroll(partner, Set.of(), null);
    }

    static String unique(String prefix) {
        return prefix + (100_000 + NUMBERS.incrementAndGet());
    }

    String enroll(String name, Set<String> providers, Integer requestsPerSecond) {
        Partner enrolled = new Partner(
                name,
                name,
                Set.of(name),
                Set.of(X12.SENDER),
                Set.of("hipaa", OncePack.ID, CounterPack.ID),
                Set.of(Usage.values()),
                Set.of(),
                providers,
                requestsPerSecond,
                Set.of());
        enroll(enrolled);
        return name;
    }

    void enroll(Partner enrolled) {
        PARTNERS.put(enrolled.id(), json.valueToTree(enrolled).toString());
    }

    RequestSpecification as(String role) {
        return given().header("Authorization", Tokens.bearer(siblings, "some-" + role, role));
    }

    RequestSpecification submitter(String name) {
        return given().header("Authorization", Tokens.bearer(siblings, name, "submitter"));
    }

    /** Single quotes in the body stand for double ones. */
    Response send(String method, String path, String body) {
        return as("admin")
                .contentType("application/json")
                .body(body.replace('\'', '"'))
                .request(method, path);
    }

    JsonPath read(String path) {
        return expect(200, as("analyst").get(path));
    }

    void addMember(String plan) {
        expect(201, send("PUT", "/v1/members/" + id, """
                {'lastName': 'Quillfeather', 'firstName': 'Isaac', 'birthDate': '1980-05-17', 'gender': 'M',
                 'coverages': [{'plan': '%s', 'start': '2020-01-01'}]}""".formatted(plan)));
    }

    Response ask(String name, String path, String x12) {
        return submitter(name)
                .contentType("application/edi-x12")
                .body(x12.getBytes(StandardCharsets.UTF_8))
                .post(path);
    }

    String answer(String name, String path, String x12) {
        Response response = ask(name, path, x12);
        assertThat(response.statusCode()).as(response::asString).isEqualTo(200);
        return response.asString();
    }

    /** Judges a file as validation would, and lets the stand-in serve the results. */
    VerdictReached judge(String x12, String... permissions) throws IOException {
        return judge(packs.find("hipaa").orElseThrow(), Judging::keepingRecords, x12, permissions);
    }

    VerdictReached judge(Pack pack, UnaryOperator<Judging> setting, String x12, String... permissions)
            throws IOException {
        Sender sender = new Sender(partner, Set.of(X12.SENDER), Set.of(Usage.values()), Set.of(permissions));
        ReceivedFile file = new ReceivedFile(
                UUID.randomUUID(), NUMBERS.incrementAndGet(), "hipaa", "sent.x12", x12.length(), Instant.now(), sender);
        InputStream bytes = new ByteArrayInputStream(x12.getBytes(StandardCharsets.UTF_8));
        try (Results results = Steps.judge(pack, bytes, setting.apply(Judging.of(file.forEngine())))) {
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            ResultsFile.write(results, stored);
            siblings.on("GET", "/internal/submissions/" + file.id() + "/results", Reply.bytes(stored.toByteArray()));
            return VerdictReached.of(file, results);
        }
    }

    /** Announces a verdict, and gives the state in which its job ends. */
    String announce(VerdictReached verdict) {
        topics.publish(
                verdict.topic(), verdict.partner(), json.valueToTree(verdict).toString());
        String submission = verdict.submission().id().toString();
        String ended = topics.await(
                        "claimgate.progress",
                        event -> event.value().contains(submission)
                                && !event.value().contains("\"started\""))
                .value();
        return JsonPath.from(ended).getString("state");
    }

    VerdictReached submit(int accepted, String x12, String... permissions) throws IOException {
        VerdictReached verdict = judge(x12, permissions);
        assertThat(verdict.counts().accepted()).as("accepted records").isEqualTo(accepted);
        assertThat(announce(verdict)).isEqualTo("done");
        return verdict;
    }

    long count(String from, Object... values) {
        return database.rows("select count(*) from " + from, values).get(0).getLong(0);
    }

    static JsonPath expect(int status, Response response) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(status);
        return response.jsonPath();
    }
}
