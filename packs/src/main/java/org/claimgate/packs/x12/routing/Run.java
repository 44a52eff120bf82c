package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.x12.extract.SetReader;

/** What the routing of one file works with. */
record Run(Results results, SetReader reader, RouteLog log, Returns returns, Post post) {

    /** The field of a request that holds the submitter's own trace numbers. */
    static final String OWN = "own";

    /** The field of a claim's request that holds its total. */
    static final String CHARGE = "charge";

    /** Reports on those of these batches that have nothing left to wait for. */
    void settle(Set<Long> batches) throws IOException {
        for (RoutedBatch batch : batches.isEmpty() ? List.<RoutedBatch>of() : log.complete(batches)) {
            if (Traffic.askedBy(batch.transaction(), "").orElseThrow() == Traffic.CLAIM) {
                returns.report(batch, log.records(batch), post);
            }
        }
    }
}
