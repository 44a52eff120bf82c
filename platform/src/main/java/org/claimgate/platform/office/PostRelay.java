package org.claimgate.platform.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.platform.Workers;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.internal.InternalClient;
import org.claimgate.platform.internal.Relayed;
import org.claimgate.platform.internal.Services;
import org.claimgate.platform.monitoring.Backlog;
import org.claimgate.platform.monitoring.Backlogs;
import org.jboss.logging.Logger;

/**
 * Takes the files that packs have posted to intake, in order, one replica at a time. Intake knows each by its id, so one
 * that is sent again arrives once. A commit wakes the relay; polling only finds what a stopped replica left.
 */
@Singleton
public final class PostRelay {
    private static final Logger LOG = Logger.getLogger(PostRelay.class);
    private static final String NEXT = "select * from letter where retry_at <= now() order by number limit 1";
    private static final int REFUSED = 422;

    private final Database database;
    private final BlobStore blobs;
    private final Services services;
    private final Backlogs backlogs;
    private final ObjectMapper json;
    private final Workers worker = new Workers("post", Duration.ofSeconds(5));

    PostRelay(Database database, BlobStore blobs, Services services, Backlogs backlogs, ObjectMapper json) {
        this.database = database;
        this.blobs = blobs;
        this.services = services;
        this.backlogs = backlogs;
        this.json = json;
    }

    /** For a service that keeps registers. */
    public void start() {
        String letters = "select added_at as since from letter where refusal is ";
        backlogs.watch(Backlog.whole("claimgate.letters", "claimgate.letter.lag", letters + "null"));
        backlogs.watch(
                Backlog.whole("claimgate.letters.refused", "claimgate.letter.refused.age", letters + "not null"));
        worker.start(1, () -> !database.rows(NEXT).isEmpty() && database.transaction(this::sendNext));
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.stop();
    }

    void wake() {
        worker.wake();
    }

    private boolean sendNext(Tx tx) throws IOException {
        tx.lock("post");
        Row letter = tx.first(NEXT).orElse(null);
        if (letter == null) {
            return false;
        }
        Optional<String> refusal = offer(letter);
        if (refusal.isPresent()) {
            LOG.errorf(
                    "The file %s of the pack %s is set aside, and is offered again in an hour. %s",
                    letter.getUUID("id"), letter.getString("pack"), refusal.get());
            tx.update(
                    "update letter set refusal = $2, retry_at = now() + interval '1 hour' where number = $1",
                    letter.getLong("number"),
                    refusal.get());
        } else {
            tx.update("delete from letter where number = $1", letter.getLong("number"));
            blobs.delete(tx, letter.getUUID("blob"));
        }
        return true;
    }

    /** Gives the reason if it cannot be delivered as things are. What may pass by itself is thrown, and keeps the order. */
    private Optional<String> offer(Row letter) throws IOException {
        Blob blob = new Blob(letter.getUUID("blob"), letter.getLong("size"));
        try (InputStream bytes = blobs.open(blob)) {
            Relayed answer =
                    services.intake().relay("PUT", path(letter), letter.getString("media_type"), bytes::transferTo);
            try (InputStream body = answer.body()) {
                if (answer.status() == REFUSED) {
                    return Optional.of(json.readTree(body).path("detail").asText());
                }
                if (answer.status() / 100 != 2) {
                    throw new Unavailable(
                            "The intake service answered " + answer.status() + " to a posted file.", null);
                }
                return Optional.empty();
            }
        } catch (Fault e) {
            return Optional.of(Failures.describe(e));
        }
    }

    private static String path(Row letter) {
        return "/internal/letters/" + letter.getUUID("id")
                + Stream.of("pack", "usage", "partner", "name", "kind", "group_key")
                        .filter(column -> letter.getString(column) != null)
                        .map(column ->
                                column.replace("_key", "") + "=" + InternalClient.encode(letter.getString(column)))
                        .collect(Collectors.joining("&", "?", ""));
    }
}
