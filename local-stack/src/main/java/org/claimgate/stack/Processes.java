package org.claimgate.stack;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.claimgate.servers.Children;
import org.claimgate.servers.Durability;
import org.claimgate.servers.Kafka;
import org.claimgate.servers.Loopback;
import org.claimgate.servers.Postgres;
import org.claimgate.servers.Server;
import org.claimgate.servers.StartException;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.identity.Keycloak;
import org.claimgate.stack.identity.Realm;
import org.claimgate.stack.identity.Role;

/** The eight processes of a stack: how they find each other, and in which order they start and stop. */
final class Processes implements AutoCloseable {
    private final StackOptions options;
    private final Children children;
    private final Postgres postgres;
    private final Kafka kafka;
    private final Keycloak keycloak;
    private final Map<Part, Supervised> parts = new EnumMap<>(Part.class);
    private final Map<String, String> shared;
    private final AtomicInteger replicas = new AtomicInteger(1);
    private final long began = System.nanoTime();

    private interface Step {
        void run() throws IOException;
    }

    Processes(StackOptions options, URI origin, Map<Part, Integer> httpPorts) throws IOException {
        DataFolder data = new DataFolder(options.data());
        this.options = options;
        children = new Children(data.path());
        postgres = new Postgres(data.path().resolve("postgres"), data.secrets().obtain("postgres"), Durability.DURABLE);
        kafka = new Kafka(data.path().resolve("kafka"), Durability.DURABLE);
        keycloak = new Keycloak(Objects.requireNonNull(httpPorts.get(Part.KEYCLOAK)), origin, data, postgres);

        Map<Part, Server> servers =
                new EnumMap<>(Map.of(Part.POSTGRES, postgres, Part.KAFKA, kafka, Part.KEYCLOAK, keycloak));
        servers.put(
                Part.PORTAL,
                new Portal(Objects.requireNonNull(httpPorts.get(Part.PORTAL)), options, origin, keycloak.realm()));
        shared = sharedSettings(httpPorts);
        httpPorts.forEach((part, port) ->
                servers.putIfAbsent(part, new Service(part.toString(), part, port, options, postgres, shared)));
        servers.forEach((part, server) -> parts.put(part, new Supervised(server, children, options.progress())));
    }

    Supervised get(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }

    Replica addReplica(Part service, Map<String, String> settings, Path logs) {
        String name = service + "-" + replicas.incrementAndGet();
        int port = Loopback.freePort();
        Map<String, String> environment = new HashMap<>(options.environment());
        environment.putAll(settings);
        Map<String, String> own = new HashMap<>(shared);
        own.put(SftpSetup.PORT, Integer.toString(Loopback.freePort()));
        Server server = new Service(name, service, port, options.withEnvironment(environment), postgres, own);
        Supervised process = new Supervised(server, children, options.progress());
        process.start();
        return new Replica(process, URI.create("http://" + Loopback.HOST + ":" + port), logs.resolve(name + ".log"));
    }

    Postgres postgres() {
        return postgres;
    }

    Kafka kafka() {
        return kafka;
    }

    /** Starts each process as soon as those that it needs are ready, and fails as soon as one fails. */
    void start() {
        CompletableFuture<Void> now = CompletableFuture.completedFuture(null);
        CompletableFuture<Void> installed = after(now, () -> keycloak.install(children));
        CompletableFuture<Void> database = after(now, () -> start(Part.POSTGRES));
        CompletableFuture<Void> broker = after(now, () -> start(Part.KAFKA));

        List<CompletableFuture<Void>> steps = new ArrayList<>(List.of(installed, database, broker));
        steps.add(after(CompletableFuture.allOf(installed, database), this::startKeycloak));
        // A service looks for Keycloak when it first needs it, so it need not wait for the slowest starter.
        Part.SERVICES.forEach(part -> steps.add(after(CompletableFuture.allOf(database, broker), () -> start(part))));
        steps.add(after(now, () -> start(Part.PORTAL)));
        awaitAll(steps);
    }

    @Override
    public void close() {
        abandon(Part.APPS);
        abandon(List.of(Part.KEYCLOAK, Part.KAFKA));
        abandon(List.of(Part.POSTGRES));
        children.close();
    }

    private Map<String, String> sharedSettings(Map<Part, Integer> httpPorts) {
        Map<String, String> settings = new HashMap<>();
        for (Part part : Part.SERVICES) {
            settings.put("CLAIMGATE_" + part.name() + "_URL", "http://" + Loopback.HOST + ":" + httpPorts.get(part));
        }
        settings.put("CLAIMGATE_KAFKA_SERVERS", kafka.servers());
        settings.put("CLAIMGATE_OIDC_URL", keycloak.realm().url());
        settings.put("CLAIMGATE_OIDC_AUDIENCE", Realm.AUDIENCE);
        // The issuer holds the front door's port, which may change between starts. Only this realm has the signing key.
        settings.put("QUARKUS_OIDC_TOKEN_ISSUER", "any");
        // People read these logs.
        settings.put("CLAIMGATE_LOG_JSON", System.getenv().getOrDefault("CLAIMGATE_LOG_JSON", "false"));
        settings.putAll(SftpSetup.settings(options));
        // A webhook is still called only where an admin has allowed it.
        settings.put("CLAIMGATE_WEBHOOK_PLAIN_HTTP", "true");
        // Children run in another working folder.
        String packs = System.getenv("CLAIMGATE_PACK_DIR");
        if (packs != null && !packs.isBlank()) {
            settings.put("CLAIMGATE_PACK_DIR", Path.of(packs).toAbsolutePath().toString());
        }
        return settings;
    }

    private void start(Part part) {
        get(part).start();
        reportReady(part);
    }

    private void startKeycloak() throws IOException {
        get(Part.KEYCLOAK).start();
        Map<String, Role> clients = new HashMap<>(Map.of(LocalStack.ADMIN_CLIENT, Role.ADMIN));
        Part.SERVICES.forEach(part -> clients.put(Service.idOf(part), Role.SERVICE));
        keycloak.provision(clients);
        keycloak.realm().logins().addPortal();
        reportReady(Part.KEYCLOAK);
    }

    private void reportReady(Part part) {
        options.progress()
                .accept("  %-11s ready after %d s".formatted(part, (System.nanoTime() - began) / 1_000_000_000));
    }

    private void abandon(List<Part> group) {
        awaitAll(group.stream()
                .map(part -> CompletableFuture.runAsync(get(part)::abandon, Supervised.THREADS))
                .toList());
    }

    private static CompletableFuture<Void> after(CompletableFuture<Void> needed, Step step) {
        return needed.thenRunAsync(
                () -> {
                    try {
                        step.run();
                    } catch (IOException e) {
                        throw new StartException("The stack could not be set up: " + e, e);
                    }
                },
                Supervised.THREADS);
    }

    private static void awaitAll(List<CompletableFuture<Void>> steps) {
        CompletableFuture<Void> all = CompletableFuture.allOf(steps.toArray(CompletableFuture<?>[]::new));
        steps.forEach(step -> step.exceptionally(failure -> {
            all.completeExceptionally(failure);
            return null;
        }));
        try {
            all.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
