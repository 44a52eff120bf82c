package org.claimgate.stack;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claimgate.servers.Loopback;
import org.claimgate.servers.StartException;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.data.Preflight;
import org.claimgate.stack.door.FrontDoor;
import org.claimgate.stack.door.Routes;
import org.claimgate.stack.identity.Realm;
import org.claimgate.stack.identity.Role;

/**
 * All of Claimgate, running on this machine behind one port. It stops when it is closed or this JVM ends.
 *
 * <pre>{@code
 * try (LocalStack stack = LocalStack.start(StackOptions.in(folder))) {
 *     stack.addClient("clinic", Role.SUBMITTER);
 *     submit(stack.origin(), stack.token("clinic"));
 *     stack.kill(Part.VALIDATION);
 *     stack.restart(Part.VALIDATION);
 * }
 * }</pre>
 */
public final class LocalStack implements AutoCloseable {
    /** The client with the role admin that every stack has. */
    public static final String ADMIN_CLIENT = "admin";

    private final DataFolder data;
    private final StackOptions options;
    private final Map<Part, Integer> httpPorts = new EnumMap<>(Part.class);
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final URI origin;
    private final Processes processes;
    private volatile boolean closed;

    private LocalStack(StackOptions options) throws IOException {
        this.options = options;
        data = new DataFolder(options.data());
        try {
            data.obstacle()
                    .or(() -> Preflight.portObstacle(String.valueOf(options.port())))
                    .ifPresent(obstacle -> {
                        throw new StartException(obstacle);
                    });
            Part.APPS.forEach(QuarkusApp::jarOf);
            opened.push(data.claim());
            Part.APPS.forEach(part -> httpPorts.put(part, Loopback.freePort()));
            httpPorts.put(Part.KEYCLOAK, Loopback.freePort());
            FrontDoor door = new FrontDoor(
                    options.port(),
                    Routes.standard(),
                    httpPorts.entrySet().stream()
                            .collect(Collectors.toMap(entry -> entry.getKey().toString(), Map.Entry::getValue)));
            opened.push(door);
            origin = door.origin();
            processes = new Processes(options, origin, httpPorts);
            opened.push(processes);
        } catch (IOException | RuntimeException e) {
            closeAll(opened, options);
            throw e;
        }
    }

    /** Starts everything and returns once all of it is ready. After a failure nothing is left running. */
    public static LocalStack start(StackOptions options) {
        try {
            LocalStack stack = new LocalStack(options);
            Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
            stack.startProcesses();
            return stack;
        } catch (IOException e) {
            throw new StartException("The data folder " + options.data() + " cannot be used: " + e, e);
        }
    }

    /** The folder of the source tree whose build is running. */
    public static Path project() {
        return Installation.ROOT;
    }

    /** The front door, such as {@code http://127.0.0.1:8080}. */
    public URI origin() {
        return origin;
    }

    /** The own address of a service or of Keycloak, for what the front door does not pass: health, metrics, OpenAPI. */
    public URI origin(Part part) {
        return URI.create(
                "http://" + Loopback.HOST + ":" + Objects.requireNonNull(httpPorts.get(part), "Not an HTTP server"));
    }

    /** An access token of the client, valid for an hour. */
    public String token(String client) {
        return realm().token(client);
    }

    /** Makes sure of an OIDC client with the role, and returns its secret. */
    public String addClient(String client, Role role) {
        return realm().addClient(client, role);
    }

    public Realm realm() {
        return new Realm(origin, data);
    }

    /** Connects to a service's database as that service. */
    public Connection connect(Part service) throws SQLException {
        return processes.postgres().connect(service.toString(), data.secrets().obtain(service + "-database"));
    }

    /** Has PostgreSQL write out all that it has put off. */
    public void checkpoint() throws SQLException {
        processes.postgres().checkpoint();
    }

    public String kafkaServers() {
        return processes.kafka().servers();
    }

    public Path data() {
        return data.path();
    }

    public Path logs() {
        return data.path().resolve("logs");
    }

    /** The process of a part, while it runs. */
    public Optional<ProcessHandle> process(Part part) {
        return processes.get(part).process();
    }

    /** Starts one more process of a service, with these further variables, and waits until it is ready. */
    public Replica addReplica(Part service, Map<String, String> settings) {
        return processes.addReplica(service, settings, logs());
    }

    /** Shuts a part down cleanly. It stays down until {@link #restart}. */
    public void stop(Part part) {
        processes.get(part).stop();
    }

    /** Ends a part as a crash would. It stays down until {@link #restart}. */
    public void kill(Part part) {
        processes.get(part).kill();
    }

    /** Stops a part if it runs, starts it on the same port, and waits until it is ready. */
    public void restart(Part part) {
        stop(part);
        processes.get(part).start();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            options.progress().accept("Stopping.");
            closeAll(opened, options);
        }
    }

    private void startProcesses() throws IOException {
        options.progress()
                .accept("Starting PostgreSQL, Kafka, Keycloak, the services and the portal. Logs are in " + logs());
        try {
            processes.start();
            data.announce(origin);
        } catch (IOException | RuntimeException e) {
            if (closed) {
                throw new StartException("The stack was stopped before it was ready.", e);
            }
            close();
            throw e;
        }
    }

    private static void closeAll(Deque<AutoCloseable> opened, StackOptions options) {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                options.progress().accept("Something did not stop cleanly: " + e);
            }
        }
    }
}
