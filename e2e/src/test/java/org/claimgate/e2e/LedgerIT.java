package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Member;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Staedi;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.stack.identity.Role;
import org.claimgate.testkit.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A state whose pack is YAML alone: versions, overrides, reprocessing and replay across the four services. */
class LedgerIT {

    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String PACK = "egret-state";

    private final Partner plan = GATEWAY.enrol(Map.of("packs", List.of(PACK)));
    private final Member member = GATEWAY.addMember();

    @Test
    void filesThatRaceAreJudgedInOrderAndFormOneChain() {
        List<String> sent = Stream.of(
                        plan.files().claims(member, "E1"),
                        follower("E2", "7", "E1"),
                        follower("E3", "8", "E2"),
                        plan.files().claims(member, "E1", "E4"))
                .map(this::send)
                .toList();
        List<Submitted> judged = sent.stream().map(plan::await).toList();

        JsonNode history =
                plan.api().get(record(judged.get(1)) + "/history").ok().json().path("items");

        assertThat(judged)
                .extracting(Submitted::status)
                .containsExactly("accepted", "accepted", "accepted", "partially-accepted");
        assertThat(judged.get(3).rules()).containsExactly("duplicate-record");
        assertThat(history)
                .extracting(
                        item -> item.at("/version/key").asText(),
                        item -> item.at("/version/active").asBoolean())
                .containsExactly(tuple("E1", false), tuple("E2", false), tuple("E3", true));
        assertThat(judged.get(0).json().path("packVersion").asText()).startsWith("1+");
    }

    @Test
    void adjudicationGetsOnlyTheAcceptedClaimsOnKafkaAndAsAFile() {
        plan.await(send(plan.files().claims(member, "E1")));
        Submitted sent = plan.await(send(plan.files().claims(member, "E1", "E2")));

        String file = Staedi.checked(GATEWAY.login(Role.SERVICE)
                .get("/v1/accepted-files/" + sent.id())
                .ok());

        assertThat(file).contains("CLM*E2*").doesNotContain("CLM*E1*");
        try (Topics topics = new Topics(GATEWAY.stack().kafkaServers())) {
            assertThat(topics.awaitContaining("claimgate.accepted.test", sent.id())
                            .value())
                    .contains("\"key\":\"E2\"", member.id())
                    .doesNotContain("\"key\":\"E1\"");
        }
    }

    @Test
    void aHeldRecordIsReprocessedOnceItsMemberIsLoaded() {
        Member late = Member.invented();
        Submitted first = plan.await(send(plan.files().claims(late, "E1")));
        GATEWAY.admin()
                .post(
                        record(first) + "/overrides",
                        "application/json",
                        "{\"standing\": \"held\", \"reason\": \"Enrollment is late.\"}")
                .ok();
        GATEWAY.addMember(late, "2020-01-01", "");

        Submitted again = plan.await(GATEWAY.admin()
                .post("/v1/submissions/" + first.id() + "/reprocessing", "application/json", "")
                .ok()
                .json()
                .path("id")
                .asText());

        assertThat(first.rules()).containsExactly("member-unknown");
        assertThat(again.response("277ca")).contains("STC*A2:20");
        assertThat(plan.api().get(record(again) + "/history").ok().text())
                .containsSubsequence("\"rejected\"", "Enrollment is late.", "reprocessing");
    }

    @Test
    void aReplayShowsWhatADraftWouldRejectAndStoresNothing() {
        Submitted sent = plan.await(send(plan.files().claims(member, "E1", "X2")));
        String draft =
                "{title: Draft, version: 2, rules: [{id: prefix, require: \"claim.patientAccount.startsWith('E')\", message: No E., fix: Add it.}]}";

        JsonNode replay = GATEWAY.admin()
                .post("/v1/packs/" + PACK + "/replays?submission=" + sent.id(), "application/yaml", draft)
                .ok()
                .json();

        assertThat(replay.at("/submissions/0/changes"))
                .extracting(change -> change.path("key").asText())
                .containsExactly("X2");
        assertThat(sent.records())
                .extracting(version -> version.path("standing").asText())
                .containsOnly("accepted");
    }

    private String follower(String account, String frequency, String original) {
        return plan.files().follower(member, account, frequency, original);
    }

    private String send(String file) {
        return plan.send("pack=" + PACK, file.getBytes(StandardCharsets.UTF_8));
    }

    private static String record(Submitted file) {
        return "/v1/records/" + file.records().at("/0/id").asText();
    }
}
