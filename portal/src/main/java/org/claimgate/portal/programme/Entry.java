package org.claimgate.portal.programme;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.form.Form;

/**
 * An operation's form as it stands.
 *
 * @param choosesUsage whether the visitor may use both test and production
 */
public record Entry(Programme programme, Operation operation, Form form, boolean choosesUsage) {
    static final String USAGE = "usage";

    public String address() {
        return programme.addressOf(operation);
    }

    public boolean isTest() {
        return form.has(USAGE, "test");
    }

    /** The way back to this form, from its first page. */
    public Step again() {
        Set<String> asked = asked().collect(Collectors.toSet());
        return Step.of(
                this, operation, "Change the search", name -> asked.contains(name) ? form.value(name) : "", true);
    }

    Address route() {
        return form.query(
                Address.of("/v1/packs/{}/operations/{}", programme.pack().id(), operation.name()), USAGE);
    }

    /** The values that were given. Every one that is missing becomes a fault at once. */
    Map<String, String> read(Clock clock) {
        Map<String, String> input = new LinkedHashMap<>();
        for (Operation.Parameter parameter : operation.parameters()) {
            if (parameter.required() && parameter.isAsked()) {
                form.required(parameter.name(), parameter.label() + " must be given.");
            }
            input.put(parameter.name(), parameter.read(form, clock));
        }
        input.values().removeIf(String::isEmpty);
        return input;
    }

    /** Shows a refusal in the form, so that what was typed is kept, unless the login or the gateway is at fault. */
    void reject(Refusal refusal) {
        if (refusal.status() == 401 || refusal.status() == 500) {
            throw refusal;
        }
        String field = refusal.document().path("field").asText();
        form.reject(
                asked().anyMatch(field::equals) ? field : "", refusal.detail().replace(" (" + field + ")", ""));
    }

    private Stream<String> asked() {
        return operation.parameters().stream()
                .filter(Operation.Parameter::isAsked)
                .map(Operation.Parameter::name);
    }
}
