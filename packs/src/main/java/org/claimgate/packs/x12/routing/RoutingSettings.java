package org.claimgate.packs.x12.routing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.x12.judge.X12Envelopes;
import org.claimgate.x12.syntax.Party;

/**
 * What {@code settings.routing} says.
 *
 * @param self how the gateway names itself to payers
 * @param claimDays the business days within which a payer answers a claim
 * @param inquiryTime the same for anything else
 */
record RoutingSettings(
        Party self, long claimDays, Duration inquiryTime, Set<LocalDate> holidays, PayerReports reports) {

    static final String KEY = "routing";

    static RoutingSettings of(Setting routing) {
        routing.only("id", "qualifier", "claimBusinessDays", "inquiryHours", "holidays", "passThrough");
        if (!routing.get("id").text().matches("[A-Za-z0-9]{2,15}")) {
            throw routing.get("id").error("The gateway's id is 2 to 15 letters and digits.");
        }
        Setting qualifier = routing.get("qualifier");
        return new RoutingSettings(
                new Party(
                        qualifier.present() ? qualifier.oneOf(X12Envelopes.ID_QUALIFIERS) : "ZZ",
                        routing.get("id").text()),
                routing.get("claimBusinessDays").number(1, 365, 5),
                Duration.ofHours(routing.get("inquiryHours").number(1, 8760, 24)),
                routing.get("holidays").items().stream()
                        .map(day -> day.date(LocalDate.EPOCH))
                        .collect(Collectors.toUnmodifiableSet()),
                new PayerReports(routing.get("passThrough").texts().stream()
                        .map(extension -> extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet())));
    }

    /** When the answer to what is sent now is overdue. */
    Instant due(Traffic traffic, ZonedDateTime now) {
        if (traffic != Traffic.CLAIM) {
            return now.toInstant().plus(inquiryTime);
        }
        return Stream.iterate(now.plusDays(1), day -> day.plusDays(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .filter(day -> !holidays.contains(day.toLocalDate()))
                .skip(claimDays - 1)
                .findFirst()
                .orElseThrow()
                .toInstant();
    }

    String describe() {
        return "To the payers of the directory, as " + self.id() + ". Silence is flagged after " + claimDays
                + " business days for a claim, and " + inquiryTime.toHours() + " hours for anything else";
    }
}
