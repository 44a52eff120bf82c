package org.claimgate.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.ledger.Lineage;
import org.claimgate.engine.ledger.Repeat;
import org.claimgate.engine.ledger.Standing;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.testkit.StandIn.Reply;
import org.claimgate.validation.ledger.Blocks;
import org.claimgate.validation.ledger.StoredLedger;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LedgerTest extends LedgerFixture {

    @Inject
    Blocks blocks;

    @Test
    void anOriginalAndItsReplacementMayShareAFile() {
        ReceivedFile file = sent(original("A"), replacement("B", "A"), replacement("C", "A"), original("B"));

        assertThat(ledger()).containsExactly("A accepted inactive", "B accepted", "C rejected", "B rejected inactive");
        JsonPath second = ok(as("analyst").get("/v1/records/" + id(file, 2)));
        assertThat(second.getMap("lineage"))
                .isEqualTo(Map.of(
                        "action", "replacement", "repeat", "none", "chain", id(file, 1), "replaces", id(file, 1)));
        assertThat(second.getList("findings")).isEmpty();
        assertThat(ok(as("analyst").get("/v1/records/" + id(file, 3))).getList("findings.rule"))
                .containsExactly("original-not-current");
    }

    @Test
    void aReplacementFindsItsOriginalInAnEarlierChunk() {
        ReceivedFile file = sent(IntStream.rangeClosed(1, 1200)
                .mapToObj(n -> n == 1200 ? replacement("Z", "K1") : original("K" + n))
                .toArray(String[]::new));

        assertThat(versions("active=false")).containsExactly("K1 accepted inactive");
        assertThat(ok(as("analyst").get("/v1/records/" + id(file, 777))).getString("fields"))
                .contains("K777");
    }

    @Test
    void filesThatComeTogetherAndTwiceAreEnteredOnceAndInOrder() {
        List<ReceivedFile> files = IntStream.range(0, 6)
                .mapToObj(n ->
                        stored(partner, PACK, x12(n == 0 ? original("V0") : replacement("V" + n, "V" + (n - 1)))))
                .toList();

        files.forEach(this::announce);
        files.forEach(this::announce);
        sent(voiding("END", "V5"));

        assertThat(versions("standing=accepted")).hasSize(7).isEqualTo(ledger());
        assertThat(versions("active=true")).containsExactly("END accepted");
    }

    @Test
    void whoeverHoldsTheLedgersLockHoldsUpItsFilesAndOverridesButNoOthers() {
        ReceivedFile first = sent(unbalanced(original("A")));
        ReceivedFile waiting = stored(partner, PACK, x12(original("B")));

        database.transaction(Duration.ofMinutes(2), anotherReplica -> {
            anotherReplica.lock("ledger " + partner + " " + PACK + " test");
            announce(waiting);
            judged(stored("other-" + partner, PACK, x12(original("A"))));
            override(id(first, 1), "accepted").then().statusCode(503).body("detail", containsString("being entered"));
            assertThat(ledger()).containsExactly("A rejected");
            return anotherReplica;
        });

        assertThat(outcome(waiting)).contains("done");
        assertThat(ledger()).containsExactly("A rejected", "B accepted");
    }

    @Test
    void ledgersAreKeptApartByPartnerAndUsageEvenForOurOwnNumbers() {
        ReceivedFile test = judged(stored(partner, "hipaa", x12(original("A"))));
        String pointing = x12(replacement("B", id(test, 1)));

        judged(stored("other-" + partner, "hipaa", pointing));
        judged(stored(partner, "hipaa", pointing.replace("*0*T*:", "*0*P*:")));
        assertThat(versions("usage=test")).containsExactly("A accepted");

        judged(stored(partner, "hipaa", pointing));
        assertThat(versions("usage=test&pack=hipaa")).containsExactly("A accepted inactive", "B accepted");
    }

    @Test
    void aRepeatedFileChangesNothing() {
        String file = x12(original("A"));
        judged(stored(partner, PACK, file));

        assertThat(findings(judged(stored(partner, PACK, file)), "").getList("findings.rule"))
                .containsExactly("duplicate-file");
        assertThat(ledger()).containsExactly("A accepted", "A rejected inactive");
    }

    @Test
    void discardingTakesBackVersionsRetirementsAndHistory() {
        ReceivedFile first = sent(original("A"));
        ReceivedFile file = stored(partner, PACK, "");
        long target = first.forEngine().id(1);
        long id = file.forEngine().id(1);
        Version version = new Version(
                id,
                "claim",
                "B",
                Standing.ACCEPTED,
                new Lineage(Action.REPLACEMENT, Repeat.NONE, true, target, target, 0),
                file.receivedAt(),
                Fields.of(Map.of("a", "b")));

        database.transaction(tx -> {
            StoredLedger ledger = new StoredLedger(tx, blocks, file);
            ledger.history().remember(Usage.TEST, List.of(new Sighting("seen", file.number(), 1, file.receivedAt())));
            ledger.post(Usage.TEST, List.of(new Ledger.Posted(version, Set.of("B"))), Map.of(target, id));
            assertThat(ledger.find(Usage.TEST, Set.of("B")).get("B"))
                    .extracting(Version::fields)
                    .containsExactly(version.fields());

            ledger.discard();

            assertThat(ledger.find(Usage.TEST, Set.of("B"))).isEmpty();
            assertThat(ledger.history().find(Usage.TEST, Set.of("seen"))).isEmpty();
            return ledger;
        });
        assertThat(ledger()).containsExactly("A accepted");
    }

    @Test
    void aFileWaitsWhileTheDirectoryIsDown() {
        siblings.on("POST", REGISTRIES, Reply.status(503));
        ReceivedFile file = stored(partner, PACK, x12(original("A")));

        announce(file);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> count(
                                "job where submission = $1 and attempts > 2 and state = 'waiting' and failures = 0",
                                file.id())
                        == 1);
        assertThat(ledger()).isEmpty();
        loadNoProviders();

        assertThat(outcome(file)).contains("done");
        assertThat(ledger()).containsExactly("A accepted");
        assertThat(topics.awaitContaining("claimgate.verdicts", file.id().toString())
                        .value())
                .contains("\"packVersion\":\"" + findings(file, "").getString("packVersion"));
    }

    @Test
    void recordsAreListedAcrossFilesAndSoughtByKeyWithinThePartner() {
        sent(unbalanced(original("A")), unbalanced(original("B")));
        sent(original("A"), unbalanced(original("C")));
        judged(stored("other-" + partner, PACK, x12(unbalanced(original("A")))));

        assertThat(versions("open=true")).containsExactly("B rejected", "C rejected");
        String cursor =
                ok(submitter(partner).get("/v1/records?open=true&limit=1")).getString("nextCursor");
        assertThat(versions("open=true&cursor=" + cursor)).containsExactly("C rejected");
        assertThat(versions("partner=other-" + partner)).isEmpty();
        assertThat(ok(as("analyst").get("/v1/records?partner=other-" + partner)).getList("items.key"))
                .containsExactly("A");
        assertThat(ok(submitter(partner)
                                .contentType("application/json")
                                .body(Map.of("key", "A"))
                                .post("/v1/records/search"))
                        .getList("items.lineage.repeat"))
                .containsExactly("none", "resend");
    }

    @Test
    void aPostedFileIsCheckedForItsCallerAndWithTheDirectory() {
        byte[] file = x12(unbalanced(original("A"))).getBytes(StandardCharsets.UTF_8);
        String path = "/v1/validations?asOf=2026-03-02&pack=" + PACK;
        long kept = count("record");

        assertThat(ok(submitter("lenient-clinic").body(file).post(path)).getString("status"))
                .isEqualTo("accepted");
        siblings.on("POST", REGISTRIES, Reply.json("[\"PROVIDERS\"]"));
        siblings.on("POST", "/internal/directory/providers", Reply.json("[]"));
        assertThat(ok(submitter(partner).body(file).post(path)).getList("findings.rule"))
                .containsExactly("claim-balance", "provider-unknown");
        assertThat(ok(as("analyst").body(file).post(path)).getList("notRun.rule"))
                .contains("provider-unknown");
        assertThat(count("record")).isEqualTo(kept);
    }
}
