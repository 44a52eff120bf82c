package org.claimgate.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;

/** Packs as Markdown, for a manual or a companion guide that is handed to partners. */
final class PackMarkdown implements PackPage {
    @Override
    public String list(List<Pack> packs) {
        StringBuilder text = new StringBuilder(head("Pack", "Title", "Format", "Rules"));
        for (Pack pack : packs) {
            PackInfo info = pack.info();
            text.append(row(
                    "`" + info.id() + "`",
                    escape(info.title()),
                    info.format(),
                    "" + pack.rules().size()));
        }
        return text.toString();
    }

    @Override
    public String guide(Pack pack) {
        StringBuilder text = new StringBuilder(
                "# " + escape(pack.info().title()) + " (`" + pack.info().id() + "`)\n\n");
        text.append(head("Setting", "Value"));
        PackPage.facts(pack).forEach((name, value) -> text.append(row(escape(name), escape(value))));
        if (!pack.duties().operations().isEmpty()) {
            text.append("\n## Operations\n\n").append(head("Operation", "Roles", "Does", "Parameters"));
            pack.duties().operations().forEach(operation -> text.append(entry(operation, pack)));
        }
        PackPage.rulesBySnipType(pack).forEach((snip, rules) -> {
            text.append("\n## " + PackPage.heading(snip) + "\n\n").append(head("Rule", "Severity", "Requires", "Fix"));
            for (RuleInfo rule : rules) {
                text.append(row(
                        "`" + rule.id() + "`", rule.severity().label(), escape(rule.summary()), escape(rule.fix())));
            }
        });
        return text.toString();
    }

    private static String entry(Operation operation, Pack pack) {
        return row(
                "`" + operation.name() + "`",
                String.join(", ", PackPage.roles(operation)),
                escape(operation.title() + ". " + PackPage.about(operation, pack)),
                operation.parameters().stream()
                        .map(one -> "`" + one.name() + "` (" + escape(PackPage.form(one)) + ")")
                        .collect(Collectors.joining("; ")));
    }

    private static String head(String... names) {
        return row(names) + "|" + " --- |".repeat(names.length) + "\n";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    /** X12 is full of signs that Markdown would act on, such as the star in REF*F8. */
    private static String escape(String text) {
        return text.replaceAll("[\\\\|*_~`<\\[]", "\\\\$0").replaceAll("\\s+", " ");
    }
}
