package org.claimgate.packs.ncpdp;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.packs.Verdict;

/** NCPDP for tests, with signs that can be read in place of its control characters. */
public final class Wire {

    private static final String SIGNS = "<>|~^";
    private static final String CONTROLS = "\u0002\u0003\u001C\u001D\u001E";

    private Wire() {}

    /** {@code <} and {@code >} are the marks of a record; {@code ~ ^ |} the separators of group, segment and field. */
    public static byte[] bytes(String readable) {
        return swap(readable, SIGNS, CONTROLS).getBytes(StandardCharsets.UTF_8);
    }

    public static String readable(String wire) {
        return swap(wire, CONTROLS, SIGNS);
    }

    /** A sample of a bundled pack, with paths set to values in its first transmission. */
    public static byte[] sample(String pack, String name, String... pathsAndValues) {
        String text = Verdict.resource("packs/" + pack + "/samples/" + name);
        for (int i = 0; i < pathsAndValues.length; i += 2) {
            text = Samples.edit(Profile.standard(), text, pathsAndValues[i], pathsAndValues[i + 1])
                    .orElseThrow();
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The readable response or error file. */
    public static String answer(Verdict verdict) {
        return readable(verdict.responses()
                .getOrDefault(Responses.RESPONSE, verdict.responses().get(Responses.ERROR)));
    }

    /** The reject code of each error. */
    public static List<String> rejects(Verdict verdict) {
        return verdict.findings().stream()
                .filter(Finding::isError)
                .map(error -> error.code(Place.REJECT))
                .toList();
    }

    private static String swap(String text, String from, String to) {
        String swapped = text;
        for (int i = 0; i < from.length(); i++) {
            swapped = swapped.replace(from.charAt(i), to.charAt(i));
        }
        return swapped;
    }
}
