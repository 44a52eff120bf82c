package org.claimgate.e2e.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.claimgate.servers.Folders;
import org.claimgate.stack.LocalStack;
import org.claimgate.stack.Part;
import org.claimgate.stack.StackOptions;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.identity.Role;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The one running Claimgate that all tests share. Tests keep apart by making their own partners and members.
 *
 * <pre>{@code
 * @RegisterExtension
 * static final Gateway GATEWAY = new Gateway();
 *
 * Partner clinic = GATEWAY.enrol();
 * Submitted file = clinic.submit(clinic.files().claims(GATEWAY.addMember(), "A1"));
 * assertThat(file.response("277ca")).contains("STC*A2");
 * }</pre>
 */
public final class Gateway implements BeforeAllCallback {
    /** The stack's {@code CLAIMGATE_PACK_DIR}. A test that needs a pack of its own adds a folder here. */
    public static final Path PACKS = LocalStack.project().resolve("e2e/src/test/packs");

    /** A pack of {@link #PACKS} whose files the stack's validation service leaves alone. */
    public static final String UNSERVED_PACK = "curlew-county";

    private static final Path CLOCKS = LocalStack.project().resolve("e2e/target/stack/clocks");

    /** Names a data folder that is kept between runs, which spares the slow first start. */
    private static final String KEPT_DATA = "claimgate.e2e.data";

    /** These processes start many times and live briefly, so starting fast counts for more than running fast. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -Xms256m"
            + " -XX:MetaspaceSize=192m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private Running running;

    private static final class Running implements AutoCloseable {
        private final Map<String, String> tokens = new ConcurrentHashMap<>();
        private final Collector collector = new Collector();
        private final Evidence evidence = new Evidence();
        private final StackOptions options;
        private LocalStack stack;

        Running() throws IOException, SQLException {
            Path fresh = LocalStack.project().resolve("e2e/target/stack");
            Path data = Path.of(System.getProperty(KEPT_DATA, fresh.toString()));
            Folders.delete(fresh);
            if (!Files.exists(data)) {
                FirstRelease.install(new DataFolder(data));
            }
            options = StackOptions.in(data)
                    .withEnvironment(Map.of(
                            "CLAIMGATE_MOVED_CLOCK_DIR",
                            CLOCKS.toString(),
                            "CLAIMGATE_PACK_DIR",
                            PACKS.toString(),
                            "CLAIMGATE_PACKS_EXCEPT",
                            UNSERVED_PACK,
                            "CLAIMGATE_SFTP_PASSWORD_ITERATIONS",
                            "1000",
                            "CLAIMGATE_UPLOAD_PATIENCE",
                            "10s",
                            "CLAIMGATE_LOG_JSON",
                            "true",
                            "CLAIMGATE_OTLP_URL",
                            collector.url(),
                            "OTEL_BSP_SCHEDULE_DELAY",
                            "1000",
                            "JAVA_TOOL_OPTIONS",
                            QUICK_START));
            stack = LocalStack.start(options);
        }

        @Override
        public void close() {
            stack.close();
            collector.close();
        }
    }

    /** A word that no other test has, for an id. */
    public static String unique(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(0, 8).toUpperCase(Locale.ROOT);
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException, SQLException {
        ExtensionContext.Store shared = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        if (shared.get(Running.class) == null) {
            assertThat(shared.get("tried"))
                    .as("The stack did not start; the first failure says why.")
                    .isNull();
            shared.put("tried", true);
            shared.put(Running.class, new Running());
        }
        running = shared.get(Running.class, Running.class);
    }

    public LocalStack stack() {
        return running.stack;
    }

    public Api anonymous() {
        return Api.at(stack().origin());
    }

    public Api admin() {
        return as(LocalStack.ADMIN_CLIENT);
    }

    /** The front door, with a token of an existing client. */
    public Api as(String client) {
        return anonymous().withToken(running.tokens.computeIfAbsent(client, stack()::token));
    }

    /** A new login with the role, and with no partner. */
    public Api login(Role role) {
        String client = unique(role + "-");
        stack().addClient(client, role);
        return as(client);
    }

    /** A new partner with a login and a sender id of its own, for test and production under the default pack. */
    public Partner enrol() {
        return enrol(Map.of());
    }

    /** The same, with other fields of the enrollment, such as {@code Map.of("packs", List.of("ohio"))}. */
    public Partner enrol(Map<String, ?> fields) {
        String id = unique("P");
        Map<String, Object> enrollment =
                new HashMap<>(Map.of("name", id, "senderIds", List.of(id), "usages", List.of("test", "production")));
        enrollment.putAll(fields);
        String secret = stack().addClient(id, Role.SUBMITTER);
        String senderId = admin().put("/v1/partners/" + id, enrollment)
                .ok()
                .json()
                .at("/senderIds/0")
                .asText();
        return new Partner(this, id, secret, senderId);
    }

    /** A new member who is covered today. */
    public Member addMember() {
        return addMember(Member.invented(), "2020-01-01", "");
    }

    public Member addMember(Member member, String coverageStart, String coverageEnd) {
        loadMembers("member_id,last_name,first_name,birth_date,gender,plan,coverage_start,coverage_end\n"
                + String.join(
                        ",",
                        member.id(),
                        member.lastName(),
                        member.firstName(),
                        member.birthDate(),
                        "F",
                        Member.PLAN,
                        coverageStart,
                        coverageEnd));
        return member;
    }

    public void loadMembers(String csv) {
        admin().post("/v1/members/imports?wait=120", "text/csv", csv).ok();
    }

    public void loadProviders(String csv) {
        admin().post("/v1/providers/imports?wait=120", "text/csv", csv).ok();
    }

    public Collector collector() {
        return running.collector;
    }

    /** What the services expose now. */
    public List<Series> metrics() {
        return Part.SERVICES.stream()
                .map(service ->
                        Api.at(stack().origin(service)).get("/q/metrics").ok().text())
                .flatMap(text -> Series.parse(text).stream())
                .toList();
    }

    /** Brings it up to date. Call it ahead of stopping a service or replacing its data. */
    public Evidence evidence() {
        running.evidence.gather(this);
        return running.evidence;
    }

    public Databases databases() {
        return new Databases(stack());
    }

    public void stopServices() {
        evidence();
        eachService(stack()::stop);
    }

    public void startServices() {
        eachService(stack()::restart);
    }

    private static void eachService(Consumer<Part> action) {
        Part.SERVICES.stream()
                .map(part -> CompletableFuture.runAsync(() -> action.accept(part), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    /** Puts one service's clock ahead until the result is closed. */
    public AutoCloseable moveClock(Part service, Duration ahead) throws IOException {
        Path offset = Files.createDirectories(CLOCKS).resolve("claimgate-" + service);
        Files.move(Files.writeString(CLOCKS.resolve("next"), ahead.toString()), offset);
        return () -> Files.delete(offset);
    }

    /** Kills every process as a power cut would, and starts a new stack on the same data. */
    public void crashAndStartAgain() {
        List<Part> parts = Arrays.asList(Part.values());
        parts.parallelStream().forEach(stack()::kill);
        assertThat(parts).allSatisfy(part -> assertThat(stack().process(part)).isEmpty());
        stack().close();
        running.stack = LocalStack.start(running.options);
    }
}
