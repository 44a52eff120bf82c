package org.claimgate.packs.demedicalcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.engine.result.Usage;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptanceTest extends Bureau {

    private static final String TRANSMITTAL =
            LAYOUTS.type("transmittal").draft().text();

    /** L is a line, K a key change, T a transmittal, _ a blank row, and a digit a control record with that total. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "MC; TL_1; ''; ACCEPTED",
                "MC; L; control-record; REJECTED",
                "MC; L11; control-record; REJECTED",
                "MC; 1L; control-record-last; ACCEPTED",
                "MC; LT1; transmittal-first; REJECTED",
                "MC; L0; record-total; REJECTED",
                "MC; L3; record-total; REJECTED",
                "MC; L_2; record-total; REJECTED",
                "MC; TL3; record-total-envelope; ACCEPTED",
                "MC; LK2; mixed-records; REJECTED",
                "MC; K1; file-name-kind; REJECTED",
                "MK; L1; file-name-kind; REJECTED",
                "XX; L1; file-name; REJECTED",
                "MC; 0; ''; ACCEPTED"
            })
    void aFilesStructureIsChecked(String prefix, String parts, String rule, Status status) {
        String file = parts.chars()
                .mapToObj(part -> switch (part) {
                    case 'L' -> original().text();
                    case 'K' -> keyChange("1", "2").text();
                    case 'T' -> TRANSMITTAL;
                    case '_' -> "";
                    default -> control("O", "A", part - '0').text();
                })
                .collect(Collectors.joining("\n"));

        Verdict verdict = sendText(PROVIDER, prefix, file);

        assertThat(String.join(",", verdict.rules())).isEqualTo(rule);
        assertThat(verdict.status()).isEqualTo(status);
        assertThat(verdict.responses().get("notice")).contains("Result: " + status, rule);
    }

    @ParameterizedTest
    @CsvSource({
        "fileType, X, field-value",
        "quarter, 5, control-field",
        "year, 2027, control-field",
        "year, 2026, control-field",
        "submissionDate, 20260230, field-format",
        "submissionDate, 20260301, control-field",
        "submissionTime, 250000, field-format",
        "carrierGroup, 11111, group-not-authorized",
        "fileType, R, replaced-file-not-found"
    })
    void aFaultInTheControlRecordRejectsTheFile(String field, String value, String rule) {
        Verdict verdict = send(originals(1), control("O", "A", 1).raw(field, value));
        assertThat(verdict.rules()).containsExactly(rule);
        assertThat(totals("0001")).startsWith("0 ");
    }

    @Test
    void oneRecordOfWrongLengthOrCharactersRejectsTheFile() {
        String file = text(originals(40)) + control("O", "A", 40).text();
        assertThat(sendText(PROVIDER, "MC", " " + file).rules()).containsExactly("record-length");
        assertThat(sendText(PROVIDER, "MC", file.replaceFirst("1001 {3}( +1 )", "1001É  $1"))
                        .rules())
                .containsExactly("invalid-character");
        assertThat(totals("0001")).startsWith("0 ");
        assertThat(sendText(PROVIDER, "MC", "\uFEFF" + file.replaceAll(" +\r\n", "\n") + "\r\n\u001A")
                        .rules())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"policyNumber, WC-1, field-format", "carrierCode, 12345, carrier-not-in-group"})
    void failuresAtTheToleranceAreReturnedAndOneMoreRejectsTheFile(String field, String value, String rule) {
        List<Draft> lines = originals(40);
        IntStream.range(0, 3).forEach(at -> lines.get(at).raw(field, value));
        assertThat(send("O", "A", lines).rules()).containsOnly(rule, "over-tolerance");
        assertThat(quarterTotals()).startsWith("0 ");

        List<Draft> fewer = new ArrayList<>(lines.subList(1, 40));
        fewer.add(original().set("lineId", 41));
        Verdict verdict = send("O", "A", fewer);

        assertThat(verdict.counts()).isEqualTo(Counts.of(40, 38));
        assertThat(verdict.responses().get("returned")).isEqualTo(text(lines.subList(1, 3)));
    }

    @Test
    void relationalFailuresNeverRejectTheFileAndOnlyAThousandAreReturned() {
        List<Draft> lines = originals(1003);
        lines.subList(1, 1003).forEach(line -> line.set("transactionCode", "02"));

        Verdict verdict = send("O", "A", lines);

        assertThat(verdict.status()).isEqualTo(Status.PARTIALLY_ACCEPTED);
        assertThat(verdict.responses().get("returned")).isEqualTo(text(lines.subList(1, 1001)));
        assertThat(verdict.responses().get("notice")).contains("1002 rejected", "Only the first 1000");
    }

    @Test
    void aNameAndAnOriginalsIdentifierAreUsedOnceAndAReplacementIsLater() {
        Draft first = control("O", "A", 0);
        bureau.send(PROVIDER, "MC1", first.bytes());
        assertThat(bureau.send(PROVIDER, "MC1", control("O", "B", 0).bytes()).rules())
                .containsExactly("duplicate-file-name");
        assertThat(send("O", "A", List.of()).rules()).containsExactly("duplicate-file-identifier");
        assertThat(send(List.of(), first.set("fileType", "R")).rules()).containsExactly("replacement-not-later");
    }

    @Test
    void aQuarterIsLateAfterTheNextAndClosedAfter24MonthsInTheBureausTime() {
        bureau.at(Instant.parse("2026-04-01T03:00:00Z"));
        assertThat(send("O", "A", List.of()).rules()).isEmpty();
        bureau.at(Instant.parse("2026-04-01T05:00:00Z"));
        assertThat(send("O", "B", List.of()).rules()).containsExactly("late-file");
        bureau.at(Instant.parse("2027-09-30T15:00:00Z"));
        assertThat(send("R", "A", List.of()).rules()).isEmpty();
        bureau.at(Instant.parse("2027-10-01T15:00:00Z"));
        assertThat(send("R", "A", List.of()).rules()).containsExactly("replacement-too-late");
    }

    @Test
    void anUncertifiedProviderMaySendOnlyTests() {
        byte[] table = "partner,carrier_group\nnew,99990\n".getBytes(StandardCharsets.UTF_8);
        bureau.call(Rehearsal.ADMIN, "load-data-providers", Map.of(), table);
        Sender fresh = Rehearsal.partner("new");
        String file = text(originals(1)) + control("O", "A", 1).text();
        String test =
                LAYOUTS.type("transmittal").draft().set("submissionType", "T").text() + "\n" + file;

        assertThat(sendText(fresh, "MC", file).rules()).containsExactly("provider-not-certified");
        assertThat(sendText(fresh, "MC", test).rules()).isEmpty();
        assertThat(sendText(fresh.only(Usage.PRODUCTION), "MC", test).rules()).containsExactly("usage-not-enrolled");
        assertThat(quarterTotals()).startsWith("0 ");
    }

    @Test
    void withoutTablesTheirRulesAreNotRun() {
        Verdict verdict =
                new Rehearsal(PACK).send(PROVIDER, "MC1", control("O", "A", 0).bytes());
        assertThat(verdict.notRun())
                .extracting(NotRun::rule)
                .containsExactly("group-not-authorized", "provider-not-certified", "carrier-not-in-group");
    }

    @Test
    void generatedFilesAreAcceptedButForTheirFaults() throws IOException {
        LocalDate today = LocalDate.of(2026, 1, 20);
        assertThat(generated(Generating.of("bill-line", 200, 1, today)).rules()).isEmpty();
        assertThat(generated(Generating.of("key-change", 10, 1, today)).rules()).isEmpty();
        assertThat(generated(Generating.of("bill-line", 200, 2, today).withFaults(4))
                        .counts())
                .isEqualTo(Counts.of(200, 192));
    }

    @Test
    void damagedFilesGetFindingsAndNeverAnException() {
        Random random = new Random(10);
        for (int round = 0; round < 60; round++) {
            List<Draft> lines =
                    round % 4 == 0 ? List.of(keyChange("0001", "0002")) : List.of(original(), line("03", "2025-12-17"));
            StringBuilder file = new StringBuilder(
                    text(lines) + control("O", "R" + round, lines.size()).text());
            for (int hit = 0; hit < 4; hit++) {
                file.setCharAt(random.nextInt(file.length()), "09 -.AZ".charAt(random.nextInt(7)));
            }
            assertThat(sendText(PROVIDER, round % 4 == 0 ? "MK" : "MC", file.toString())
                            .responses())
                    .containsKey("notice");
        }
    }

    private Verdict generated(Generating request) throws IOException {
        Generator generator = PACK.generator().orElseThrow();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        generator.write(request, file);
        return bureau.send(PROVIDER, generator.fileName(request), file.toByteArray());
    }
}
