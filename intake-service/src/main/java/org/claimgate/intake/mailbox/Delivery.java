package org.claimgate.intake.mailbox;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.claimgate.engine.mailbox.Handling;
import org.claimgate.engine.mailbox.LineEnds;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Usage;
import org.claimgate.intake.preference.PartnerChoices;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Progress;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.periodic.PeriodicTasks;
import org.claimgate.platform.upload.Upload;
import org.jspecify.annotations.Nullable;

/**
 * Puts responses into the mailbox in two steps. Each attempt of the reporting job stages its own, unseen; the attempt
 * that finishes is published, and the others are dropped. So a submission has one set, however often the job ran.
 */
@Singleton
public final class Delivery {

    /**
     * The place of a response: the attempt that wrote it, and its position among that attempt's.
     *
     * @param partner whom it is routed to; null for the submission's own
     */
    public record Slot(
            UUID submission,
            int attempt,
            int position,
            @Nullable String partner) {}

    /** The address of a file that a pack has posted. */
    public record Letter(UUID id, String partner, String pack, Usage usage) {}

    private final Database database;
    private final BlobStore blobs;
    private final PartnerChoices choices;
    private final Shelf shelf;
    private final PeriodicTasks tasks;
    private final Audit audit;
    private final Clock clock;

    Delivery(
            Database database,
            BlobStore blobs,
            PartnerChoices choices,
            Shelf shelf,
            PeriodicTasks tasks,
            Audit audit,
            Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.choices = choices;
        this.shelf = shelf;
        this.tasks = tasks;
        this.audit = audit;
        this.clock = clock;
    }

    /** One for an answered submission is dropped without complaint: a restored reporting service must finish its job. */
    public void stage(Caller service, Slot slot, Response response, Upload content) {
        database.transaction(tx -> {
            Row file = tx.first(
                            "select id as submission, coalesce($2, partner) as partner, pack from submission where id = $1",
                            slot.submission(),
                            slot.partner())
                    .orElseThrow(() -> Problem.notFound("submission"));
            HashedBlob stored = store(
                    tx,
                    content,
                    response.mediaType(),
                    handling(tx, file, response.kind()).lineEnds());
            Blob blob = stored.blob();
            tx.rows("select 1 from submission where id = $1 for no key update", slot.submission());
            if (isAnswered(tx, slot.submission())) {
                blobs.delete(tx, blob.id());
                return 0;
            }
            drop(
                    tx,
                    "submission = $1 and attempt = $2 and position = $3",
                    slot.submission(),
                    slot.attempt(),
                    slot.position());
            UUID id = UUID.randomUUID();
            audit.record(tx, service, "response.create", id.toString());
            return tx.update(
                    """
                    insert into response (id, submission, partner, attempt, position, name, kind, media_type, blob, size, sha256,
                        pack, group_key)
                    values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)""",
                    id,
                    slot.submission(),
                    file.getString("partner"),
                    slot.attempt(),
                    slot.position(),
                    plainName(response.name()),
                    response.kind(),
                    response.mediaType(),
                    blob.id(),
                    blob.size(),
                    stored.sha256(),
                    file.getString("pack"),
                    response.group());
        });
    }

    /** Puts a file that answers no submission into a mailbox, unless the one with its id is there already. */
    public void post(Caller service, Letter letter, Response response, Upload content) {
        database.transaction(tx -> {
            tx.lock("letter " + letter.id());
            if (tx.first("select 1 from response where id = $1", letter.id()).isPresent()) {
                return false;
            }
            Handling handling = handling(tx, null, letter.partner(), letter.pack(), response.kind());
            HashedBlob stored = store(tx, content, response.mediaType(), handling.lineEnds());
            audit.record(tx, service, "response.create", letter.id().toString());
            release(
                    tx,
                    tx.rows(
                            """
                    insert into response (id, partner, pack, usage, posted_at, name, kind, media_type, group_key, blob, size, sha256)
                    values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12) returning *""",
                            letter.id(),
                            letter.partner(),
                            letter.pack(),
                            letter.usage().label(),
                            clock.instant(),
                            plainName(response.name()),
                            response.kind(),
                            response.mediaType(),
                            response.group(),
                            stored.blob().id(),
                            stored.blob().size(),
                            stored.sha256()));
            return true;
        });
    }

    /**
     * From here the responses can be fetched, whenever they enter the mailbox. The transaction holds the lock on the
     * submission's row.
     */
    public void publish(Tx tx, UUID submission, int attempt) {
        drop(tx, "submission = $1 and attempt <> $2 and number is null", submission, attempt);
        release(
                tx,
                tx.rows(
                        "select * from response where submission = $1 and number is null order by partner, position",
                        submission));
    }

    /** Lists each response at once, or holds it for its hour or its bundle, as its partner has chosen. */
    private void release(Tx tx, List<Row> responses) {
        Instant now = clock.instant();
        boolean toBundleNow = false;
        for (Row response : responses) {
            Handling handling = handling(tx, response, response.getString("kind"));
            if (handling.hours().isEmpty() && !handling.grouped() && !handling.zipped()) {
                shelf.put(tx, response);
                continue;
            }
            tx.update(
                    "update response set number = nextval('response_number'), due_at = $2, grouped = $3, zipped = $4 where id = $1",
                    response.getUUID("id"),
                    handling.due(
                            now.atZone(shelf.rules(response.getString("pack")).zone())),
                    handling.grouped(),
                    handling.zipped());
            toBundleNow |= handling.hours().isEmpty();
        }
        if (toBundleNow) {
            tasks.hasten(tx, Dispatch.NAME);
        }
    }

    /** @param about has the columns submission, partner and pack */
    private Handling handling(Tx tx, Row about, String kind) {
        return handling(tx, about.getUUID("submission"), about.getString("partner"), about.getString("pack"), kind);
    }

    private Handling handling(Tx tx, @Nullable UUID submission, String partner, String pack, String kind) {
        MailboxRules rules = shelf.rules(pack);
        Map<String, List<String>> chosen = choices.forResponse(tx, submission, partner, pack);
        return rules.delivery().handling(kind, rules.preferences().of(chosen));
    }

    private HashedBlob store(Tx tx, Upload content, String mediaType, LineEnds ends) throws IOException {
        return ends == LineEnds.AS_WRITTEN
                ? new HashedBlob(blobs.write(tx, content::writeTo), content.sha256())
                : HashedBlob.write(blobs, tx, out -> LineEnding.copy(content.open(), out, mediaType, ends));
    }

    private static boolean isAnswered(Tx tx, UUID submission) {
        return tx.first(
                        "select 1 from submission_stage where submission = $1 and stage = $2 and state = $3",
                        submission,
                        Stage.REPORTING.label(),
                        Progress.State.DONE.label())
                .isPresent();
    }

    private void drop(Tx tx, String condition, Object... values) {
        tx.rows("delete from response where " + condition + " returning blob", values)
                .forEach(row -> blobs.delete(tx, row.getUUID(0)));
    }

    /** A response is often named after the partner's file, and clients save it under that name. */
    private static String plainName(String name) {
        return name.replaceAll("[/\\\\\\p{Cntrl}]|^\\.", "_");
    }
}
