package org.claimgate.ncpdp.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.engine.text.NearMatch;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Piece;
import org.jspecify.annotations.Nullable;

/** Writes one item of the JSON form as the file has it. A mistake is a {@link ConversionException}. */
final class TextOfItem {

    private static final String START = String.valueOf((char) Piece.START);
    private static final String END = String.valueOf((char) Piece.END);
    private static final List<String> KEYS = List.of(
            "text",
            "encoding",
            "batch",
            "trailer",
            "reference",
            "marked",
            "header",
            "responseHeader",
            "segments",
            "transactions");

    private TextOfItem() {}

    static String of(Map<?, ?> item, Dictionaries dictionaries) {
        only(item, KEYS);
        if (item.containsKey("text")) {
            return text(item.get("text"), "text");
        }
        for (String name : List.of("batch", "trailer")) {
            if (item.containsKey(name)) {
                Part part = dictionaries.envelope(name);
                return START + part.id() + fixed(part, map(item.get(name), name)) + END;
            }
        }
        boolean response = item.containsKey("responseHeader");
        Map<?, ?> header = map(item.get(response ? "responseHeader" : "header"), "header");
        Dictionary dictionary = dictionaries.nearest(String.valueOf(header.get("version")));
        StringBuilder text = new StringBuilder(fixed(dictionary.header(response), header));
        list(item.get("segments"), "segments")
                .forEach(segment -> text.append(segment(map(segment, "segments"), dictionary)));
        for (Object transaction : list(item.get("transactions"), "transactions")) {
            text.append((char) Piece.GROUP);
            Map<?, ?> own = only(map(transaction, "transactions"), List.of("segments"));
            list(own.get("segments"), "segments")
                    .forEach(segment -> text.append(segment(map(segment, "segments"), dictionary)));
        }
        if (item.containsKey("reference")) {
            return START + "G1"
                    + fixed(
                            dictionaries.envelope("detail"),
                            Map.of("reference", text(item.get("reference"), "reference")))
                    + text + END;
        }
        return "true".equals(item.get("marked")) ? START + text + END : text.toString();
    }

    static String segment(Map<?, ?> segment, Dictionary dictionary) {
        if (!segment.containsKey("segment")) {
            return text(only(segment, List.of("text", "segment")).get("text"), "segment");
        }
        String name = text(segment.get("segment"), "segment");
        if (!(dictionary.find(name) instanceof Part part)
                || part.level() == Part.Level.FIXED
                || part.parent() != null) {
            throw new ConversionException(
                    PartnerText.quote(name) + " is no segment of version " + dictionary.version() + ".");
        }
        StringBuilder text = new StringBuilder()
                .append((char) Piece.SEGMENT)
                .append((char) Piece.FIELD)
                .append(part.tag());
        members(part, segment, text);
        return text.toString();
    }

    private static void members(Part part, Map<?, ?> values, StringBuilder text) {
        values.forEach((key, value) -> {
            String name = key.toString();
            Member member = part.member(name);
            if (member instanceof Part group) {
                list(value, name).forEach(turn -> members(group, map(turn, name), text));
            } else if (member instanceof Field field) {
                text.append((char) Piece.FIELD).append(field.id()).append(data(sent(field, value), name));
            } else if (name.equals("fields")) {
                list(value, name)
                        .forEach(field -> map(field, name).forEach((id, sent) -> plain(id.toString(), sent, text)));
            } else if (name.length() <= 2) {
                plain(name, value, text);
            } else if (!name.equals("segment")) {
                throw unknown(name, part.shape().names());
            }
        });
    }

    private static void plain(String id, @Nullable Object value, StringBuilder text) {
        text.append((char) Piece.FIELD).append(data(id + text(value, id), id));
    }

    /** What was sent stands as long as nobody has changed the value beside it. */
    private static String sent(Field field, @Nullable Object given) {
        if (!(given instanceof Map<?, ?> both)) {
            return field.picture().write(text(given, field.name()));
        }
        String value = text(only(both, List.of("value", "sent")).get("value"), "value");
        String sent = text(both.get("sent"), "sent");
        return value.equals(Objects.requireNonNullElse(field.picture().read(sent), ""))
                ? sent
                : field.picture().write(value);
    }

    private static String fixed(Part part, Map<?, ?> given) {
        Map<String, String> values = new HashMap<>();
        only(given, part.shape().names()).forEach((key, value) -> {
            String name = key.toString();
            Picture picture = part.field(name).picture();
            String sent = data(picture.write(text(value, name)), name);
            if (sent.length() > picture.length()) {
                throw new ConversionException(
                        "\"" + name + "\" is longer than its " + picture.length() + " characters.");
            }
            values.put(name, sent);
        });
        return part.join(values);
    }

    private static String data(String text, String name) {
        if (text.chars()
                .anyMatch(c -> c == Piece.START || c == Piece.END || (c >= Piece.FIELD && c <= Piece.SEGMENT))) {
            throw new ConversionException(PartnerText.quote(name) + " holds a separator.");
        }
        return text;
    }

    private static Map<?, ?> only(Map<?, ?> map, List<String> known) {
        for (Object key : map.keySet()) {
            if (!known.contains(key.toString())) {
                throw unknown(key.toString(), known);
            }
        }
        return map;
    }

    private static ConversionException unknown(String key, List<String> known) {
        return new ConversionException(PartnerText.quote(key) + " is not known here." + NearMatch.hint(key, known));
    }

    private static String text(@Nullable Object value, String name) {
        if (value instanceof String text) {
            return text;
        }
        throw new ConversionException(PartnerText.quote(name) + " must be given as text.");
    }

    static Map<?, ?> map(@Nullable Object value, String name) {
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        throw new ConversionException("An object is wanted for \"" + name + "\".");
    }

    private static List<?> list(@Nullable Object value, String name) {
        if (value == null || value instanceof List<?>) {
            return value == null ? List.of() : (List<?>) value;
        }
        throw new ConversionException("\"" + name + "\" must be a list.");
    }
}
