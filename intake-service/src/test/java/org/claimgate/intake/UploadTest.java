package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.claimgate.testkit.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class UploadTest extends IntakeFixture {

    private static final String FILE = "ISA*00*a+b=c%zz&d~\r\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/edi-x12",
                "application/json",
                "text/plain; charset=klingon",
                ""
            })
    void aRawBodyOfAnyTypeIsKeptByteForByte(String type) throws IOException {
        String headers = (type.isEmpty() ? "" : "Content-Type: " + type + "\r\n") + "Content-Length: " + FILE.length();

        assertThat(statusOf("", headers, FILE)).isEqualTo(202);
        assertThat(content(submitter(partner).get("/v1/submissions").path("items[0].id")))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(FILE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 256 * 1024, 3_000_001})
    void filesOfAnySizeComeBackWholeAndAreAnswered(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);

        for (String id : List.of(
                accepted(submitter(partner)
                        .contentType("application/octet-stream")
                        .body(bytes)
                        .post("/v1/submissions")),
                accepted(submitter(partner)
                        .multiPart("note", "skipped")
                        .multiPart("file", "a.x12", bytes)
                        .post("/v1/submissions")))) {
            assertThat(content(id)).isEqualTo(bytes);
            assertThat(settled(id).getInt("counts.received")).isEqualTo(size);
            assertThat(submitter(partner)
                            .get(settled(id).getString("responses[0].href"))
                            .asByteArray())
                    .isEqualTo(bytes);
        }
    }

    @Test
    void aFormGivesTheNameUnlessTheQueryDoes() throws IOException {
        String form = "--b\r\nContent-Disposition: form-data; name=\"upload\"; filename=\"año; 1.x12\"\r\n\r\n"
                + "~".repeat(20_000) + "\r\n--b--\r\n";

        assertThat(statusOf("", formHeaders(form), form)).isEqualTo(202);
        assertThat(statusOf("?filename=given.x12", formHeaders(form), form)).isEqualTo(202);

        assertThat(submitter(partner).get("/v1/submissions").jsonPath().getList("items.filename"))
                .containsExactly("given.x12", "año; 1.x12");
    }

    @Test
    void aFormThatIsNotOneWholeFileIsRefused() throws IOException {
        byte[] bytes = {1};
        String unfinished = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nISA";

        assertProblem(
                submitter(partner).multiPart("note", "x").post("/v1/submissions"), 400, "bad-multipart", "no file");
        assertProblem(
                submitter(partner)
                        .multiPart("a", "a", bytes)
                        .multiPart("b", "b", bytes)
                        .post("/v1/submissions"),
                400,
                "bad-multipart",
                "more than one");
        assertProblem(
                submitter(partner)
                        .multiPart("a", "a", bytes)
                        .multiPart("pack", "small")
                        .post("/v1/submissions"),
                400,
                "bad-multipart",
                "?pack=");
        assertThat(statusOf("", formHeaders(unfinished), unfinished)).isEqualTo(400);
        assertThat(statusOf("", "Content-Type: multipart/form-data\r\nContent-Length: 3", "ISA"))
                .isEqualTo(400);
        assertThat(count("submission where partner = $1", partner)).isZero();
    }

    @Test
    void aFilePastThePacksLimitIsRefusedWithoutWaitingForItsEnd() throws IOException {
        byte[] over = new byte[DescribedPacks.SMALL_LIMIT + 1];

        assertProblem(submitter(partner).body(over).post("/v1/submissions?pack=small"), 413, "too-large", "1000 bytes");
        assertProblem(
                submitter(partner).multiPart("file", "a", over).post("/v1/submissions?pack=small"),
                413,
                "too-large",
                "1000 bytes");
        assertThat(statusOf("", "Expect: 100-continue\r\nContent-Length: " + ((1L << 30) + 1), ""))
                .isEqualTo(413);
        assertThat(statusOf("?pack=small", "Transfer-Encoding: chunked", "800\r\n" + "x".repeat(0x800) + "\r\n"))
                .isEqualTo(413);
        assertThat(count("submission where partner = $1", partner)).isZero();
        accepted(submitter(partner).body(new byte[DescribedPacks.SMALL_LIMIT]).post("/v1/submissions?pack=small"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 900000", "Transfer-Encoding: chunked"})
    void aCutOffUploadLeavesNothingAndItsKeyStaysFree(String framing) throws IOException {
        try (Socket socket = request("", "Idempotency-Key: cut\r\nExpect: 100-continue\r\n" + framing, "")) {
            assertThat(status(socket)).isEqualTo(100);
            socket.getOutputStream()
                    .write(("80000\r\n" + "x".repeat(0x80000) + "\r\n").getBytes(StandardCharsets.UTF_8));
        }
        eventually()
                .until(() -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().endsWith(".SubmissionRoutes")));

        assertThat(count("submission where partner = $1", partner)).isZero();
        sendWithKey(partner, "cut", "whole").then().statusCode(202).body("repeated", equalTo(false));
    }

    @Test
    void aKeyThatRacesItselfMakesOneSubmission() {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<String>> racing = IntStream.range(0, 8)
                .mapToObj(
                        n -> CompletableFuture.supplyAsync(() -> accepted(sendWithKey(partner, "race", FILE)), threads))
                .toList();
        threads.shutdown();

        assertThat(racing.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(count("submission where partner = $1", partner)).isOne();
    }

    @Test
    void aKeyBelongsToOneFileOfOnePartner() {
        String id = accepted(sendWithKey(partner, "k", FILE));

        assertProblem(sendWithKey(partner, "k", "other"), 409, "idempotency-key-reused", "other bytes");
        assertProblem(
                submitter(partner).header("Idempotency-Key", "k").body(FILE).post("/v1/submissions?pack=small"),
                409,
                "idempotency-key-reused",
                "another pack");
        assertThat(accepted(sendWithKey(enrolled(), "k", FILE))).isNotEqualTo(id);
    }

    @Test
    void thePackMustExistAndBeThePartners() {
        enroll(partner, "{\"name\": \"Birch\", \"senderIds\": [\"BIRCH\"]}")
                .then()
                .statusCode(200);

        assertProblem(
                submitter(partner).body(FILE).post("/v1/submissions?pack=hippo"), 400, "unknown-pack", "hipaa, small");
        assertProblem(
                submitter(partner).body(FILE).post("/v1/submissions?pack=small"),
                403,
                "pack-not-enrolled",
                "Its packs are: hipaa");
    }

    @Test
    void aFileNameStaysText() {
        String name = "../\"año\" <i>';--.x12";
        String id = accepted(
                submitter(partner).queryParam("filename", name).body(FILE).post("/v1/submissions"));

        assertThat(settled(id).getString("filename")).isEqualTo(name);
        assertThat(settled(id).getString("responses[0].name")).isEqualTo("_._\"año\" <i>';--.x12.999");
        assertThat(submitter(partner).get("/v1/submissions/{id}/content", id).header("Content-Disposition"))
                .matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%-]+");
        assertProblem(
                submitter(partner).queryParam("filename", "a\r\nb").body(FILE).post("/v1/submissions"),
                400,
                "bad-parameter",
                "control");
        assertProblem(
                submitter(partner)
                        .queryParam("filename", "a".repeat(256))
                        .body(FILE)
                        .post("/v1/submissions"),
                400,
                "bad-parameter",
                "255");
    }

    private Response sendWithKey(String client, String key, String text) {
        return submitter(client).header("Idempotency-Key", key).body(text).post("/v1/submissions");
    }

    private byte[] content(String id) {
        return submitter(partner)
                .get("/v1/submissions/{id}/content", id)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static String formHeaders(String form) {
        return "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: "
                + form.getBytes(StandardCharsets.UTF_8).length;
    }

    private int statusOf(String query, String headers, String body) throws IOException {
        try (Socket socket = request(query, headers, body)) {
            return status(socket);
        }
    }

    /** A request that an HTTP client would mend, or refuse to leave unfinished. */
    private Socket request(String query, String headers, String body) throws IOException {
        Socket socket = new Socket("127.0.0.1", RestAssured.port);
        socket.setSoTimeout(50_000);
        String request = "POST /v1/submissions" + query + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                + Tokens.sign(claims(partner, "submitter")) + "\r\n" + headers + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static int status(Socket socket) throws IOException {
        String line =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
        return Integer.parseInt(line.split(" ")[1]);
    }
}
