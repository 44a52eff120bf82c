package org.claimgate.platform.http;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.claimgate.engine.result.Usage;
import org.jspecify.annotations.Nullable;

/** Reads path and query parameters. Routes take them as text, since the framework answers a bad one with a bare 404. */
public final class Parameters {

    private Parameters() {}

    /** The id of a thing, such as "submission". Text that is no id names nothing, and gives a 404. */
    public static UUID id(String thing, String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Problem.notFound(thing);
        }
    }

    /** The same, for a thing whose id is a number. */
    public static long serial(String thing, String text) {
        if (!text.matches("\\d{1,18}")) {
            throw Problem.notFound(thing);
        }
        return Long.parseLong(text);
    }

    public static Optional<LocalDate> date(String name, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.parse(text.matches("[1-9]\\d{3}-.*") ? text : ""));
        } catch (DateTimeParseException e) {
            throw bad(name, "a date such as 2026-01-31");
        }
    }

    public static Optional<Integer> number(String name, @Nullable String text, int min, int max) {
        if (text == null || text.isEmpty()) {
            return Optional.empty();
        }
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw bad(name, "a whole number from " + min + " to " + max);
        }
        return Optional.of(Integer.parseInt(text));
    }

    /** A number that may be as large as an offset or a record's id. */
    public static Optional<Long> whole(String name, @Nullable String text) {
        if (text != null && !text.matches("\\d{0,16}")) {
            throw bad(name, "a whole number of up to 16 digits");
        }
        return Optional.ofNullable(text(name, text)).map(Long::valueOf);
    }

    /** One of a few words; null when the parameter is absent. */
    public static @Nullable String choice(String name, @Nullable String text, List<String> choices) {
        String word = text(name, text);
        if (word != null && !choices.contains(word)) {
            throw bad(name, "one of: " + String.join(", ", choices));
        }
        return word;
    }

    /** The parameter {@code usage}; null when it is absent. */
    public static @Nullable Usage usage(@Nullable String text) {
        String word = choice("usage", text, List.of(Usage.TEST.label(), Usage.PRODUCTION.label()));
        return word == null ? null : Usage.valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Text that the database can hold; null when the parameter is absent or empty. */
    public static @Nullable String text(String name, @Nullable String text) {
        if (text != null && text.chars().anyMatch(Character::isISOControl)) {
            throw bad(name, "text without control characters");
        }
        return text == null || text.isEmpty() ? null : text;
    }

    public static Problem bad(String name, String expected) {
        return Problem.badRequest("bad-parameter", "The parameter " + name + " must be " + expected + ".");
    }
}
