package org.claimgate.engine.mailbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.mailbox.Preference.Choice;

/**
 * Which kinds of response a partner may have held for chosen hours, joined into one file, zipped or given other line
 * ends. The server does all four after {@code respond}, so the pack's Java does none of them. A list of kinds may be
 * {@code all}, or {@code []} to offer nothing.
 *
 * <pre>
 * delivery:
 *   schedules:                       # one schedule, "all", for all kinds if left out
 *     reports: {title: Batch reports, section: Claims, kinds: [ebr, ebt], default: [06, 18]}
 *   group: [ebr, 271]                # ta1, 999, 277ca, 271 and 277 if left out
 *   zip: all                         # all if left out
 *   lineEnds: [999, 271]             # all if left out; only X12 and plain text are ever changed
 *   untouched: [notification]        # delivered at once and as written, whatever the lists say
 *   defaults: {lineEnds: crlf}       # also group and zip, which are yes or no
 * </pre>
 *
 * They appear as the preferences {@code delivery-hours-reports}, {@code delivery-group}, {@code delivery-zip} and
 * {@code delivery-line-ends}. Joining puts whole files end to end, under the first one's name, where they have the
 * same kind and the same {@code Response.group}.
 */
public final class DeliveryRules {

    static final String PREFIX = "delivery-";

    private static final String ALL = "all";
    private static final String SECTION = "Delivery";
    private static final String GROUP = PREFIX + "group";
    private static final String ZIP = PREFIX + "zip";
    private static final String LINE_ENDS = PREFIX + "line-ends";
    private static final String HOURS = PREFIX + "hours-";
    private static final String YES = "yes";
    private static final List<Choice> NO_OR_YES = List.of(new Choice("no", "No"), new Choice(YES, "Yes"));
    private static final List<Choice> EACH_HOUR = IntStream.range(0, 24)
            .mapToObj(hour -> String.format(Locale.ROOT, "%02d", hour))
            .map(hour -> new Choice(hour, hour + ":00"))
            .toList();

    private final List<Preference> preferences = new ArrayList<>();
    private final Map<String, List<String>> kindsByPreference = new LinkedHashMap<>();
    private final List<String> untouched;

    private DeliveryRules(Setting setting) {
        untouched = setting.get("untouched").texts();
        Setting schedules = setting.get("schedules");
        if (schedules.present()) {
            schedules.entries().values().forEach(this::offerSchedule);
        } else {
            offer(hours(ALL, "Hours of delivery", SECTION), List.of(ALL));
        }
        Setting defaults = setting.get("defaults").only("group", "zip", "lineEnds");
        offer(
                single(GROUP, "Join responses of one kind that are delivered together", NO_OR_YES)
                        .withDefault(defaults.get("group")),
                kinds(setting.get("group"), List.of("ta1", "999", "277ca", "271", "277")));
        offer(
                single(ZIP, "Put responses that are delivered together in one ZIP", NO_OR_YES)
                        .withDefault(defaults.get("zip")),
                kinds(setting.get("zip"), List.of(ALL)));
        List<Choice> ends =
                Arrays.stream(LineEnds.values()).map(LineEnds::choice).toList();
        offer(
                single(LINE_ENDS, "Line ends", ends).withDefault(defaults.get("lineEnds")),
                kinds(setting.get("lineEnds"), List.of(ALL)));
    }

    static DeliveryRules of(Setting setting) {
        return new DeliveryRules(setting.only("schedules", "group", "zip", "lineEnds", "untouched", "defaults"));
    }

    /** What a partner's choices mean for one kind of response. Of two schedules that name it, the first holds. */
    public Handling handling(String kind, Choices choices) {
        if (untouched.contains(kind)) {
            return Handling.UNTOUCHED;
        }
        Set<Integer> hours = kindsByPreference.keySet().stream()
                .filter(id -> id.startsWith(HOURS) && covers(id, kind))
                .limit(1)
                .flatMap(id -> choices.all(id).stream())
                .map(Integer::valueOf)
                .collect(Collectors.toUnmodifiableSet());
        return new Handling(
                hours,
                covers(GROUP, kind) && choices.has(GROUP, YES),
                covers(ZIP, kind) && choices.has(ZIP, YES),
                covers(LINE_ENDS, kind) ? LineEnds.of(choices.one(LINE_ENDS)) : LineEnds.AS_WRITTEN);
    }

    List<Preference> preferences() {
        return preferences;
    }

    private boolean covers(String preference, String kind) {
        List<String> kinds = kindsByPreference.getOrDefault(preference, List.of());
        return kinds.contains(ALL) || kinds.contains(kind);
    }

    private void offerSchedule(Setting schedule) {
        schedule.only("title", "section", "kinds", "default");
        offer(
                hours(
                                schedule.name(),
                                schedule.get("title").text(),
                                schedule.get("section").text(SECTION))
                        .withDefault(schedule.get("default")),
                kinds(schedule.get("kinds"), List.of(ALL)));
    }

    private void offer(Preference preference, List<String> kinds) {
        if (!kinds.isEmpty()) {
            preferences.add(preference);
            kindsByPreference.put(preference.id(), kinds);
        }
    }

    private static List<String> kinds(Setting given, List<String> usual) {
        return given.present() ? given.texts() : usual;
    }

    private static Preference hours(String id, String title, String section) {
        return new Preference(HOURS + id, title + " (none for at once)", section, EACH_HOUR, List.of(), true, false);
    }

    private static Preference single(String id, String title, List<Choice> choices) {
        return new Preference(
                id, title, SECTION, choices, List.of(choices.get(0).id()), false, true);
    }
}
