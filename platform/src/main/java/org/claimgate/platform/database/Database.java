package org.claimgate.platform.database;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.claimgate.platform.Deadlines;
import org.claimgate.platform.failure.Unavailable;
import org.jspecify.annotations.Nullable;

/** The service's database. Nothing here waits without limit. */
@Singleton
public final class Database implements Queries {

    /** How long a request waits for a connection or a short query before it is refused. */
    public static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration STATEMENT_LIMIT = Duration.ofSeconds(30);

    /** Work inside a transaction. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Tx tx) throws IOException;
    }

    private final Pool pool;
    private final Queries queries;

    Database(Pool pool) {
        this.pool = pool;
        queries = Queries.on(pool, PATIENCE);
    }

    /** Makes any short reactive database work, Panache's too, fail as an outage instead of hanging. */
    public static <T> Uni<T> promptly(Uni<T> work) {
        return promptly(PATIENCE, work);
    }

    static <T> Uni<T> promptly(Duration patience, Uni<T> work) {
        return Deadlines.within(patience, work, () -> silent(null));
    }

    @Override
    public Uni<List<Row>> query(String sql, @Nullable Object... values) {
        return queries.query(sql, values);
    }

    /** Commits if the work returns and rolls back if it throws. It blocks, so it is not for an event loop. */
    public <T> T transaction(Work<T> work) {
        return transaction(STATEMENT_LIMIT, work);
    }

    /** A transaction whose statements may each take up to the given time. */
    public <T> T transaction(Duration statementLimit, Work<T> work) {
        return transaction(statementLimit, "", work);
    }

    /** @param settings statements that {@code set local}, which go with the {@code begin} at no further cost */
    public <T> T transaction(Duration statementLimit, String settings, Work<T> work) {
        try (Tx tx = new Tx(connect(), statementLimit)) {
            tx.begin(settings);
            T result = work.run(tx);
            tx.commit();
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SqlConnection connect() {
        CompletableFuture<SqlConnection> asked = pool.getConnection().subscribeAsCompletionStage();
        try {
            return asked.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            // A connection that comes after we gave up must go back to the pool.
            asked.thenAccept(SqlConnection::closeAndForget);
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw silent(e);
        }
    }

    private static Unavailable silent(@Nullable Throwable cause) {
        return new Unavailable("The database is not answering.", cause);
    }
}
