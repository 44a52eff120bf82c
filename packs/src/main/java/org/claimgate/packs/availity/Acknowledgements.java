package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.x12.ack.Ack999Writer;
import org.claimgate.x12.ack.Reply;
import org.claimgate.x12.ack.Ta1Writer;

/** Answers a file gate by gate: the notification, the ACK, the TA1 and the 999. A gate that fails is the last. */
record Acknowledgements(Results results, Responding responding, Choices choices, ResponseSink sink) {

    /** IK404 only for a bad character, code, date or time (9.6.6), and E for what needs no correction (9.6.3). */
    private static final Ack999Writer.Style STYLE =
            new Ack999Writer.Style(Set.of("6", "7", "8", "9")::contains, true, Map.of("278", "NM109"));

    /** Writes one interchange's part of a file. */
    private interface Part {
        void write(Envelope interchange, OutputStream out) throws IOException;
    }

    /** Says whether the file has got as far as its 999. */
    boolean write() throws IOException {
        Optional<String> failure = results.file().findings().stream()
                .flatMap(finding -> Optional.ofNullable(Gates.FAILURES.get(finding.rule())).stream())
                .findFirst();
        notification(failure);
        if (failure.isPresent()) {
            return false;
        }
        if (results.file().rejected()) {
            fileAcknowledgement();
            return false;
        }
        interchangeAcknowledgements();
        implementationAcknowledgements();
        return true;
    }

    private void notification(Optional<String> failure) throws IOException {
        Receipt receipt = receipt(Fields.NONE);
        String name = receipt.fileName() + "-" + receipt.batchId() + (failure.isPresent() ? "-FAILED" : "-success");
        try (OutputStream out = sink.open(new Response(name, "notification", FileNames.TEXT))) {
            new Sheet(out).line(failure.orElse("File received for processing as batch " + receipt.batchId()));
        }
    }

    private void fileAcknowledgement() throws IOException {
        Optional<Finding> cause = StreamSupport.stream(results.findings().spliterator(), false)
                .filter(finding -> Gates.UNPAIRED.contains(finding.rule()))
                .findFirst()
                .or(() -> results.file().findings().stream()
                        .filter(Finding::isError)
                        .findFirst());
        long at = cause.map(finding -> finding.location().offset()).orElse(0L);
        Optional<Envelope> faulty = Reply.inside(results.file())
                .takeWhile(envelope -> envelope.location().offset() <= at)
                .reduce((earlier, later) -> later);
        Receipt receipt = receipt(faulty.map(Envelope::fields).orElse(Fields.NONE));
        List<String> errors = new ArrayList<>();
        errors.add("Availity does not recognize the interchange data starting at position "
                + faulty.map(envelope -> envelope.location().offset()).orElse(0L) + " as valid.");
        cause.ifPresent(finding -> errors.add(finding.message() + " " + finding.fix()));
        if (choices.has("file-acknowledgement", "ack")) {
            try (OutputStream out = open("ACK", FileNames.TEXT)) {
                Sheet sheet = new Sheet(out);
                sheet.record(
                        "1",
                        receipt.date(),
                        receipt.time(),
                        Sheet.orNa(receipt.customer()),
                        receipt.batchId(),
                        receipt.control());
                for (String error : errors) {
                    sheet.record("1E", error);
                }
            }
        }
        if (choices.has("file-acknowledgement", "act")) {
            try (OutputStream out = open("ACT", FileNames.TEXT)) {
                new ReadableAcknowledgement(new Sheet(out), receipt).ofFile(errors);
            }
        }
    }

    private void interchangeAcknowledgements() throws IOException {
        Predicate<Envelope> rejected = interchange -> Ta1Writer.canAnswer(interchange) && !interchange.accepted();
        if (choices.has("interchange-acknowledgement", "ta1")) {
            each("TA1", Replies.MEDIA_TYPE, rejected, (interchange, out) -> {
                Reply reply = new Reply(interchange, responding, out);
                Ta1Writer.write(interchange, reply);
                reply.close();
            });
        }
        if (choices.has("interchange-acknowledgement", "tat")) {
            each(
                    "TAT",
                    FileNames.TEXT,
                    rejected.or(this::wantsPositiveTa1),
                    (interchange, out) -> readable(interchange, out).ofInterchange(interchange));
        }
    }

    private void implementationAcknowledgements() throws IOException {
        Predicate<Envelope> due = interchange -> Ack999Writer.isDue(interchange)
                && (Ack999Writer.isNegative(interchange)
                        || choices.has("positive-999", "yes")
                        || responding.submission().sender() == null);
        if (choices.has("implementation-acknowledgement", "999")) {
            each("999", Replies.MEDIA_TYPE, due, (interchange, out) -> {
                Reply reply = new Reply(interchange, responding, out);
                if (wantsPositiveTa1(interchange)) {
                    Ta1Writer.write(interchange, reply);
                }
                Ack999Writer.write(interchange, reply, STYLE);
                reply.close();
            });
        }
        if (choices.has("implementation-acknowledgement", "99t")) {
            each(
                    "99T",
                    FileNames.TEXT,
                    due,
                    (interchange, out) -> readable(interchange, out).ofGroups(interchange));
        }
    }

    private boolean wantsPositiveTa1(Envelope interchange) {
        return interchange.fields().text("ISA14").equals("1") && choices.has("include-ta1", "yes");
    }

    private void each(String extension, String mediaType, Predicate<Envelope> isDue, Part part) throws IOException {
        Iterator<Envelope> due = Reply.interchanges(results).filter(isDue).iterator();
        if (due.hasNext()) {
            try (OutputStream out = open(extension, mediaType)) {
                while (due.hasNext()) {
                    part.write(due.next(), out);
                }
            }
        }
    }

    private ReadableAcknowledgement readable(Envelope interchange, OutputStream out) {
        return new ReadableAcknowledgement(new Sheet(out), receipt(interchange.fields()));
    }

    private OutputStream open(String extension, String mediaType) throws IOException {
        return sink.open(new Response(
                receipt(Fields.NONE).batchId() + "." + extension, extension.toLowerCase(Locale.ROOT), mediaType));
    }

    private Receipt receipt(Fields interchange) {
        return Receipt.of(responding.submission(), responding.now().getZone(), interchange);
    }
}
