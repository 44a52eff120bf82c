package org.claimgate.reporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.SubmissionPurged;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.reporting.routing.SilenceWatch;
import org.claimgate.testkit.StandIn;
import org.claimgate.testkit.StandIn.Reply;
import org.junit.jupiter.api.Test;

/** The route log in the database. What is routed, and how it reads, is tested with the packs. */
@QuarkusTest
class RoutingTest extends ReportingFixture {

    private static final String PACK = "availity";

    @Inject
    Packs packs;

    @Inject
    SilenceWatch silence;

    private final String payer = "payer-" + UUID.randomUUID();

    private final Directory directory = new Directory() {
        @Override
        public List<Payer> payers(List<String> ids) {
            return List.of(new Payer("LARK1", "LARKSPUR", "LARKSPUR", payer, List.of(), false, false));
        }

        @Override
        public MemberMatches members(Usage usage, List<MemberSearch> searches) {
            throw new AssertionError();
        }

        @Override
        public List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches) {
            throw new AssertionError();
        }

        @Override
        public List<Provider> providers(List<String> ids) {
            throw new AssertionError();
        }
    };

    /** Two claims for the payer, and one for an id that the directory lacks. */
    private VerdictReached claims() throws IOException {
        try (InputStream sample = PackCatalog.class.getResourceAsStream("/packs/" + PACK + "/samples/claims.txt")) {
            return sent(
                    new Sender(partner, Set.of("AV09311993"), Set.of(Usage.values()), Set.of()), sample.readAllBytes());
        }
    }

    private VerdictReached sent(Sender sender, byte[] bytes) throws IOException {
        ReceivedFile any = file(sender.partner(), "2026-01-20");
        ReceivedFile file =
                new ReceivedFile(any.id(), any.number(), PACK, "sent.txt", bytes.length, any.receivedAt(), sender);
        siblings.on("GET", "/internal/submissions/" + file.id() + "/content", Reply.bytes(bytes));
        return judged(
                file,
                Steps.judge(
                        file.packIn(packs),
                        new ByteArrayInputStream(bytes),
                        Judging.of(file.forEngine()).withDirectory(directory)));
    }

    /** The payer's 277CA for what was routed to it. */
    private VerdictReached answerTo(VerdictReached claims, String attempt) throws IOException {
        Pack standard = packs.find("hipaa").orElseThrow();
        Submission received = Submission.offline("in", claims.submission().receivedAt());
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        InputStream routed =
                new ByteArrayInputStream(letters(claims, attempt, payer).get(0).body());
        try (Results results = Steps.judge(standard, routed, Judging.of(received))) {
            standard.respond(
                    results,
                    new Responding(
                            received, received.receivedAt().atZone(ZoneOffset.UTC), new AtomicLong()::incrementAndGet),
                    response -> response.kind().equals("277ca") ? answer : OutputStream.nullOutputStream());
        }
        return sent(
                new Sender(payer, Set.of("LARK1"), Set.of(Usage.values()), Set.of(Sender.PAYER)), answer.toByteArray());
    }

    private List<StandIn.Request> letters(VerdictReached verdict, String attempt, String recipient) {
        return siblings.requests("PUT", mailbox(verdict.submission(), attempt)).stream()
                .filter(request -> request.query().endsWith("&partner=" + recipient))
                .toList();
    }

    private JsonPath batches(String filter) {
        return ok(as("analyst").get("/v1/routed?partner=" + partner + filter));
    }

    private long rows(String table, String column, VerdictReached verdict) {
        return database.rows(
                        "select count(*) from " + table + " where " + column + " / 10000000 = $1",
                        verdict.submission().number())
                .get(0)
                .getLong(0);
    }

    @Test
    void anAnswerCompletesItsBatchAndTheReportGoesToTheSubmitter() throws IOException {
        VerdictReached claims = claims();
        answer(claims);
        assertThat(batches("").getList("items.state")).containsExactly("complete", "waiting");
        assertThat(batches("&payer=LARK1").getInt("items[0].open")).isEqualTo(2);

        VerdictReached answer = answerTo(claims, "1");
        assertThat(answer(answer).getString("state")).isEqualTo("done");

        assertThat(letters(answer, "1", partner)).singleElement().satisfies(report -> {
            assertThat(report.query()).containsPattern("name=EBT-LARKSPUR-\\d{12}-001.ebt");
            assertThat(report.text()).containsPattern("Accepted Claims: +2").contains("sent.txt");
        });
        assertThat(batches("&state=complete").getList("items.late")).containsExactly(false, false);
        assertThat(ok(submitter(payer).get("/v1/routed")).getList("items")).isEmpty();
    }

    @Test
    void aJobThatFailsAndARepeatedEventRouteEachClaimOnce() throws IOException {
        VerdictReached claims = claims();
        siblings.on(
                "PUT",
                mailbox(claims.submission(), "1"),
                request -> Reply.status(request.query().endsWith(payer) ? 500 : 204));

        topics.publish(
                claims.topic(), claims.partner(), json.valueToTree(claims).toString());
        assertThat(answer(claims).getInt("attempt")).isEqualTo(2);
        answer(answerTo(claims, "2"));

        assertThat(letters(claims, "3", payer)).isEmpty();
        assertThat(rows("routed", "id", claims)).isEqualTo(3);
        assertThat(batches("").getList("items.state")).containsExactly("complete", "complete");
    }

    @Test
    void silencePastItsTimeIsFlaggedAndALateAnswerStillCounts() throws IOException {
        VerdictReached claims = claims();
        answer(claims);
        database.rows("update routed_batch set due_at = due_at - interval '30 days' where payer_partner = $1", payer);

        database.transaction(tx -> silence.run(tx, Instant.MIN));

        assertThat(batches("&state=overdue").getList("items.payer")).containsExactly("LARK1");
        assertThat(database.rows("select from routed_batch where partner = $1 and flagged_at is not null", partner))
                .hasSize(1);
        answer(answerTo(claims, "1"));
        assertThat(batches("&state=complete&payer=LARK1").getList("items.late")).containsExactly(true);
    }

    @Test
    void patientDataIsEncryptedAndGoesWithTheRecordsAfterWhichAnAnswerIsUnmatched() throws IOException {
        VerdictReached claims = claims();
        answer(claims);
        assertThat(database.rows("select from routed where position('OSTERGILL' in request) > 0"))
                .isEmpty();

        ReceivedFile file = claims.submission();
        SubmissionPurged purged =
                new SubmissionPurged(file.id(), file.number(), partner, SubmissionPurged.Part.RECORDS, Instant.now());
        topics.publish(purged.topic(), partner, json.valueToTree(purged).toString());
        await().atMost(Duration.ofMinutes(1)).until(() -> rows("routed_batch", "id", claims) == 0);
        answer(answerTo(claims, "1"));

        assertThat(rows("routed", "id", claims) + rows("routed_key", "record", claims))
                .isZero();
        assertThat(ok(as("analyst").get("/v1/routed/unmatched?partner=" + payer))
                        .getList("items.reason"))
                .containsExactly("no-match", "no-match");
    }
}
