package org.claimgate.platform;

import io.quarkus.arc.DefaultBean;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.claimgate.engine.pack.Packs;
import org.claimgate.packs.PackCatalog;
import org.claimgate.platform.event.ServedPacks;
import org.claimgate.platform.failure.Fault;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The beans that every service can inject. */
final class SharedBeans {

    @Produces
    @Singleton
    @DefaultBean
    Clock clock(Config settings) {
        return settings.getOptionalValue("claimgate.moved-clock-dir", Path.class)
                .map(folder -> MovedClock.of(
                        folder.resolve(settings.getValue("quarkus.application.name", String.class)),
                        settings.getValue("quarkus.http.host", String.class),
                        Clock.systemUTC()))
                .orElseGet(Clock::systemUTC);
    }

    @Produces
    @Singleton
    @DefaultBean
    Packs packs(@ConfigProperty(name = "claimgate.pack-dir") Optional<Path> folder) {
        return PackCatalog.load(folder.orElse(null));
    }

    @Produces
    @Singleton
    ServedPacks servedPacks(Config settings) {
        return ServedPacks.from(name -> settings.getConfigValue(name).getValue());
    }

    /** A broken pack or a wrong pack id stops the start, instead of failing the first file. */
    void checkPacks(
            @Observes StartupEvent started,
            Packs packs,
            @ConfigProperty(name = "claimgate.default-pack") String defaultPack,
            ServedPacks served) {
        require(packs, "CLAIMGATE_DEFAULT_PACK", defaultPack);
        served.only().forEach(id -> require(packs, "CLAIMGATE_PACKS", id));
        served.except().forEach(id -> require(packs, "CLAIMGATE_PACKS_EXCEPT", id));
    }

    private static void require(Packs packs, String setting, String id) {
        if (packs.find(id).isEmpty()) {
            throw new Fault(
                    setting + " names the pack " + id + ", but the packs are: " + String.join(", ", packs.ids()) + ".");
        }
    }
}
