package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Sftp;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.packs.PackCatalog;
import org.claimgate.stack.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A clearinghouse at work. The payers' own software is this gateway under the standard pack. */
class RoutingIT {

    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String PACK = "availity";
    private static final String STAMP = "-\\d{12}-\\d{3}";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Partner clinic = GATEWAY.enrol(Map.of("packs", List.of(PACK), "senderIds", List.of("AV09311993")));
    private final Partner lark = payer("LARKSPUR", false);
    private final Partner tern = payer("TERN", true);

    private static Partner payer(String name, boolean acknowledgesOnly) {
        Partner payer = GATEWAY.enrol(Map.of("packs", List.of(PACK), "permissions", List.of("payer")));
        GATEWAY.admin()
                .put(
                        "/v1/payers/" + payer.senderId(),
                        Map.of("name", name, "partner", payer.id(), "acknowledgesOnly", acknowledgesOnly))
                .ok();
        return payer;
    }

    /** Two claims for Larkspur, of which one does not balance, and one for Tern. */
    private String batch() throws IOException {
        try (InputStream sample = PackCatalog.class.getResourceAsStream("/packs/availity/samples/unbalanced.txt")) {
            return new String(sample.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("LARK1", lark.senderId())
                    .replace("TERN2", tern.senderId());
        }
    }

    /** The 999 and the 277CA that a payer's software writes for what was routed to it. */
    private static Submitted judgedByPayer(String routed) {
        return GATEWAY.enrol(Map.of("senderIds", List.of("030240928"))).submit(routed);
    }

    private static void send(Sftp session, String name, String file) throws IOException {
        session.put("SendFiles/" + name, file.getBytes(StandardCharsets.UTF_8));
    }

    /** Waits for the one file whose name fits. */
    private static String arrived(Sftp session, String folder, String pattern) throws IOException {
        List<String> names = await(pattern)
                .atMost(PATIENCE)
                .until(
                        () -> session.names(folder).stream()
                                .filter(name -> name.matches(pattern))
                                .toList(),
                        found -> !found.isEmpty());
        assertThat(names).hasSize(1);
        return session.text(folder + "/" + names.get(0));
    }

    private static String squeezed(String report) {
        return report.replaceAll(" +", " ");
    }

    private JsonNode routed(String state) {
        return GATEWAY.admin()
                .get("/v1/routed?partner=" + clinic.id() + "&state=" + state)
                .ok()
                .json()
                .path("items");
    }

    @Test
    void aBatchReachesTwoPayersOverSftpAndEachReportComesBack() throws Exception {
        Map<String, List<String>> chosen = Map.of(
                "positive-999", List.of("yes"),
                "ibr", List.of("ibr", "ibt", "277ibr"),
                "ebr", List.of("ebr", "ebt", "277ebr"),
                "ebr-detail", List.of("ebr"),
                "dpr", List.of("dpr", "dpt", "277dpr"));
        clinic.api()
                .put("/v1/partners/" + clinic.id() + "/preferences?pack=" + PACK, Map.of("chosen", chosen))
                .ok();
        try (Sftp office = new Sftp(clinic);
                Sftp prompt = new Sftp(lark);
                Sftp late = new Sftp(tern)) {
            send(office, "claims.txt", batch());
            assertImmediateReports(office);

            Submitted atLark = judgedByPayer(arrived(prompt, "ReceiveFiles", "837P-.*"));
            send(prompt, "answers.txt", atLark.response("999") + atLark.response("277ca"));
            assertBatchReports(office);
            assertOwnReportPasses(prompt, office);

            Submitted atTern = judgedByPayer(arrived(late, "ReceiveFiles", "837P-.*"));
            assertThat(routed("overdue")).isEmpty();
            try (AutoCloseable nextWeek = GATEWAY.moveClock(Part.REPORTING, Duration.ofDays(8))) {
                assertThat(routed("overdue").findValuesAsText("payer")).containsExactly(tern.senderId());
                send(late, "receipt.txt", atTern.response("999"));
                assertThat(squeezed(arrived(office, "ReceiveFiles", "EBT-TERN" + STAMP + ".ebt")))
                        .contains("Accepted Claims: 1 Charges: 75.00");
                send(late, "status.txt", atTern.response("277ca"));
                assertDelayedReports(office);
            }
            assertThat(routed("complete").findValuesAsText("late")).containsExactly("true", "false");
        }
    }

    private void assertImmediateReports(Sftp office) throws IOException {
        assertThat(arrived(office, "SendFiles", "claims.txt-\\d{16}-success")).contains("File received");
        assertThat(arrived(office, "ReceiveFiles", "\\d{16}.999")).contains("AK1*HC*7002*005010X222A1~\r\n", "IK5*A~");
        assertThat(arrived(office, "ReceiveFiles", "IBR" + STAMP + ".ibr"))
                .containsSubsequence(
                        "|000007002|3|1435.00|2|1285.00|1|150.00|NA|" + clinic.id() + "|1-",
                        "2|LARKSPUR|NA|NA|NA|NA|NA|NA|" + lark.senderId() + "|",
                        "3|OSTERGILL, MAREN|20260112|20260112|J7001|150.00|1234567893|NA|NA|NA|B7002|R|",
                        "3e|HIPAA|R|claim-balance|",
                        "|2300|CLM|02||||5010|",
                        "2|TERN|");
        assertThat(squeezed(arrived(office, "ReceiveFiles", "IBT" + STAMP + ".ibt")))
                .contains("Submitted Claims: 3 Total Submitted Charges: 1,435.00");
        assertThat(arrived(office, "ReceiveFiles", "277" + STAMP + ".277ibr")).contains("STC*A3:448*", "STC*A1:20*");
    }

    private void assertBatchReports(Sftp office) throws IOException {
        assertThat(arrived(office, "ReceiveFiles", "EBR-LARKSPUR" + STAMP + ".ebr"))
                .containsSubsequence(
                        "2|LARKSPUR|2|1|1360.00|1210.00|1|150.00|" + lark.senderId() + "|",
                        "3e|HIPAA|R|",
                        "|J7002|1210.00|1234567893|VENDOR55|",
                        "3c|LARKSPUR|NA|NA|This claim has been accepted for further processing|NA|NA|NA|");
        assertThat(squeezed(arrived(office, "ReceiveFiles", "EBT-LARKSPUR" + STAMP + ".ebt")))
                .contains("Claim Responses Returned: 2 Charges: 1,360.00", "Error Initiator: HIPAA Message Type: R");
        assertThat(arrived(office, "ReceiveFiles", "277-\\d{18}.277ebr"))
                .contains("NM1*PR*2*LARKSPUR*", "TRN*2*J7002~");
    }

    private void assertOwnReportPasses(Sftp payer, Sftp office) throws IOException {
        String routed = arrived(payer, "ReceiveFiles", "837P-.*");
        String name = routed.replaceFirst("(?s).*?REF\\*D9\\*(\\d{16}).*", "DME-$1.RPT");
        send(payer, name, "PAGE 1\nPAGE 2\n");
        assertThat(arrived(office, "ReceiveFiles", name)).isEqualTo("PAGE 1\nPAGE 2\n");
    }

    private void assertDelayedReports(Sftp office) throws IOException {
        assertThat(arrived(office, "ReceiveFiles", "DPR-TERN" + STAMP + ".dpr"))
                .contains("|J7003|" + tern.senderId() + "|1234567893|PELLWORTH, IVY|20260114|75.00|", "|NA|ACK|");
        assertThat(squeezed(arrived(office, "ReceiveFiles", "DPT-TERN" + STAMP + ".dpt")))
                .contains("Patient Account Number: J7003 Total Charges: 75.00");
        assertThat(arrived(office, "ReceiveFiles", "277-\\d{18}.277dpr")).contains("TRN*2*J7003~");
    }

    @Test
    void aSubmitterSeesOnlyItsOwnFilesAndFetchesThemByNameOverCore() throws IOException {
        Submitted sent = clinic.submit(PACK, "a.txt", batch().getBytes(StandardCharsets.UTF_8));
        Submitted again = clinic.submit(PACK, "b.txt", batch().getBytes(StandardCharsets.UTF_8));
        String ta1 = again.responseNames().get(1);

        assertThat(sent.responseKinds()).containsExactly("notification");
        assertThat(lark.api().get("/v1/mailbox").ok().json().findValuesAsText("kind"))
                .containsExactly("routed-837p");
        assertThat(core(
                        "X12_999_RetrievalRequest_005010X231A1",
                        UUID.randomUUID().toString()))
                .contains("-success," + ta1);
        assertThat(core("X12_005010_Request_Batch_Results_277", ta1)).contains("TA1*000007002*260116*1405*R*025~");
        await().atMost(PATIENCE)
                .until(() -> core("X12_005010_Request_Batch_Results_277", ta1).contains("NoBatchResultsFile"));
    }

    private String core(String payloadType, String payloadId) {
        String form = Map.of(
                        "PayloadType",
                        payloadType,
                        "ProcessingMode",
                        "Batch",
                        "PayloadID",
                        payloadId,
                        "TimeStamp",
                        "20121130T22:30:06-5:00",
                        "SenderID",
                        clinic.senderId(),
                        "ReceiverID",
                        "030240928")
                .entrySet()
                .stream()
                .map(field -> "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(field.getKey(), field.getValue()))
                .collect(Collectors.joining("", "", "--b--\r\n"));
        return clinic.api()
                .post("/core/batch", "multipart/form-data; boundary=b", form)
                .ok()
                .text();
    }
}
