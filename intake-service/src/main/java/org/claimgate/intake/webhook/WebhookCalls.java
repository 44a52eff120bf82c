package org.claimgate.intake.webhook;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;

/** The queue of calls to partners. A call commits with what it announces, so none is lost and none is false. */
@Singleton
public final class WebhookCalls implements PeriodicTask {

    private static final Duration KEPT = Duration.ofDays(30);

    private final WebhookSender sender;
    private final ObjectMapper json;
    private final Clock clock;

    WebhookCalls(WebhookSender sender, ObjectMapper json, Clock clock) {
        this.sender = sender;
        this.json = json;
        this.clock = clock;
    }

    /**
     * Queues a call, if the partner has a webhook.
     *
     * @param data ids, states and counts; never patient data, nor a file's name, which may hold some
     */
    public void announce(Tx tx, String partner, String type, Map<String, ?> data) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        ObjectNode body = json.createObjectNode().put("type", type).put("timestamp", now.toString());
        body.put("partner", partner).set("data", json.valueToTree(new TreeMap<>(data)));
        int queued = tx.update("""
                insert into webhook_call (id, partner, type, body, created_at, due_at)
                select $1, partner, $3, $4, $5, $5 from webhook where partner = $2 and url is not null""", UUID.randomUUID(), partner, type, body.toString(), now);
        if (queued > 0) {
            tx.afterCommit(sender::wake);
        }
    }

    @Override
    public String name() {
        return "webhook-call-expiry";
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofHours(1));
    }

    @Override
    public boolean run(Tx tx, Instant due) {
        return tx.deleteSome(
                        "webhook_call",
                        "due_at is null and created_at < $1",
                        clock.instant().minus(KEPT))
                > 0;
    }
}
