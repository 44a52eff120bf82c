package org.claimgate.packs.nsmsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

class ExchangeTest {
    private static final String PASSWORD = "Harbour-light-42";

    private final Msi msi = new Msi();
    private Operator login = Rehearsal.loginOf(Msi.CLINIC);

    ExchangeTest() {
        msi.gateway.call(Rehearsal.ADMIN, "set-password", Map.of("submitter", "NSD", "newPassword", PASSWORD));
    }

    private Outcome call(String operation, Map<String, String> input) {
        return msi.gateway.call(login, operation, input);
    }

    private Fields logOn(String password) {
        return call("log-on", Map.of("submitter", "NSD", "password", password)).fields();
    }

    private Map<String, String> post(String service, String file) {
        String session = logOn(PASSWORD).text("session");
        msi.gateway.call(login, "post", Map.of("session", session, "service", service), Msi.bytes(file));
        return Map.of("session", session);
    }

    private String fetch(Map<String, String> session) {
        return new String(Rehearsal.bytes(call("fetch", session)), StandardCharsets.UTF_8);
    }

    private String whole(String service, String file) {
        Map<String, String> session = post(service, file);
        assertThat(call("poll", session).fields().text("progress")).isEqualTo("101");
        String response = fetch(session);
        assertThat(fetch(session)).startsWith("Submitter: NSD\r\n");
        call("log-off", session);
        return response;
    }

    @Test
    void aResponseWaitsUntilItsSummaryIsFetched() {
        call("log-off", post("/se", msi.batch(Msi.visit(1, "paperDocuments=Y"))));
        Map<String, String> broken = post("/se", msi.batch(Msi.visit(2, "")));
        assertThat(Msi.outcomes(fetch(broken))).containsExactly("1 AH 0.00 CG301", "1 AA 17.00");
        Map<String, String> next = post("/ar", "NSD\r\n");
        assertThat(fetch(next)).startsWith("#NSD000011ACPT\r\n").hasLineCount(4);
        msi.analyst("refuse-claim", Map.of("claim", Msi.id(1), "explanation", "DM001"));
        fetch(next);
        assertThat(Msi.outcomes(whole("/ar", "NSD"))).containsExactly("2 AR 0.00 DM001");
        assertThat(whole("/ar", "NSD")).startsWith("****999***").contains("\n****No Adjudication Response Found");
    }

    @Test
    void aSubmitterIdThatMovesTakesNoResponsesToItsNewPartner() {
        call("log-off", post("/se", msi.batch(Msi.visit(1, "paperDocuments=Y"))));
        msi.load("submitters", "submitter,partner\nNSD,successor");
        msi.analyst("refuse-claim", Map.of("claim", Msi.id(1), "explanation", "DM001"));
        login = Rehearsal.loginOf(Rehearsal.partner("successor", "NSD"));

        assertThat(whole("/ar", "NSD")).contains("****No Adjudication Response Found");
    }

    @Test
    void statementsAreDeliveredOnceAndAgainOnRequest() {
        msi.send(Msi.visit(1, ""));
        msi.analyst("close-period", Map.of("cutOff", "2026-01-22"));
        assertThat(whole("/sr", "NSD")).startsWith("\"D\"").isEqualTo(msi.mail("statement-detail"));
        assertThat(whole("/st", "NSD")).startsWith("STATEMENT");
        assertThat(whole("/sr", "NSD")).contains("****No Statement Request Found");
        msi.analyst("resend-statements", Map.of("cutOff", "2026-01-22", "partner", Msi.CLINIC.partner()));
        assertThat(whole("/sr", "NSD")).isEqualTo(msi.mail("statement-detail"));
    }

