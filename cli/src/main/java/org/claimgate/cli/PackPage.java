package org.claimgate.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;

/** Packs, laid out for people to read. */
interface PackPage {
    String list(List<Pack> packs);

    /** One pack as a companion guide. */
    String guide(Pack pack);

    /** What is to be said of a pack before its rules, in order. */
    static Map<String, String> facts(Pack pack) {
        PackInfo info = pack.info();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Version", info.version());
        facts.put("Format", info.format());
        facts.put("Largest file", String.format(Locale.ROOT, "%,d bytes", info.maxFileBytes()));
        facts.putAll(new TreeMap<>(info.settings()));
        if (!kinds(pack).isEmpty()) {
            facts.put("Generates", String.join(", ", kinds(pack)));
        }
        return facts;
    }

    static List<String> kinds(Pack pack) {
        return pack.generator().stream()
                .flatMap(generator -> generator.kinds().stream())
                .map(Generator.Kind::id)
                .toList();
    }

    static List<String> roles(Operation operation) {
        return operation.roles().stream().map(Role::label).toList();
    }

    /** Its summary, and what else a caller should know of it. */
    static String about(Operation operation, Pack pack) {
        return operation.summary()
                + (operation.takesFile() ? " It takes a file." : "")
                + operation
                        .daily()
                        .map(hour -> " It also runs each day at " + hour + " ("
                                + pack.duties().zone().getId() + ").")
                        .orElse("");
    }

    /** Such as "date, required". */
    static String form(Parameter parameter) {
        String values = parameter.choices().isEmpty()
                ? parameter.type().label()
                : String.join(" or ", parameter.choices().keySet());
        return values + (parameter.isRequired() ? ", required" : "");
    }

    static Map<Integer, List<RuleInfo>> rulesBySnipType(Pack pack) {
        return pack.rules().stream().collect(Collectors.groupingBy(RuleInfo::snip, TreeMap::new, Collectors.toList()));
    }

    static String heading(int snip) {
        List<String> types = List.of(
                "syntax",
                "the implementation guide",
                "balancing",
                "situational rules",
                "code sets",
                "types of service",
                "the programme's own rules");
        return "SNIP " + snip + ": " + types.get(snip - 1);
    }
}
