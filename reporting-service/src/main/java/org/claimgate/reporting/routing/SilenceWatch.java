package org.claimgate.reporting.routing;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;
import org.jboss.logging.Logger;

/** Raises the alarm, once for each batch, when its payer has been silent past its time. */
@Singleton
public final class SilenceWatch implements PeriodicTask {

    private static final Logger LOG = Logger.getLogger(SilenceWatch.class);
    private static final String FLAG = """
            with flagged as (
                update routed_batch set flagged_at = $1
                where id in (select id from routed_batch
                             where completed_at is null and flagged_at is null and due_at < $1 limit 10000)
                returning payer)
            select coalesce(payer, 'unknown'), count(*) from flagged group by 1""";

    private final Clock clock;
    private final MeterRegistry metrics;

    SilenceWatch(Clock clock, MeterRegistry metrics) {
        this.clock = clock;
        this.metrics = metrics;
    }

    @Override
    public String name() {
        return "payer-silence";
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofMinutes(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        List<Row> payers = tx.rows(FLAG, clock.instant());
        tx.afterCommit(() -> payers.forEach(row -> {
            LOG.warnf("The payer %s is overdue with %d more batches.", row.getString(0), row.getLong(1));
            metrics.counter("claimgate.routing.overdue", "payer", row.getString(0))
                    .increment(row.getLong(1).doubleValue());
        }));
        return !payers.isEmpty();
    }
}
