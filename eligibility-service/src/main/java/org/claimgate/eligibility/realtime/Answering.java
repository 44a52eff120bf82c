package org.claimgate.eligibility.realtime;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.claimgate.eligibility.directory.Directories;
import org.claimgate.eligibility.exchange.Exchange;
import org.claimgate.eligibility.office.Counters;
import org.claimgate.eligibility.payer.PayerLines;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Router;
import org.claimgate.platform.caller.Partner;
import org.jspecify.annotations.Nullable;

/** Judges a question and has its pack write the response, or fetch it from the payer. It blocks. Only a teller stores anything. */
@Singleton
final class Answering {

    private static final int MAX_FINDINGS = 100;
    private static final int CONTROL_NUMBER_DIGITS = 9;

    /** An answer, and what must be stored before it is sent. */
    record Draft(Answer answer, Exchange exchange, List<Long> subjects, List<Sightings.Fresh> sightings) {}

    private final Directories directories;
    private final ControlNumberBlocks controlNumbers;
    private final Sightings sightings;
    private final PayerLines payers;
    private final Counters counters;
    private final Clock clock;

    Answering(
            Directories directories,
            ControlNumberBlocks controlNumbers,
            Sightings sightings,
            PayerLines payers,
            Counters counters,
            Clock clock) {
        this.directories = directories;
        this.controlNumbers = controlNumbers;
        this.sightings = sightings;
        this.payers = payers;
        this.counters = counters;
        this.clock = clock;
    }

    Draft draft(Question question, Instant receivedAt) {
        Pack pack = question.pack();
        Partner partner = question.caller().enrolled();
        Submission submission =
                new Submission(0, "real-time", receivedAt, Submission.Mode.REAL_TIME, question.sender());
        Sightings.OfRequest history = sightings.of(partner.id(), pack.info().id());
        Directories.Visit directory = directories.openInRealTime(partner);
        Judging anyKind = Judging.of(submission)
                .withHistory(history)
                .withDirectory(directory)
                .withCounter(counters.open(pack, submission, directory));
        Judging judging =
                question.recordKind().equals(Question.PHARMACY) ? anyKind : anyKind.takingOnly(question.recordKind());
        Written written = new Written();
        try (Results results = Steps.judge(pack, new ByteArrayInputStream(question.bytes()), judging)) {
            Responding responding =
                    new Responding(submission, ZonedDateTime.now(clock), written::controlNumber, directory);
            Router router = pack.router().orElse(null);
            Router.Relay relay = router == null
                    ? Router.Relay.NOT_FORWARDED
                    : router.relay(question.bytes(), results, responding, payers, written);
            if (relay != Router.Relay.ANSWERED) {
                pack.respond(results, responding, written);
            }
            String outcome = relay == Router.Relay.PAYER_UNAVAILABLE
                    ? Exchange.UNAVAILABLE
                    : outcome(results, written, directory);
            Exchange exchange = exchange(
                    question,
                    receivedAt,
                    results.usage().map(Usage::label).orElse(null),
                    outcome,
                    written.kind.isEmpty() ? null : written.kind,
                    numbers(results.file(), written.firstNumber));
            Answer answer = new Answer(
                    exchange.id(), written.kind, written.mediaType, written.bytes.toByteArray(), findings(results));
            // A request that is told to come again must not be a duplicate when it does.
            return new Draft(
                    answer,
                    exchange,
                    directory.seen(),
                    outcome.equals(Exchange.ANSWERED) ? history.fresh() : List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Exchange failure(Question question, Instant receivedAt) {
        return exchange(question, receivedAt, null, Exchange.FAILED, null, Exchange.ControlNumbers.NONE);
    }

    private Exchange exchange(
            Question question,
            Instant receivedAt,
            @Nullable String usage,
            String outcome,
            @Nullable String responseKind,
            Exchange.ControlNumbers numbers) {
        return new Exchange(
                timeOrderedId(receivedAt),
                receivedAt,
                clock.instant(),
                question.caller().enrolled().id(),
                question.caller().name(),
                question.pack().info().id(),
                question.recordKind(),
                question.channel(),
                usage,
                outcome,
                responseKind,
                numbers);
    }

    /** A version 7 UUID. The audit table indexes it, and random ones would scatter its writes over the whole index. */
    private static UUID timeOrderedId(Instant at) {
        UUID random = UUID.randomUUID();
        return new UUID(
                at.toEpochMilli() << 16 | 0x7000 | (random.getMostSignificantBits() & 0xFFF),
                random.getLeastSignificantBits());
    }

    private static String outcome(Results results, Written written, Directories.Visit directory) {
        if (written.kind.isEmpty()) {
            return Exchange.UNREADABLE;
        }
        if (directory.wasUnavailable()) {
            return Exchange.UNAVAILABLE;
        }
        return results.counts().accepted() > 0 || answerable(results.file()) ? Exchange.ANSWERED : Exchange.REJECTED;
    }

    /** A rejected inquiry in accepted envelopes still gets its own response, which gives the reason. */
    private static boolean answerable(Envelope envelope) {
        List<Envelope> inside =
                StreamSupport.stream(envelope.envelopes().spliterator(), false).toList();
        return envelope.accepted()
                && (inside.isEmpty()
                        ? envelope.counts().received() > 0
                        : inside.stream().anyMatch(Answering::answerable));
    }

    private static List<Finding> findings(Results results) {
        return StreamSupport.stream(results.findings().spliterator(), false)
                .limit(MAX_FINDINGS)
                .toList();
    }

    private static Exchange.ControlNumbers numbers(Envelope file, @Nullable String response) {
        Optional<Envelope> interchange = firstIn(file);
        Optional<Envelope> group = interchange.flatMap(Answering::firstIn);
        return new Exchange.ControlNumbers(
                number(interchange, "ISA13"),
                number(group, "GS06"),
                number(group.flatMap(Answering::firstIn), "ST02"),
                response);
    }

    private static Optional<Envelope> firstIn(Envelope envelope) {
        return StreamSupport.stream(envelope.envelopes().spliterator(), false).findFirst();
    }

    /** In a broken request the field may hold anything, patient data included, so only what could be a number is kept. */
    private static @Nullable String number(Optional<Envelope> envelope, String field) {
        return envelope.map(found -> found.fields().text(field))
                .filter(text ->
                        text.length() <= CONTROL_NUMBER_DIGITS && text.chars().anyMatch(Character::isDigit))
                .orElse(null);
    }

    /** The responses of one request. */
    private final class Written implements ResponseSink {

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(2048);
        private String kind = "";
        private String mediaType = "";
        private @Nullable String firstNumber;

        @Override
        public OutputStream open(Response response) {
            kind = response.kind();
            mediaType = response.mediaType();
            return bytes;
        }

        long controlNumber() {
            long number = controlNumbers.next();
            firstNumber = firstNumber == null ? Long.toString(number) : firstNumber;
            return number;
        }
    }
}
