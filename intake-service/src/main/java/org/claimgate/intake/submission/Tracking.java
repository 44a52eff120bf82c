package org.claimgate.intake.submission;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.claimgate.engine.result.Usage;
import org.claimgate.intake.mailbox.Delivery;
import org.claimgate.intake.webhook.WebhookCalls;
import org.claimgate.platform.EventLoops;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Inbox;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.Progress;
import org.claimgate.platform.event.RetryRequested;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.monitoring.Backlog;
import org.claimgate.platform.monitoring.Backlogs;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/**
 * Follows each submission through the other services. Events may come twice, late and in any order, so each only adds
 * to what is known, and the status is worked out anew from the whole.
 */
@Singleton
final class Tracking {

    /** The state of a stage that was parked, until its job reports again. */
    private static final String RETRYING = "retrying";

    private static final String DONE = Progress.State.DONE.label();
    private static final String PARKED = Progress.State.PARKED.label();

    private final Database database;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Delivery delivery;
    private final WebhookCalls webhooks;
    private final Changes changes;
    private final Audit audit;
    private final Clock clock;
    private final MeterRegistry metrics;

    Tracking(
            Database database,
            Inbox inbox,
            Outbox outbox,
            Delivery delivery,
            WebhookCalls webhooks,
            Changes changes,
            Audit audit,
            Clock clock,
            MeterRegistry metrics) {
        this.database = database;
        this.inbox = inbox;
        this.outbox = outbox;
        this.delivery = delivery;
        this.webhooks = webhooks;
        this.changes = changes;
        this.audit = audit;
        this.clock = clock;
        this.metrics = metrics;
    }

    void watch(@Observes StartupEvent started, Backlogs backlogs) {
        backlogs.watch(Backlog.byPack(
                "claimgate.unfinished.submissions",
                "claimgate.unfinished.age",
                "select pack, received_at as since from submission where status in ('received', 'processing')"));
    }

    @Incoming("verdicts")
    Uni<Void> onVerdict(String message) {
        return inbox.take(
                message,
                VerdictReached.class,
                verdict -> change(verdict.submission().id(), (tx, row) -> keep(tx, verdict)));
    }

    @Incoming("progress")
    Uni<Void> onProgress(String message) {
        return inbox.take(
                message, Progress.class, progress -> change(progress.submission(), (tx, row) -> keep(tx, progress)));
    }

    /** Asks the services to run the submission's parked jobs again. */
    Uni<Boolean> retry(Caller admin, UUID id) {
        return change(id, (tx, row) -> {
            if (tx.update(
                            "update submission_stage set state = $2 where submission = $1 and state = $3",
                            id,
                            RETRYING,
                            PARKED)
                    == 0) {
                throw Problem.conflict(
                        "not-failed",
                        "Only a failed submission can be retried, and this one is " + row.getString("status") + ".");
            }
            outbox.add(tx, new RetryRequested(id, row.getString("partner")));
            audit.record(tx, admin, "submission.retry", id.toString());
        });
    }

    /** Changes a submission under its lock, on a worker thread, and says whether it exists. */
    private Uni<Boolean> change(UUID id, BiConsumer<Tx, Row> change) {
        Supplier<Boolean> work = () -> database.transaction(tx -> {
            Optional<Row> submission =
                    tx.first("select partner, status from submission where id = $1 for no key update", id);
            submission.ifPresent(row -> {
                change.accept(tx, row);
                restate(tx, id);
            });
            return submission.isPresent();
        });
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(EventLoops.current());
    }

    private static void keep(Tx tx, VerdictReached verdict) {
        Usage usage = verdict.usage();
        tx.update(
                "update submission set verdict = $2, usage = $3, received = $4, accepted = $5, pack_version = $6"
                        + " where id = $1 and completed_at is null",
                verdict.submission().id(),
                verdict.status().label(),
                usage == null ? null : usage.label(),
                verdict.counts().received(),
                verdict.counts().accepted(),
                verdict.packVersion());
    }

    /** The end of a job counts whatever its attempt, since a restored service counts them from an earlier number. */
    private void keep(Tx tx, Progress progress) {
        boolean isNews = tx.update(
                        """
                insert into submission_stage as known (submission, stage, state, attempt, reason) values ($1, $2, $3, $4, $5)
                on conflict (submission, stage) do update set state = $3, attempt = $4, reason = $5
                where known.state <> 'done'
                                  and ($3 = 'done' or known.attempt < $4 or (known.attempt = $4 and known.state = 'started'))""",
                        progress.submission(),
                        progress.stage().label(),
                        progress.state().label(),
                        progress.attempt(),
                        progress.reason())
                > 0;
        if (isNews && progress.stage() == Stage.REPORTING && progress.state() == Progress.State.DONE) {
            delivery.publish(tx, progress.submission(), progress.attempt());
        }
    }

    private void restate(Tx tx, UUID id) {
        List<Row> stages = tx.rows("""
                select pack, received_at, verdict, completed_at, stage, state, reason from submission
                left join submission_stage on submission = id where id = $1 order by stage""", id);
        if (stages.get(0).getValue("completed_at") != null) {
            return;
        }
        String verdict = stages.get(0).getString("verdict");
        if (verdict != null && isDone(stages, Stage.REPORTING) && isDone(stages, Stage.ELIGIBILITY)) {
            Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
            setStatus(tx, id, verdict, now, Optional.empty());
            Duration took = Duration.between(
                    stages.get(0).getOffsetDateTime("received_at").toInstant(), now);
            tx.afterCommit(() -> metrics.timer(
                            "claimgate.turnaround", "pack", stages.get(0).getString("pack"))
                    .record(took));
            return;
        }
        Optional<Row> parked = stages.stream()
                .filter(stage -> PARKED.equals(stage.getString("state")))
                .findFirst();
        setStatus(tx, id, parked.isPresent() ? SubmissionView.FAILED : SubmissionView.PROCESSING, null, parked);
    }

    private void setStatus(Tx tx, UUID id, String status, @Nullable Instant completedAt, Optional<Row> parked) {
        List<Row> changed = tx.rows(
                "update submission set status = $2, completed_at = $3, failure_stage = $4, failure_reason = $5"
                        + " where id = $1 returning partner",
                id,
                status,
                completedAt,
                parked.map(stage -> stage.getString("stage")).orElse(null),
                parked.map(stage -> stage.getString("reason")).orElse(null));
        if (completedAt != null) {
            webhooks.announce(
                    tx,
                    changed.get(0).getString(0),
                    "submission.finished",
                    Map.of("id", id, "status", status, "href", "/v1/submissions/" + id));
        }
        if (!status.equals(SubmissionView.PROCESSING)) {
            tx.afterCommit(() -> changes.announce(id));
        }
    }

    private static boolean isDone(List<Row> stages, Stage stage) {
        return stages.stream()
                .anyMatch(row -> stage.label().equals(row.getString("stage")) && DONE.equals(row.getString("state")));
    }
}
