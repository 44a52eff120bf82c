package org.claimgate.eligibility.payer;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.claimgate.core.Login;
import org.claimgate.core.PayloadTypes;
import org.claimgate.core.RealTimeCall;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.engine.routing.Router;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.failure.Failures;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Calls payers over CORE, only at the addresses in the directory. A slow payer gets half the threads at most. */
@Singleton
public final class PayerLines implements Router.PayerLine {

    private static final Logger LOG = Logger.getLogger(PayerLines.class);
    private static final int MAX_REPLY_BYTES = 2 << 20;

    private final Database database;
    private final Documents documents;
    private final Encryption encryption;
    private final MeterRegistry metrics;
    private final Clock clock;
    private final Duration timeout;
    private final int maxCalls;
    private final HttpClient http;

    /** By payer and address, so that a corrected address is tried at once. */
    private final Map<List<String>, Breaker> breakers = new ConcurrentHashMap<>();

    PayerLines(
            Database database,
            Documents documents,
            Encryption encryption,
            MeterRegistry metrics,
            Clock clock,
            @ConfigProperty(name = "claimgate.real-time.payer-timeout", defaultValue = "6s") Duration timeout,
            @ConfigProperty(name = "claimgate.real-time.threads", defaultValue = "16") int threads) {
        this.database = database;
        this.documents = documents;
        this.encryption = encryption;
        this.metrics = metrics;
        this.clock = clock;
        this.timeout = timeout;
        this.maxCalls = Math.max(1, threads / 2);
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(timeout)
                .build();
    }

    /** Names a payer's sealed password. */
    static String owner(String payerId) {
        return "payer " + payerId;
    }

    @Override
    public Optional<byte[]> ask(String payerId, String senderId, String transaction, byte[] request) {
        Row row = database.rows("select details, password from payer where id = $1", payerId).stream()
                .findFirst()
                .orElse(null);
        PayerDetails.CoreAddress address = row == null
                ? null
                : documents.read(row.getString(0), PayerDetails.class).realTime();
        if (row == null || address == null) {
            return Optional.empty();
        }
        byte[] password = encryption.open(owner(payerId), 0, row.getBuffer(1).getBytes());
        RealTimeCall call = new RealTimeCall(
                PayloadTypes.ofRequest(transaction),
                senderId,
                payerId,
                Optional.of(new Login(address.username(), new String(password, StandardCharsets.UTF_8)))
                        .filter(login -> !login.name().isEmpty()));
        Breaker breaker = breakers.computeIfAbsent(List.of(payerId, address.url()), key -> new Breaker(maxCalls));
        if (!breaker.enter(clock.instant())) {
            count(payerId, "spared");
            return Optional.empty();
        }
        Optional<byte[]> answer = Optional.empty();
        try {
            answer = post(payerId, URI.create(address.url()), call.request(request, clock.instant()));
            return answer;
        } finally {
            breaker.leave(answer.isPresent(), clock.instant());
            count(payerId, answer.isPresent() ? "answered" : "failed");
        }
    }

    /** The time limit covers the whole exchange, so a reply that trickles cannot hold the thread. */
    private Optional<byte[]> post(String payerId, URI address, byte[] envelope) {
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(
                HttpRequest.newBuilder(address)
                        .header("Content-Type", RealTimeCall.MEDIA_TYPE)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(envelope))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(piece ->
                        piece.filter(bytes -> reply.size() <= MAX_REPLY_BYTES).ifPresent(reply::writeBytes)));
        try {
            int status = exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            Optional<byte[]> payload = RealTimeCall.payload(reply.toByteArray());
            if (payload.isEmpty()) {
                LOG.warnf("The payer %s sent no answer in its reply, whose HTTP status is %d.", payerId, status);
            }
            return payload;
        } catch (ExecutionException e) {
            LOG.warnf("The payer %s cannot be reached: %s", payerId, Failures.describe(e));
        } catch (TimeoutException e) {
            LOG.warnf("The payer %s did not answer within %d ms.", payerId, timeout.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            exchange.cancel(true);
        }
        return Optional.empty();
    }

    private void count(String payerId, String outcome) {
        metrics.counter("claimgate.payer.calls", "payer", payerId, "outcome", outcome)
                .increment();
    }
}
