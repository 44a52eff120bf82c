package org.claimgate.engine.mailbox;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Set;

/**
 * How one response reaches one partner.
 *
 * @param hours of the day, at which it is delivered; none for at once
 * @param grouped whether it is joined with those of its kind and group that are delivered with it
 */
public record Handling(Set<Integer> hours, boolean grouped, boolean zipped, LineEnds lineEnds) {

    public static final Handling UNTOUCHED = new Handling(Set.of(), false, false, LineEnds.AS_WRITTEN);

    /** When a response that is ready now is delivered. An hour that a change of clocks skips is the one after it. */
    public Instant due(ZonedDateTime now) {
        ZonedDateTime today = now.truncatedTo(ChronoUnit.DAYS);
        return hours.stream()
                .map(hour -> today.withHour(hour).isAfter(now)
                        ? today.withHour(hour)
                        : today.plusDays(1).withHour(hour))
                .map(ZonedDateTime::toInstant)
                .min(Instant::compareTo)
                .orElse(now.toInstant());
    }
}
