package org.claimgate.platform.database;

import io.quarkus.arc.InjectableInstance;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.claimgate.platform.Deadlines;
import org.claimgate.platform.failure.Failures;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;

/**
 * Runs one empty query on each entity before the service takes requests. Hibernate's first query loads its parser on
 * the event loop, which on a busy host outlasts {@link Database#PATIENCE}, so the first request would be refused.
 */
@Singleton
final class QueryWarmUp {
    private static final Logger LOG = Logger.getLogger(QueryWarmUp.class);
    private static final Duration LIMIT = Duration.ofSeconds(30);

    void start(@Observes StartupEvent started, InjectableInstance<Mutiny.SessionFactory> factories) throws Throwable {
        for (Mutiny.SessionFactory factory : factories.listActive()) {
            for (var entity : factory.getMetamodel().getEntities()) {
                VertxContextSupport.subscribeAndAwait(() -> query(factory, entity.getName()));
            }
        }
    }

    private static Uni<Void> query(Mutiny.SessionFactory factory, String entity) {
        String nothing = "from " + entity + " e where 1 = ?1 order by id(e)";
        Uni<Void> asked = factory.withSession(session -> session.createSelectionQuery(nothing, Object.class)
                        .setParameter(1, 0)
                        .setMaxResults(1)
                        .getResultList())
                .replaceWithVoid();
        return Deadlines.within(LIMIT, asked, TimeoutException::new)
                .onFailure()
                .invoke(e -> LOG.warnf("The first request may be slow: %s", Failures.describe(e)))
                .onFailure()
                .recoverWithNull();
    }
}
