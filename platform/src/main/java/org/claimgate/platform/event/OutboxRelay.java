package org.claimgate.platform.event;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.claimgate.platform.Workers;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.monitoring.Backlog;
import org.claimgate.platform.monitoring.Backlogs;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/**
 * Moves committed events to Kafka, at least once and in order for each key. One replica sends at a time, under a lock
 * that ends with its connection. A commit wakes it; polling only finds what a stopped replica left.
 */
@Singleton
final class OutboxRelay {

    private static final int BATCH = 256;

    private final Database database;
    private final Producers producers;
    private final EventHistory history;
    private final MutinyEmitter<String> kafka;
    private final MeterRegistry metrics;
    private final Workers worker = new Workers("outbox", Duration.ofSeconds(1));

    OutboxRelay(
            Database database,
            Producers producers,
            EventHistory history,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> kafka,
            MeterRegistry metrics) {
        this.database = database;
        this.producers = producers;
        this.history = history;
        this.kafka = kafka;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent started) {
        worker.start(1, () -> database.transaction(this::sendBatch));
    }

    void watch(@Observes StartupEvent started, Backlogs backlogs) {
        backlogs.watch(Backlog.whole(
                "claimgate.outbox.events", "claimgate.outbox.lag", "select added_at as since from outbox"));
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.drain(Producers.LAST_SEND);
    }

    void wake() {
        worker.wake();
    }

    /** Says whether more may be waiting. */
    private boolean sendBatch(Tx tx) {
        tx.lock("outbox");
        List<Row> events = tx.rows("select id, topic, key, payload, trace from outbox order by id limit $1", BATCH);
        if (events.isEmpty()) {
            return false;
        }
        producers.send(
                kafka,
                events.stream()
                        .map(event -> new Producers.Outgoing(
                                event.getString("topic"),
                                event.getString("key"),
                                event.getString("payload"),
                                event.getString("trace")))
                        .toList());
        Long[] ids = events.stream().map(event -> event.getLong("id")).toArray(Long[]::new);
        history.keep(tx, ids);
        metrics.counter("claimgate.events.sent").increment(ids.length);
        return events.size() == BATCH;
    }
}
