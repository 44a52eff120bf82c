package org.claimgate.engine.mailbox;

import java.util.List;
import java.util.Map;

/** The value of each of a pack's preferences for one partner, defaults included. */
public record Choices(Map<String, List<String>> values) {

    /** @throws IllegalArgumentException if the pack declares no such preference */
    public List<String> all(String preference) {
        List<String> chosen = values.get(preference);
        if (chosen == null) {
            throw new IllegalArgumentException("The pack has no preference " + preference + ".");
        }
        return chosen;
    }

    /** The value of a preference that takes exactly one. */
    public String one(String preference) {
        return all(preference).get(0);
    }

    public boolean has(String preference, String choice) {
        return all(preference).contains(choice);
    }
}
