package org.claimgate.packs.nyemedny;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.finding.Severity;
import org.claimgate.ncpdp.read.Place;

/** Each {@link Edit} as a rule with its codes. The guide lists the codes and pairs few of them, so this is a setting. */
final class Edits {
    /** The names of a finding's codes: Table 2 or 10, Table 7 and Table 9. */
    static final String MEVS = "mevs";

    static final String RX = "rx";
    static final String DVS = "dvs";

    /** A finding with this code is about the whole transmission. */
    static final String SCOPE = "scope";

    static final String HEADER = "header";

    private static final int SNIP = 7;

    private record Described(RuleInfo rule, Map<String, String> codes) {}

    private final Map<Edit, Described> all = new EnumMap<>(Edit.class);

    Edits(Setting listed) {
        listed.only(Stream.of(Edit.values()).map(Edit::id).toList());
        for (Edit edit : Edit.values()) {
            Setting own = listed.get(edit.id()).only("code", MEVS, RX, DVS, "severity", "summary", "fix");
            Map<String, String> codes = new TreeMap<>();
            codes.put(Place.REJECT, own.get("code").text());
            if (edit.isOfHeader()) {
                codes.put(SCOPE, HEADER);
            }
            Stream.of(MEVS, RX, DVS)
                    .filter(name -> own.get(name).present())
                    .forEach(name -> codes.put(name, own.get(name).text()));
            RuleInfo rule = new RuleInfo(
                    edit.id(),
                    own.get("severity").choice(Severity.ERROR),
                    SNIP,
                    own.get("summary").text(),
                    own.get("fix").text());
            all.put(edit, new Described(rule, codes));
        }
    }

    List<RuleInfo> rules() {
        return all.values().stream().map(Described::rule).toList();
    }

    RuleInfo rule(Edit edit) {
        return described(edit).rule();
    }

    String mevs(Edit edit) {
        return described(edit).codes().getOrDefault(MEVS, "");
    }

    /** Tables 7 and 9 share some edits. A line under dispensing validation gets the code of Table 9. */
    Finding finding(Edit edit, String message, Location at, boolean validated) {
        Map<String, String> codes = new TreeMap<>(described(edit).codes());
        if (codes.containsKey(RX) && codes.containsKey(DVS)) {
            codes.remove(validated ? RX : DVS);
        }
        Finding finding = rule(edit).finding(message, at);
        for (Map.Entry<String, String> code : codes.entrySet()) {
            finding = finding.withCode(code.getKey(), code.getValue());
        }
        return finding;
    }

    private Described described(Edit edit) {
        return Objects.requireNonNull(all.get(edit));
    }
}
