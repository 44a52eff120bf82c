package org.claimgate.platform.purge;

import io.quarkus.arc.All;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.SubmissionPurged;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;

/** Works off the noted purges, one batch of one submission at a time. */
@Singleton
final class PurgeTask implements PeriodicTask {
    static final String NAME = "purge";

    /** Only after a restore can a job be unfinished here when intake has seen it end. */
    private static final String NEXT = """
            select * from purge
            where not done and not exists (select from job where submission = purge.submission and state <> 'done')
            order by number, part limit 1""";

    private final List<Purger> purgers;
    private final Audit audit;

    PurgeTask(@All List<Purger> purgers, Audit audit) {
        this.purgers = purgers;
        this.audit = audit;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofHours(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        Optional<SubmissionPurged> next = tx.first(NEXT).map(PurgeTask::event);
        if (next.isPresent() && purgers.stream().noneMatch(purger -> purger.purge(tx, next.get()))) {
            finish(tx, next.get());
        }
        return next.isPresent();
    }

    private void finish(Tx tx, SubmissionPurged purged) {
        String part = purged.part().label();
        tx.update("update purge set done = true where number = $1 and part = $2", purged.number(), part);
        audit.record(tx, purged.partner(), part + ".purge", purged.submission().toString());
    }

    private static SubmissionPurged event(Row row) {
        return new SubmissionPurged(
                row.getUUID("submission"),
                row.getLong("number"),
                row.getString("partner"),
                SubmissionPurged.Part.valueOf(row.getString("part").toUpperCase(Locale.ROOT)),
                row.getOffsetDateTime("at").toInstant());
    }
}
