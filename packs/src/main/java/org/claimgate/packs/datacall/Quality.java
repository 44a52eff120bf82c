package org.claimgate.packs.datacall;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A tally set against the tolerances.
 *
 * @param showsEveryPercentage false at the quarter's end, where only a failure over its tolerance is shown as one
 */
record Quality(List<CallSettings.Element> elements, Tally tally, boolean showsEveryPercentage) {

    private static final Shape CLASS = Shape.of("class", "elements", "passed");
    private static final Shape ELEMENT =
            Shape.of("element", "class", "failed", "percentFailed", "percentUsable", "tolerance", "result");
    private static final Shape EDIT = Shape.of("element", "edit", "occurrences", "percentFailed", "tolerance");

    /** The classes, the elements and the failed edits. Their names and titles start as given. */
    List<Outcome.Table> tables(String name, String title) {
        return List.of(
                Outcome.Table.of(name + "classes", title + "Elements within tolerance", CLASS.names(), classes()),
                Outcome.Table.of(
                        name + "elements",
                        title + "Elements",
                        ELEMENT.names(),
                        elements.stream().map(this::row).toList()),
                Outcome.Table.of(
                        name + "edits",
                        title + "Failed edits",
                        EDIT.names(),
                        elements.stream().flatMap(this::edits).toList()));
    }

    long overTolerance() {
        return elements.stream().filter(element -> !passes(element)).count();
    }

    private boolean passes(CallSettings.Element element) {
        return !tally.failing(element.name()).exceeds(element.tolerance());
    }

    private List<Fields> classes() {
        Map<String, List<CallSettings.Element>> byClass = elements.stream()
                .collect(
                        Collectors.groupingBy(CallSettings.Element::category, LinkedHashMap::new, Collectors.toList()));
        return byClass.entrySet().stream()
                .map(entry -> CLASS.with(
                        entry.getKey(),
                        Integer.toString(entry.getValue().size()),
                        Long.toString(
                                entry.getValue().stream().filter(this::passes).count())))
                .toList();
    }

    private Fields row(CallSettings.Element element) {
        Share failing = tally.failing(element.name());
        return ELEMENT.with(
                element.name(),
                element.category(),
                Long.toString(failing.part()),
                shown(failing, element),
                failing.rest().percent(),
                element.tolerance().toPlainString(),
                passes(element) ? "pass" : "fail");
    }

    private Stream<Fields> edits(CallSettings.Element element) {
        return tally.edits(element.name()).entrySet().stream()
                .map(edit -> EDIT.with(
                        element.name(),
                        edit.getKey(),
                        Long.toString(edit.getValue().part()),
                        shown(edit.getValue(), element),
                        element.tolerance().toPlainString()));
    }

    private String shown(Share failing, CallSettings.Element element) {
        return showsEveryPercentage || failing.exceeds(element.tolerance()) ? failing.percent() : "";
    }
}
