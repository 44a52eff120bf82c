package org.claimgate.flatfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Severity;
import org.jspecify.annotations.Nullable;

/** What a table says of one field. It changes only while the table is loaded. */
final class FieldRow {
    static final String FILLER = "filler";
    static final String GROUP = "group";

    private static final Pattern TYPE = Pattern.compile("([a-z]+)(?:\\((.+)\\))?");
    private static final List<String> OPTIONS = List.of(
            "required",
            "optional",
            "filled",
            "unchecked",
            "key",
            "service-date",
            "values",
            "chars",
            "pattern",
            "default",
            "empty",
            "sign",
            "repeat",
            "severity",
            "code");

    final TableLine line;
    final String name;
    final int start;
    final int end;
    final boolean isGroup;
    final List<FieldRow> members = new ArrayList<>();
    final Map<String, String> values = new LinkedHashMap<>();
    final Map<String, String> codes = new TreeMap<>();
    FieldType type = FieldType.Plain.TEXT;
    String title;
    String initial = "";
    String chars = "";
    boolean[] allowed = new boolean[0];
    byte[][] padded = new byte[0][];

    @Nullable
    Pattern pattern;

    Severity severity = Severity.ERROR;
    int repeat;
    boolean required;
    boolean filled;
    boolean unchecked;
    boolean key;
    boolean serviceDate;
    boolean zerosAreAbsent;
    boolean writesZeros;
    private int formWidth;

    FieldRow(TableLine line) {
        this.line = line;
        name = line.name(0);
        title = titleOf(name);
        String[] range = line.word(1, "the columns, such as 6-23").split("[-\u2013]", 2);
        start = line.count(range[0]) - 1;
        end = line.count(range[range.length - 1]);
        if (end <= start) {
            throw line.error("The columns of " + name + " end before they start.");
        }
        isGroup = !isFiller() && line.word(2, "a type").equals(GROUP);
        if (!isFiller() && !isGroup) {
            type(line.word(2, "a type"));
        }
        apply(line, isFiller() ? 2 : 3);
    }

    static String titleOf(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z0-9])", " ").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    boolean isFiller() {
        return name.equals(FILLER);
    }

    /** Of one occurrence. */
    int width() {
        return (end - start) / Math.max(1, repeat);
    }

    void apply(TableLine from, int firstWord) {
        for (String word : from.words().subList(firstWord, from.words().size())) {
            String[] option = word.split("=", 2);
            String value = option.length > 1 ? option[1] : "";
            if (word.startsWith("\"")) {
                title = word.substring(1);
            } else if (option[0].startsWith("code.")) {
                codes.put(option[0].substring("code.".length()), value);
            } else {
                option(from, from.oneOf(option[0], OPTIONS), value);
            }
        }
    }

    /** Reads {@code | 01 Original | 02 Cancellation}. */
    void addValues(TableLine from) {
        for (String entry : from.text().substring(1).split("\\|")) {
            String[] parts = entry.strip().split("\\s+", 2);
            values.put(parts[0], parts.length > 1 ? parts[1] : "");
        }
    }

    /** Checks the row once all is said of it. */
    void settle() {
        if ((end - start) % Math.max(1, repeat) != 0) {
            throw line.error("The " + (end - start) + " columns of " + name + " cannot be divided by " + repeat + ".");
        } else if (formWidth > 0 && formWidth != width()) {
            throw line.error("The form of " + name + " takes " + formWidth + " columns, not " + width() + ".");
        } else if (type instanceof Numeric && width() > Numeric.MAX_DIGITS) {
            throw line.error("A number has at most " + Numeric.MAX_DIGITS + " digits. Use the type digits.");
        }
        padded = values.keySet().stream().map(value -> pad(line, value)).toArray(byte[][]::new);
        pad(line, initial);
    }

    byte[] pad(TableLine from, String value) {
        try {
            String columns = value.isEmpty() ? "" : type.write(value, width());
            return (columns + " ".repeat(width() - columns.length())).getBytes(Draft.CHARSET);
        } catch (IllegalArgumentException e) {
            throw from.error("The value \"" + value + "\" of " + name + " " + e.getMessage() + ".");
        }
    }

    private void option(TableLine from, String option, String value) {
        switch (option) {
            case "required", "optional" -> required = option.equals("required");
            case "filled" -> filled = true;
            case "unchecked" -> unchecked = true;
            case "key" -> key = true;
            case "service-date" -> serviceDate = true;
            case "default" -> initial = value;
            case "repeat" -> repeat = from.count(value);
            case "severity" -> severity = from.choice(value, Severity.values());
            case "values" -> {
                Map<String, String> known = new HashMap<>(values);
                values.clear();
                Stream.of(value.split(","))
                        .filter(one -> !one.isEmpty())
                        .forEach(one -> values.put(one, known.getOrDefault(one, "")));
            }
            case "empty" -> {
                zerosAreAbsent = from.oneOf(value, List.of("zeros", "blanks")).equals("zeros");
                writesZeros = zerosAreAbsent;
            }
            case "sign" -> {
                Numeric.Sign sign = from.choice(value, Numeric.Sign.values());
                if (type instanceof Numeric number) {
                    type = new Numeric(number.scale(), number.whole(), sign);
                } else if (type instanceof DateForm date && sign == Numeric.Sign.OVERPUNCH) {
                    type = date.overpunched();
                } else {
                    throw from.error("Only a number or an amount has a sign, and a date an overpunched one.");
                }
            }
            case "pattern" -> pattern = compile(from, value);
            case "chars" -> {
                chars = value;
                Pattern one = compile(from, "[" + value + "]");
                allowed = new boolean[256];
                for (int c = 0; c < allowed.length; c++) {
                    allowed[c] = one.matcher(Character.toString(c)).matches();
                }
            }
            default -> codes.put("code", value);
        }
    }

    private void type(String written) {
        Matcher parts = TYPE.matcher(written);
        String word = line.oneOf(
                parts.matches() ? parts.group(1) : written,
                List.of("text", "digits", "number", "amount", "date", "time"));
        String argument = Objects.requireNonNullElse(parts.group(2), word.equals("date") ? "YYYYMMDD" : "");
        if (word.equals("amount") && !argument.matches("[0-9]")) {
            throw line.error("An amount says how many decimals are implied, as in amount(2).");
        }
        try {
            type = switch (word) {
                case "text" -> FieldType.Plain.TEXT;
                case "digits" -> FieldType.Plain.DIGITS;
                case "number" -> new Numeric(0, true, Numeric.Sign.NONE);
                case "amount" -> new Numeric(Integer.parseInt(argument), false, Numeric.Sign.NONE);
                case "date" -> new DateForm(argument);
                default -> new TimeForm(argument);
            };
        } catch (IllegalArgumentException e) {
            throw line.error(String.valueOf(e.getMessage()));
        }
        formWidth = type instanceof DateForm || type instanceof TimeForm ? argument.length() : 0;
        zerosAreAbsent = type instanceof DateForm;
        writesZeros = type != FieldType.Plain.TEXT;
    }

    private static Pattern compile(TableLine from, String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw from.error(regex + " is not a regular expression: " + e.getDescription() + ".");
        }
    }
}
