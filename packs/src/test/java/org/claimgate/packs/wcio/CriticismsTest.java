package org.claimgate.packs.wcio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.view.Bookmark;
import org.claimgate.engine.view.Line;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticismsTest {
    private static final Demo DEMO = Demo.of(Wcio.PENNSYLVANIA.definition()).orElseThrow();
    private static final Sender CARRIER = DEMO.partner().asSender();
    private static final Map<String, String> FIRST = Map.of("criticism", "1");
    private static final Map<String, String> POLICY = Map.of(
            "product",
            "P",
            "exposureState",
            "",
            "reportLevel",
            "",
            "transactionCode",
            "01",
            "transactionIssueDate",
            "2025-12-30");

    private Rehearsal gateway = new Rehearsal(Wcio.PENNSYLVANIA).withTablesOf(DEMO);

    @Test
    void recordedCriticismsReachTheCarrierAsOneFileThatReadsBack() {
        record(Map.of("corrections", "3"));
        call(
                "add-criticism-error",
                Map.of(
                        "criticism",
                        "1",
                        "errorCode",
                        "05067002",
                        "messageType",
                        "D",
                        "message",
                        "Long words. ".repeat(30)));
        record(POLICY);
        List<String> lines = send();

        assertThat(gateway.mailbox(CARRIER.partner()).get(0).response().name())
                .isEqualTo("WCCRIT_99990_20260120_1.txt");
        assertThat(lines.get(0)).hasSize(350);
        assertThat(lines.stream().skip(1)).allMatch(line -> line.length() == 400);
        assertThat(types(lines)).isEqualTo("122271679");
        assertThat(lines.get(1).substring(40, 45)).isEqualTo("S1003");
        assertThat(lines.get(4).substring(54, 57) + lines.get(4).substring(398)).isEqualTo("00302");
        assertThat(lines.get(9)).startsWith("9".repeat(54) + "00000009" + "0000002");

        Verdict read = gateway.send(
                CARRIER, "back.txt", gateway.mailbox(CARRIER.partner()).get(0).bytes());
        assertThat(read.findings()).isEmpty();
        assertThat(read.records()).hasSize(2);
        assertThat(read.records().get(0).fields().groups("errors")).hasSize(3);
        assertThat(read.records().get(0).fields().group("address").text("city")).isEqualTo("HARRISBURG");
        assertThat(call("send-criticisms", Map.of()).message()).isEqualTo("Files sent: 0.");
    }

    @Test
    void correctionsPastThe35thStayAtZ() {
        assertThat(record(Map.of("corrections", "10")).fields().text("correctionSequence"))
                .isEqualTo("A");
        assertThat(record(Map.of("corrections", "40")).fields().text("correctionSequence"))
                .isEqualTo("Z");
    }

    @Test
    void followUpsCountNoticesAndFinesAndAFineWaitsForTheDueDate() {
        Map<String, String> fine = Map.of("criticism", "1", "notificationType", "F", "fine", "50");
        record(Map.of("respondBy", "2026-02-19"));
        assertThat(refusal(() -> call("follow-up-criticism", fine)).code()).isEqualTo("wrong-state");
        send();
        assertThat(refusal(() -> call("follow-up-criticism", fine)).code()).isEqualTo("not-yet-due");
        call("follow-up-criticism", Map.of("criticism", "1", "notificationType", "R"));
        assertThat(send().get(4).substring(53, 64)).isEqualTo("8020000000R");

        gateway.at(Instant.parse("2026-02-20T15:00:00Z"));
        assertThat(call("list-criticisms", Map.of("state", "overdue"))
                        .tables()
                        .get(0)
                        .rows())
                .hasSize(1);
        call("follow-up-criticism", fine);
        assertThat(send().get(4).substring(53, 64)).isEqualTo("8030100050F");
        assertThat(call("close-criticism", FIRST).actions()).isEmpty();
    }

    @Test
    void aCarrierSeesOnlyWhatItHasBeenSent() {
        Operator own = Rehearsal.loginOf(CARRIER);
        record(Map.of());
        assertThat(refusal(() -> gateway.call(own, "show-criticism", FIRST)).code())
                .isEqualTo("not-found");
        send();

        assertThat(gateway.call(own, "show-criticism", FIRST).actions()).isEmpty();
        assertThat(refusal(() -> gateway.call(own, "close-criticism", FIRST)).code())
                .isEqualTo("forbidden");
        assertThat(gateway.call(Rehearsal.loginOf(Rehearsal.partner("other")), "list-criticisms", Map.of())
                        .tables()
                        .get(0)
                        .rows())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "carrierCode, 12345",
        "policyNumber, WC-1",
        "reportLevel, ''",
        "transactionCode, 01",
        "errorCode, 4043",
        "correctionType, A",
        "correctionType, L",
        "thirdPartyFein, 123456789",
        "nextFine, 100000"
    })
    void whatCouldNotBeReadBackIsRefusedByItsField(String field, String value) {
        assertThat(refusal(() -> record(Map.of(field, value))).field()).isEqualTo(field);
    }

    @Test
    void michiganGetsNoAddressAndWisconsinNoFollowUpNorUnitReportStatuses() {
        gateway = new Rehearsal(Wcio.of("MI")).withTablesOf(DEMO);
        record(Map.of());
        assertThat(types(send())).isEqualTo("129");

        gateway = new Rehearsal(Wcio.of("WI")).withTablesOf(DEMO);
        assertThat(Wcio.of("WI").duties().operation("follow-up-criticism")).isEmpty();
        assertThat(refusal(() -> record(Map.of())).field()).isEqualTo("errorStatus");
        assertThat(record(POLICY).message()).isEqualTo("Recorded.");
    }

    @ParameterizedTest
    @CsvSource({
        "2, 5, X, criticism-link",
        "2, 53, 6, criticism-product",
        "2, 56, 2, error-sequence",
        "3, 61, 2, record-total",
        "3, 68, 2, record-total",
        "1, 385, E, ''",
        "1, 385, A, code-not-for-bureau"
    })
    void aFileThatIsReadBackIsChecked(int line, int column, char value, String rule) {
        List<String> lines = new ArrayList<>(Wcio.sample("criticisms").lines().toList());
        lines.set(
                line,
                lines.get(line).substring(0, column) + value + lines.get(line).substring(column + 1));

        assertThat(String.join(
                        " ",
                        Wcio.judge(Wcio.PENNSYLVANIA, String.join("\n", lines)).rules()))
                .isEqualTo(rule);
    }

    @Test
    void aFileGoesToJsonAndBack() throws IOException {
        byte[] file = Wcio.sample("criticisms").getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        Wcio.PENNSYLVANIA.converter().orElseThrow().toJson(() -> new ByteArrayInputStream(file), json);
        Wcio.PENNSYLVANIA.converter().orElseThrow().toNative(() -> new ByteArrayInputStream(json.toByteArray()), again);

        assertThat(json.toString(StandardCharsets.UTF_8)).contains("\"insured\"", "TIDEWATER BAKERY LLC");
        assertThat(again.toByteArray()).isEqualTo(file);
    }

    @Test
    void aGeneratedFileIsAcceptedAndTheViewerNamesItsRecords() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Wcio.PENNSYLVANIA.generator().orElseThrow().write(Generating.of("criticism", 2, 1, DEMO.asOf()), file);
        List<Line> lines = new ArrayList<>();
        Wcio.PENNSYLVANIA
                .viewer()
                .orElseThrow()
                .read(
                        new ByteArrayInputStream(file.toByteArray()),
                        Bookmark.START,
                        (offset, number, line) -> lines.add(line.get()));

        assertThat(Verdict.of(Wcio.PENNSYLVANIA, file.toByteArray(), Verdict.OFFLINE)
                        .counts())
                .isEqualTo(Counts.of(2, 2));
        assertThat(lines)
                .extracting(Line::id)
                .containsSubsequence("criticism", "policyError", "address", "criticismControl");
    }

    private Outcome record(Map<String, String> changes) {
        Map<String, String> input = new HashMap<>(Map.of(
                "carrierCode",
                "99990",
                "policyNumber",
                "WC1001",
                "policyEffectiveDate",
                "2024-01-01",
                "product",
                "S",
                "exposureState",
                "37",
                "reportLevel",
                "1",
                "insured",
                "TIDEWATER BAKERY LLC",
                "errorStatus",
                "3"));
        input.putAll(Map.of("errorCode", "04043001", "messageType", "S", "message", "The class is not on the policy."));
        input.putAll(changes);
        return call("record-criticism", input);
    }

    private List<String> send() {
        call("send-criticisms", Map.of());
        List<Rehearsal.Letter> mail = gateway.mailbox(CARRIER.partner());
        return mail.get(mail.size() - 1).text().lines().toList();
    }

    private Outcome call(String operation, Map<String, String> input) {
        return gateway.call(Rehearsal.ANALYST, operation, input);
    }

    private static String types(List<String> lines) {
        return lines.stream().skip(1).map(line -> line.substring(53, 54)).collect(Collectors.joining());
    }

    private static Refusal refusal(Runnable call) {
        return assertThrows(Refusal.class, call::run);
    }
}
