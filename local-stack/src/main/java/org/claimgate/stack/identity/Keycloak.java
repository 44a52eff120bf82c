package org.claimgate.stack.identity;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.servers.Archive;
import org.claimgate.servers.Children;
import org.claimgate.servers.Command;
import org.claimgate.servers.Folders;
import org.claimgate.servers.Loopback;
import org.claimgate.servers.Postgres;
import org.claimgate.servers.Server;
import org.claimgate.stack.data.DataFolder;
import org.claimgate.stack.door.Call;

/** Keycloak in production mode, with its data in the stack's PostgreSQL. */
public final class Keycloak implements Server {
    static final String PATH = "/auth";
    static final int CONNECTIONS = 20;
    private static final String NAME = "keycloak";
    private static final int HEAP_MEGABYTES = 512;

    private final DataFolder data;
    private final Postgres postgres;
    private final URI publicOrigin;
    private final URI origin;

    public Keycloak(int port, URI publicOrigin, DataFolder data, Postgres postgres) {
        this.data = data;
        this.postgres = postgres;
        this.publicOrigin = publicOrigin;
        this.origin = URI.create("http://" + Loopback.HOST + ":" + port);
    }

    @Override
    public String name() {
        return NAME;
    }

    /** The realm as the services reach it, without the front door. */
    public Realm realm() {
        return new Realm(origin, data);
    }

    /** Unpacks Keycloak and fixes its build-time options, once for all stacks of this build. Needs no database. */
    public Path install(Children children) throws IOException {
        Archive archive = new Archive(Folders.codeOf(Keycloak.class).resolveSibling("keycloak.tar.gz"));
        return Folders.createShared(archive.home(), draft -> {
            archive.unpack(draft, 1);
            children.run(NAME, command(children, draft, "build", "--db=postgres", "--http-relative-path=" + PATH));
        });
    }

    @Override
    public Command prepare(Children children) throws IOException {
        // Keycloak cannot always resume an interrupted first start, and until one has finished there is nothing to
        // keep.
        if (!Files.exists(provisionedFile())) {
            postgres.dropDatabase(NAME);
        }
        String password = data.secrets().obtain(NAME + "-database");
        postgres.createDatabase(NAME, password);

        Map<String, String> settings = new HashMap<>();
        settings.put("KC_DB_URL", "jdbc:" + postgres.url(NAME));
        settings.put("KC_DB_USERNAME", NAME);
        settings.put("KC_DB_PASSWORD", password);
        settings.put("KC_DB_POOL_MAX_SIZE", String.valueOf(CONNECTIONS));
        settings.put("KC_CACHE", "local");
        settings.put("KC_HTTP_ENABLED", "true");
        settings.put("KC_HTTP_HOST", Loopback.HOST);
        settings.put("KC_HTTP_PORT", String.valueOf(origin.getPort()));
        // One issuer however a token is fetched, while the services still get their keys and tokens directly.
        settings.put("KC_HOSTNAME", publicOrigin + PATH);
        settings.put("KC_HOSTNAME_BACKCHANNEL_DYNAMIC", "true");
        settings.put("KC_BOOTSTRAP_ADMIN_CLIENT_ID", Realm.MASTER_CLIENT);
        settings.put("KC_BOOTSTRAP_ADMIN_CLIENT_SECRET", data.secrets().obtain(Realm.MASTER_CLIENT));
        return command(children, install(children), "start", "--optimized").withEnvironment(settings);
    }

    @Override
    public boolean isReady() {
        return Call.succeeds(origin + PATH + "/realms/master");
    }

    /** Creates the realm and these clients, unless an earlier start did. */
    public void provision(Map<String, Role> clients) throws IOException {
        Realm realm = realm();
        if (!realm.exists()) {
            Files.deleteIfExists(provisionedFile());
            realm.create();
        }
        if (!Files.exists(provisionedFile())) {
            clients.forEach(realm::addClient);
            realm.addClientManager();
            Folders.writePrivate(provisionedFile(), "");
        }
    }

    private Path provisionedFile() {
        return data.path().resolve("keycloak-provisioned");
    }

    /** Starts the JVM directly, since kc.sh would stay between us and the process that we have to watch. */
    private static Command command(Children children, Path home, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms128m"));
        for (String opened : List.of("java.util", "java.util.concurrent", "java.security", "java.lang")) {
            line.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
        }
        line.addAll(List.of(
                children.freshTemporaryFolder(NAME),
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Dkc.home.dir=" + home,
                "-Djboss.server.config.dir=" + home.resolve("conf"),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                        + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
                "-cp",
                home.resolve("lib/quarkus-run.jar").toString(),
                "io.quarkus.bootstrap.runner.QuarkusEntryPoint"));
        line.addAll(List.of(arguments));
        return Command.java(HEAP_MEGABYTES, line);
    }
}
