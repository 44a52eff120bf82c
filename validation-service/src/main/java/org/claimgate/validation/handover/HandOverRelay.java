package org.claimgate.validation.handover;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.Workers;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Event;
import org.claimgate.platform.event.Producers;
import org.claimgate.platform.event.Topics;
import org.claimgate.platform.monitoring.Backlog;
import org.claimgate.platform.monitoring.Backlogs;
import org.claimgate.validation.ledger.AcceptedRecords;
import org.claimgate.validation.ledger.RecordChange;
import org.claimgate.validation.storage.JsonText;
import org.eclipse.microprofile.reactive.messaging.Channel;

/**
 * Sends hand-overs to Kafka a part at a time, at least once. Those of one ledger go in the order of their revisions;
 * different ledgers take turns, on any replica.
 */
@Singleton
final class HandOverRelay {

    private static final String NEXT = """
            select hand_over.*, partner, pack, usage, received_at from hand_over join verdict using (submission)
            where hand_over.revision in (select min(revision) from hand_over group by book)
            order by turn_at limit 1 for update of hand_over skip locked""";

    private static final int CHANGES_AT_ONCE = 500;

    private final Database database;
    private final AcceptedRecords ledger;
    private final Producers producers;
    private final MutinyEmitter<String> kafka;
    private final Audit audit;
    private final ObjectMapper json;
    private final MeterRegistry metrics;
    private final Workers worker = new Workers("hand-over", Duration.ofSeconds(1));

    HandOverRelay(
            Database database,
            AcceptedRecords ledger,
            Producers producers,
            @Channel("accepted") MutinyEmitter<String> kafka,
            Audit audit,
            ObjectMapper json,
            MeterRegistry metrics) {
        this.database = database;
        this.ledger = ledger;
        this.producers = producers;
        this.kafka = kafka;
        this.audit = audit;
        this.json = json;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent started, Backlogs backlogs) {
        backlogs.watch(Backlog.whole(
                "claimgate.hand.overs", "claimgate.hand.over.lag", "select added_at as since from hand_over"));
        worker.start(1, () -> database.transaction(this::sendPart));
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.drain(Producers.LAST_SEND);
    }

    void wake() {
        worker.wake();
    }

    private boolean sendPart(Tx tx) {
        Row due = tx.first(NEXT).orElse(null);
        if (due == null) {
            return false;
        }
        HandOver part = nextPart(tx, due);
        producers.send(
                kafka,
                List.of(new Producers.Outgoing(
                        Topics.accepted(part.usage()),
                        part.partner(),
                        JsonText.of(out -> json.writeValue(out, part)),
                        due.getString("trace"))));
        if (part.last()) {
            tx.update("delete from hand_over where revision = $1", part.revision());
            audit.record(
                    tx, part.partner(), "record.hand-over", part.submission().toString());
        } else {
            String sent = part.changes().isEmpty()
                    ? part.records().get(part.records().size() - 1).id()
                    : part.changes().get(part.changes().size() - 1).record();
            tx.update(
                    "update hand_over set part = part + 1, next_record = $2, turn_at = clock_timestamp() where revision = $1",
                    part.revision(),
                    Submission.parseId(sent) + 1);
        }
        metrics.counter("claimgate.records.handed.over")
                .increment(part.records().size());
        return true;
    }

    private HandOver nextPart(Tx tx, Row due) {
        long first = due.getLong("next_record");
        Cause cause = Cause.valueOf(due.getString("cause"));
        List<RecordChange> changes = cause == Cause.CHANGES
                ? ledger.changes(tx, due.getUUID("submission"), first, due.getArrayOfStrings("kinds"), CHANGES_AT_ONCE)
                : List.of();
        AcceptedRecords.Run run = switch (cause) {
            case VERDICT -> ledger.from(tx, first, due.getArrayOfStrings("kinds"));
            case WAIVER -> ledger.withId(tx, first);
            case WITHDRAWAL -> new AcceptedRecords.Run(List.of(), true);
            case CHANGES -> new AcceptedRecords.Run(List.of(), changes.size() < CHANGES_AT_ONCE);
        };
        return new HandOver(
                Event.VERSION,
                due.getLong("revision"),
                due.getInteger("part"),
                run.last(),
                due.getUUID("submission"),
                due.getString("partner"),
                due.getString("pack"),
                Objects.requireNonNullElse(due.getString("usage"), Usage.TEST.label()),
                due.getOffsetDateTime("received_at").toInstant(),
                run.records(),
                cause == Cause.WITHDRAWAL ? List.of(Submission.formatId(first)) : List.of(),
                changes);
    }
}
