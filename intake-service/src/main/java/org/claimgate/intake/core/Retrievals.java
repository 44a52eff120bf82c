package org.claimgate.intake.core;

import jakarta.inject.Singleton;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claimgate.core.Field;
import org.claimgate.core.Operation;
import org.claimgate.core.Payload;
import org.claimgate.core.PayloadTypes;
import org.claimgate.core.Reply;
import org.claimgate.core.Request;
import org.claimgate.core.Wanted;
import org.claimgate.intake.mailbox.Mailbox;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.Parameters;

/**
 * Hands out responses from the mailbox. The PayloadID of a submission asks for that file's response; any other asks for
 * the oldest one not yet collected. Either request can be repeated, so a download that broke off loses nothing.
 */
@Singleton
final class Retrievals {

    private static final String OF_SUBMISSION = """
            select id from response where submission = $1 and partner = $3 and kind = any($2)
              and number is not null and sources is null
            order by array_position($2, kind), collected_at is not null, number limit 1""";

    private static final String UNCOLLECTED = """
            select id from response where partner = $1 and kind = any($2) and number is not null and collected_at is null
            and sources is null and (archive_at is null or archive_at > $3)
            order by array_position($2, kind), number limit 1""";

    private final Database database;
    private final Mailbox mailbox;
    private final BlobStore blobs;
    private final Clock clock;

    Retrievals(Database database, Mailbox mailbox, BlobStore blobs, Clock clock) {
        this.database = database;
        this.mailbox = mailbox;
        this.blobs = blobs;
        this.clock = clock;
    }

    /** For a pack whose partners list the waiting files, and fetch each by its name. */
    Reply fetchByName(Caller caller, String pack, Request request) {
        if (request.operation() == Operation.FETCH_ACKNOWLEDGEMENT) {
            byte[] names = mailbox.waiting(caller, pack, null).stream()
                    .map(Mailbox.Waiting::name)
                    .collect(Collectors.joining(","))
                    .getBytes(StandardCharsets.UTF_8);
            return names.length == 0
                    ? nothing(request)
                    : Reply.untyped(request, clock.instant(), names.length, out -> out.write(names), () -> {});
        }
        String name = Parameters.text("PayloadID", request.field(Field.PAYLOAD_ID));
        return mailbox.waiting(caller, pack, name).stream()
                .findFirst()
                .map(file -> Reply.untyped(
                        request,
                        clock.instant(),
                        file.size(),
                        content(mailbox.open(caller, file.id())),
                        () -> mailbox.markCollected(caller, file.id(), true)))
                .orElseGet(() -> nothing(request));
    }

    Reply fetch(Caller caller, Request request) {
        Optional<UUID> found =
                database.transaction(tx -> choose(tx, caller.enrolled().id(), request));
        if (found.isEmpty()) {
            return nothing(request);
        }
        Mailbox.Opened opened = mailbox.open(caller, found.get());
        return Reply.file(
                request,
                clock.instant(),
                opened.item().kind(),
                opened.item().size(),
                content(opened),
                () -> mailbox.markCollected(caller, found.get(), true));
    }

    private Reply nothing(Request request) {
        String type = request.operation() == Operation.FETCH_RESULTS
                ? PayloadTypes.NO_RESULTS
                : PayloadTypes.NO_ACKNOWLEDGEMENT;
        return Reply.notice(request, clock.instant(), type, "No such file is waiting.");
    }

    private Payload content(Mailbox.Opened opened) {
        return out -> {
            try (InputStream bytes = blobs.open(opened.content())) {
                bytes.transferTo(out);
            }
        };
    }

    private Optional<UUID> choose(Tx tx, String partner, Request request) {
        String[] kinds = Wanted.by(request).kinds().toArray(String[]::new);
        Optional<UUID> submission = id(
                tx,
                "select id from submission where partner = $1 and idempotency_key = $2",
                partner,
                request.id().toString());
        if (submission.isPresent()) {
            return id(tx, OF_SUBMISSION, submission.get(), kinds, partner);
        }
        String type = request.field(Field.PAYLOAD_TYPE);
        tx.lock("core " + partner + " " + request.id());
        Optional<UUID> earlier = id(
                tx,
                "select response from core_retrieval where partner = $1 and payload_id = $2 and payload_type = $3",
                partner,
                request.id(),
                type);
        if (earlier.isPresent()) {
            return earlier;
        }
        Optional<UUID> next = id(tx, UNCOLLECTED, partner, kinds, clock.instant());
        next.ifPresent(response -> tx.update(
                "insert into core_retrieval (partner, payload_id, payload_type, response) values ($1, $2, $3, $4)",
                partner,
                request.id(),
                type,
                response));
        return next;
    }

    private static Optional<UUID> id(Tx tx, String sql, Object... values) {
        return tx.first(sql, values).map(row -> row.getUUID(0));
    }
}
