package org.claimgate.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;

/** Packs as plain text. */
final class PackText implements PackPage {
    @Override
    public String list(List<Pack> packs) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Pack pack : packs) {
            PackInfo info = pack.info();
            rows.put(
                    info.id(),
                    info.title() + " (" + info.format() + ", " + pack.rules().size() + " rules)");
        }
        return columns("", rows);
    }

    @Override
    public String guide(Pack pack) {
        StringBuilder text =
                new StringBuilder(pack.info().id() + ": " + pack.info().title() + "\n\n");
        text.append(columns("  ", PackPage.facts(pack)));
        if (!pack.duties().operations().isEmpty()) {
            text.append("\nOperations\n");
            pack.duties().operations().forEach(operation -> text.append(entry(operation, pack)));
        }
        PackPage.rulesBySnipType(pack).forEach((snip, rules) -> {
            text.append('\n').append(PackPage.heading(snip)).append('\n');
            for (RuleInfo rule : rules) {
                text.append("\n  " + rule.id() + " (" + rule.severity().label() + ", SNIP " + snip + ")\n")
                        .append("    " + rule.summary() + "\n")
                        .append("    Fix: " + rule.fix() + "\n");
            }
        });
        return text.toString();
    }

    private static String entry(Operation operation, Pack pack) {
        Map<String, String> parameters = new LinkedHashMap<>();
        operation
                .parameters()
                .forEach(one -> parameters.put(one.name(), one.label() + " (" + PackPage.form(one) + ")"));
        return "\n  " + operation.name() + " (" + String.join(", ", PackPage.roles(operation)) + ")\n    "
                + operation.title() + ". " + PackPage.about(operation, pack) + "\n" + columns("    ", parameters);
    }

    private static String columns(String indent, Map<String, String> rows) {
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        rows.forEach((name, value) -> text.append(indent + name + " ".repeat(width - name.length()) + value + "\n"));
        return text.toString();
    }
}
