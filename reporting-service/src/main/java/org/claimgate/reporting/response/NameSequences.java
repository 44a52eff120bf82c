package org.claimgate.reporting.response;

import org.claimgate.engine.pack.Sequences;
import org.claimgate.platform.database.Database;

/** Each number commits on its own, so that jobs never wait for each other. An attempt that fails leaves a gap. */
record NameSequences(Database database) implements Sequences {

    private static final String NEXT = """
            with stale as (delete from name_sequence
                           where partner = $1 and series <> $2 and started_at < now() - interval '2 days')
            insert into name_sequence as known (partner, series) values ($1, $2)
            on conflict (partner, series) do update set last = known.last + 1
            returning last""";

    @Override
    public long next(String partner, String series) {
        return database.rows(NEXT, partner, series).get(0).getLong(0);
    }
}
