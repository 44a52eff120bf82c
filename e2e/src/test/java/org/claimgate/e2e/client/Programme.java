package org.claimgate.e2e.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.claimgate.engine.result.Fields;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.client.Reply;
import org.claimgate.stack.identity.Role;

/** One pack on the shared stack, as its partners and staff use it. Its register is shared, so tests make their own ids. */
public record Programme(Gateway gateway, String pack) {

    private static final String BYTES = "application/octet-stream";

    /** A file that has its verdict, with the text of its responses by kind. */
    public record Judged(
            String status,
            int accepted,
            int rejected,
            List<String> rules,
            List<String> names,
            Map<String, String> responses) {}

    /** What an operation answered. A refusal has its code and message; a file, its text as the message. */
    public record Answer(String refusal, String message, Fields fields, Map<String, List<Fields>> tables) {

        public Answer ok() {
            assertThat(refusal).as(message).isEmpty();
            return this;
        }
    }

    /** A new partner, for test and production. */
    public Login enrol(String... senderIds) {
        Partner partner = gateway.enrol(Map.of("packs", List.of(pack), "senderIds", List.of(senderIds)));
        return new Login(partner.api(), partner);
    }

    public Login analyst() {
        return new Login(gateway.login(Role.ANALYST), null);
    }

    public Login admin() {
        return new Login(gateway.admin(), null);
    }

    /** Adds rows to one of the pack's tables. */
    public void load(String table, String csv) {
        admin().call("load-" + table, Map.of("keepOthers", "true"), csv.getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    /** Someone who is logged in. Only a partner can send files and requests. */
    public final class Login {

        private final Api api;
        private final Partner partner;

        private Login(Api api, Partner partner) {
            this.api = api;
            this.partner = partner;
        }

        public String partnerId() {
            return partner.id();
        }

        public Judged send(String fileName, byte[] file) {
            Submitted sent = partner.submit(pack, fileName, file);
            return new Judged(
                    sent.status(),
                    sent.count("accepted"),
                    sent.count("rejected"),
                    sent.rules(),
                    sent.responseNames(),
                    sent.responseKinds().stream().distinct().collect(Collectors.toMap(kind -> kind, sent::response)));
        }

        /** A real-time pharmacy request. */
        public byte[] ask(byte[] request) {
            return api.post("/v1/pharmacy?pack=" + pack, BYTES, request).ok().bytes();
        }

        public Answer call(String operation, Map<String, String> input) {
            return answer(api.post(
                    path(operation),
                    "application/json",
                    Reply.JSON.valueToTree(input).toString()));
        }

        public Answer call(String operation, Map<String, String> input, byte[] file) {
            String query = input.entrySet().stream()
                    .map(value -> value.getKey() + "=" + Api.encode(value.getValue()))
                    .collect(Collectors.joining("&", "?", ""));
            return answer(api.post(path(operation) + query, BYTES, file));
        }

        /** Waits until the mailbox has at least so many files of a kind, and gives their texts, oldest first. */
        public List<String> mail(String kind, int count) {
            JsonNode items = await().atMost(Duration.ofMinutes(2))
                    .until(
                            () -> api.get("/v1/mailbox?kind=" + kind)
                                    .ok()
                                    .json()
                                    .path("items"),
                            all -> all.size() >= count);
            return items.valueStream()
                    .map(item -> api.get(item.path("href").asText()).ok().text())
                    .toList();
        }

        private String path(String operation) {
            return "/v1/packs/" + pack + "/operations/" + operation;
        }
    }

    private static Answer answer(Reply reply) {
        if (reply.status() / 100 == 4) {
            String code = reply.json().path("type").asText().replaceFirst(".*:", "");
            return new Answer(code, reply.json().path("detail").asText(), Fields.NONE, Map.of());
        }
        if (!reply.ok().header("Content-Disposition").isEmpty()) {
            return new Answer("", reply.text(), Fields.NONE, Map.of());
        }
        JsonNode json = reply.json();
        return new Answer(
                "",
                json.path("message").asText(),
                fields(json.path("fields")),
                json.path("tables")
                        .valueStream()
                        .collect(Collectors.toMap(
                                table -> table.path("name").asText(),
                                table -> table.path("rows")
                                        .valueStream()
                                        .map(Programme::fields)
                                        .toList())));
    }

    private static Fields fields(JsonNode json) {
        return Fields.of(Reply.JSON.convertValue(json, Map.class));
    }
}
