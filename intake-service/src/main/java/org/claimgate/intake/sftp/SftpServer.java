package org.claimgate.intake.sftp;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.file.FileSystemFactory;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.common.SftpConstants;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.failure.Fault;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The SSH server. It offers the SFTP subsystem and nothing else: no shell, no commands and no forwarding. */
@Singleton
final class SftpServer {

    private static final Logger LOG = Logger.getLogger(SftpServer.class);
    private static final int SESSIONS_PER_USER = 20;
    private static final int CHANNELS_PER_SESSION = 4;
    private static final int OPEN_FILES = 16;
    private static final int LOGIN_REQUESTS = 10;
    private static final int NETWORK_THREADS = 8;
    private static final int HASHING_THREADS = 2;
    private static final int WAITING_PASSWORDS = 100;

    private final SftpSettings settings;
    private final Logins logins;
    private final PartnerDrives drives;
    private final MeterRegistry metrics;
    private final Clock clock;

    /** Hashing is slow on purpose, and must neither stall transfers nor take every core. */
    private final ExecutorService hashing = new ThreadPoolExecutor(
            HASHING_THREADS, HASHING_THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING_PASSWORDS));

    private volatile @Nullable SshServer running;
    private volatile @Nullable SftpAddress address;

    SftpServer(SftpSettings settings, Logins logins, PartnerDrives drives, MeterRegistry metrics, Clock clock) {
        this.settings = settings;
        this.logins = logins;
        this.drives = drives;
        this.metrics = metrics;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started) {
        if (settings.hostKey().isEmpty()) {
            LOG.info("SFTP is off, since CLAIMGATE_SFTP_HOST_KEY is not set.");
            return;
        }
        List<KeyPair> keys = SshKeys.hostKeys(settings.hostKey().get());
        SshServer server = SshServer.setUpDefaultServer();
        server.setHost(settings.host());
        server.setPort(settings.port());
        server.setKeyPairProvider(KeyPairProvider.wrap(keys));
        server.setIoServiceFactoryFactory(new Nio2ServiceFactoryFactory());
        offerOnlySftp(server);
        admitPartners(server);
        limit(server);
        try {
            server.start();
        } catch (IOException e) {
            throw new Fault("SFTP cannot listen on " + settings.host() + ":" + settings.port() + " (" + e.getMessage()
                    + "). Choose another port with CLAIMGATE_SFTP_PORT.");
        }
        running = server;
        address = new SftpAddress(
                settings.publicHost().orElse(settings.host()),
                settings.publicPort().orElse(server.getPort()),
                keys.stream().map(key -> SshKeys.fingerprint(key.getPublic())).toList());
        LOG.infof("SFTP listens on %s:%d.", settings.host(), server.getPort());
    }

    void stop(@Observes ShutdownEvent stopping) throws IOException {
        hashing.shutdownNow();
        SshServer server = running;
        if (server != null) {
            server.stop(true);
        }
    }

    /** Empty if there is no server. */
    Optional<SftpAddress> address() {
        return Optional.ofNullable(address);
    }

    private void offerOnlySftp(SshServer server) {
        server.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
        server.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
        server.setSubsystemFactories(List.of(Conversation.factory()));
        server.setFileSystemFactory(new FileSystemFactory() {
            @Override
            public @Nullable Path getUserHomeDir(SessionContext session) {
                return null;
            }

            @Override
            public FileSystem createFileSystem(SessionContext session) {
                return new DriveSystem(drives.open(session.getUsername()), clock);
            }
        });
        CoreModuleProperties.SERVER_IDENTIFICATION.set(server, "Claimgate");
        SftpModuleProperties.SFTP_VERSION.set(server, SftpConstants.SFTP_V3);
        SftpModuleProperties.OPENSSH_EXTENSIONS.set(
                server, "posix-rename@openssh.com=1,fsync@openssh.com=1,limits@openssh.com=1");
    }

    private void admitPartners(SshServer server) {
        server.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
        server.setPublickeyAuthenticator((user, key, session) -> admits(() -> logins.knowsKey(user, key)));
        server.setPasswordAuthenticator((user, password, session) -> {
            AsyncAuthException later = new AsyncAuthException();
            try {
                hashing.execute(() -> later.setAuthed(admits(() -> logins.knowsPassword(user, password))));
            } catch (RejectedExecutionException busy) {
                return false;
            }
            throw later;
        });
    }

    private void limit(SshServer server) {
        // Nothing is decompressed for someone who has not logged in.
        server.setCompressionFactories(List.of(BuiltinCompressions.none, BuiltinCompressions.delayedZlib));
        CoreModuleProperties.NIO_WORKERS.set(server, NETWORK_THREADS);
        CoreModuleProperties.AUTH_TIMEOUT.set(server, Duration.ofMinutes(1));
        CoreModuleProperties.MAX_AUTH_REQUESTS.set(server, LOGIN_REQUESTS);
        CoreModuleProperties.IDLE_TIMEOUT.set(server, settings.idle());
        CoreModuleProperties.NIO2_READ_TIMEOUT.set(server, settings.idle().plusMinutes(1));
        CoreModuleProperties.MAX_CONCURRENT_SESSIONS.set(server, SESSIONS_PER_USER);
        CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(server, CHANNELS_PER_SESSION);
        SftpModuleProperties.MAX_OPEN_HANDLES_PER_SESSION.set(server, OPEN_FILES);
        server.addSessionListener(new SessionListener() {
            @Override
            public void sessionCreated(Session session) {
                if (server.getActiveSessions().size() > settings.connections()) {
                    metrics.counter("claimgate.sftp.refusals", "cause", "full").increment();
                    slowestStranger(server).orElse(session).close(true);
                }
            }
        });
    }

    /** A full server drops whoever has taken longest to log in, so that idle connections cannot shut partners out. */
    private static Optional<Session> slowestStranger(SshServer server) {
        return server.getActiveSessions().stream()
                .<Session>map(Session.class::cast)
                .filter(session -> !session.isAuthenticated() && session.isOpen())
                .min(Comparator.comparing(Session::getAuthTimeoutStart));
    }

    private boolean admits(BooleanSupplier check) {
        String cause = "credentials";
        try {
            if (check.getAsBoolean()) {
                return true;
            }
        } catch (RuntimeException e) {
            LOG.warnf("An SFTP login could not be checked: %s", Failures.describe(e));
            cause = "fault";
        }
        metrics.counter("claimgate.sftp.refusals", "cause", cause).increment();
        return false;
    }
}
