package org.claimgate.engine.office;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * One value that an operation takes. It is optional until it is marked otherwise.
 *
 * @param name in camel case
 * @param maxLength in characters
 * @param choices each allowed value with its meaning, in order; none where any is allowed
 */
public record Parameter(
        String name, String label, Type type, boolean isRequired, int maxLength, Map<String, String> choices) {

    private static final int SHORT = 20;

    /** What a value looks like. */
    public enum Type {
        TEXT("[^\\p{Cntrl}]*", "text on one line"),
        LINES("[\\P{Cntrl}\\r\\n]*", "text"),
        /** Never shown again. */
        SECRET("[^\\p{Cntrl}]*", "text on one line"),
        NUMBER("\\d{1,18}", "a whole number"),
        AMOUNT("-?\\d{1,14}(\\.\\d{1,4})?", "an amount such as 125.50"),
        DATE("[1-9]\\d{3}-\\d\\d-\\d\\d", "a date such as 2026-01-31"),
        FLAG("true|false", "true or false"),
        /** Filled in by an {@link Outcome.Action}, as a cursor is, and not asked of a person. */
        HIDDEN("[^\\p{Cntrl}]*", "the value that the last answer gave");

        private final String pattern;
        private final String expected;

        Type(String pattern, String expected) {
            this.pattern = pattern;
            this.expected = expected;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Parameter text(String name, String label, int maxLength) {
        return of(name, label, Type.TEXT, maxLength);
    }

    public static Parameter of(String name, String label, Type type, int maxLength) {
        return new Parameter(name, label, type, false, maxLength, Map.of());
    }

    /** A number, an amount, a date or a flag. */
    public static Parameter of(String name, String label, Type type) {
        return of(name, label, type, SHORT);
    }

    /** @param choices a value, its meaning, the next value, and so on */
    public static Parameter choice(String name, String label, String... choices) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (int i = 0; i < choices.length; i += 2) {
            meanings.put(choices[i], choices[i + 1]);
        }
        int longest = meanings.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return new Parameter(name, label, Type.TEXT, false, longest, Collections.unmodifiableMap(meanings));
    }

    public Parameter required() {
        return new Parameter(name, label, type, true, maxLength, choices);
    }

    /** The value without the blanks around it; empty for one that was left out. */
    String read(String given) {
        String value = type == Type.SECRET ? given : given.strip();
        if (value.isEmpty()) {
            if (isRequired) {
                throw wrong("given");
            }
        } else if (!choices.isEmpty() && !choices.containsKey(value)) {
            throw wrong("one of: " + String.join(", ", choices.keySet()));
        } else if (value.length() > maxLength) {
            throw wrong("at most " + maxLength + " characters long");
        } else if (!value.matches(type.pattern) || (type == Type.DATE && !isDate(value))) {
            throw wrong(type.expected);
        }
        return value;
    }

    private Refusal wrong(String expected) {
        return Refusal.badField(name, label + " (" + name + ") must be " + expected + ".");
    }

    private static boolean isDate(String value) {
        try {
            LocalDate.parse(value);
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
