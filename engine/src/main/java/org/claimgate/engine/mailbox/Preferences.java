package org.claimgate.engine.mailbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The preferences that a pack offers, in the order in which they are shown. */
public record Preferences(List<Preference> all) {

    public Optional<Preference> find(String id) {
        return all.stream().filter(one -> one.id().equals(id)).findFirst();
    }

    /**
     * What holds for a partner. In {@code respond}, pass {@code responding.submission().preferences()}: the choices as
     * they were when the file arrived. A choice that the pack no longer offers gives way to the default.
     */
    public Choices of(Map<String, List<String>> chosen) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Preference preference : all) {
            List<String> own = chosen.get(preference.id());
            values.put(preference.id(), own != null && preference.refusal(own).isEmpty() ? own : preference.defaults());
        }
        return new Choices(values);
    }
}
