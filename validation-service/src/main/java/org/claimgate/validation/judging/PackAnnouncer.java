package org.claimgate.validation.judging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Packs;
import org.claimgate.platform.Workers;
import org.claimgate.platform.event.ServedPacks;
import org.claimgate.platform.event.TopicCreation;
import org.claimgate.platform.event.Topics;
import org.claimgate.platform.internal.InternalClient;
import org.claimgate.platform.internal.Services;

/**
 * Keeps telling intake which packs this service takes, so that a file that nobody takes can say so. It also makes their
 * topics, so that a pack's first file need not wait until its new topic is noticed.
 */
@Singleton
final class PackAnnouncer {

    private static final Duration PERIOD = Duration.ofSeconds(5);

    private final Workers worker = new Workers("pack-announcer", PERIOD);

    void start(
            @Observes StartupEvent started, Packs packs, ServedPacks served, Services services, TopicCreation topics) {
        List<String> ids =
                packs.ids().stream().filter(id -> id.matches(served.pattern())).toList();
        worker.start(1, () -> {
            topics.ensure(ids.stream().map(Topics::submissions).toList());
            return false;
        });
        String path = ids.stream()
                .map(id -> "pack=" + InternalClient.encode(id))
                .collect(Collectors.joining("&", "/internal/served-packs?", ""));
        InternalClient intake = services.intake().withPatience(PERIOD);
        worker.start(1, () -> {
            intake.put(path);
            return false;
        });
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.stop();
    }
}
