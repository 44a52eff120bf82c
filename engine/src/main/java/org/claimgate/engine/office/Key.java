package org.claimgate.engine.office;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.claimgate.engine.text.Zeros;

/**
 * A place in a {@link Register}. Keys sort part by part, and a key lies under each of its beginnings. They are stored
 * in clear, so they hold ids and dates, and no names.
 */
public record Key(List<String> parts) {

    private static final int MAX_STORED_LENGTH = 800;

    /** A stored character has up to three bytes, which are four characters of a cursor. */
    static final int MAX_CURSOR_LENGTH = 4 * MAX_STORED_LENGTH;

    private static final int DIGITS = 19;
    private static final int ESCAPE_DIGITS = 4;
    private static final char END = '\u0001';
    private static final char ESCAPE = '\u0002';
    private static final char HIGHEST = '\uFFFF';

    /** A part is text, a date, an enum, or a whole number that is not negative. Numbers sort by their value. */
    public static Key of(Object... parts) {
        return new Key(List.of()).plus(parts);
    }

    public Key plus(Object... more) {
        List<String> all = new ArrayList<>(parts);
        for (Object part : more) {
            all.add(text(part));
        }
        return new Key(List.copyOf(all));
    }

    public String part(int index) {
        return parts.get(index);
    }

    public long number(int index) {
        return Long.parseLong(parts.get(index));
    }

    /** As text for a caller to give back, for the page that follows this key. */
    public String cursor() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(stored().getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the parameter {@code cursor}. Without one it is the key that comes before all others. */
    public static Key ofCursor(String cursor) {
        try {
            Key key = parse(new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8));
            // Refuses one that is too long to be a key.
            key.stored();
            return key;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Refusal.badField("cursor", "The cursor must be one that an earlier answer gave.");
        }
    }

    /** As it is stored: text that sorts alike in Java and as UTF-8. It must read the same in every later release. */
    String stored() {
        StringBuilder stored = new StringBuilder();
        for (String part : parts) {
            for (char c : part.toCharArray()) {
                if (c < ' ' || c >= Character.MIN_SURROGATE) {
                    stored.append(ESCAPE).append(HexFormat.of().toHexDigits(c));
                } else {
                    stored.append(c);
                }
            }
            stored.append(END);
        }
        if (stored.length() > MAX_STORED_LENGTH) {
            throw new IllegalArgumentException("A key has at most " + MAX_STORED_LENGTH + " characters.");
        }
        return stored.toString();
    }

    /** Stored text that comes after that of every key under this one. */
    String bound() {
        return stored() + HIGHEST;
    }

    static Key parse(String stored) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        for (int at = 0; at < stored.length(); at++) {
            char c = stored.charAt(at);
            if (c == END) {
                parts.add(part.toString());
                part.setLength(0);
            } else if (c == ESCAPE) {
                part.append((char) HexFormat.fromHexDigits(stored, at + 1, at + 1 + ESCAPE_DIGITS));
                at += ESCAPE_DIGITS;
            } else {
                part.append(c);
            }
        }
        return new Key(List.copyOf(parts));
    }

    private static String text(Object part) {
        if (!(part instanceof Long || part instanceof Integer)) {
            return part.toString();
        }
        if (((Number) part).longValue() < 0) {
            throw new IllegalArgumentException("A negative number does not sort in a key.");
        }
        return Zeros.padded(part.toString(), DIGITS);
    }

    /** The first part only: the others may be patient data, and this text may reach a log. */
    @Override
    public String toString() {
        return parts.isEmpty() ? "Key" : "Key " + parts.get(0);
    }
}
