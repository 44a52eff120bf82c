package org.claimgate.eligibility.realtime;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.claimgate.eligibility.exchange.ExchangeLog;
import org.claimgate.platform.Deadlines;
import org.claimgate.platform.EventLoops;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.http.Problem;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The one way in for real-time requests: it admits a question, has its pack answer it, and records the exchange. */
@Singleton
public final class RealTime {

    private final RateLimits limits;
    private final Answering answering;
    private final Sightings sightings;
    private final ExchangeLog log;
    private final Counter overLimit;
    private final Counter overloaded;
    private final Clock clock;
    private final Semaphore places;
    private final Duration timeout;
    private final ExecutorService threads;

    RealTime(
            RateLimits limits,
            Answering answering,
            Sightings sightings,
            ExchangeLog log,
            MeterRegistry metrics,
            Clock clock,
            @ConfigProperty(name = "claimgate.real-time.in-flight", defaultValue = "256") int inFlight,
            @ConfigProperty(name = "claimgate.real-time.threads", defaultValue = "16") int threadCount,
            @ConfigProperty(name = "claimgate.real-time.timeout", defaultValue = "8s") Duration timeout) {
        this.limits = limits;
        this.answering = answering;
        this.sightings = sightings;
        this.log = log;
        overLimit = metrics.counter("claimgate.exchanges.refused", "reason", "rate-limit");
        overloaded = metrics.counter("claimgate.exchanges.refused", "reason", "overload");
        this.clock = clock;
        this.timeout = timeout;
        places = new Semaphore(inFlight);
        // Threads of its own, so that uploads and reports cannot hold up an inquiry.
        threads = Executors.newFixedThreadPool(threadCount, task -> new Thread(task, "real-time"));
    }

    /**
     * The answer, once its exchange is committed. It never blocks, and may be called on any thread. It fails with a
     * {@link Problem} or an outage: 403 for a caller without the pack, 413, 429, or 503 under overload.
     */
    public Uni<Answer> answer(Question question) {
        return Uni.createFrom().deferred(() -> {
            admit(question);
            Instant receivedAt = clock.instant();
            CompletableFuture<Answering.Draft> drafted =
                    CompletableFuture.supplyAsync(() -> answering.draft(question, receivedAt), threads);
            return Deadlines.within(
                            timeout,
                            Uni.createFrom().completionStage(drafted),
                            () -> Problem.unavailable("The request could not be answered in time."))
                    .onFailure()
                    .invoke(() -> log.record(answering.failure(question, receivedAt), List.of()))
                    .chain(this::recorded)
                    .emitOn(EventLoops.current())
                    .onTermination()
                    .invoke(() -> {
                        // A question that still waits for a thread is then passed over.
                        drafted.cancel(false);
                        places.release();
                    });
        });
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    private void admit(Question question) {
        question.sender();
        if (question.bytes().length > Question.MAX_BYTES) {
            throw Question.tooLarge();
        }
        Partner partner = question.caller().enrolled();
        if (!limits.allows(partner)) {
            overLimit.increment();
            throw new Problem(
                            429,
                            "rate-limit",
                            "The partner " + partner.id() + " may send " + partner.requestsPerSecond()
                                    + " real-time requests a second.")
                    .header("Retry-After", "1");
        }
        if (!places.tryAcquire()) {
            overloaded.increment();
            throw Problem.unavailable("The service has as many real-time requests as it takes at once.");
        }
    }

    private Uni<Answer> recorded(Answering.Draft draft) {
        return log.record(draft.exchange(), draft.subjects())
                .chain(() -> sightings.store(draft.sightings()))
                .replaceWith(draft.answer());
    }
}
