package org.claimgate.packs.nyemedny;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.claimgate.engine.definition.Setting;

/**
 * The pack's settings.
 *
 * @param plans those whose coverage is Medicaid; none for any
 * @param nearLimit the service units left at which a recipient is "near" the threshold
 * @param denyingSeverities of a TD or DD conflict
 * @param graceDays for which a drug counts as taken after its supply has run out
 * @param diseaseDays for which a drug still implies the disease that it treats
 * @param separator between an insurance carrier and its coverage codes
 */
record Policy(
        Edits edits,
        OtherCoverage otherCoverage,
        List<String> plans,
        int nearLimit,
        int pendDays,
        List<String> denyingSeverities,
        int graceDays,
        int diseaseDays,
        String separator) {
    static final ZoneId ZONE = ZoneId.of("America/New_York");

    /** An original claim that is older is neither captured nor reviewed (section 2.10). */
    static final int CURRENT_DAYS = 90;

    private static final LocalTime CYCLE_END = LocalTime.of(17, 0);
    private static final int MAX_DAYS = 730;

    static Policy of(Setting settings) {
        Setting review = settings.get("drugUseReview").only("denyingSeverities", "graceDays", "diseaseDays");
        Setting separator = settings.get("carrierSeparator");
        if (!separator.text().matches("[!-~]")) {
            throw separator.error("\"carrierSeparator\" must be one printable character.");
        }
        return new Policy(
                new Edits(settings.get("edits")),
                new OtherCoverage(settings.get("otherCoverage")),
                settings.get("medicaidPlans").texts(),
                (int) settings.get("nearLimit").number(0, 1000, 0),
                (int) settings.get("pendDays").number(1, MAX_DAYS, 30),
                review.get("denyingSeverities").texts(),
                (int) review.get("graceDays").number(0, MAX_DAYS, 0),
                (int) review.get("diseaseDays").number(0, MAX_DAYS, 0),
                separator.text());
    }

    /** The daily cycle of a moment: after 5 PM it is the next day's (section 10). */
    static LocalDate cycle(Instant moment) {
        LocalDateTime local = LocalDateTime.ofInstant(moment, ZONE);
        return local.toLocalDate().plusDays(local.toLocalTime().isAfter(CYCLE_END) ? 1 : 0);
    }

    Map<String, String> describe() {
        return new TreeMap<>(Map.of(
                "edits",
                "the codes of " + Edit.values().length + " edits",
                "otherCoverage",
                "two charts",
                "medicaidPlans",
                plans.isEmpty() ? "any" : String.join(", ", plans),
                "nearLimit",
                nearLimit + " service units left",
                "pendDays",
                Integer.toString(pendDays),
                "drugUseReview",
                "severities " + String.join(", ", denyingSeverities) + " deny; a drug counts for " + graceDays
                        + " days after its supply, and its disease for " + diseaseDays,
                "carrierSeparator",
                separator));
    }
}
