package org.claimgate.engine.definition;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A value in a pack's YAML, with its place. Scalars stay the text that was written, so {@code 00} and {@code NO} keep
 * their meaning. Every reader throws a {@link PackException} that points at the value.
 */
public final class Setting {

    private final String file;
    private final int line;
    private final String name;
    private final @Nullable String text;
    private final @Nullable List<Setting> items;
    private final @Nullable Map<String, Setting> entries;

    Setting(
            String file,
            int line,
            String name,
            @Nullable String text,
            @Nullable List<Setting> items,
            @Nullable Map<String, Setting> entries) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    /** One that nobody wrote, for which every reader gives its default. */
    public static Setting absent(String name) {
        return new Setting("", 0, name, null, null, null);
    }

    /** The key under which it stands. */
    public String name() {
        return name;
    }

    public boolean present() {
        return text != null || items != null || entries != null;
    }

    public boolean isMap() {
        return entries != null;
    }

    /** The value under a key; one that is not {@link #present} if there is none. */
    public Setting get(String key) {
        Setting found = entries().get(key);
        return found == null ? new Setting(file, line, key, null, null, null) : found;
    }

    /** In the order written; none if absent. */
    public Map<String, Setting> entries() {
        if (entries == null && !isBlank()) {
            throw error("\"" + name + "\" must hold keys with values.");
        }
        return entries == null ? Map.of() : entries;
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Setting> items() {
        return items != null ? items : isBlank() ? List.of() : List.of(this);
    }

    public Setting only(String... known) {
        return only(List.of(known));
    }

    /** Refuses any other key. */
    public Setting only(Collection<String> known) {
        entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.error("Unknown key \"" + key + "\"." + Nearest.hint(key, known));
            }
        });
        return this;
    }

    /** A value that must be there. */
    public String text() {
        if (text == null) {
            throw error("\"" + name + "\" "
                    + (present() ? "must be one value; quote text that starts with { or [." : "is missing."));
        }
        return text;
    }

    public String text(String otherwise) {
        return present() ? text() : otherwise;
    }

    public List<String> texts() {
        return items().stream().map(Setting::text).toList();
    }

    public Map<String, String> textsByKey() {
        Map<String, String> texts = new LinkedHashMap<>();
        entries().forEach((key, value) -> texts.put(key, value.text()));
        return texts;
    }

    public String oneOf(Collection<String> known) {
        if (!known.contains(text())) {
            throw error("\"" + text() + "\" is not a known value of \"" + name + "\"." + Nearest.hint(text(), known));
        }
        return text();
    }

    /** A constant, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(E otherwise) {
        List<E> all = List.of(otherwise.getDeclaringClass().getEnumConstants());
        List<String> words = all.stream()
                .map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return present() ? all.get(words.indexOf(oneOf(words))) : otherwise;
    }

    public boolean flag(boolean otherwise) {
        return present() ? oneOf(List.of("true", "false")).equals("true") : otherwise;
    }

    public long number(long min, long max, long otherwise) {
        if (!present()) {
            return otherwise;
        }
        String digits = text().replace("_", "");
        if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) < min || Long.parseLong(digits) > max) {
            throw error("\"" + name + "\" must be a whole number from " + min + " to " + max + ".");
        }
        return Long.parseLong(digits);
    }

    public LocalDate date(LocalDate otherwise) {
        try {
            return present() ? LocalDate.parse(text()) : otherwise;
        } catch (DateTimeParseException e) {
            throw error("\"" + name + "\" must be a date written as 2026-01-31.");
        }
    }

    public Pattern pattern() {
        try {
            return Pattern.compile(text());
        } catch (PatternSyntaxException e) {
            throw error("\"" + name + "\" is not a regular expression: " + e.getDescription() + ".");
        }
    }

    /** This with another laid over it: maps are merged key by key, and anything else is replaced. */
    public Setting under(Setting later) {
        if (entries == null || later.entries == null) {
            return later.present() ? later : this;
        }
        Map<String, Setting> merged = new LinkedHashMap<>(entries);
        later.entries.forEach((key, value) -> merged.merge(key, value, Setting::under));
        return new Setting(later.file, later.line, name, null, null, merged);
    }

    /** A copy with each {@code $name} or {@code ${name}} replaced, in keys too. One that stands alone may be a list or a map. */
    public Setting filledFrom(Setting row) {
        String key = fill(name, row);
        if (text != null && text.startsWith("$") && row.get(text.substring(1)).present()) {
            Setting whole = row.get(text.substring(1));
            return new Setting(whole.file, whole.line, key, whole.text, whole.items, whole.entries);
        }
        Map<String, Setting> filled = new LinkedHashMap<>();
        if (entries != null) {
            entries.values().stream()
                    .map(value -> value.filledFrom(row))
                    .forEach(value -> filled.put(value.name, value));
        }
        return new Setting(
                file,
                line,
                key,
                text == null ? null : fill(text, row),
                items == null
                        ? null
                        : items.stream().map(item -> item.filledFrom(row)).toList(),
                entries == null ? null : filled);
    }

    public Setting without(String key) {
        Map<String, Setting> rest = new LinkedHashMap<>(entries());
        rest.remove(key);
        return new Setting(file, line, name, null, null, rest);
    }

    /** Such as {@code packs/ohio/pack.yaml:12}. */
    public String place() {
        return file + ":" + line;
    }

    public PackException error(String cause) {
        return new PackException(file, line, cause);
    }

    private static String fill(String template, Setting row) {
        return Pattern.compile("\\$(?:\\{(\\w+)}|([A-Za-z]\\w*))")
                .matcher(template)
                .replaceAll(found -> Matcher.quoteReplacement(
                        row.get(found.group(found.group(1) == null ? 2 : 1)).text()));
    }

    private boolean isBlank() {
        return !present() || "".equals(text);
    }
}