    @Test
    void aWrongRequestGetsAnErrorMessageOrAStatus() {
        assertThat(whole("/xx", "NSD")).contains("****Invalid Service Type");
        assertThat(whole("/se", "")).contains("****Missing Batch Header");
        assertThat(whole("/se", "NSD")).contains("****Missing Batch Header [Check Claim File]");
        assertThat(whole("/ar", "ABC")).contains("****Invalid Submitter Prefix");
        assertThat(whole("/fd", "../INDEX.TXT")).contains("****Download File Not Found");
        assertThat(whole("/er", msi.batch(Msi.visit(1, "")))).endsWith("IBTT\r\n");
        assertThat(whole("/er", new String(Msi.DEMO.good().get(1).bytes(), StandardCharsets.UTF_8)))
                .endsWith("Y\r\n");
    }

    @Test
    void everyVendorFileCanBeDownloaded() {
        List<String> index = whole("/fd", "index.dat").lines().toList();
        assertThat(index).hasSize(14).contains("\"UPUQNUSE.DAT\",\"\",\"15/09/2025\"");
        index.forEach(line ->
                assertThat(whole("/fd", line.split("\"")[1])).endsWith("\r\n").doesNotContain("****"));
        assertThat(whole("/fd", "PROVIDER.DAT"))
                .contains(
                        "900002,\"PH\",\"Okonkwo-Rae\",\"Desmond\",\"Truro\",20250602,900000002,\"GENP\",\"ANAE\"\r\n");
        assertThat(whole("/fd", "UPUQNUSE.DAT"))
                .startsWith(
                        "3,\"MC\",\"99.01\",\"TI=EVNT\",\"LO=OFFC\",\"VIST\",\"Demo evening visit\",\"22.50\",90003,,,20250915,\"A\"\r\n");
        assertThat(whole("/fd", "EXPLAIN.DAT")).contains("\"CG001\"", "\"CG105\"", "\"CG214\"", "\"DM001\"");
    }

    @Test
    void aSessionEndsAtAStepOutOfOrderOrWhenIdleAndIsItsPartnersAlone() {
        Map<String, String> session = post("/ar", "NSD");
        assertThatThrownBy(
                        () -> msi.gateway.call(Rehearsal.loginOf(Rehearsal.partner("other", "NSD")), "poll", session))
                .isInstanceOf(Refusal.class);
        assertThat(call("post", Map.of("session", session.get("session"), "service", "/ar"))
                        .fields()
                        .text("status"))
                .isEqualTo("aborted");
        assertThatThrownBy(() -> call("poll", session)).hasMessageContaining("Log on again");
        Map<String, String> idle = post("/ar", "NSD");
        msi.gateway.at(Verdict.NOW.plus(Duration.ofMinutes(16)));
        assertThatThrownBy(() -> call("poll", idle)).hasMessageContaining("Log on again");
    }

    @Test
    void wrongPasswordsLockTheAccountUntilItIsUnlocked() {
        assertThat(Stream.of("a", "b", PASSWORD, "c", "d", "e", PASSWORD)
                        .map(password -> logOn(password).text("status")))
                .containsExactly(
                        "invalid-password",
                        "invalid-password",
                        "ok",
                        "invalid-password",
                        "invalid-password",
                        "invalid-password",
                        "locked");
        msi.analyst("unlock-account", Map.of("submitter", "NSD"));
        assertThat(logOn(PASSWORD).text("status")).isEqualTo("ok");
    }

    @Test
    void aNewPasswordMeetsTheManualsRules() {
        for (String weak : List.of(
                PASSWORD,
                "Short-one-123",
                "Far-too-long-to-be-1x",
                "no-capitals-here-1",
                "NO-SMALL-ONES-12",
                "No-digits-in-here",
                "NoSpecialSigns123")) {
            assertThatThrownBy(() -> call(
                            "change-password", Map.of("submitter", "NSD", "password", PASSWORD, "newPassword", weak)))
                    .isInstanceOf(Refusal.class);
        }
        call("change-password", Map.of("submitter", "NSD", "password", PASSWORD, "newPassword", "Fourteen-long1"));
        assertThat(logOn(PASSWORD).text("status")).isEqualTo("invalid-password");
        assertThat(logOn("Fourteen-long1").text("status")).isEqualTo("ok");
    }
}
