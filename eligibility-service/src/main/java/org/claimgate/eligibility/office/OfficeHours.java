package org.claimgate.eligibility.office;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.claimgate.engine.pack.Packs;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.office.DailyOperations;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.PostRelay;

/** Starts the post and the daily runs of the packs with a teller. */
final class OfficeHours {
    void start(@Observes StartupEvent started, PostRelay relay) {
        relay.start();
    }

    @Produces
    @Singleton
    DailyOperations daily(Packs packs, Offices offices, Audit audit, MeterRegistry metrics) {
        return new DailyOperations(
                packs.all().stream().filter(Offices::isInEligibility).toList(), offices, audit, metrics);
    }
}
