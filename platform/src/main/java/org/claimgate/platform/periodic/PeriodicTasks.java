package org.claimgate.platform.periodic;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.claimgate.platform.Workers;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Failures;
import org.jboss.logging.Logger;

/**
 * Runs each task once across replicas. Its due time is in the database, so a run that fell into an outage is made up
 * for, and one that a crash cut short goes on elsewhere.
 */
@Singleton
public final class PeriodicTasks {
    private static final Logger LOG = Logger.getLogger(PeriodicTasks.class);
    private static final Duration STATEMENT_LIMIT = Duration.ofMinutes(30);
    private static final Duration CLOCK_SKEW = Duration.ofHours(1);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(30);

    /** Two, so that a task that waits for a lock does not hold up the rest. */
    private static final int THREADS = 2;

    private final Database database;
    private final Clock clock;
    private final MeterRegistry metrics;
    private final Workers workers = new Workers("periodic", Duration.ofSeconds(5));
    private final Map<String, Instant> pausedUntil = new ConcurrentHashMap<>();

    public PeriodicTasks(Database database, Clock clock, MeterRegistry metrics) {
        this.database = database;
        this.clock = clock;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent started, @Any Instance<PeriodicTask> beans) {
        List<PeriodicTask> tasks = beans.stream().toList();
        // An alert on an increase needs to have seen the zero.
        tasks.forEach(this::failures);
        workers.start(THREADS, () -> {
            boolean worked = false;
            for (PeriodicTask task : tasks) {
                worked |= attempt(task);
            }
            return worked;
        });
    }

    void stop(@Observes ShutdownEvent stopping) {
        workers.stop();
    }

    /** Makes a task due at once. One that is running now runs again. */
    public void hasten(Tx tx, String name) {
        tx.update("update periodic_task set due_at = $2 where name = $1", name, clock.instant());
        tx.afterCommit(workers::wake);
    }

    /** Runs one batch if the task is due and nobody else is running it, and says whether it did. It blocks. */
    public boolean runIfDue(PeriodicTask task) {
        return database.transaction(STATEMENT_LIMIT, tx -> {
            Optional<Instant> due = claim(tx, task);
            if (due.isPresent() && !task.run(tx, due.get())) {
                Instant now = clock.instant();
                tx.update(
                        "update periodic_task set finished_at = $2, due_at = case due_at when $3 then $4 else due_at end where name = $1",
                        task.name(),
                        now,
                        due.get(),
                        task.schedule().next(due.get(), now));
            }
            return due.isPresent();
        });
    }

    private boolean attempt(PeriodicTask task) {
        if (clock.instant().isBefore(pausedUntil.getOrDefault(task.name(), Instant.MIN))) {
            return false;
        }
        try {
            return runIfDue(task);
        } catch (RuntimeException e) {
            if (Failures.isOutage(e) || workers.stopped()) {
                LOG.debugf("The task %s waits: %s", task.name(), Failures.describe(e));
            } else {
                LOG.errorf("The task %s failed, and will be tried again: %s", task.name(), Failures.trace(e));
                failures(task).increment();
                pausedUntil.put(task.name(), clock.instant().plus(PAUSE_AFTER_FAILURE));
            }
            return false;
        }
    }

    private Counter failures(PeriodicTask task) {
        return metrics.counter("claimgate.periodic.failures", "task", task.name());
    }

    private Optional<Instant> claim(Tx tx, PeriodicTask task) {
        if (!tx.tryLock("periodic " + task.name())) {
            return Optional.empty();
        }
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        Row row = tx.first("select due_at, finished_at from periodic_task where name = $1", task.name())
                .orElseGet(() -> tx.rows(
                                "insert into periodic_task (name, due_at) values ($1, $2) returning due_at, finished_at",
                                task.name(),
                                task.schedule().first(now))
                        .get(0));
        Instant finished = Tx.instant(row, "finished_at");
        if (finished != null && finished.isAfter(now.plus(CLOCK_SKEW))) {
            // It last ran by a clock that has been set back since, and would otherwise wait for that time to come.
            tx.update(
                    "update periodic_task set due_at = $2, finished_at = null where name = $1",
                    task.name(),
                    task.schedule().first(now));
            return Optional.empty();
        }
        return Optional.of(row.getOffsetDateTime(0).toInstant()).filter(due -> !due.isAfter(now));
    }
}
