package org.claimgate.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.eligibility.realtime.Question;
import org.claimgate.eligibility.storage.RealTimeConnections;
import org.claimgate.platform.database.Queries;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RealTimeTest extends EligibilityFixture {

    private static final String ELIGIBILITY = "/v1/eligibility";
    private static final String KIND = "Claimgate-Response-Kind";

    private final String inquiry = X12.eligibility(id);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/edi-x12",
                "text/plain",
                "application/x-www-form-urlencoded",
                "application/octet-stream"
            })
    void a270OfAnyContentTypeGetsIts271(String type) {
        addMember("NOT-DEFINED");
        EncoderConfig asText = EncoderConfig.encoderConfig().encodeContentTypeAs(type, ContentType.TEXT);

        Response response = submitter(partner)
                .config(RestAssured.config().encoderConfig(asText))
                .contentType(type)
                .body(inquiry)
                .post(ELIGIBILITY);

        assertThat(response.asString()).contains("ST*271", "TRN*2*TRACE1", "EB*1*");
        assertThat(response.header(KIND)).isEqualTo("271");
        assertThat(response.contentType()).startsWith("application/edi-x12");
    }

    @Inject
    Pool pool;

    @ConfigProperty(name = "quarkus.datasource.reactive.max-size")
    int poolSize;

    @Inject
    RealTimeConnections connections;

    @Test
    void aMemberIsFoundByNameAndAnUnknownOneGetsAnAaa() {
        send(
                "PUT",
                "/v1/members/" + id,
                "{'lastName': 'Van-Oak Jr', 'firstName': 'Bo', 'birthDate': '1961-02-03', 'coverages': [{'plan': 'P', 'start': '2020-01-01'}]}");

        assertThat(answer(partner, ELIGIBILITY, X12.eligibility("VANOAK*BO", "19610203")))
                .contains("MI*" + id, "EB*1*");
        assertThat(answer(partner, ELIGIBILITY, X12.eligibility("NOBODY*AT ALL****MI*X" + id, "19610203")))
                .contains("AAA*")
                .doesNotContain("EB*");
    }

    @Test
    void aPlanChangedByAnotherReplicaShowsInTheNextAnswer() {
        addMember(id);
        answer(partner, ELIGIBILITY, inquiry);
        send("PUT", "/v1/plans/" + id, "{'name': 'SILVER', 'benefits': [{'kind': 'deductible', 'amount': 750}]}");
        assertThat(answer(partner, ELIGIBILITY, inquiry)).contains("SILVER", "*750");

        database.rows("update plan set details = replace(details, 'SILVER', 'GOLD') where id = $1", id);

        assertThat(answer(partner, ELIGIBILITY, inquiry)).contains("GOLD");
    }

    @Test
    void aBrokenRequestGetsItsAcknowledgement() {
        assertThat(ask(partner, ELIGIBILITY, inquiry.replace("BHT*0022", "BHT*9999"))
                        .header(KIND))
                .isEqualTo("999");
        assertThat(ask(partner, ELIGIBILITY, inquiry.replace("LARKSPUR   ", "IMPOSTOR   "))
                        .header(KIND))
                .isEqualTo("ta1");
        assertThat(ask(partner, "/v1/claim-status", inquiry).header(KIND)).isEqualTo("999");
        assertThat(exchanges().getList("items.outcome")).containsExactly("rejected", "rejected", "rejected");
    }

    @ParameterizedTest
    @CsvSource({"'', empty", "%PDF-1.7, PDF"})
    void whatIsNotX12GetsAProblemWithTheFindings(String body, String cause) {
        JsonPath problem = expect(400, ask(partner, ELIGIBILITY, body));

        assertThat(problem.getString("findings[0].message")).contains(cause);
        assertThat(exchanges().getList("items.outcome")).containsExactly("unreadable");
    }

    @Test
    void aRequestPastTheLimitOrForAnUnknownPackIsRefused() {
        byte[] large = new byte[Question.MAX_BYTES + 1];

        expect(413, submitter(partner).body(large).post(ELIGIBILITY));
        expect(
                413,
                submitter(partner)
                        .contentType("application/octet-stream")
                        .body(new ByteArrayInputStream(large))
                        .post(ELIGIBILITY));
        expect(400, ask(partner, ELIGIBILITY + "?pack=none", inquiry));
    }

    @Test
    void anExchangeIsRecordedWithItsControlNumbersForItsPartnerAlone() {
        addMember("ANY");
        Response response = ask(partner, ELIGIBILITY, inquiry);
        String exchange = response.header("Claimgate-Exchange");

        assertThat(exchanges().getMap("items[0]"))
                .containsAllEntriesOf(Map.of(
                        "id",
                        exchange,
                        "channel",
                        "x12",
                        "outcome",
                        "answered",
                        "usage",
                        "production",
                        "responseKind",
                        "271"))
                .containsEntry(
                        "controlNumbers",
                        Map.of(
                                "interchange",
                                "000000417",
                                "group",
                                "41",
                                "set",
                                "0007",
                                "response",
                                response.asString().substring(90, 99)));
        assertThat(count("audit where subject = $1", exchange)).isOne();
        assertThat(count("exchange, member where subjects = member.number::text and member_key = $1", id))
                .isOne();
        String other = enroll(unique("other-"), Set.of(), null);
        assertThat(expect(200, submitter(other).get("/v1/exchanges?partner=" + partner))
                        .getList("items"))
                .isEmpty();
        assertThat(expect(200, submitter(other).get("/v1/exchanges/response-times"))
                        .getList("items"))
                .isEmpty();
        assertThat(read("/v1/exchanges/response-times?partner=" + partner).getInt("items[0].exchanges"))
                .isOne();
    }

    @Test
    void theMonthlyFigureCountsSlowAndFailedExchangesAsLate() {
        database.rows("""
                insert into exchange (id, received_at, answered_at, partner, actor, pack, kind, channel, outcome, subjects)
                select gen_random_uuid(), at, at + seconds * interval '1 second', $1, '', '', 'eligibility-inquiry', 'x12', outcome, ''
                from (values (1, 'answered'), (20, 'rejected'), (21, 'answered'), (2, 'failed'), (1, 'unreadable')) as given (seconds, outcome),
                    (values (timestamptz '2020-01-31 23:59:59Z')) as received (at)""", partner);

        JsonPath report = read("/v1/exchanges/response-times?month=2020-01&partner=" + partner);

        assertThat(report.getMap("items[0]"))
                .containsAllEntriesOf(Map.of(
                        "month", "2020-01", "exchanges", 4, "within20Seconds", 2, "share", 0.5f, "meetsCore", false));
        assertThat(report.getMap("items[0].milliseconds"))
                .containsEntry("p50", 2000f)
                .containsEntry("max", 21000f);
        expect(400, as("analyst").get("/v1/exchanges/response-times?month=January"));
    }

    @Test
    void latencyIsGivenByPeriodAndPackToThoseWhoMaySeeThePartner() {
        database.rows("""
                insert into exchange (id, received_at, answered_at, partner, actor, pack, kind, channel, outcome, subjects)
                select gen_random_uuid(), at, at + seconds * interval '1 second', $1, '', pack, '', 'x12', 'answered', ''
                from (values (timestamptz '2019-03-01 23:59:59Z', 1, 'hipaa'), ('2019-03-02 00:00:00Z', 3, 'hipaa'),
                    ('2019-03-02 00:00:00Z', 9, 'other')) as given (at, seconds, pack)""", partner);
        String march = "/v1/exchanges/latency?from=2019-03-01&to=2019-03-31&partner=" + partner;

        JsonPath days = read(march + "&pack=hipaa");

        assertThat(days.getList("items.period")).containsExactly("2019-03-01", "2019-03-02");
        assertThat(days.getList("items.milliseconds.max")).containsExactly(1000f, 3000f);
        assertThat(read(march + "&period=all").getList("items.exchanges")).containsExactly(3);
        assertThat(expect(
                                200,
                                submitter(enroll(unique("other-"), Set.of(), null))
                                        .get(march))
                        .getList("items"))
                .isEmpty();
    }

    @Test
    void aPartnerPastItsRateIsToldWhenToComeBack() {
        String limited = enroll(unique("limited-"), Set.of(), 1);

        Response refused = Stream.generate(() -> ask(limited, ELIGIBILITY, inquiry))
                .limit(50)
                .filter(response -> response.statusCode() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(refused.header("Retry-After")).isEqualTo("1");
        answer(partner, ELIGIBILITY, inquiry);
    }

    @Test
    void concurrentRequestsAreEachRecordedWithAControlNumberOfTheirOwn() throws Exception {
        addMember("ANY");

        assertThat(together(4, 60)).map(Response::statusCode).containsOnly(200);

        assertThat(exchanges().getList("items.controlNumbers.response"))
                .hasSize(60)
                .doesNotHaveDuplicates();
    }

    @Test
    void aHangingSearchGivesAaa42AndThoseOverTheLimitGet503() throws Exception {
        addMember("ANY");
        answer(partner, ELIGIBILITY, inquiry);
        try (Connection other = lock("member")) {
            Map<Integer, List<Response>> byStatus =
                    together(12, 12).stream().collect(Collectors.groupingBy(Response::statusCode));

            assertThat(byStatus).containsOnlyKeys(200, 503);
            assertThat(byStatus.get(200))
                    .map(Response::asString)
                    .allMatch(x12 -> x12.matches("(?s).*AAA\\*.\\*\\*42\\*.*"));
        }
        assertThat(exchanges().getList("items.outcome")).contains("unavailable");
        assertThat(answer(partner, ELIGIBILITY, inquiry)).contains("EB*1*");
    }

    @Test
    void anInquiryIsAnsweredWhileOtherWorkHoldsTheWholePool() {
        addMember("ANY");
        List<SqlConnection> held =
                Stream.generate(pool::getConnectionAndAwait).limit(poolSize).toList();
        try {
            assertThat(answer(partner, ELIGIBILITY, inquiry)).contains("EB*1*");
        } finally {
            held.forEach(SqlConnection::closeAndAwait);
        }
        assertThat(exchanges().getList("items.outcome")).containsExactly("answered");
    }

    @Test
    void aSearchThatPostgresqlRefusesLeavesThoseBehindItOnTheConnectionWhole() {
        Queries lookUps = connections.lookUps();

        List<Object> results = Uni.join()
                .all(Stream.of(4, 0, 2, 0, 1)
                        .map(divisor -> lookUps.query("select 8 / $1::int", divisor)
                                .map(rows -> rows.get(0).getValue(0))
                                .onFailure()
                                .recoverWithItem("refused"))
                        .toList())
                .andFailFast()
                .await()
                .indefinitely();

        assertThat(results).containsExactly(2, "refused", 4, "refused", 8);
    }

    @Test
    void noAnswerLeavesUnrecorded() throws SQLException {
        addMember("ANY");
        try (Connection other = lock("exchange")) {
            Response refused = ask(partner, ELIGIBILITY, inquiry);

            assertThat(expect(503, refused).getString("detail")).contains("database");
        }
        assertThat(answer(partner, ELIGIBILITY, inquiry)).contains("EB*1*");
    }

    @Test
    void historyRulesRememberAPartnersEarlierRequests() {
        String path = ELIGIBILITY + "?pack=" + OncePack.ID;

        assertThat(ask(partner, path, inquiry).header(KIND)).isEqualTo("271");
        assertThat(ask(partner, path, inquiry).header(KIND)).isEqualTo("ta1");
        assertThat(ask(partner, path, X12.asTest(inquiry)).header(KIND)).isEqualTo("271");
        assertThat(ask(enroll(unique("other-"), Set.of(), null), path, inquiry).header(KIND))
                .isEqualTo("271");
    }

    private JsonPath exchanges() {
        return expect(200, submitter(partner).get("/v1/exchanges"));
    }

    private Connection lock(String table) throws SQLException {
        Connection other = server.connect();
        other.setAutoCommit(false);
        other.createStatement().execute("lock table " + table);
        return other;
    }

    private List<Response> together(int threads, int requests) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(threads);
        try {
            List<Response> responses = new ArrayList<>();
            for (Future<Response> sent : clients.<Response>invokeAll(
                    Collections.nCopies(requests, () -> ask(partner, ELIGIBILITY, inquiry)))) {
                responses.add(sent.get());
            }
            return responses;
        } finally {
            clients.shutdown();
        }
    }
}
