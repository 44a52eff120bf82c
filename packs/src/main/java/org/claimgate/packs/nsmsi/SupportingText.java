package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The blocks of text that came with an encounter, for the analyst who assesses it. */
final class SupportingText {
    private static final Shape BLOCK = Shape.of("tag", "day", "text", "textOf");

    private SupportingText() {}

    static void keep(Register register, Fields transaction, long tag, LocalDate day) {
        String text = String.join(" ", transaction.texts("text"));
        if (!text.isEmpty() || !transaction.text("textOf").isEmpty()) {
            register.put(
                    key(transaction.text("id")).plus(tag),
                    BLOCK.with(Long.toString(tag), day.toString(), text, transaction.text("textOf")));
        }
    }

    static boolean exists(Register register, String encounter) {
        return register.under(key(encounter))
                .anyMatch(block -> !block.fields().text("text").isEmpty());
    }

    static Operation operation() {
        return Operation.named("show-text", "Show a claim's supporting text", "Each block in the order of its arrival.")
                .by(Role.ANALYST, Role.ADMIN)
                .takes(Parameter.text("claim", "Service encounter number", 15).required())
                .reads(SupportingText::show);
    }

    private static Outcome show(Operation.Call call) {
        Key key = key(call.input().text("claim"));
        List<Fields> blocks = call.register().page(key, key, Outcome.MAX_ROWS).stream()
                .map(Register.Item::fields)
                .toList();
        Outcome shown = Outcome.of(blocks.isEmpty() ? "The claim has no text." : "The claim's text.")
                .with(Outcome.Table.of("blocks", "Text", BLOCK.names(), blocks));
        String other = blocks.isEmpty() ? "" : blocks.get(0).text("textOf");
        return other.isEmpty() ? shown : shown.then("The text that it refers to", "show-text", Map.of("claim", other));
    }

    private static Key key(String encounter) {
        return Key.of("text", encounter);
    }
}
