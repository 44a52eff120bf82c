package org.claimgate.validation.office;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.jspecify.annotations.Nullable;

/**
 * What a client needs to call an operation, or to make a form for it.
 *
 * @param ofTable whether it loads or lists one of the pack's reference tables
 * @param dailyAt the hour at which it also runs by itself, in the programme's zone
 */
@RegisterForReflection(targets = {OperationView.class, OperationView.ParameterView.class})
public record OperationView(
        String name,
        String title,
        String summary,
        List<String> roles,
        boolean takesFile,
        boolean readsOnly,
        boolean ofTable,
        @Nullable String dailyAt,
        List<ParameterView> parameters) {

    /**
     * One value that it takes.
     *
     * @param choices each allowed value with its meaning; none where any is allowed
     */
    public record ParameterView(
            String name, String label, String type, boolean required, int maxLength, Map<String, String> choices) {
        static ParameterView of(Parameter one) {
            return new ParameterView(
                    one.name(), one.label(), one.type().label(), one.isRequired(), one.maxLength(), one.choices());
        }
    }

    static OperationView of(Operation operation, Duties duties) {
        String table = operation.name().replaceFirst("^(load|list)-", "");
        return new OperationView(
                operation.name(),
                operation.title(),
                operation.summary(),
                operation.roles().stream().map(Role::label).toList(),
                operation.takesFile(),
                operation.readsOnly(),
                !table.equals(operation.name())
                        && Stream.of("load-", "list-")
                                .allMatch(verb -> duties.operation(verb + table).isPresent()),
                operation.daily().map(LocalTime::toString).orElse(null),
                operation.parameters().stream().map(ParameterView::of).toList());
    }
}
