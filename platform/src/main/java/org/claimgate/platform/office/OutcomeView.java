package org.claimgate.platform.office;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.result.Fields;
import org.jspecify.annotations.Nullable;

/** What an operation answered, with only those next steps that its caller may take. */
@RegisterForReflection(targets = {OutcomeView.class, OutcomeView.OutcomeTable.class, OutcomeView.OutcomeAction.class})
public record OutcomeView(
        String message, Map<String, Object> fields, List<OutcomeTable> tables, List<OutcomeAction> actions) {

    /**
     * Rows of text, without their empty values.
     *
     * @param opens the operation to which a row leads
     * @param charted the columns of numbers that are also drawn
     */
    public record OutcomeTable(
            String name,
            String title,
            List<String> columns,
            List<Map<String, Object>> rows,
            @Nullable String opens,
            List<String> charted) {}

    /** An operation that may follow, with some of its values. */
    public record OutcomeAction(String title, String operation, Map<String, String> input) {}

    static OutcomeView of(Outcome outcome, Duties duties, Operator operator) {
        Predicate<String> allowed = name ->
                duties.operation(name).filter(next -> next.allows(operator)).isPresent();
        return new OutcomeView(
                outcome.message(),
                outcome.fields().toMap(),
                outcome.tables().stream()
                        .map(table -> new OutcomeTable(
                                table.name(),
                                table.title(),
                                table.columns(),
                                table.rows().stream().map(Fields::toMap).toList(),
                                allowed.test(table.opens()) ? table.opens() : null,
                                table.charted()))
                        .toList(),
                outcome.actions().stream()
                        .filter(action -> allowed.test(action.operation()))
                        .map(action -> new OutcomeAction(action.title(), action.operation(), action.input()))
                        .toList());
    }
}
