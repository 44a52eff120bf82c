package org.claimgate.ncpdp.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Place;
import org.jspecify.annotations.Nullable;

/** What the standard and a profile ask of one kind of transmission, by part, so that checking is a few array reads. */
final class Demands {

    /** The word under {@code ignore} for every field that the profile does not name. */
    static final String UNLISTED = "unlisted";

    private record Allowed(Field field, Predicate<String> test, String means) {}

    private static final class OfPart {
        final List<Field> required = new ArrayList<>();
        final List<Field> forbidden = new ArrayList<>();
        final List<Allowed> allowed = new ArrayList<>();
        int most;
        boolean isRequired;
        boolean isForbidden;
        boolean isIgnored;
    }

    private final Dictionary dictionary;
    private final OfPart[] parts;
    private final Set<Member> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Member> ignored = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Part> requiredSegments;
    private boolean ignoresUnlisted;

    /** @param sections those of the profile that apply, a later one winning */
    Demands(Dictionary dictionary, List<String> segments, List<Setting> sections) {
        this.dictionary = dictionary;
        parts = new OfPart[dictionary.parts().size()];
        for (Part part : dictionary.parts()) {
            OfPart own = new OfPart();
            parts[part.index()] = own;
            own.most = part.most();
            own.isRequired = part.parent() == null && segments.contains(part.name());
            part.fields().stream().filter(Field::mandatory).forEach(own.required::add);
        }
        sections.forEach(this::apply);
        requiredSegments = dictionary.parts().stream()
                .filter(part ->
                        part.parent() == null && part.level() != Part.Level.FIXED && parts[part.index()].isRequired)
                .toList();
    }

    List<Part> requiredSegments() {
        return requiredSegments;
    }

    boolean ignores(Part part) {
        return parts[part.index()].isIgnored;
    }

    boolean forbids(Part part) {
        return parts[part.index()].isForbidden;
    }

    /** Whether its faults go unreported. */
    boolean ignores(Field field) {
        return ignored.contains(field) || (ignoresUnlisted && !field.mandatory() && !listed.contains(field));
    }

    /** Checks a fixed part, whose formats were not checked as it was read. */
    void checkFixed(Occurrence read, Consumer<Finding> faults) {
        for (Field field : read.part().fields()) {
            if (!read.isSound(field) && !ignores(field)) {
                faults.accept(NcpdpRules.malformed(read, field));
            }
        }
        check(read, faults);
    }

    void check(Occurrence read, Consumer<Finding> faults) {
        OfPart own = parts[read.part().index()];
        for (Field field : own.required) {
            if (!read.has(field)) {
                String where = read.number() == 0 ? "" : "occurrence " + read.number() + " in ";
                faults.accept(new Place(read, field)
                        .finding(
                                NcpdpRules.REQUIRED,
                                field.label() + " is missing from " + where
                                        + read.part().label() + "."));
            }
        }
        for (Field field : own.forbidden) {
            if (read.has(field)) {
                faults.accept(new Place(read, field)
                        .finding(NcpdpRules.NOT_USED, field.label() + " must be left out or blank."));
            }
        }
        for (Allowed allowed : own.allowed) {
            Field field = allowed.field();
            if (read.has(field) && !allowed.test().test(read.value(field)) && read.isSound(field)) {
                faults.accept(NcpdpRules.unexpected(NcpdpRules.VALUE, read, field, allowed.means()));
            }
        }
        for (Part group : read.part().groups()) {
            if (!ignores(group)) {
                checkGroup(read, group, faults);
            }
        }
    }

    private void checkGroup(Occurrence owner, Part group, Consumer<Finding> faults) {
        List<Occurrence> turns = owner.turns(group);
        OfPart own = parts[group.index()];
        Field count = group.count();
        if (turns.isEmpty() && !own.isRequired && (count == null || !owner.has(count))) {
            return;
        }
        Field first = group.fields().get(0);
        String counted = count == null || ignores(count) ? "" : owner.value(count);
        if (turns.size() > own.most) {
            faults.accept(new Place(turns.get(own.most), first)
                    .finding(
                            NcpdpRules.REPEATS,
                            first.label() + " comes " + turns.size() + " times, but may come " + own.most + "."));
        } else if (count != null && !counted.isEmpty() && !counted.equals(Integer.toString(turns.size()))) {
            faults.accept(new Place(owner, count)
                    .finding(
                            NcpdpRules.REPEATS,
                            count.label() + " is " + counted + ", but " + first.label() + " comes " + turns.size()
                                    + " times."));
        } else if (turns.isEmpty() && own.isRequired) {
            faults.accept(new Place(Occurrence.absent(group, owner.span()), first)
                    .finding(NcpdpRules.REQUIRED, first.label() + " is missing from " + group.label() + "."));
        }
        for (Occurrence turn : turns) {
            String number = first.picture().kind() == Picture.Kind.COUNTER ? turn.value(first) : "";
            if (!number.isEmpty() && !number.equals(Integer.toString(turn.number())) && !ignores(first)) {
                faults.accept(NcpdpRules.unexpected(NcpdpRules.REPEATS, turn, first, Integer.toString(turn.number())));
            }
            check(turn, faults);
        }
    }

    private void apply(Setting section) {
        for (String demand : List.of("require", "optional", "forbid", "ignore")) {
            for (String path : section.get(demand).texts()) {
                ignoresUnlisted |= path.equals(UNLISTED);
                apply(demand, dictionary.find(path));
            }
        }
        section.get("values").entries().forEach((path, values) -> {
            if (dictionary.find(path) instanceof Field field) {
                listed.add(field);
                parts[field.part().index()].allowed.removeIf(earlier -> earlier.field() == field);
                parts[field.part().index()].allowed.add(allowed(field, values));
            }
        });
        section.get("repeats").entries().forEach((path, most) -> {
            if (dictionary.find(path) instanceof Part group) {
                parts[group.index()].most = (int) most.number(1, 999, 1);
            }
        });
    }

    private void apply(String demand, @Nullable Member member) {
        if (member instanceof Part part) {
            OfPart own = parts[part.index()];
            own.isRequired = demand.equals("require");
            own.isForbidden = demand.equals("forbid");
            own.isIgnored = demand.equals("ignore");
            own.most = own.isForbidden ? 0 : own.most;
        } else if (member instanceof Field field) {
            OfPart own = parts[field.part().index()];
            own.required.removeIf(other -> other == field);
            own.forbidden.removeIf(other -> other == field);
            ignored.remove(field);
            listed.add(field);
            switch (demand) {
                case "require" -> own.required.add(field);
                case "forbid" -> own.forbidden.add(field);
                case "ignore" -> ignored.add(field);
                default -> {}
            }
        }
    }

    private static Allowed allowed(Field field, Setting values) {
        if (values.isMap()) {
            values.only("pattern", "means");
            return new Allowed(
                    field,
                    values.get("pattern").pattern().asMatchPredicate(),
                    values.get("means").text());
        }
        Set<String> read = values.texts().stream()
                .map(value -> Objects.requireNonNullElse(field.picture().read(value), value))
                .collect(Collectors.toSet());
        return new Allowed(field, read::contains, NcpdpRules.either(values.texts()));
    }
}
