package org.claimgate.flatfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Nearest;
import org.claimgate.engine.definition.PackException;

/** One line of a layout table, as words. Quoted text is one word, which keeps its opening quote. */
record TableLine(String file, int number, String text, List<String> words) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*(?=\")|#.*|[^\\s\"]+|\"");

    static TableLine of(String file, int number, String text) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        int from = 0;
        while (word.find(from) && !word.group().startsWith("#")) {
            words.add(word.group());
            boolean quoted = word.group().startsWith("\"") && word.end() < text.length();
            from = word.end() + (quoted ? 1 : 0);
        }
        return new TableLine(file, number, text.strip(), words);
    }

    String word(int index, String what) {
        if (index >= words.size()) {
            throw error("The line lacks " + what + ".");
        }
        return words.get(index);
    }

    String name(int index) {
        String name = word(index, "a name");
        if (!name.matches("[a-z][A-Za-z0-9]*")) {
            throw error("\"" + name + "\" cannot be a name: write it likeThis.");
        }
        return name;
    }

    int count(String digits) {
        if (!digits.matches("[1-9][0-9]{0,4}") || Integer.parseInt(digits) > RecordType.MAX_LENGTH) {
            throw error("\"" + digits + "\" must be a number from 1 to " + RecordType.MAX_LENGTH + ".");
        }
        return Integer.parseInt(digits);
    }

    String oneOf(String word, Collection<String> known) {
        if (!known.contains(word)) {
            throw error("\"" + word + "\" is not known here." + Nearest.hint(word, known));
        }
        return word;
    }

    <E extends Enum<E>> E choice(String word, E[] all) {
        List<String> known =
                Stream.of(all).map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
        return all[known.indexOf(oneOf(word, known))];
    }

    PackException error(String cause) {
        return new PackException(file, number, cause);
    }
}
