package org.claimgate.ncpdp.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a dictionary that apply to one version. A later line adds to an earlier one, or replaces it. */
final class DictionaryTable {

    private static final int INDENT = 2;
    private static final Pattern BLANKS = Pattern.compile(" +");
    private static final Pattern NAME = Pattern.compile("[a-z][A-Za-z0-9]*");
    private static final Pattern NUMBER = Pattern.compile("[0-9A-Z]{3}(-[0-9A-Z]{2})?");

    private final String version;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, TransactionType> transactions = new LinkedHashMap<>();
    private final Map<String, String> rejects = new HashMap<>();
    /** The parts around the next line; null for one of another version. */
    private final List<@Nullable Part> open = new ArrayList<>();

    DictionaryTable(String version) {
        this.version = version;
    }

    /** @throws IllegalArgumentException with the line and the cause */
    DictionaryTable read(String text) {
        open.clear();
        for (String line : text.lines().toList()) {
            try {
                if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
                    line(line.strip(), (line.length() - line.stripLeading().length()) / INDENT);
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("In the line \"" + line.strip() + "\": " + e.getMessage(), e);
            }
        }
        return this;
    }

    Dictionary finish() {
        return new Dictionary(version, parts, transactions, rejects);
    }

    private void line(String line, int depth) {
        if (depth > open.size()) {
            throw new IllegalArgumentException("It is indented more than two blanks under a segment or group.");
        }
        open.subList(depth, open.size()).clear();
        Part parent = depth == 0 ? null : open.get(depth - 1);
        if (depth > 0 && line.startsWith("group ")) {
            String[] words = words(line, "group NAME COUNT-ID MOST VERSIONS");
            open.add(parent != null && applies(words[4]) ? group(parent, words) : null);
        } else if (depth > 0) {
            String[] words = words(line, "NUMBER NAME TYPE REJECT VERSIONS TITLE");
            if (parent != null && applies(words[4])) {
                field(parent, words);
            }
        } else if (line.startsWith("reject ")) {
            String[] words = words(line, "reject CODE MEANING");
            rejects.put(words[1], words[2]);
        } else if (line.startsWith("transaction ")) {
            String[] words = words(line, "transaction CODE KIND VERSIONS SEGMENTS TITLE");
            List<String> segments = words[4].equals("-") ? List.of() : List.of(words[4].split(","));
            if (applies(words[3])) {
                transactions.put(words[1], new TransactionType(words[1], words[2], segments, words[5]));
            }
        } else {
            String[] words = words(line, "segment ID NAME LEVEL REJECT VERSIONS TITLE");
            open.add(applies(words[5]) ? segment(words) : null);
        }
    }

    private Part segment(String[] words) {
        String id = words[1].equals("-") ? "" : words[1];
        for (Part known : parts) {
            if (known.parent() == null
                    && known.name().equals(words[2])
                    && known.id().equals(id)) {
                return known;
            }
        }
        if (!words[0].equals("segment")
                || !words[3].matches("fixed|(request|response)(-each)?")
                || !(id.matches("[0-9A-Z]{2}") || words[3].equals("fixed"))
                || Dictionary.RECORD_START.subList(0, 4).contains(words[2])
                || parts.stream()
                        .anyMatch(
                                known -> known.parent() == null && known.name().equals(words[2]))) {
            throw new IllegalArgumentException(
                    "A new segment has an id of two characters, a name of its own, and the level"
                            + " request, request-each, response or response-each.");
        }
        Part.Level level = Part.Level.valueOf(words[3].toUpperCase(Locale.ROOT).replace('-', '_'));
        Part segment = new Part(id, name(words[2]), words[6], words[4], level, parts.size());
        parts.add(segment);
        rejects.putIfAbsent(words[4], "Missing or invalid " + words[6] + " segment");
        return segment;
    }

    private Part group(Part parent, String[] words) {
        Part group =
                parent.member(words[1]) instanceof Part known ? known : new Part(name(words[1]), parent, parts.size());
        if (group.index() == parts.size()) {
            parts.add(group);
        }
        Field count = withId(parent, words[2]);
        if ((count == null && !words[2].equals("-")) || !words[3].matches("[1-9]\\d{0,2}")) {
            throw new IllegalArgumentException("A group names an earlier field's id or -, and how often it may come.");
        }
        group.repeats(count, Integer.parseInt(words[3]));
        return group;
    }

    private void field(Part parent, String[] words) {
        if (!NUMBER.matcher(words[0]).matches()) {
            throw new IllegalArgumentException("A field's number is written as 405-D5.");
        }
        String id = words[0].substring(words[0].length() - 2);
        Field earlier = withId(parent, id);
        int slot = earlier == null ? parent.size() : earlier.slot();
        String[] described = words[5].split(" \\| ", 2);
        Map<String, String> meanings = new HashMap<>();
        for (String code : described.length == 1 ? new String[0] : described[1].split("; ")) {
            String[] meant = words(code, "CODE MEANING");
            meanings.put(meant[0], meant[1]);
        }
        String reject = words[3].equals("=") ? id : words[3];
        parent.put(
                new Field(
                        words[0],
                        name(words[1].replace("!", "")),
                        described[0],
                        Picture.parse(words[2]),
                        words[1].endsWith("!"),
                        reject,
                        Map.copyOf(meanings),
                        parent,
                        slot),
                slot);
        rejects.putIfAbsent(reject, "Missing or invalid " + described[0]);
    }

    private static @Nullable Field withId(Part part, String id) {
        for (Member member : part.members()) {
            if (member instanceof Field field && field.number().endsWith(id)) {
                return field;
            }
        }
        return null;
    }

    private boolean applies(String versions) {
        List<String> named = List.of(versions.split(","));
        if (!versions.equals("*") && !Dictionaries.VERSIONS.containsAll(named)) {
            throw new IllegalArgumentException("The versions are *, or some of 51,D0,12.");
        }
        return versions.equals("*") || named.contains(version);
    }

    private static String name(String word) {
        if (!NAME.matcher(word).matches()) {
            throw new IllegalArgumentException("A name is written likeThis.");
        }
        return word;
    }

    private static String[] words(String line, String form) {
        int count = form.split(" ").length;
        String[] words = BLANKS.split(line, count);
        if (words.length < count) {
            throw new IllegalArgumentException("It must read " + form + ".");
        }
        return words;
    }
}
