package org.claimgate.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.PeriodicTasks;
import org.claimgate.platform.periodic.Schedule;
import org.junit.jupiter.api.Test;

/** Each call of {@link #replicaAt} is a replica of its own, on the one database. */
@QuarkusTest
class PeriodicTasksTest extends IntakeFixture {
    private static final Instant MONDAY = Instant.parse("2026-03-02T00:00:00Z");
    private static final Duration DAY = Duration.ofDays(1);

    private final List<Instant> runs = new CopyOnWriteArrayList<>();

    private record Task(String name, Schedule schedule, Predicate<Instant> batch) implements PeriodicTask {
        @Override
        public boolean run(Tx tx, Instant due) {
            return batch.test(due);
        }
    }

    @Test
    void aTaskRunsOnOneReplicaAtATimeAndOnceForEachTimeThatItIsDue() {
        Task idle = new Task(partner, Schedule.every(DAY), due -> !runs.add(due));
        Task busy = new Task(partner, Schedule.every(DAY), due -> {
            assertThat(replicaAt(0).runIfDue(idle)).isFalse();
            return false;
        });

        assertThat(replicaAt(0).runIfDue(busy)).isTrue();
        assertThat(replicaAt(0).runIfDue(idle)).isFalse();
        runAll(5, idle);

        assertThat(runs).containsExactly(day(1));
    }

    @Test
    void aScheduleCanMakeUpForEveryRunThatWasMissed() {
        Task daily = new Task(partner, (due, now) -> due.plus(DAY), due -> !runs.add(due));

        runAll(0, daily);
        runAll(3, daily);

        assertThat(runs).containsExactly(day(0), day(1), day(2), day(3));
    }

    @Test
    void aRunGoesOnAfterABatchThatFails() {
        Task task = new Task(partner, Schedule.every(DAY), due -> {
            runs.add(due);
            if (runs.size() == 2) {
                throw new Fault("The second batch fails.");
            }
            return runs.size() < 4;
        });

        assertThatThrownBy(() -> runAll(0, task)).isInstanceOf(Fault.class);
        runAll(2, task);

        assertThat(runs).hasSize(4).containsOnly(day(0));
    }

    @Test
    void aTaskThatRanByAClockThatWasAheadDoesNotWaitForThatTime() {
        Task daily = new Task(partner, Schedule.every(DAY), due -> !runs.add(due));

        runAll(8, daily);
        runAll(0, daily);
        runAll(0, daily);

        assertThat(runs).containsExactly(day(8), day(0));
    }

    private void runAll(int day, Task task) {
        for (boolean ran = true; ran; ) {
            ran = replicaAt(day).runIfDue(task);
        }
    }

    private PeriodicTasks replicaAt(int day) {
        return new PeriodicTasks(database, Clock.fixed(day(day), ZoneOffset.UTC), new SimpleMeterRegistry());
    }

    private static Instant day(int day) {
        return MONDAY.plus(DAY.multipliedBy(day));
    }
}
