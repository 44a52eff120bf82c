package org.claimgate.portal.programme;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.claimgate.portal.form.Choice;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.form.Typed;
import org.claimgate.portal.page.Formats;

/** Something that a pack does when it is asked to. */
public record Operation(
        String name,
        String title,
        String summary,
        boolean takesFile,
        boolean readsOnly,
        boolean ofTable,
        List<Parameter> parameters) {

    /** One value that it takes. */
    public record Parameter(
            String name, String label, String type, boolean required, int maxLength, Map<String, String> choices) {
        /** None where any value is allowed. A flag is a list too, since leaving it out may differ from saying no. */
        public List<Choice> options() {
            return type.equals("flag")
                    ? List.of(new Choice("true", "Yes"), new Choice("false", "No"))
                    : choices.entrySet().stream()
                            .map(choice -> new Choice(choice.getKey(), choice.getValue()))
                            .toList();
        }

        public String noChoice() {
            return required ? "Choose one" : "Not given";
        }

        public String hint() {
            return (required ? "Required" : "Optional")
                    + switch (type) {
                        case "date" -> ", such as 3/14/2026";
                        case "amount" -> ", such as 125.50";
                        case "number" -> ", a whole number";
                        case "lines" -> ", up to " + Formats.counted(maxLength, "character");
                        default -> "";
                    };
        }

        boolean isAsked() {
            return !type.equals("hidden");
        }

        boolean isSecret() {
            return type.equals("secret");
        }

        /** As the API takes it, from the way in which people type it. A date that cannot be read is the form's fault. */
        String read(Form form, Clock clock) {
            String typed = form.value(name);
            return switch (type) {
                case "date" -> Objects.toString(form.date(name, clock), "");
                case "amount" ->
                    Typed.amount(typed).map(BigDecimal::toPlainString).orElse(Typed.text(typed));
                case "number" -> Typed.text(typed).replace(",", "");
                case "lines" -> typed.replace("\r\n", "\n");
                default -> typed;
            };
        }
    }
}
