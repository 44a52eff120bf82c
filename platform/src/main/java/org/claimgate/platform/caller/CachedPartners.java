package org.claimgate.platform.caller;

import io.quarkus.arc.DefaultBean;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.claimgate.platform.Deadlines;
import org.claimgate.platform.EventLoops;
import org.claimgate.platform.internal.InternalClient;
import org.claimgate.platform.internal.Services;

/** Partners as intake last gave them. A copy is fresh for a few seconds, and serves on while intake is down. */
@Singleton
@DefaultBean
final class CachedPartners implements Partners {

    private static final Duration FRESH = Duration.ofSeconds(3);
    private static final Duration PATIENCE_WITH_COPY = Duration.ofSeconds(1);

    private record Copy(Optional<Partner> partner, Instant takenAt) {}

    private final InternalClient intake;
    private final Clock clock;
    private final Map<String, Copy> copies = new ConcurrentHashMap<>();

    CachedPartners(Services services, Clock clock) {
        this.clock = clock;
        intake = services.intake().withPatience(Duration.ofSeconds(5));
    }

    @Override
    public Uni<Optional<Partner>> byId(String id) {
        return find("/internal/partners?id=" + InternalClient.encode(id));
    }

    @Override
    public Uni<Optional<Partner>> byClient(String client) {
        return find("/internal/partners?client=" + InternalClient.encode(client));
    }

    private Uni<Optional<Partner>> find(String path) {
        Copy copy = copies.get(path);
        if (copy == null) {
            return fetch(path).emitOn(EventLoops.current());
        }
        // The caller that renews the copy's time asks intake; the others use the copy meanwhile.
        Instant now = clock.instant();
        boolean fresh = Duration.between(copy.takenAt(), now).abs().compareTo(FRESH) < 0
                && copy.partner().isPresent();
        if (fresh || !copies.replace(path, copy, new Copy(copy.partner(), now))) {
            return Uni.createFrom().item(copy.partner());
        }
        return Deadlines.within(PATIENCE_WITH_COPY, fetch(path), TimeoutException::new)
                .onFailure()
                .recoverWithItem(copy.partner())
                .emitOn(EventLoops.current());
    }

    private Uni<Optional<Partner>> fetch(String path) {
        return Uni.createFrom()
                .completionStage(() -> CompletableFuture.supplyAsync(
                        () -> {
                            Optional<Partner> partner = intake.find(path, Partner.class);
                            copies.put(path, new Copy(partner, clock.instant()));
                            return partner;
                        },
                        Infrastructure.getDefaultWorkerPool()));
    }
}
