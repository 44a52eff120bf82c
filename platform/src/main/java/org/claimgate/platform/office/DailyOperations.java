package org.claimgate.platform.office;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.office.DailyRuns;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;
import org.jboss.logging.Logger;

/** Does the daily runs of the packs whose registers a service keeps. Each run commits by itself, and stops no other. */
public final class DailyOperations implements PeriodicTask {
    private static final Logger LOG = Logger.getLogger(DailyOperations.class);

    private final List<Pack> packs;
    private final Offices offices;
    private final Audit audit;
    private final MeterRegistry metrics;

    public DailyOperations(List<Pack> packs, Offices offices, Audit audit, MeterRegistry metrics) {
        this.packs = packs;
        this.offices = offices;
        this.audit = audit;
        this.metrics = metrics;
    }

    @Override
    public String name() {
        return "daily-operations";
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofMinutes(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        for (Pack pack : packs) {
            for (Operation operation : pack.duties().operations()) {
                if (operation.daily().isPresent()) {
                    Stream.of(Usage.values()).forEach(usage -> catchUp(pack, operation, usage));
                }
            }
        }
        return false;
    }

    private void catchUp(Pack pack, Operation operation, Usage usage) {
        String subject = OperationRuns.subject(pack, operation, usage);
        try {
            while (offices.transaction(tx -> runNext(tx, pack, operation, usage))) {
                LOG.infof("A daily run of %s is done.", subject);
            }
        } catch (RuntimeException e) {
            if (Failures.isOutage(e)) {
                LOG.debugf("The daily run of %s waits: %s", subject, Failures.describe(e));
            } else {
                LOG.errorf("The daily run of %s failed, and will be tried again: %s", subject, Failures.trace(e));
                metrics.counter("claimgate.periodic.failures", "task", name()).increment();
            }
        }
    }

    private boolean runNext(Tx tx, Pack pack, Operation operation, Usage usage) throws IOException {
        boolean ran = DailyRuns.runNext(operation, pack.duties().zone(), offices.open(tx, pack, usage, null));
        if (ran) {
            audit.record(tx, "operation.daily", OperationRuns.subject(pack, operation, usage));
        }
        return ran;
    }
}
