package org.claimgate.platform.event;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.claimgate.platform.failure.Unavailable;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Creates topics that are missing, so that a fresh broker needs no set-up. Existing topics are left as they are. */
@Singleton
public final class TopicCreation {

    private static final int PATIENCE_MILLIS = 10_000;

    private final Map<String, Object> settings = new HashMap<>();
    private final int partitions;
    private final Set<String> known = new HashSet<>();

    TopicCreation(
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            @ConfigProperty(name = "claimgate.kafka.partitions", defaultValue = "4") int partitions) {
        this.partitions = partitions;
        settings.putAll(kafka);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
    }

    public synchronized void ensure(Collection<String> topics) {
        List<NewTopic> missing = topics.stream()
                .distinct()
                .filter(topic -> !known.contains(topic))
                .map(topic -> new NewTopic(topic, Optional.of(partitions), Optional.empty()))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        try (Admin admin = Admin.create(settings)) {
            admin.createTopics(missing).values().forEach((topic, creation) -> {
                await(creation.toCompletionStage().toCompletableFuture());
                known.add(topic);
            });
        }
    }

    private static void await(CompletableFuture<Void> creation) {
        try {
            creation.join();
        } catch (CompletionException e) {
            // Where services may not create topics, the operator has made them.
            if (!(e.getCause() instanceof TopicExistsException
                    || e.getCause() instanceof TopicAuthorizationException)) {
                throw new Unavailable("Kafka is not answering.", e);
            }
        }
    }
}
