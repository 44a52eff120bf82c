package org.claimgate.packs.datacall;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Submission;
import org.claimgate.flatfile.Layouts;
import org.claimgate.flatfile.RecordType;
import org.claimgate.packs.definition.PackCode;

/** The setting {@code dataCall}: the edit matrix, its tolerances, and the limits that differ between bureaus. */
public final class CallSettings {

    public static final String KEY = "dataCall";

    /** The class of the elements whose errors count towards {@code rejectAbove}. */
    private static final String REQUIRED = "required";

    private static final String MOST = "most";

    /** A data element with its class, and the percentage of records that may fail it. */
    record Element(String name, String category, BigDecimal tolerance) {}

    /** What share of a distribution a value should have: the largest, or one in a range. */
    record Expected(boolean most, BigDecimal from, BigDecimal to) {
        String describe() {
            return most ? "the most common" : from.toPlainString() + " to " + to.toPlainString() + "%";
        }
    }

    private final Map<String, BigDecimal> tolerances = new LinkedHashMap<>();
    private final Map<String, List<Element>> elements = new LinkedHashMap<>();
    private final Map<String, Map<String, Expected>> expected = new LinkedHashMap<>();
    private final Optional<BigDecimal> rejectAbove;
    private final long replacementMonths;
    private final long mostReturned;
    private final int firstYear;
    private final Setting matrix;

    /** Takes the pack's {@code settings}. */
    public CallSettings(Setting settings) {
        Setting own = settings.get(KEY)
                .only(
                        "tolerances",
                        "elements",
                        "expected",
                        "rejectAbove",
                        "replacementMonths",
                        "mostReturned",
                        "firstYear");
        own.get("tolerances").entries().forEach((name, value) -> tolerances.put(name, percent(value, value.text())));
        matrix = own.get("elements");
        matrix.entries().forEach((kind, classes) -> elements.put(kind, elements(classes)));
        own.get("expected")
                .entries()
                .forEach((distribution, values) -> values.entries()
                        .forEach((value, share) -> expected.computeIfAbsent(
                                        distribution, absent -> new LinkedHashMap<>())
                                .put(value, expected(share))));
        Setting limit = own.get("rejectAbove");
        rejectAbove = limit.present() ? Optional.of(percent(limit, limit.text())) : Optional.empty();
        replacementMonths = own.get("replacementMonths").number(1, 1200, 0);
        mostReturned = own.get("mostReturned").number(1, Submission.MAX_RECORDS, 1000);
        firstYear = (int) own.get("firstYear").number(1900, 9999, 1970);
        Set<String> known = new HashSet<>();
        elements.values().forEach(all -> all.forEach(one -> known.addAll(List.of(one.name(), one.category()))));
        own.get("tolerances").only(known);
    }

    /** For {@link PackCode#settings}. */
    public Map<String, String> describe() {
        String percentages = tolerances.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().toPlainString() + "%")
                .collect(Collectors.joining(", ", "Tolerances: ", "."));
        return Map.of(
                KEY,
                percentages
                        + rejectAbove
                                .map(limit ->
                                        " A file is rejected when over " + limit + "% of it fails a required field.")
                                .orElse("")
                        + (replacementMonths == 0
                                ? ""
                                : " A file can be replaced for " + replacementMonths + " months.")
                        + " The first " + mostReturned + " rejected records are returned.");
    }

    /** Refuses a matrix that names what the layouts lack. */
    void checkElements(Layouts layouts) {
        Map<String, RecordType> types =
                layouts.types().stream().collect(Collectors.toMap(RecordType::kind, type -> type));
        matrix.only(types.keySet());
        types.forEach((kind, type) -> elements(kind).forEach(element -> {
            if (type.find(element.name()).isEmpty()) {
                throw matrix.get(kind).error("A " + kind + " record has no field \"" + element.name() + "\".");
            }
        }));
    }

    boolean limitsReplacements() {
        return replacementMonths > 0;
    }

    List<Element> elements(String kind) {
        return elements.getOrDefault(kind, List.of());
    }

    List<String> required(String kind) {
        return elements(kind).stream()
                .filter(element -> element.category().equals(REQUIRED))
                .map(Element::name)
                .toList();
    }

    Map<String, Expected> expected(String distribution) {
        return expected.getOrDefault(distribution, Map.of());
    }

    /** The percentage of records that may fail one required element. Empty where no share rejects a file. */
    Optional<BigDecimal> rejectAbove() {
        return rejectAbove;
    }

    /** The first day on which a quarter's files can no longer be replaced. */
    Optional<LocalDate> closes(Quarter quarter) {
        return replacementMonths == 0
                ? Optional.empty()
                : Optional.of(quarter.firstDay().plusMonths(replacementMonths));
    }

    long mostReturned() {
        return mostReturned;
    }

    int firstYear() {
        return firstYear;
    }

    private List<Element> elements(Setting classes) {
        List<Element> all = new ArrayList<>();
        classes.entries().forEach((category, names) -> {
            BigDecimal usual = tolerances.get(category);
            if (usual == null) {
                throw names.error("The class \"" + category + "\" has no entry in dataCall.tolerances.");
            }
            names.texts().forEach(name -> all.add(new Element(name, category, tolerances.getOrDefault(name, usual))));
        });
        return all;
    }

    private static Expected expected(Setting share) {
        String[] ends = share.text().split("-", -1);
        if (share.text().equals(MOST)) {
            return new Expected(true, BigDecimal.ZERO, BigDecimal.ZERO);
        } else if (ends.length != 2) {
            throw share.error("An expected share is \"most\", or a range of percentages such as 10-25.");
        }
        return new Expected(false, percent(share, ends[0]), percent(share, ends[1]));
    }

    private static BigDecimal percent(Setting setting, String text) {
        if (!text.matches("100|\\d{1,2}(\\.\\d{1,4})?")) {
            throw setting.error("\"" + text + "\" must be a percentage from 0 to 100, such as 0.1.");
        }
        return new BigDecimal(text);
    }
}
