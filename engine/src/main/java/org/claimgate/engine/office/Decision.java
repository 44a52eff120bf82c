package org.claimgate.engine.office;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.claimgate.engine.finding.Excerpt;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.finding.Severity;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** What came of a {@link Turn}. As fields it is stored and sent between services, without its findings' excerpts. */
public record Decision(List<Finding> findings, List<NotRun> notRun, Fields answer) {

    private static final Shape DECISION = Shape.of("findings", "notRun", "answer");
    private static final Shape NOT_RUN = Shape.of("rule", "reason");
    private static final Shape FINDING = Shape.of("rule", "severity", "snip", "message", "fix", "codes", "location");
    private static final Shape LOCATION = Shape.of("offset", "line", "loop", "segment", "position", "element");

    public static Decision of(Fields stored) {
        return new Decision(
                stored.groups("findings").stream().map(Decision::finding).toList(),
                stored.groups("notRun").stream()
                        .map(skipped -> new NotRun(skipped.text("rule"), skipped.text("reason")))
                        .toList(),
                stored.group("answer"));
    }

    public Fields toFields() {
        return DECISION.with(
                findings.stream().map(Decision::fields).toList(),
                notRun.stream()
                        .map(skipped -> NOT_RUN.with(skipped.rule(), skipped.reason()))
                        .toList(),
                answer);
    }

    private static Fields fields(Finding finding) {
        Location at = finding.location();
        return FINDING.with(
                finding.rule(),
                finding.severity().name(),
                Integer.toString(finding.snip()),
                finding.message(),
                finding.fix(),
                Fields.of(finding.codes()),
                LOCATION.with(
                        Long.toString(at.offset()),
                        Long.toString(at.line()),
                        at.loop(),
                        at.segment(),
                        Integer.toString(at.position()),
                        at.element()));
    }

    private static Finding finding(Fields stored) {
        Fields at = stored.group("location");
        Map<String, String> codes = new TreeMap<>();
        stored.group("codes").toMap().forEach((field, code) -> codes.put(field, code.toString()));
        return new Finding(
                stored.text("rule"),
                Severity.valueOf(stored.text("severity")),
                Integer.parseInt(stored.text("snip")),
                "",
                stored.text("message"),
                stored.text("fix"),
                new Location(
                        Long.parseLong(at.text("offset")),
                        Long.parseLong(at.text("line")),
                        at.text("loop"),
                        at.text("segment"),
                        Integer.parseInt(at.text("position")),
                        at.text("element")),
                Excerpt.NONE,
                codes);
    }
}
