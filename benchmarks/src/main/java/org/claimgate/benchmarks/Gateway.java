package org.claimgate.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;
import org.claimgate.stack.StackOptions;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.client.Reply;
import org.claimgate.stack.identity.Role;

/** A fresh local stack, with its usual heaps of 256 MB, that is deleted afterwards. */
final class Gateway implements AutoCloseable {

    static final String FILE = "application/octet-stream";

    private final Path data;
    private final LocalStack stack;

    Gateway() throws IOException {
        data = Files.createTempDirectory("claimgate-benchmark-");
        stack = LocalStack.start(StackOptions.in(data));
    }

    LocalStack stack() {
        return stack;
    }

    Api admin() {
        return as(LocalStack.ADMIN_CLIENT);
    }

    Api enroll(String partner, String senderId, String pack) {
        stack.addClient(partner, Role.SUBMITTER);
        admin().put(
                        "/v1/partners/" + partner,
                        Map.of(
                                "name",
                                partner,
                                "senderIds",
                                List.of(senderId),
                                "packs",
                                List.of(pack),
                                "usages",
                                List.of("test", "production")))
                .ok();
        return as(partner);
    }

    /** Loads a table of members or providers, and waits for the end. */
    void load(String what, byte[] table) {
        Reply loaded =
                admin().post("/v1/" + what + "/imports?wait=300", FILE, table).ok();
        if (!loaded.json().path("status").asText().equals("completed")) {
            throw new IllegalStateException(loaded.toString());
        }
    }

    /** Loads one of a pack's own tables. */
    void load(String pack, String table, String csv) {
        admin().post("/v1/packs/" + pack + "/operations/load-" + table, FILE, csv.getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    /** Does now what PostgreSQL would do of its own accord after a load, in the middle of a measurement. */
    void vacuum(Part service) {
        try (java.sql.Connection database = stack.connect(service);
                Statement sql = database.createStatement()) {
            sql.execute("vacuum analyze");
            stack.checkpoint();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Api as(String client) {
        return Api.at(stack.origin()).withToken(stack.token(client));
    }

    @Override
    public void close() throws IOException {
        stack.close();
        Workload.delete(data);
    }
}
