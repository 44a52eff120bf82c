package org.claimgate.intake.submission;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.intake.preference.PartnerChoices;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.SubmissionReceived;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.trace.Step;
import org.claimgate.platform.trace.TraceParent;
import org.claimgate.platform.trace.Traces;
import org.claimgate.platform.upload.Upload;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes a file, by any transport. When it returns, the bytes and the event that announces them are committed. */
@Singleton
public final class Reception {

    private static final Logger LOG = Logger.getLogger(Reception.class);
    private static final int MAX_TEXT_LENGTH = 255;

    /**
     * What a sender says about its file. Making one checks it, so that a transport can refuse before the upload.
     *
     * @param idempotencyKey makes sending the file again safe
     * @param usage the one to which the sender holds the file, if any
     */
    public record Offer(
            Caller caller,
            Pack pack,
            @Nullable String filename,
            @Nullable String idempotencyKey,
            @Nullable Usage usage) {

        public Offer {
            caller.sender(pack.info().id(), usage);
            filename = checked("filename", filename);
            idempotencyKey = checked("Idempotency-Key", idempotencyKey);
        }

        public Offer(Caller caller, Pack pack, @Nullable String filename, @Nullable String idempotencyKey) {
            this(caller, pack, filename, idempotencyKey, null);
        }

        Sender sender() {
            return caller.sender(pack.info().id(), usage);
        }

        @Nullable
        String askedUsage() {
            return usage == null ? null : usage.label();
        }

        public Offer namedIfUnnamed(@Nullable String name) {
            return filename != null ? this : new Offer(caller, pack, name, idempotencyKey, usage);
        }
    }

    /**
     * The submission that holds the file.
     *
     * @param repeated whether an earlier request with the same key made it
     */
    @RegisterForReflection
    public record Receipt(UUID id, String status, String href, boolean repeated) {

        Receipt(UUID id, String status, boolean repeated) {
            this(id, status, "/v1/submissions/" + id, repeated);
        }
    }

    private final Database database;
    private final BlobStore blobs;
    private final PartnerChoices choices;
    private final Outbox outbox;
    private final Audit audit;
    private final Clock clock;
    private final MeterRegistry metrics;
    private final Traces traces;

    Reception(
            Database database,
            BlobStore blobs,
            PartnerChoices choices,
            Outbox outbox,
            Audit audit,
            Clock clock,
            MeterRegistry metrics,
            Traces traces) {
        this.database = database;
        this.blobs = blobs;
        this.choices = choices;
        this.outbox = outbox;
        this.audit = audit;
        this.clock = clock;
        this.metrics = metrics;
        this.traces = traces;
    }

    /** It blocks. */
    public Receipt accept(Offer offer, Upload upload) {
        Sender sender = offer.sender();
        try (Step step = traces.start("store file", TraceParent.current())) {
            Receipt receipt = database.transaction(tx -> {
                Optional<Receipt> earlier = earlier(tx, sender, offer, upload);
                return earlier.isPresent() ? earlier.get() : store(tx, sender, offer, upload);
            });
            step.about(receipt.id());
            LOG.infof(
                    "Submission %s of the partner %s %s.",
                    receipt.id(), sender.partner(), receipt.repeated() ? "came again" : "is stored");
            return receipt;
        }
    }

    /** For bytes that are already stored, and become the submission's. The offer has no idempotency key. */
    public Receipt accept(Tx tx, Offer offer, HashedBlob bytes) {
        Sender sender = offer.sender();
        try (Step step = traces.start("store file", TraceParent.current())) {
            Receipt receipt = submit(tx, sender, offer, bytes);
            step.about(receipt.id());
            tx.afterCommit(
                    () -> LOG.infof("Submission %s of the partner %s is stored.", receipt.id(), sender.partner()));
            return receipt;
        }
    }

    private static Optional<Receipt> earlier(Tx tx, Sender sender, Offer offer, Upload upload) {
        String key = offer.idempotencyKey();
        if (key == null) {
            return Optional.empty();
        }
        tx.lock("key " + sender.partner() + " " + key);
        return tx.first(
                        "select id, status, pack, sha256, asked_usage from submission where partner = $1 and idempotency_key = $2",
                        sender.partner(),
                        key)
                .map(row -> {
                    boolean sameBytes = row.getString("sha256").equals(upload.sha256());
                    if (sameBytes
                            && row.getString("pack").equals(offer.pack().info().id())
                            && Objects.equals(row.getString("asked_usage"), offer.askedUsage())) {
                        return new Receipt(row.getUUID("id"), row.getString("status"), true);
                    }
                    throw Problem.conflict(
                                    "idempotency-key-reused",
                                    "This Idempotency-Key was already used for "
                                            + (sameBytes ? "another pack or usage" : "a file with other bytes")
                                            + ". Give each file a key of its own.")
                            .with("submission", row.getUUID("id"));
                });
    }

    private Receipt store(Tx tx, Sender sender, Offer offer, Upload upload) throws IOException {
        return submit(tx, sender, offer, new HashedBlob(blobs.write(tx, upload::writeTo), upload.sha256()));
    }

    private Receipt submit(Tx tx, Sender enrolled, Offer offer, HashedBlob bytes) {
        Blob blob = bytes.blob();
        String pack = offer.pack().info().id();
        Sender sender = enrolled.withPreferences(choices.current(tx, enrolled.partner(), pack));
        takeTurn(tx, sender);
        UUID id = UUID.randomUUID();
        String filename = Objects.requireNonNullElse(
                offer.filename(), "submission-" + id.toString().substring(0, 8));
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        long number = tx.rows(
                        """
                insert into submission (id, partner, pack, filename, blob, size, sha256, idempotency_key, received_at,
                    preferences, asked_usage)
                values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10::text::jsonb, $11) returning number""",
                        id,
                        sender.partner(),
                        pack,
                        filename,
                        blob.id(),
                        blob.size(),
                        bytes.sha256(),
                        offer.idempotencyKey(),
                        now,
                        choices.asJson(sender.preferences()),
                        offer.askedUsage())
                .get(0)
                .getLong(0);
        outbox.add(tx, new SubmissionReceived(new ReceivedFile(id, number, pack, filename, blob.size(), now, sender)));
        audit.record(tx, offer.caller(), "submission.create", id.toString());
        tx.afterCommit(() ->
                metrics.summary("claimgate.submission.bytes", "pack", pack).record(blob.size()));
        return new Receipt(id, SubmissionView.RECEIVED, false);
    }

    /** From here to the commit a partner's files go one at a time, so their numbers and events have the same order. */
    static void takeTurn(Tx tx, Sender sender) {
        tx.lock("submissions " + sender.partner());
    }

    private static @Nullable String checked(String name, @Nullable String text) {
        if (text != null && text.length() > MAX_TEXT_LENGTH) {
            throw Parameters.bad(name, "at most " + MAX_TEXT_LENGTH + " characters");
        }
        return Parameters.text(name, text);
    }
}
