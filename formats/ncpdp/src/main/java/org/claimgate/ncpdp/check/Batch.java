package org.claimgate.ncpdp.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.read.Span;
import org.claimgate.ncpdp.read.Tokens;
import org.jspecify.annotations.Nullable;

/** Checks the envelope of one batch, and hands on its details. Any error here rejects the whole batch. */
final class Batch {

    /** The start mark and the record's id. */
    private static final int PREFIX = 3;

    private final NcpdpJudge judge;
    private final Profile profile;
    private final ProgrammeRules rules;
    private final @Nullable Sender sender;
    private final ResultsBuilder results;
    private final Dictionaries dictionaries;
    private final Demands demands;
    private final Set<String> references = new HashSet<>();
    private long details;
    /** Whether records may have been lost, so that the count says nothing new. */
    private boolean damaged;

    private boolean misdirected;

    Batch(NcpdpJudge judge, Profile profile, ProgrammeRules rules, Judging judging, ResultsBuilder results) {
        this.judge = judge;
        this.profile = profile;
        this.rules = rules;
        this.results = results;
        sender = judging.submission().sender();
        dictionaries = profile.dictionaries();
        demands = profile.demands(dictionaries.nearest(""), "");
    }

    void read(Piece first, Pieces pieces) throws IOException {
        results.open(NcpdpJudge.BATCH, Span.of(first).location("00", ""));
        if (first.kind() != Piece.Kind.BATCH_HEADER) {
            broken(first, "The batch does not start with its header, the record 00.", "MISSING BATCH HEADER");
            results.close(Fields.NONE);
            return;
        }
        Occurrence header = Occurrence.fixed(dictionaries.envelope("batch"), Span.of(first), PREFIX);
        boolean sound = checkFixed(header) && checkHeader(header);
        rules.startBatch(header);
        Piece last = first;
        Piece piece = pieces.nextContent();
        for (; piece != null && piece.kind() != Piece.Kind.TRAILER; piece = pieces.nextContent()) {
            if (piece.kind() == Piece.Kind.DETAIL && isFull(piece)) {
                results.close(header.toFields());
                return;
            }
            inside(piece, last, header);
            last = piece;
        }
        if (piece != null) {
            trailer(piece, header, sound);
            Piece more = pieces.nextContent();
            if (more != null && !piece.isOpen()) {
                broken(more, "More follows the trailer. A file holds one batch.", "DATA AFTER BATCH TRAILER");
            }
        } else if (!last.isOpen() && last.kind() != Piece.Kind.STRAY) {
            broken(last, "The file ends without a trailer, the record 99.", "MISSING BATCH TRAILER");
        }
        results.close(header.toFields());
    }

    private boolean isFull(Piece detail) {
        boolean full = details == profile.mostDetails() || results.recordCount() > Submission.MAX_RECORDS - 9;
        if (full) {
            judge.report(NcpdpRules.about(
                            Span.of(detail),
                            NcpdpRules.LIMIT,
                            String.format(Locale.ROOT, "The batch has more than the limit of %,d details.", details),
                            NcpdpRules.SYNTAX_ERROR)
                    .withCode(NcpdpRules.TRAILER_TEXT, "TOO MANY RECORDS IN BATCH"));
        }
        return full;
    }

    private void inside(Piece piece, Piece last, Occurrence header) {
        if (piece.kind() == Piece.Kind.DETAIL) {
            details++;
            if (isClosed(piece)) {
                detail(piece, header);
            }
        } else if (piece.kind() == Piece.Kind.BATCH_HEADER) {
            broken(piece, "The batch has a second header.", "MORE THAN ONE BATCH HEADER");
        } else if (piece.kind() == Piece.Kind.OTHER_RECORD) {
            broken(
                    piece,
                    "A record starts with " + PartnerText.quote(piece.text(1, Math.min(PREFIX, piece.end())))
                            + ", but must start with G1 or 99.",
                    "M/I SEGMENT IDENTIFIER IN DETAIL");
        } else if (!last.isOpen() && last.kind() != Piece.Kind.STRAY) {
            broken(piece, "Text stands between two records, outside the bytes 02 and 03.", "DATA OUTSIDE OF A RECORD");
        }
    }

    private void detail(Piece piece, Occurrence header) {
        Occurrence prefix = Occurrence.fixed(
                dictionaries.envelope("detail"), new Span(piece, 0, piece.transmissionStart(), 0), PREFIX);
        demands.checkFixed(prefix, fault -> report(fault, prefix));
        String reference = prefix.value("reference");
        if (profile.uniqueReferences() && !reference.isEmpty() && !references.add(reference)) {
            judge.report(Place.of(prefix, "reference")
                    .finding(
                            NcpdpRules.REFERENCE,
                            "An earlier detail has the reference " + PartnerText.quote(reference) + " too.")
                    .withCode(NcpdpRules.TRAILER_TEXT, "DUPLICATE TRANSACTION REFERENCE"));
        }
        Transmission transmission = new Transmission(new Tokens(piece), profile);
        if (!transmission.isResponse() && !misdirected && isOfResponses(header)) {
            misdirect(header);
        }
        judge.take(transmission, header, reference, List.of());
    }

