package org.claimgate.ncpdp.show;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.engine.view.Bookmark;
import org.claimgate.engine.view.Line;
import org.claimgate.engine.view.TextViewer;
import org.claimgate.engine.view.Viewer;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.ncpdp.read.Span;
import org.claimgate.ncpdp.read.Tokens;

/** Shows a line for each fixed part and each segment, with its fields named. Other files are shown as text. */
public final class NcpdpViewer implements Viewer {

    private static final Line.Loop BATCH = new Line.Loop("batch", "Batch");
    private static final Line.Loop TRANSMISSION = new Line.Loop("transmission", "Transmission");
    private static final int HEAD = 1024;
    private static final int LONGEST_SHOWN = 2000;
    private static final int PREFIX = 3;

    private final Dictionaries dictionaries;

    public NcpdpViewer(Dictionaries dictionaries) {
        this.dictionaries = dictionaries;
    }

    @Override
    public void read(InputStream file, Bookmark from, Sink sink) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(file, HEAD);
        byte[] head = whole.readNBytes(HEAD);
        whole.unread(head);
        if (!Pieces.looksLikeNcpdp(head)) {
            new TextViewer().read(whole, from, sink);
            return;
        }
        Pieces pieces = new Pieces(whole);
        Piece piece = pieces.nextContent();
        if (piece != null && from.offset() >= piece.offset() + piece.bytes().length) {
            pieces.skipTo(from.offset(), from.line());
            do {
                piece = pieces.nextContent();
            } while (piece != null && !piece.isMarked());
        }
        while (piece != null && show(piece, sink)) {
            piece = pieces.nextContent();
        }
    }

    private boolean show(Piece piece, Sink sink) {
        Span whole = Span.of(piece);
        List<Line.Loop> inBatch = List.of(BATCH);
        List<Line.Loop> inDetail = List.of(BATCH, TRANSMISSION);
        return switch (piece.kind()) {
            case BATCH_HEADER -> give(sink, whole, () -> fixed(dictionaries.nearest(""), "batch", whole, inBatch, 1));
            case TRAILER -> give(sink, whole, () -> fixed(dictionaries.nearest(""), "trailer", whole, inBatch, 0));
            case DETAIL -> {
                Span prefix = new Span(piece, 0, piece.transmissionStart(), 0);
                yield give(sink, prefix, () -> fixed(dictionaries.nearest(""), "detail", prefix, inDetail, 1))
                        && transmission(new Tokens(piece), inDetail, sink);
            }
            case TRANSMISSION -> transmission(new Tokens(piece), List.of(TRANSMISSION), sink);
            default ->
                give(
                        sink,
                        whole,
                        () -> Line.plain(piece.offset(), piece.line(), shown(whole), "This is no record of a batch."));
        };
    }

    private boolean transmission(Tokens tokens, List<Line.Loop> outer, Sink sink) {
        Dictionary dictionary = dictionaries.nearest(tokens.version());
        Span header = tokens.header();
        String name = dictionary.header(tokens.isResponse()).name();
        boolean more = header.start() == header.end()
                || give(sink, header, () -> fixed(dictionary, name, header, outer, outer.size() == 1 ? 1 : 0));
        List<Line.Loop> loops = outer;
        int transactions = 0;
        int position = 1;
        int opened = 0;
        for (int token = 0; more && token < tokens.count(); token = tokens.afterFields(token)) {
            if (tokens.separator(token) == Piece.GROUP) {
                loops = Stream.concat(
                                outer.stream(),
                                Stream.of(new Line.Loop("transaction", "Transaction " + ++transactions)))
                        .toList();
                opened = 1;
            }
            Span span = new Span(
                    tokens.piece(), tokens.start(token), tokens.start(tokens.afterFields(token)), position + 1);
            if (span.end() - span.start() > 1) {
                position++;
                int first = token;
                int opens = opened;
                List<Line.Loop> around = loops;
                more = give(sink, span, () -> segment(tokens, first, dictionary, span, around, opens));
                opened = 0;
            }
        }
        return more;
    }

    private static Line fixed(Dictionary dictionary, String name, Span span, List<Line.Loop> loops, int opens) {
        Part part = dictionary.segment(name);
        int at = part.id().isEmpty() ? 0 : PREFIX;
        Occurrence read = Occurrence.fixed(part, span, at);
        String text = PartnerText.visible(shown(span));
        List<Line.Element> elements = new ArrayList<>();
        for (Field field : part.fields()) {
            elements.add(element(dictionary, field, read.sent(field), Math.min(at, text.length())));
            at += field.picture().length();
        }
        return new Line(
                span.piece().offset() + span.start(),
                span.piece().line(),
                span.position(),
                loops,
                opens,
                part.tag(),
                part.title(),
                text,
                elements,
                "");
    }

    private static Line segment(
            Tokens tokens, int first, Dictionary dictionary, Span span, List<Line.Loop> loops, int opens) {
        Part part = tokens.segment(first, dictionary);
        StringBuilder text = new StringBuilder();
        List<Line.Element> elements = new ArrayList<>();
        int end = tokens.afterFields(first);
        for (int token = first; token < end && text.length() < LONGEST_SHOWN; token++) {
            String written = tokens.text(token);
            written = written.substring(0, Math.min(written.length(), LONGEST_SHOWN));
            text.append((char) tokens.separator(token));
            Field field = part == null ? null : tokens.field(token, part);
            if (tokens.separator(token) == Piece.FIELD && written.length() >= 2) {
                String id = PartnerText.visible(written.substring(0, 2));
                String value = written.substring(2);
                elements.add(
                        field != null
                                ? element(dictionary, field, value, text.length() + 2)
                                : id.equals("AM")
                                        ? new Line.Element(
                                                "111-AM",
                                                "Segment Identification",
                                                PartnerText.visible(value),
                                                part == null ? "" : part.title(),
                                                text.length() + 2)
                                        : new Line.Element(id, "", PartnerText.visible(value), "", text.length() + 2));
            }
            text.append(written);
        }
        return new Line(
                span.piece().offset() + span.start(),
                span.piece().line(),
                span.position(),
                loops,
                opens,
                part == null ? "" : part.tag(),
                part == null ? "" : part.title(),
                PartnerText.visible(text.toString()),
                elements,
                part == null ? "This is no segment of version " + dictionary.version() + "." : "");
    }

    /** The meaning of an amount or a date is its value in the usual form. */
    private static Line.Element element(Dictionary dictionary, Field field, String sent, int start) {
        String value = Objects.requireNonNullElse(field.picture().read(sent.stripTrailing()), "");
        boolean converted = field.picture().scale() > 0 || field.picture().kind() == Picture.Kind.DATE;
        return new Line.Element(
                field.number(),
                field.title(),
                PartnerText.visible(sent),
                converted ? value : dictionary.meaning(field, value),
                start);
    }

    private static String shown(Span span) {
        return span.piece().text(span.start(), Math.min(span.end(), span.start() + LONGEST_SHOWN));
    }

    private static boolean give(Sink sink, Span span, Supplier<Line> line) {
        return sink.take(span.piece().offset() + span.start(), span.piece().line(), line);
    }
}
