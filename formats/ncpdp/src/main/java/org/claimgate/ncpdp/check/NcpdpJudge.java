package org.claimgate.ncpdp.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.text.FileKind;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.read.Span;
import org.claimgate.ncpdp.read.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads and judges one file. The results hold a batch with its transmissions, or one bare transmission; a transmission
 * holds a record for each of its transactions.
 */
public final class NcpdpJudge {

    public static final String BATCH = "batch";
    public static final String TRANSMISSION = "transmission";

    /** {@code header} is its text as it was sent, to be echoed; {@code version} that by which it was read. */
    private static final Shape TRANSMISSION_FIELDS = Shape.of("reference", "version", "direction", "header");

    private static final int LONGEST_HEADER = 56;
    private static final int DESCRIBED_BYTES = 512;

    private final Profile profile;
    private final ProgrammeRules rules;
    private final Judging judging;
    private final ResultsBuilder results;

    private NcpdpJudge(Profile profile, ProgrammeRules rules, Judging judging, ResultsBuilder results) {
        this.profile = profile;
        this.rules = rules;
        this.judging = judging;
        this.results = results;
    }

    public static void judge(
            InputStream file, Profile profile, ProgrammeRules rules, Judging judging, ResultsBuilder results)
            throws IOException {
        new NcpdpJudge(profile, rules, judging, results).judge(new Pieces(file));
    }

    /** Says what a file is that starts with this piece, in words that complete "The file is ...". */
    public static String describe(@Nullable Piece first) {
        if (first == null) {
            return "empty";
        }
        byte[] head = Arrays.copyOf(first.bytes(), Math.min(first.bytes().length, DESCRIBED_BYTES));
        return first.text(0, Math.min(3, head.length)).matches("00[TRE]")
                ? "a batch whose header has lost its start mark, the byte 02"
                : FileKind.describe(head);
    }

    private void judge(Pieces pieces) throws IOException {
        Piece first = pieces.nextContent();
        boolean realTime = judging.submission().mode() == Submission.Mode.REAL_TIME;
        String onlyKind = judging.onlyKind();
        if (first == null || first.kind() == Piece.Kind.STRAY) {
            refuse("The file is " + describe(first) + ". It must be NCPDP.", "NOT AN NCPDP BATCH");
        } else if (onlyKind != null && !onlyKind.startsWith("pharmacy")) {
            refuse("The request is NCPDP, which this route does not take.", "NOT TAKEN ON THIS ROUTE");
        } else if (first.kind() != Piece.Kind.TRANSMISSION && realTime) {
            refuse("The request is a batch. A real-time request is one transmission.", "BATCH SENT IN REAL TIME");
        } else if (first.kind() != Piece.Kind.TRANSMISSION) {
            new Batch(this, profile, rules, judging, results).read(first, pieces);
        } else if (!profile.takesBare()) {
            refuse(
                    "The file is one transmission. It must be a batch, with a header and a trailer.",
                    "MISSING BATCH HEADER");
        } else {
            results.usage(judging.submission().usualUsage());
            List<Finding> faults = new ArrayList<>();
            Piece more = pieces.nextContent();
            if (more != null || first.isOpen()) {
                String message = first.bytes().length == Pieces.LONGEST
                        ? "The transmission is longer than " + Pieces.LONGEST + " bytes."
                        : more == null
                                ? "The transmission starts with the byte 02, but does not end with 03."
                                : "More follows the transmission. Several must be sent as a batch.";
                faults.add(NcpdpRules.about(
                        Span.of(more == null ? first : more), NcpdpRules.FORMAT, message, NcpdpRules.SYNTAX_ERROR));
            }
            take(new Transmission(new Tokens(first), profile), null, "", faults);
        }
    }

    /** Adds a transmission and its records to the results. */
    void take(Transmission transmission, @Nullable Occurrence batch, String reference, List<Finding> earlier) {
        Occurrence header = transmission.header();
        results.open(TRANSMISSION, header.span().location(header.part().tag(), ""));
        boolean request = !transmission.isResponse();
        boolean wanted = batch == null
                ? judging.submission().sender() == null
                : !batch.value("type").equals("T");
        Consumer<Finding> faults = this::report;
        earlier.forEach(faults);
        if (!request && !wanted) {
            report(new Place(header, null)
                    .finding(NcpdpRules.DIRECTION, "The transmission is a response, and no request."));
        }
        transmission.shared().findings.inFileOrder().forEach(faults);
        boolean sound = request && transmission.shared().isSound();
        List<Transaction> transactions = transmission.transactions();
        boolean allSound = sound;
        for (Transaction transaction : transactions) {
            allSound &= transaction.own().isSound();
        }
        if (allSound) {
            rules.transmission(transmission, faults);
        } else if (sound) {
            rules.skipTransmission();
        }
        for (Transaction transaction : transactions) {
            Fields fields = rules.describe(transaction.toFields(
                    batch == null ? "" : batch.value("sender"), batch == null ? "" : batch.value("number"), reference));
            if (sound && transaction.own().isSound()) {
                rules.transaction(transaction, fields, transaction.own().findings::add);
            }
            record(transaction, fields, reference);
        }
        String text = header.span().text();
        results.close(TRANSMISSION_FIELDS.with(
                reference,
                transmission.dictionary().version(),
                request ? "request" : "response",
                text.substring(0, Math.min(text.length(), LONGEST_HEADER))));
    }

    /** Adds a finding to the innermost envelope, if its SNIP type runs. */
    void report(Finding finding) {
        if (finding.snip() <= judging.snip()) {
            results.add(finding);
        }
    }

    private void record(Transaction transaction, Fields fields, String reference) {
        FindingList kept = FindingList.forRecord();
        for (Finding finding : transaction.own().findings.inFileOrder()) {
            if (finding.snip() <= judging.snip()) {
                kept.add(finding);
                if (results.graded(finding)
                        .filter(Finding::isError)
                        .filter(rules::keepsOut)
                        .isPresent()) {
                    results.reject(TRANSMISSION);
                }
            }
        }
        List<Occurrence> own = transaction.own().read;
        results.record(
                transaction.transmission().kind(),
                rules.key(fields, transaction.key(reference)),
                transaction
                        .own()
                        .start()
                        .location(own.isEmpty() ? "header" : own.get(0).part().tag(), ""),
                fields,
                kept);
    }

    private void refuse(String message, String brief) {
        results.add(NcpdpRules.FORMAT
                .finding(message, Location.FILE)
                .withCode(Place.REJECT, NcpdpRules.SYNTAX_ERROR)
                .withCode(NcpdpRules.TRAILER_TEXT, brief));
    }
}
