package org.claimgate.engine.office;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.text.PartnerText;

/**
 * Something that a pack does when it is asked to. The API and the portal offer it from this description alone.
 *
 * <pre>{@code
 * Operation.named("hold", "Hold a claim", "It is not paid until it is released.")
 *         .by(Role.ANALYST, Role.ADMIN)
 *         .takes(Parameter.text("claim", "Claim", 20).required())
 *         .changes(call -> hold(call));
 * }</pre>
 *
 * @param name lower case with hyphens; part of the public contract, as its parameters and answers are
 * @param daily the hour at which it also runs by itself, once for each day and usage, with no input
 * @param readsOnly whether it changes nothing, so that it can be repeated at will
 */
public record Operation(
        String name,
        String title,
        String summary,
        Set<Role> roles,
        List<Parameter> parameters,
        boolean takesFile,
        Optional<LocalTime> daily,
        boolean readsOnly,
        Handler handler) {

    /** The work itself. It may block, and ends early by a {@link Refusal}. */
    @FunctionalInterface
    public interface Handler {
        Outcome run(Call call) throws IOException;
    }

    /**
     * One call.
     *
     * @param input a field for each parameter; empty where it was left out
     * @param file empty unless the operation takes one
     * @param today in the programme's zone; in a daily run, the day that the run is for
     */
    public record Call(Operator operator, Fields input, InputStream file, LocalDate today, Office office) {

        public Register register() {
            return office.register();
        }
    }

    public static Builder named(String name, String title, String summary) {
        return new Builder(name, title, summary);
    }

    public boolean allows(Operator operator) {
        return operator.roles().stream().anyMatch(roles::contains);
    }

    /** Refuses one whom it does not allow. */
    public void require(Operator operator) {
        if (!allows(operator)) {
            List<String> allowed = roles.stream().map(Role::label).toList();
            throw Refusal.forbidden("forbidden", name + " is for the roles: " + String.join(", ", allowed) + ".");
        }
    }

    /** Checks the caller and its values, and does the work. The caller commits if this returns. */
    public Outcome call(Operator operator, Map<String, String> given, InputStream file, ZoneId zone, Office office)
            throws IOException {
        require(operator);
        return run(new Call(operator, read(given), file, LocalDate.ofInstant(office.now(), zone), office));
    }

    Outcome run(Call call) throws IOException {
        Outcome outcome = handler.run(call);
        call.office().finish();
        return outcome;
    }

    private Fields read(Map<String, String> given) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        for (String other : given.keySet()) {
            if (!names.contains(other)) {
                String known = names.isEmpty() ? "none" : String.join(", ", names);
                throw Refusal.badField(
                        other, PartnerText.quote(other) + " is no parameter of " + name + ". It takes: " + known + ".");
            }
        }
        return Shape.of(names.toArray(String[]::new))
                .with(parameters.stream()
                        .map(parameter -> parameter.read(given.getOrDefault(parameter.name(), "")))
                        .toArray());
    }

    /** An operation that has yet to be given its handler. */
    public static final class Builder {

        private final String name;
        private final String title;
        private final String summary;
        private final Set<Role> roles = EnumSet.noneOf(Role.class);
        private final List<Parameter> parameters = new ArrayList<>();
        private boolean takesFile;
        private Optional<LocalTime> daily = Optional.empty();

        private Builder(String name, String title, String summary) {
            this.name = name;
            this.title = title;
            this.summary = summary;
        }

        public Builder by(Role... allowed) {
            roles.addAll(List.of(allowed));
            return this;
        }

        public Builder takes(Parameter... more) {
            parameters.addAll(List.of(more));
            return this;
        }

        public Builder takesFile() {
            takesFile = true;
            return this;
        }

        public Builder dailyAt(LocalTime hour) {
            daily = Optional.of(hour);
            return this;
        }

        public Operation reads(Handler handler) {
            return build(true, handler);
        }

        public Operation changes(Handler handler) {
            return build(false, handler);
        }

        private Operation build(boolean readsOnly, Handler handler) {
            return new Operation(
                    name,
                    title,
                    summary,
                    Collections.unmodifiableSet(roles),
                    List.copyOf(parameters),
                    takesFile,
                    daily,
                    readsOnly,
                    handler);
        }
    }
}
