package org.claimgate.packs.datacall;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Severity;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.flatfile.Field;

/** Quality tracking's counts: the processed records, and those of them that have a warning at each element. */
final class Tally {

    private static final Shape SHAPE = Shape.of("records", "elements", "edits");

    private final Map<String, Long> elements = new TreeMap<>();
    private final Map<String, Long> edits = new TreeMap<>();
    private long records;

    static Tally of(Fields stored) {
        Tally tally = new Tally();
        tally.records = stored.amount("records").longValue();
        read(stored.group("elements"), tally.elements);
        read(stored.group("edits"), tally.edits);
        return tally;
    }

    /** A record counts once for an element, however many of its edits it fails. */
    void count(List<Finding> findings) {
        records++;
        if (!findings.isEmpty()) {
            List<Finding> failed = failures(findings).toList();
            failed.stream().map(Tally::element).distinct().forEach(name -> elements.merge(name, 1L, Long::sum));
            failed.stream().map(Tally::edit).distinct().forEach(name -> edits.merge(name, 1L, Long::sum));
        }
    }

    /** Takes the file's own findings, after its records. A warning there at an element fails it in every record. */
    void countForAll(List<Finding> findings) {
        failures(findings).forEach(finding -> {
            elements.put(element(finding), records);
            edits.put(edit(finding), records);
        });
    }

    void add(Tally other) {
        records += other.records;
        other.elements.forEach((name, count) -> elements.merge(name, count, Long::sum));
        other.edits.forEach((name, count) -> edits.merge(name, count, Long::sum));
    }

    long records() {
        return records;
    }

    Share failing(String element) {
        return new Share(elements.getOrDefault(element, 0L), records);
    }

    /** The records that failed each rule at an element. */
    Map<String, Share> edits(String element) {
        Map<String, Share> failed = new TreeMap<>();
        edits.forEach((edit, count) -> {
            if (edit.startsWith(element + " ")) {
                failed.put(edit.substring(element.length() + 1), new Share(count, records));
            }
        });
        return failed;
    }

    Fields toFields() {
        return SHAPE.with(Long.toString(records), written(elements), written(edits));
    }

    private static Stream<Finding> failures(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.WARNING
                        && !element(finding).isEmpty());
    }

    /** The occurrences of a field that repeats are one element. */
    static String element(Finding finding) {
        String path = Field.pathOf(finding);
        int end = path.indexOf('.');
        return end < 0 ? path : path.substring(0, end);
    }

    private static String edit(Finding finding) {
        return element(finding) + " " + finding.rule();
    }

    private static void read(Fields stored, Map<String, Long> counts) {
        stored.toMap().forEach((name, count) -> counts.put(name, Long.valueOf(count.toString())));
    }

    private static Fields written(Map<String, Long> counts) {
        Map<String, String> texts = new TreeMap<>();
        counts.forEach((name, count) -> texts.put(name, count.toString()));
        return Fields.of(texts);
    }
}
