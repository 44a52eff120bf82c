package org.claimgate.eligibility.realtime;

import io.quarkus.vertx.VertxOptionsCustomizer;
import io.vertx.core.VertxOptions;
import jakarta.inject.Singleton;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * One event loop for two cores. The loops do about half of an inquiry's work and {@link RealTime}'s threads the rest, so
 * more of them answer no more, and spend the difference on waking each other.
 */
@Singleton
final class EventLoopCount implements VertxOptionsCustomizer {

    private final int count;

    EventLoopCount(@ConfigProperty(name = "quarkus.vertx.event-loops-pool-size") OptionalInt given) {
        count = given.orElseGet(() -> (Runtime.getRuntime().availableProcessors() + 1) / 2);
    }

    @Override
    public void accept(VertxOptions options) {
        options.setEventLoopPoolSize(count);
    }
}
