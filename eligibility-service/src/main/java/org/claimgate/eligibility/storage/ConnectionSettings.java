package org.claimgate.eligibility.storage;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the service's pool and keeps its settings, so that connections beside it get the same address, login and TLS. */
@Singleton
final class ConnectionSettings implements PgPoolCreator {

    private volatile @Nullable Input ofPool;

    @Override
    public Pool create(Input input) {
        ofPool = input;
        return PgBuilder.pool()
                .using(input.vertx())
                .with(input.poolOptions())
                .connectingTo(List.copyOf(input.pgConnectOptionsList()))
                .build();
    }

    /**
     * A client whose statements follow each other without waiting for answers. It fills one connection before it uses
     * the next, and keeps them open.
     *
     * @param depth how many statements one connection has under way
     */
    SqlClient pipelined(int connections, int depth) {
        Input input = Objects.requireNonNull(ofPool, "The pool has not been made yet.");
        return SqlClient.newInstance(PgBuilder.client()
                .using(input.vertx())
                .with(new PoolOptions(input.poolOptions())
                        .setMaxSize(connections)
                        .setIdleTimeout(0))
                .connectingTo(input.pgConnectOptionsList().stream()
                        .map(server -> new PgConnectOptions(server).setPipeliningLimit(depth))
                        .collect(Collectors.toList()))
                .build());
    }
}
