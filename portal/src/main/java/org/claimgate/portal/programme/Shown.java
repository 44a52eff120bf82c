package org.claimgate.portal.programme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.portal.record.FieldGroup;

/**
 * An outcome, laid out.
 *
 * @param tone that of its message
 */
public record Shown(String message, String tone, List<Step> steps, List<FieldGroup> groups, List<Grid> grids) {

    static Shown of(Outcome outcome, Entry entry) {
        Programme programme = entry.programme();
        List<Step> steps = outcome.actions().stream()
                .flatMap(action -> programme
                        .find(action.operation())
                        .map(next -> Step.to(
                                entry,
                                next,
                                action.title(),
                                name -> action.input().getOrDefault(name, "")))
                        .stream())
                .toList();
        return new Shown(
                outcome.message(),
                entry.operation().readsOnly() ? "busy" : "good",
                steps,
                groups(outcome.fields(), programme),
                outcome.tables().stream().map(table -> Grid.of(table, entry)).toList());
    }

    static Shown repeated() {
        return new Shown(
                "This was done already, and has not been done again.", "warn", List.of(), List.of(), List.of());
    }

    private static List<FieldGroup> groups(ObjectNode fields, Programme programme) {
        List<FieldGroup.Field> plain = new ArrayList<>();
        ObjectNode nested = fields.objectNode();
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            JsonNode value = field.getValue();
            if (value.isObject() || value.path(0).isObject()) {
                nested.set(field.getKey(), value);
            } else {
                plain.add(new FieldGroup.Field(programme.label(field.getKey()), Grid.text(value)));
            }
        }
        return Stream.concat(Stream.of(new FieldGroup("Details", plain)), FieldGroup.of(nested).stream())
                .filter(group -> !group.fields().isEmpty())
                .toList();
    }
}
