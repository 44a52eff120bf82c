package org.claimgate.ncpdp.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.claimgate.engine.finding.Excerpt;
import org.claimgate.engine.result.Fields;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.jspecify.annotations.Nullable;

/** A segment as it was read, or one turn of a repeating group. */
public final class Occurrence {

    private final Part part;
    private final Span span;
    private final int number;
    private final boolean present;
    /** For a field its value; for a group the {@link Fields} of its turns. */
    private final @Nullable Object[] values;
    /** For each field the start and the end of its value in the piece. An end of 0 says that it was not sent. */
    private final int[] places;

    private @Nullable List<List<Occurrence>> groups;

    private Occurrence(Part part, Span span, int number, boolean present) {
        this.part = part;
        this.span = span;
        this.number = number;
        this.present = present;
        values = new Object[part.size()];
        places = new int[2 * part.size()];
    }

    public static Occurrence of(Part segment, Span span) {
        return new Occurrence(segment, span, 0, true);
    }

    /** One that was not sent, for findings about it. The span is where it was looked for. */
    public static Occurrence absent(Part segment, Span span) {
        return new Occurrence(segment, span, 0, false);
    }

    /** Reads a fixed part that starts so many bytes into a span. Columns count in characters. */
    public static Occurrence fixed(Part part, Span span, int skipped) {
        Occurrence read = of(part, span);
        Piece piece = span.piece();
        int end = Math.min(span.end(), piece.end());
        int at = Math.min(span.start() + skipped, end);
        boolean shifted = piece.text(at, end).length() < end - at;
        for (Field field : part.fields()) {
            int from = at;
            at = Math.min(end, at + field.picture().length());
            for (int i = from; shifted && i <= at && i < end; i++) {
                at = Math.min(end, at + ((piece.bytes()[i] & 0xC0) == 0x80 ? 1 : 0));
            }
            read.put(field, from, at);
        }
        return read;
    }

    public Part part() {
        return part;
    }

    public Span span() {
        return span;
    }

    /** Which turn of its group it is, from 1; 0 for a segment. */
    public int number() {
        return number;
    }

    public boolean present() {
        return present;
    }

    /** Whether the field came with more than blanks. */
    public boolean has(Field field) {
        return places[2 * field.slot() + 1] > 0;
    }

    /** The value as {@link Picture} reads it. It is empty if it was not sent, or is a number or date that is wrong. */
    public String value(Field field) {
        return values[field.slot()] instanceof String text ? text : "";
    }

    /** The same by name, also of a field that this version lacks. */
    public String value(String name) {
        return part.member(name) instanceof Field field ? value(field) : "";
    }

    /** The value as it was sent. */
    public String sent(Field field) {
        return span.piece().text(places[2 * field.slot()], places[2 * field.slot() + 1]);
    }

    public boolean isSound(Field field) {
        Picture picture = field.picture();
        return !has(field)
                || (picture.isKeptAsSent()
                        ? picture.read(value(field)) != null
                        : !value(field).isEmpty());
    }

    public List<Occurrence> turns(Part group) {
        return groups == null ? List.of() : groups.get(group.slot());
    }

    public Fields toFields() {
        return part.shape().with(values);
    }

    /** The turn in which a field of this segment belongs: the last of its group, or a new one if that has the field. */
    public Occurrence turnFor(Field field) {
        Part group = field.part();
        Part parent = group.parent();
        if (parent == null) {
            return this;
        }
        Occurrence owner = lastOf(parent);
        List<Occurrence> turns = owner.turns(group);
        return turns.isEmpty() || turns.get(turns.size() - 1).has(field)
                ? owner.addTurn(group)
                : turns.get(turns.size() - 1);
    }

    /** Takes down a field from the bytes of the piece, and says whether it is blank or sound. */
    public boolean put(Field field, int from, int to) {
        byte[] bytes = span.piece().bytes();
        int end = to;
        while (end > from && bytes[end - 1] == ' ') {
            end--;
        }
        if (end == from) {
            return true;
        }
        places[2 * field.slot()] = from;
        places[2 * field.slot() + 1] = end;
        String sent = span.piece().text(from, end);
        String value = field.picture().read(sent);
        boolean kept = value == null && field.picture().isKeptAsSent();
        values[field.slot()] = kept
                ? sent.substring(0, Math.min(sent.length(), 2 * field.picture().length()))
                : value;
        return value != null;
    }

    /** The segment with the field's value marked, or its end if there is none. */
    Excerpt excerpt(@Nullable Field field) {
        if (!present) {
            return Excerpt.NONE;
        }
        return field != null && has(field)
                ? span.excerpt(places[2 * field.slot()], places[2 * field.slot() + 1])
                : span.excerpt(field == null ? span.start() : span.end(), span.end());
    }

    private Occurrence lastOf(Part wanted) {
        Part parent = wanted.parent();
        if (parent == null) {
            return this;
        }
        Occurrence owner = lastOf(parent);
        List<Occurrence> turns = owner.turns(wanted);
        return turns.isEmpty() ? owner.addTurn(wanted) : turns.get(turns.size() - 1);
    }

    @SuppressWarnings("unchecked")
    private Occurrence addTurn(Part group) {
        if (groups == null) {
            groups = new ArrayList<>(Collections.nCopies(part.size(), List.of()));
        }
        if (groups.get(group.slot()).isEmpty()) {
            groups.set(group.slot(), new ArrayList<>(2));
            values[group.slot()] = new ArrayList<Fields>(2);
        }
        List<Occurrence> turns = groups.get(group.slot());
        Occurrence turn = new Occurrence(group, span, turns.size() + 1, true);
        turns.add(turn);
        // The fields share the turn's values, and so gain what is read into it later.
        ((List<Fields>) Objects.requireNonNull(values[group.slot()])).add(turn.toFields());
        return turn;
    }
}
