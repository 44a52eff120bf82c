package org.claimgate.eligibility.storage;

import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Queries;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The connections that real-time requests have to themselves, so that loads, reports and jobs cannot take the last one.
 * They are few on purpose. Each is a process of PostgreSQL's, and one that stays busy answers for far less than many
 * that wake in turn.
 */
@Singleton
public final class RealTimeConnections {

    private static final Duration LOOK_UP_PATIENCE = Duration.ofSeconds(3);

    /** Exchanges and sightings each have one {@link GroupCommit} under way at a time. */
    private static final int WRITERS = 2;

    private final SqlClient readers;
    private final SqlClient writers;

    RealTimeConnections(
            ConnectionSettings settings,
            Pool pool,
            @ConfigProperty(name = "claimgate.real-time.connections", defaultValue = "2") int connections,
            @ConfigProperty(name = "claimgate.real-time.threads", defaultValue = "16") int threads) {
        if (connections < 1) {
            throw new IllegalArgumentException("CLAIMGATE_REAL_TIME_CONNECTIONS must be 1 or more.");
        }
        // The pool is made at its first use, and the settings are known from then on.
        pool.size();
        readers = settings.pipelined(connections, (threads + connections - 1) / connections);
        writers = settings.pipelined(WRITERS, 1);
    }

    /** For statements that touch a few rows and wait for no disk flush, since others queue behind them. */
    public Queries lookUps() {
        return Queries.on(readers, LOOK_UP_PATIENCE);
    }

    public Queries commits() {
        return Queries.on(writers, Database.PATIENCE);
    }

    @PreDestroy
    void close() {
        readers.closeAndForget();
        writers.closeAndForget();
    }
}
