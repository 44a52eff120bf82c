package org.claimgate.engine.mailbox;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;
import org.jspecify.annotations.Nullable;

/**
 * When responses leave the mailbox for the archive, collected or not, and for how long a partner can bring them back.
 * Days are counted in midnights, so 1 is nightly. Archiving deletes nothing: the pack's retention does that.
 *
 * <pre>
 * archive:
 *   afterDays: 30                # never, if left out
 *   kinds: {notification: 1}     # kinds with days of their own
 *   restoreMonths: 6             # since delivery; as long as the file is kept, if left out
 * </pre>
 */
public record Archiving(
        @Nullable Integer afterDays,
        Map<String, Integer> kinds,
        @Nullable Integer restoreMonths) {

    private static final int MAX_DAYS = 36_500;
    private static final int MAX_MONTHS = 1200;

    static Archiving of(Setting setting) {
        setting.only("afterDays", "kinds", "restoreMonths");
        Map<String, Integer> kinds = new LinkedHashMap<>();
        setting.get("kinds").entries().forEach((kind, days) -> kinds.put(kind, (int) days.number(1, MAX_DAYS, 1)));
        return new Archiving(
                number(setting.get("afterDays"), MAX_DAYS), kinds, number(setting.get("restoreMonths"), MAX_MONTHS));
    }

    /** When a response that is delivered now goes to the archive; empty for never. */
    public Optional<Instant> due(String kind, ZonedDateTime now) {
        return Optional.ofNullable(kinds.containsKey(kind) ? kinds.get(kind) : afterDays)
                .map(days -> now.toLocalDate()
                        .plusDays(days)
                        .atStartOfDay(now.getZone())
                        .toInstant());
    }

    /** Whether a partner may still restore a response by itself. */
    public boolean restorable(Instant delivered, ZonedDateTime now) {
        return restoreMonths == null
                || !delivered.isBefore(now.minusMonths(restoreMonths).toInstant());
    }

    String describe() {
        return (afterDays == null ? "never" : words(afterDays))
                + kinds.entrySet().stream()
                        .map(kind -> ", " + kind.getKey() + " " + words(kind.getValue()))
                        .collect(Collectors.joining())
                + (restoreMonths == null ? "" : "; restorable for " + restoreMonths + " months");
    }

    private static String words(int days) {
        return days == 1 ? "nightly" : "after " + days + " days";
    }

    private static @Nullable Integer number(Setting setting, int max) {
        return setting.present() ? Integer.valueOf((int) setting.number(1, max, max)) : null;
    }
}
