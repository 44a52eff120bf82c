package org.claimgate.platform.database;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.claimgate.platform.failure.Fault;
import org.jspecify.annotations.Nullable;

/** One open transaction, used by one thread through blocking calls. Parameters are written {@code $1}, {@code $2}. */
public final class Tx implements AutoCloseable {

    private static final int MOST_UNDER_WAY = 4;
    private static final long ROLLBACK_PATIENCE_MILLIS = 1000;

    private final SqlConnection connection;
    private final Duration statementLimit;
    private final List<Runnable> beforeCommit = new ArrayList<>();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final Queue<CompletableFuture<?>> underWay = new ArrayDeque<>();
    private boolean broken;
    private boolean committed;

    Tx(SqlConnection connection, Duration statementLimit) {
        this.connection = connection;
        this.statementLimit = statementLimit;
    }

    /** Runs a statement and gives the number of rows that it changed. */
    public int update(String sql, @Nullable Object... values) {
        return await(connection.preparedQuery(sql).execute(tuple(values))).rowCount();
    }

    /** Starts a statement and does not wait. Later ones run after it, and the next that waits throws its failure. */
    public void send(String sql, @Nullable Object... values) {
        start(sql, values);
    }

    /** Starts a query as {@link #send} does. The result waits for its rows, unless a later statement has done that. */
    public Supplier<List<Row>> ask(String sql, @Nullable Object... values) {
        CompletableFuture<RowSet<Row>> answer = start(sql, values);
        return () -> list(await(Uni.createFrom().completionStage(answer)));
    }

    public List<Row> rows(String sql, @Nullable Object... values) {
        return list(await(connection.preparedQuery(sql).execute(tuple(values))));
    }

    public Optional<Row> first(String sql, @Nullable Object... values) {
        return rows(sql, values).stream().findFirst();
    }

    /** Deletes up to ten thousand of the rows that meet a condition, and gives their number. */
    public int deleteSome(String table, String condition, @Nullable Object... values) {
        return update(
                "delete from " + table + " where ctid = any(array(select ctid from " + table + " where " + condition
                        + " limit 10000))",
                values);
    }

    /** Runs a statement once for each tuple, in one round trip. */
    public void batch(String sql, List<Tuple> tuples) {
        if (!tuples.isEmpty()) {
            await(connection.preparedQuery(sql).executeBatch(tuples));
        }
    }

    /** Runs statements that have no parameters, without preparing them. */
    public void execute(String sql) {
        await(connection.query(sql).execute());
    }

    /** Waits for a named lock, which is held across replicas until the transaction or its connection ends. */
    public void lock(String name) {
        rows("select 1 from pg_advisory_xact_lock(hashtextextended($1, 0))", name);
    }

    /** Takes the same kind of lock if it is free, and says whether it was. */
    public boolean tryLock(String name) {
        return rows("select pg_try_advisory_xact_lock(hashtextextended($1, 0))", name)
                .get(0)
                .getBoolean(0);
    }

    /** The connection itself, for reactive code that should run in this transaction. See {@link #await}. */
    public SqlConnection connection() {
        return connection;
    }

    /** Waits for work on {@link #connection}. */
    public <T> T await(Uni<T> work) {
        try {
            return (underWay.isEmpty() ? work : behindThoseUnderWay(work))
                    .await()
                    .atMost(statementLimit);
        } catch (RuntimeException e) {
            broken = true;
            throw e;
        }
    }

    /** Marks the point to which {@link #undo} goes back. */
    public void mark() {
        execute("savepoint mark");
    }

    /** Takes back everything since {@link #mark}, a failed statement included. Earlier locks are kept. */
    public void undo() {
        execute("rollback to savepoint mark");
        afterCommit.clear();
        broken = false;
    }

    /** For statements that must come last. An {@link #undo} leaves them to run. */
    public void beforeCommit(Runnable action) {
        beforeCommit.add(action);
    }

    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    private CompletableFuture<RowSet<Row>> start(String sql, @Nullable Object... values) {
        if (underWay.size() >= MOST_UNDER_WAY) {
            await(Uni.createFrom().voidItem());
        }
        CompletableFuture<RowSet<Row>> answer =
                connection.preparedQuery(sql).execute(tuple(values)).subscribeAsCompletionStage();
        underWay.add(answer);
        return answer;
    }

    private <T> Uni<T> behindThoseUnderWay(Uni<T> work) {
        CompletableFuture<T> started = work.subscribeAsCompletionStage();
        CompletableFuture<?> earlier = underWay.stream()
                .reduce((first, next) -> first.thenCompose(done -> next))
                .orElseThrow();
        underWay.clear();
        return Uni.createFrom().completionStage(earlier.thenCompose(done -> started));
    }

    /** With settings it shares a round trip with the first statement, which then throws if it was not answered in time. */
    void begin(String settings) {
        Uni<?> begun = Database.promptly(connection.query("begin; " + settings).execute());
        if (settings.isEmpty()) {
            await(begun);
        } else {
            underWay.add(begun.subscribeAsCompletionStage());
        }
    }

    void commit() {
        if (broken) {
            // PostgreSQL would answer the commit with a silent rollback.
            throw new Fault("A transaction went on after one of its statements had failed.");
        }
        beforeCommit.forEach(Runnable::run);
        execute("commit");
        committed = true;
        afterCommit.forEach(Runnable::run);
    }

    /** Gives the connection back. Only {@link Database} calls it. */
    @Override
    public void close() {
        if (committed) {
            connection.closeAndForget();
            return;
        }
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        connection.getDelegate().query("rollback").execute().onComplete(result -> {
            connection.closeAndForget();
            ended.complete(true);
        });
        // A caller that tries again at once must find the locks free. After a failed statement the database may be
        // silent.
        if (!broken) {
            ended.completeOnTimeout(false, ROLLBACK_PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    /** A tuple of any length, which takes an {@link Instant} for a {@code timestamptz}. */
    public static Tuple tuple(@Nullable Object... values) {
        Tuple tuple = Tuple.tuple();
        for (Object value : values) {
            tuple.addValue(value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
        }
        return tuple;
    }

    /** The value of a {@code timestamptz} column that may be null. */
    public static @Nullable Instant instant(Row row, String column) {
        OffsetDateTime time = row.getOffsetDateTime(column);
        return time == null ? null : time.toInstant();
    }

    static List<Row> list(RowSet<Row> rows) {
        List<Row> list = new ArrayList<>(rows.size());
        rows.forEach(list::add);
        return list;
    }
}
