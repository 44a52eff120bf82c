package org.claimgate.intake.webhook;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.claimgate.platform.Workers;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.failure.Unavailable;

/**
 * Makes the calls that are due. A partner's go one at a time across replicas, so a slow receiver holds up one thread.
 * No transaction is open during a call: a lease stands in for the lock, and runs out if the replica dies.
 */
@Singleton
public final class WebhookSender {

    /** The pause after each failed attempt. After the last, the call is given up. */
    private static final List<Duration> PAUSES = Stream.of("PT10S", "PT1M", "PT5M", "PT30M", "PT2H", "PT6H", "PT16H")
            .map(Duration::parse)
            .toList();

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration LEASE = Duration.ofMinutes(1);
    private static final int THREADS = 4;

    private static final String LEASE_ONE = """
            update webhook set busy_until = $2 where partner = (
                select partner from webhook where url is not null and busy_until <= $1
                and partner in (select partner from webhook_call where due_at <= $1)
                order by busy_until limit 1 for no key update skip locked)
            returning *""";

    /** What came of one attempt, in words for the partner. */
    private record Outcome(boolean delivered, String words) {}

    private final Database database;
    private final Signing signing;
    private final Addresses addresses;
    private final MeterRegistry metrics;
    private final Clock clock;
    private final Workers workers = new Workers("webhooks", Duration.ofSeconds(5));
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(PATIENCE)
            .build();

    WebhookSender(Database database, Signing signing, Addresses addresses, MeterRegistry metrics, Clock clock) {
        this.database = database;
        this.signing = signing;
        this.addresses = addresses;
        this.metrics = metrics;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started) {
        workers.start(THREADS, this::sendOne);
    }

    void stop(@Observes ShutdownEvent stopping) {
        workers.stop();
    }

    /** Looks for due calls now. */
    public void wake() {
        workers.wake();
    }

    private boolean sendOne() {
        Instant now = clock.instant();
        List<Row> leased = database.rows(LEASE_ONE, now, now.plus(LEASE));
        for (Row webhook : leased) {
            String partner = webhook.getString("partner");
            database.rows(
                            "select * from webhook_call where partner = $1 and due_at <= $2 order by due_at, number limit 1",
                            partner,
                            now)
                    .forEach(call -> keep(call, attempt(webhook, call)));
            database.rows("update webhook set busy_until = $2 where partner = $1", partner, clock.instant());
        }
        return !leased.isEmpty();
    }

    private Outcome attempt(Row webhook, Row call) {
        String url = webhook.getString("url");
        if (!List.of(webhook.getArrayOfStrings("allowed")).contains(url)
                || addresses.refusal(url).isPresent()) {
            return new Outcome(false, "Not sent: the address is no longer allowed.");
        }
        UUID id = call.getUUID("id");
        String body = call.getString("body");
        long seconds = clock.instant().getEpochSecond();
        return send(HttpRequest.newBuilder(URI.create(url))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Claimgate")
                .header("webhook-id", id.toString())
                .header("webhook-timestamp", Long.toString(seconds))
                .header("webhook-signature", signing.signature(webhook, id, seconds, body))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
    }

    /** Only the status counts. The body is never read, so it can be neither endless nor shown to anyone. */
    private Outcome send(HttpRequest request) {
        try {
            HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            int status = response.statusCode();
            return new Outcome(
                    status / 100 == 2, "HTTP " + status + (status / 100 == 3 ? ": redirects are not followed." : ""));
        } catch (HttpTimeoutException e) {
            return new Outcome(false, "No answer within " + PATIENCE.toSeconds() + " seconds.");
        } catch (SSLException e) {
            return new Outcome(false, "TLS failed. Check the receiver's certificate.");
        } catch (IOException | IllegalArgumentException e) {
            return new Outcome(false, "The connection failed, or the answer was not HTTP.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The service is stopping.", e);
        }
    }

    private void keep(Row call, Outcome outcome) {
        int earlier = call.getInteger("attempts");
        Instant now = clock.instant();
        boolean again = !outcome.delivered() && earlier < PAUSES.size();
        database.rows(
                "update webhook_call set attempts = attempts + 1, outcome = $2, delivered_at = $3, due_at = $4"
                        + " where id = $1 and due_at is not null",
                call.getUUID("id"),
                outcome.words(),
                outcome.delivered() ? now : null,
                again ? now.plus(PAUSES.get(earlier)) : null);
        metrics.counter(
                        "claimgate.webhook.attempts",
                        "outcome",
                        outcome.delivered() ? "delivered" : again ? "retrying" : "given-up")
                .increment();
    }
}
