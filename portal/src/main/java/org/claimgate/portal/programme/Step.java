package org.claimgate.portal.programme;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A button that leads to an operation, with the fields that it posts. */
public record Step(String title, String address, Map<String, String> values) {
    /** The field that asks for the operation's form, filled in, and not for a call. */
    static final String FILL = "_fill";

    /** One that changes nothing runs at once. Any other shows its form first. */
    static Step to(Entry from, Operation next, String title, UnaryOperator<String> given) {
        return of(from, next, title, given, !next.readsOnly() || next.takesFile());
    }

    static Step of(Entry from, Operation next, String title, UnaryOperator<String> given, boolean showsForm) {
        Map<String, String> values = new LinkedHashMap<>();
        next.parameters().stream()
                .filter(one -> !one.isSecret())
                .forEach(one -> values.put(one.name(), given.apply(one.name())));
        values.put(Entry.USAGE, from.form().value(Entry.USAGE));
        values.put(FILL, showsForm ? "true" : "");
        values.values().removeIf(String::isEmpty);
        return new Step(title, from.programme().addressOf(next), values);
    }
}
