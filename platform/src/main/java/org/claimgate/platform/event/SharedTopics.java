package org.claimgate.platform.event;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.claimgate.platform.Workers;

/** Makes the topics that belong to no pack as soon as Kafka answers, so that their consumers are there for the first event. */
@Singleton
final class SharedTopics {

    private final Workers worker = new Workers("topics", Duration.ofSeconds(5));

    void start(@Observes StartupEvent started, TopicCreation topics) {
        worker.start(1, () -> {
            topics.ensure(List.of(Topics.VERDICTS, Topics.PROGRESS, Topics.RETRIES, Topics.PURGES));
            return false;
        });
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.stop();
    }
}