    private void trailer(Piece piece, Occurrence header, boolean headerSound) {
        Occurrence trailer = Occurrence.fixed(dictionaries.envelope("trailer"), Span.of(piece), PREFIX);
        if (!checkFixed(trailer)) {
            return;
        }
        Field number = trailer.part().field("number");
        if (headerSound && !trailer.value(number).equals(header.value("number"))) {
            judge.report(NcpdpRules.unexpected(
                            NcpdpRules.BATCH_NUMBER, trailer, number, "the header's " + header.value("number"))
                    .withCode(NcpdpRules.TRAILER_TEXT, "BATCH NUMBERS DO NOT MATCH"));
        }
        if (!damaged && !trailer.value("count").equals(Long.toString(details + 2))) {
            report(
                    Place.of(trailer, "count")
                            .finding(
                                    NcpdpRules.BATCH_COUNT,
                                    "The trailer counts " + trailer.value("count") + " records, but the batch has "
                                            + (details + 2) + " with its header and trailer."),
                    trailer);
        } else if (details == 0 && !damaged && !header.value("type").equals("E")) {
            broken(piece, "The batch has no details.", "NO DETAIL RECORDS IN BATCH");
        }
        if (headerSound && !isOfResponses(header)) {
            rules.endBatch(header, details, fault -> report(fault, header));
        }
    }

    /** Whether a header or trailer can be read. */
    private boolean checkFixed(Occurrence read) {
        Piece piece = read.span().piece();
        if (!isClosed(piece)) {
            return false;
        }
        int length = read.span().text().length();
        int width = PREFIX + read.part().width() + 1;
        if (length != width) {
            report(
                    new Place(read, null)
                            .finding(
                                    NcpdpRules.WIDTH,
                                    NcpdpRules.sentence(read.part().label()) + " has " + length
                                            + " characters with its marks, but must have " + width + "."),
                    read);
            return false;
        }
        List<Finding> faults = new ArrayList<>();
        (isOfResponses(read) ? profile.demandsOfResponses(dictionaries.nearest("")) : demands)
                .checkFixed(read, faults::add);
        faults.forEach(fault -> report(fault, read));
        return faults.stream().allMatch(fault -> fault.snip() > 2);
    }

    private boolean checkHeader(Occurrence header) {
        Part part = header.part();
        if (!header.value("type").equals("T") && (sender != null || !isOfResponses(header))) {
            misdirect(header);
        }
        if (!profile.batchVersions().contains(header.value("version"))) {
            judge.report(NcpdpRules.unexpected(
                            NcpdpRules.VERSION,
                            header,
                            part.field("version"),
                            NcpdpRules.either(profile.batchVersions()))
                    .withCode(NcpdpRules.TRAILER_TEXT, "M/I VERSION/RELEASE IN BATCH HEADER"));
        }
        String type = header.value("fileType");
        if (!type.equals("P") && !type.equals("T")) {
            report(NcpdpRules.unexpected(NcpdpRules.FIELD_FORMAT, header, part.field("fileType"), "P or T"), header);
            return false;
        }
        Usage usage = type.equals("P") ? Usage.PRODUCTION : Usage.TEST;
        results.usage(usage);
        if (sender != null && !sender.usages().contains(usage)) {
            report(
                    Place.of(header, "fileType")
                            .finding(
                                    NcpdpRules.SENDER,
                                    "The batch is for " + usage.label() + ", for which you are not enrolled."),
                    header);
        }
        String id = header.value("sender");
        String enrolled = id.substring(0, Math.min(id.length(), profile.enrolledLength()));
        if (sender != null
                && !enrolled.isEmpty()
                && !sender.senderIds().contains(enrolled)
                && !sender.senderIds().contains(id)) {
            report(
                    Place.of(header, "sender")
                            .finding(
                                    NcpdpRules.SENDER,
                                    "The sender " + PartnerText.quote(enrolled) + " is none of your enrolled ids."),
                    header);
        }
        return true;
    }

    private void misdirect(Occurrence header) {
        misdirected = true;
        report(NcpdpRules.unexpected(NcpdpRules.DIRECTION, header, header.part().field("type"), "T"), header);
    }

    private static boolean isOfResponses(Occurrence header) {
        return header.value("type").equals("R") || header.value("type").equals("E");
    }

    private boolean isClosed(Piece piece) {
        if (piece.isOpen()) {
            broken(
                    piece,
                    piece.bytes().length == Pieces.LONGEST
                            ? "A record is longer than " + Pieces.LONGEST + " bytes."
                            : "A record breaks off without its end mark, the byte 03.",
                    "MISSING END OF TEXT IN RECORD");
        }
        return !piece.isOpen();
    }

    private void broken(Piece piece, String message, String brief) {
        damaged = true;
        judge.report(NcpdpRules.about(Span.of(piece), NcpdpRules.FRAMING, message, NcpdpRules.SYNTAX_ERROR)
                .withCode(NcpdpRules.TRAILER_TEXT, brief));
    }

    /** Reports a fault of a field, which an error file calls missing or invalid. */
    private void report(Finding fault, Occurrence in) {
        String what = in.part().fields().stream()
                .filter(field -> field.number().equals(fault.location().element()))
                .map(Field::title)
                .findFirst()
                .orElse(fault.rule().equals(NcpdpRules.WIDTH.id()) ? "length" : "data");
        String whole = "M/I " + what + " in " + in.part().title();
        String brief = whole.length() > 35 ? "M/I " + what : whole;
        judge.report(
                fault.code(NcpdpRules.TRAILER_TEXT).isEmpty()
                        ? fault.withCode(NcpdpRules.TRAILER_TEXT, brief.toUpperCase(Locale.ROOT))
                        : fault);
    }
}
