package org.claimgate.engine.mailbox;

import java.util.List;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;

/**
 * Something that each partner chooses for itself. The pack's Java reads it with {@link Preferences#of}.
 *
 * <pre>
 * preferences:
 *   ack-format:
 *     title: File acknowledgements
 *     section: Claims                # the heading under which it is shown and saved; "Responses" if left out
 *     choices: {act: Text (.ACT), ack: Delimited (.ACK)}
 *     default: act                   # the first choice if left out, or none where none may be chosen
 *     several: true                  # false if left out
 *     required: true                 # of several, at least one; false if left out
 * </pre>
 *
 * @param defaults what holds until the partner chooses
 * @param required always true unless several may be chosen
 */
public record Preference(
        String id,
        String title,
        String section,
        List<Choice> choices,
        List<String> defaults,
        boolean several,
        boolean required) {

    /** One value, with the words that people see. */
    public record Choice(String id, String title) {}

    static Preference of(Setting setting) {
        setting.only("title", "section", "choices", "default", "several", "required");
        if (!setting.name().matches("[a-z0-9]+(-[a-z0-9]+)*") || setting.name().startsWith(DeliveryRules.PREFIX)) {
            throw setting.error("A preference's id is lower case with hyphens, and does not start with \""
                    + DeliveryRules.PREFIX + "\".");
        }
        List<Choice> choices = setting.get("choices").entries().values().stream()
                .map(choice -> new Choice(choice.name(), choice.text()))
                .toList();
        if (choices.isEmpty()) {
            throw setting.error("\"choices\" is missing.");
        }
        boolean several = setting.get("several").flag(false);
        boolean required = !several || setting.get("required").flag(false);
        return new Preference(
                        setting.name(),
                        setting.get("title").text(),
                        setting.get("section").text("Responses"),
                        choices,
                        required ? List.of(choices.get(0).id()) : List.of(),
                        several,
                        required)
                .withDefault(setting.get("default"));
    }

    /** Why these values cannot be chosen; empty if they can. */
    public Optional<String> refusal(List<String> values) {
        List<String> known = choices.stream().map(Choice::id).toList();
        if (!known.containsAll(values)) {
            return Optional.of("The choices of " + id + " are: " + String.join(", ", known) + ".");
        }
        if (values.isEmpty() ? required : !several && values.size() > 1) {
            return Optional.of("Choose " + (several ? "at least" : "exactly") + " one value of " + id + ".");
        }
        return Optional.empty();
    }

    Preference withDefault(Setting given) {
        if (!given.present()) {
            return this;
        }
        refusal(given.texts()).ifPresent(cause -> {
            throw given.error(cause);
        });
        return new Preference(id, title, section, choices, given.texts(), several, required);
    }
}
