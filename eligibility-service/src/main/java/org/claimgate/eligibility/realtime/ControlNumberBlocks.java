package org.claimgate.eligibility.realtime;

import jakarta.inject.Singleton;
import org.claimgate.eligibility.storage.RealTimeConnections;
import org.claimgate.platform.database.Queries;

/** Control numbers that no other replica gives. They come in blocks, so that few requests wait for the database. */
@Singleton
public final class ControlNumberBlocks {

    /** The increment of the sequence. */
    private static final int BLOCK = 1000;

    private final Queries database;
    private long next;
    private long end;

    ControlNumberBlocks(RealTimeConnections connections) {
        database = connections.commits();
    }

    /** It may block. */
    public synchronized long next() {
        if (next == end) {
            next = database.rows("select nextval('control_number_block')")
                    .get(0)
                    .getLong(0);
            end = next + BLOCK;
        }
        return next++;
    }
}
