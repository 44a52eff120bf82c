package org.claimgate.eligibility.storage;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.claimgate.platform.EventLoops;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Queries;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent requests share a commit. One statement is under way at a time, and the rows that come meanwhile go
 * together in the next, so a lone request waits for nobody and a busy service waits for the disk far less often. A commit
 * costs more than the rest of an inquiry, so they are also kept a few milliseconds apart.
 */
public final class GroupCommit {

    private static final long NANOS_APART = 5_000_000;

    private record Waiting(@Nullable String[] columns, CompletableFuture<Void> committed) {}

    private final Queries database;
    private final String sql;
    private List<Waiting> waiting = new ArrayList<>();
    private boolean underWay;

    /** @param sql takes a {@code text[]} for each column */
    public GroupCommit(Queries database, String sql) {
        this.database = database;
        this.sql = sql;
    }

    /** Sends a row, whether or not anyone waits for the result, which comes once the row is committed. */
    public Uni<Void> add(@Nullable String... columns) {
        Waiting row = new Waiting(columns, new CompletableFuture<>());
        if (joinAndLead(row)) {
            send();
        }
        return Database.promptly(Uni.createFrom().completionStage(row.committed()))
                .emitOn(EventLoops.current());
    }

    private synchronized boolean joinAndLead(Waiting row) {
        waiting.add(row);
        boolean leads = !underWay;
        underWay = true;
        return leads;
    }

    private synchronized List<Waiting> takeAll() {
        List<Waiting> taken = waiting;
        waiting = new ArrayList<>();
        underWay = !taken.isEmpty();
        return taken;
    }

    private void send() {
        List<Waiting> rows = takeAll();
        if (rows.isEmpty()) {
            return;
        }
        long began = System.nanoTime();
        Uni.createFrom()
                .deferred(() -> database.query(sql, columnsOf(rows)))
                .subscribe()
                .with(
                        done -> {
                            sendAt(began + NANOS_APART);
                            rows.forEach(row -> row.committed().complete(null));
                        },
                        failure -> {
                            send();
                            rows.forEach(row -> row.committed().completeExceptionally(failure));
                        });
    }

    private void sendAt(long nanoTime) {
        long millis = TimeUnit.NANOSECONDS.toMillis(nanoTime - System.nanoTime());
        Context context = Vertx.currentContext();
        if (millis > 0 && context != null) {
            context.owner().setTimer(millis, due -> send());
        } else {
            send();
        }
    }

    private static Object[] columnsOf(List<Waiting> rows) {
        String[][] columns = new String[rows.get(0).columns().length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.length; column++) {
                String value = rows.get(row).columns()[column];
                if (value != null) {
                    // PostgreSQL refuses a NUL, and one request must not fail the others.
                    columns[column][row] = value.replace('\0', ' ');
                }
            }
        }
        return columns;
    }
}
