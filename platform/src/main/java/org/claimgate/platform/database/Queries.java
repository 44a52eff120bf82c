package org.claimgate.platform.database;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs short statements, each committed on its own. One that is not answered in time fails as an outage. */
public interface Queries {

    static Queries on(SqlClient client, Duration patience) {
        return (sql, values) -> Database.promptly(
                        patience, client.preparedQuery(sql).execute(Tx.tuple(values)))
                .map(Tx::list);
    }

    Uni<List<Row>> query(String sql, @Nullable Object... values);

    /** The same, on a thread that may block. */
    default List<Row> rows(String sql, @Nullable Object... values) {
        return query(sql, values).await().indefinitely();
    }
}
