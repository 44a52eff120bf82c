package org.claimgate.validation.office;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.office.DailyOperations;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.PostRelay;

/** Starts the post and the daily runs of the packs whose registers lie here. */
final class OfficeHours {
    void start(@Observes StartupEvent started, PostRelay relay) {
        relay.start();
    }

    @Produces
    @Singleton
    DailyOperations daily(Packs packs, Offices offices, Audit audit, MeterRegistry metrics) {
        List<Pack> here = packs.all().stream()
                .filter(pack -> !Offices.isInEligibility(pack))
                .toList();
        return new DailyOperations(here, offices, audit, metrics);
    }
}
