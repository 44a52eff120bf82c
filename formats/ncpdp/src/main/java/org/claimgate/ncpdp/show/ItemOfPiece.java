package org.claimgate.ncpdp.show;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Tokens;

/**
 * Describes a piece as maps, lists and text. Each form is tried by writing it back: what names cannot hold exactly is
 * given as plain fields, and in the end as text.
 */
final class ItemOfPiece {

    private static final List<Charset> CHARSETS =
            List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"), StandardCharsets.ISO_8859_1);
    private static final int PREFIX = 3;

    private final Dictionaries dictionaries;
    private final Piece piece;
    private final Charset charset;

    private ItemOfPiece(Dictionaries dictionaries, Piece piece) {
        this.dictionaries = dictionaries;
        this.piece = piece;
        charset = CHARSETS.stream()
                .filter(one -> Arrays.equals(new String(piece.bytes(), one).getBytes(one), piece.bytes()))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Object> of(Piece piece, Dictionaries dictionaries) {
        return new ItemOfPiece(dictionaries, piece).item();
    }

    private Map<String, Object> item() {
        Map<String, Object> item = new LinkedHashMap<>();
        String whole = text(0, piece.bytes().length);
        switch (piece.kind()) {
            case BATCH_HEADER -> item.put("batch", fixed(dictionaries.envelope("batch"), PREFIX, piece.end()));
            case TRAILER -> item.put("trailer", fixed(dictionaries.envelope("trailer"), PREFIX, piece.end()));
            case DETAIL, TRANSMISSION -> transmission(item);
            default -> item.put("text", whole);
        }
        if (!writes(() -> TextOfItem.of(item, dictionaries), whole)) {
            item.clear();
            item.put("text", whole);
        }
        if (!charset.equals(StandardCharsets.UTF_8)) {
            item.put("encoding", charset.name());
        }
        return item;
    }

    private void transmission(Map<String, Object> item) {
        Tokens tokens = new Tokens(piece);
        Dictionary dictionary = dictionaries.nearest(tokens.version());
        if (piece.kind() == Piece.Kind.DETAIL) {
            item.putAll(fixed(dictionaries.envelope("detail"), PREFIX, piece.transmissionStart()));
        } else if (piece.isMarked()) {
            item.put("marked", "true");
        }
        Part header = dictionary.header(tokens.isResponse());
        Map<String, Object> named =
                fixed(header, tokens.header().start(), tokens.header().end());
        item.put(header.name(), named);
        List<Object> segments = new ArrayList<>();
        List<Object> transactions = new ArrayList<>();
        item.put("segments", segments);
        for (int token = 0; token < tokens.count(); token = tokens.afterFields(token)) {
            int from = tokens.start(token);
            int to = tokens.start(tokens.afterFields(token));
            if (tokens.separator(token) == Piece.GROUP) {
                segments = new ArrayList<>();
                transactions.add(Map.of("segments", segments));
                item.put("transactions", transactions);
                if (to > from + 1) {
                    segments.add(Map.of("text", text(from + 1, to)));
                }
            } else {
                segments.add(segment(tokens, token, dictionary, text(from, to)));
            }
        }
    }

    private Map<String, Object> segment(Tokens tokens, int first, Dictionary dictionary, String whole) {
        Part part = tokens.segment(first, dictionary);
        if (part == null) {
            return Map.of("text", whole);
        }
        Map<String, Object> named = new LinkedHashMap<>(Map.of("segment", part.name()));
        List<Object> plain = new ArrayList<>();
        int end = tokens.afterFields(first);
        for (int token = first + 2; token < end; token++) {
            String written = text(tokens.start(token) + 1, tokens.start(token + 1));
            String id = written.substring(0, Math.min(2, written.length()));
            String sent = written.substring(id.length());
            Field field = tokens.field(token, part);
            if (field == null) {
                named.put(id, sent);
            } else {
                turn(named, field.part(), field.name()).put(field.name(), value(field, sent));
            }
            plain.add(Map.of(id, sent));
        }
        Map<String, Object> listed = new LinkedHashMap<>(Map.of("segment", part.name()));
        listed.put("fields", plain);
        return Stream.of(named, listed)
                .filter(form -> writes(() -> TextOfItem.segment(form, dictionary), whole))
                .findFirst()
                .orElse(Map.of("text", whole));
    }

    /** The last turn of a group, or a new one if that has the field. */
    @SuppressWarnings("unchecked")
    private static Map<String, Object> turn(Map<String, Object> segment, Part group, String field) {
        Part parent = group.parent();
        if (parent == null) {
            return segment;
        }
        List<Map<String, Object>> turns = (List<Map<String, Object>>)
                turn(segment, parent, "").computeIfAbsent(group.name(), none -> new ArrayList<>());
        if (turns.isEmpty() || turns.get(turns.size() - 1).containsKey(field)) {
            turns.add(new LinkedHashMap<>());
        }
        return turns.get(turns.size() - 1);
    }

    /** An amount or date in its usual form; with what was sent, where that would be written otherwise. */
    private static Object value(Field field, String sent) {
        Picture picture = field.picture();
        boolean converted = picture.scale() > 0 || picture.kind() == Picture.Kind.DATE;
        String value = converted ? Objects.requireNonNullElse(picture.read(sent), "") : sent;
        return picture.write(value).equals(sent) ? value : new TreeMap<>(Map.of("value", value, "sent", sent));
    }

    private Map<String, Object> fixed(Part part, int from, int to) {
        Map<String, Object> values = new LinkedHashMap<>();
        part.split(text(Math.min(from, to), to)).forEach((name, sent) -> {
            Picture picture = part.field(name).picture();
            values.put(
                    name,
                    picture.kind() == Picture.Kind.DATE ? Objects.requireNonNullElse(picture.read(sent), sent) : sent);
        });
        return values;
    }

    private String text(int from, int to) {
        return new String(piece.bytes(), from, to - from, charset);
    }

    private static boolean writes(Supplier<String> written, String wanted) {
        try {
            return written.get().equals(wanted);
        } catch (ConversionException e) {
            return false;
        }
    }
}
