package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.PayRun;

/** Takes a file's batches to the register, and leaves with each entry its part of the response. */
final class BatchClerk implements Reviewer {
    private static final int UNIQUE_DAYS = 720;

    private final FlatFormat format;
    private final MsiSettings settings;
    private final Submission submission;
    private final Office office;
    private final Sender sender;
    private final Replies replies;
    private final Recipients recipients;
    private final Adjudicator adjudicator;
    private final LocalDate today;
    private final Optional<Request> request;
    private final Writer queue;
    private Fields header = Fields.NONE;

    BatchClerk(FlatFormat format, MsiSettings settings, PayRun run, Submission submission, Office office) {
        this.format = format;
        this.settings = settings;
        this.submission = submission;
        this.office = office;
        sender = Objects.requireNonNull(submission.sender(), "A clerk works for a partner.");
        replies = new Replies(format);
        recipients = new Recipients(office, settings.plans());
        adjudicator = new Adjudicator(run, office, replies, recipients, sender.partner());
        today = LocalDate.ofInstant(office.now(), NovaScotia.ZONE);
        request = Request.of(submission.fileName()).filter(posted -> Tables.isOwn(office, sender, posted.submitter()));
        queue = request.map(posted ->
                        new Queue(office.register(), sender.partner(), posted.submitter(), posted.queue()).open())
                .orElseGet(Writer::nullWriter);
    }

    @Override
    public void prepare(List<Entry> chunk) {
        List<Entry> records =
                chunk.stream().filter(JudgedRecord.class::isInstance).toList();
        List<Fields> sound =
                records.stream().filter(Entry::accepted).map(Entry::fields).toList();
        adjudicator.prefetch(
                records.stream().map(record -> record.fields().text("id")).toList());
        office.reference().prefetch(sound.stream().flatMap(ReferenceEdits::keys).toList());
        recipients.fetch(sound.stream()
                .filter(fields -> !Pricing.isReciprocal(fields))
                .map(fields -> fields.text("healthCard"))
                .filter(card -> !card.isEmpty())
                .distinct()
                .toList());
    }

    @Override
    public void review(Reviewed reviewed) {
        Entry entry = reviewed.entry();
        Review review = new Review(reviewed, office, format);
        if (entry instanceof Envelope file && file.kind().equals(Envelope.FILE)) {
            enqueue(replies.ofFile(file));
        } else if (entry instanceof Envelope || reviewed.isTakenIn()) {
            String response = switch (entry.kind()) {
                case BatchJudge.BATCH -> batch(review, reviewed.isTakenIn());
                case Transaction.ELIGIBILITY -> replies.eligibility(review.fields, eligible(review));
                default -> adjudicator.decide(review, header);
            };
            reviewed.addField(Replies.FIELD, response);
            enqueue(response);
        }
    }

    @Override
    public void finish() {
        try {
            queue.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        request.ifPresent(posted -> posted.noteAnswered(office.register()));
    }

    private String batch(Review batch, boolean isTakenIn) {
        header = batch.fields;
        String submitter = batch.text("submitter");
        if (isTakenIn && sender.senderIds().contains(submitter)) {
            if (Tables.isOwn(office, sender, submitter)) {
                checkNumber(batch);
                if (batch.accepted()) {
                    checkAccreditation(batch);
                }
            } else {
                batch.report(
                        Edit.SUBMITTER_UNKNOWN,
                        "submitter",
                        "The submitter " + submitter + " is not registered for you.");
            }
        }
        boolean delayed = office.now().isAfter(submission.receivedAt().plus(settings.delay()));
        return replies.status(
                header, batch.accepted() && delayed ? "HDPR" : Replies.statusOf(batch.accepted(), batch.findings()));
    }

    private void checkNumber(Review batch) {
        Key key = Key.of("batch", batch.text("submitter"), batch.text("batch"));
        Optional<LocalDate> used = office.register()
                .get(key)
                .flatMap(earlier -> earlier.date("day"))
                .filter(day -> !day.plusDays(UNIQUE_DAYS).isBefore(today));
        if (used.isPresent()) {
            batch.report(
                    Edit.BATCH_DUPLICATE,
                    "batch",
                    "The batch number " + batch.quoted("batch") + " was used on " + used.get() + ".");
        } else {
            office.register().put(key, Fields.NONE.plus("day", today.toString()));
        }
    }

    private void checkAccreditation(Review batch) {
        String holds = batch.text(BatchJudge.HOLDS);
        Fields submitter =
                Tables.SUBMITTERS.row(office, batch.text("submitter")).orElse(Fields.NONE);
        List.of(Edit.SUBMITTER_UNKNOWN, Edit.SUBMITTER_NOT_ACCREDITED, Edit.SUBMITTER_SUSPENDED)
                .forEach(edit -> batch.has(Tables.SUBMITTERS, edit));
        if (Boolean.parseBoolean(submitter.text("suspended"))) {
            batch.report(
                    Edit.SUBMITTER_SUSPENDED,
                    "submitter",
                    "The submitter " + batch.text("submitter") + " is suspended.");
        }
        if (!Tables.allows(submitter, "transaction_types", holds)) {
            batch.report(
                    Edit.SUBMITTER_NOT_ACCREDITED,
                    "transactionType",
                    "The submitter is not accredited to send " + holds + ".");
        }
        if (batch.has(Tables.SOFTWARE, Edit.SOFTWARE_NOT_ACCREDITED)
                && Tables.SOFTWARE
                        .row(office, today, batch.text("software"), batch.text("softwareVersion"))
                        .isEmpty()) {
            batch.report(
                    Edit.SOFTWARE_NOT_ACCREDITED,
                    "software",
                    "The software " + batch.quoted("software") + " is not accredited in version "
                            + batch.quoted("softwareVersion") + ".");
        }
        // Refusing each encounter instead would use up its number.
        Stream.of(Tables.SERVICES, Tables.RATES)
                .filter(table -> holds.equals("CIP1") && !table.isLoaded(office))
                .forEach(table -> batch.report(Edit.PRICES_NOT_LOADED, "", table.notLoaded()));
    }

    /** Y or N; empty where no answer can be given. */
    private String eligible(Review request) {
        if (request.accepted()) {
            new ReferenceEdits(request).provider(today);
        }
        if (!request.accepted()) {
            return "";
        } else if (!recipients.areLoaded()) {
            request.notRun(Edit.RECIPIENT_NOT_COVERED, Recipients.NOT_LOADED);
            return "";
        }
        LocalDate day = request.fields.date("serviceDate").orElseThrow();
        return recipients
                        .find(request.text("healthCard"))
                        .filter(member -> recipients.covers(member, request.text("subProgram"), day))
                        .isPresent()
                ? "Y"
                : "N";
    }

    private void enqueue(String lines) {
        try {
            queue.write(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
