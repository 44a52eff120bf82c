package org.claimgate.packs.nsmsi;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;

/**
 * What the manual leaves to the host.
 *
 * @param plans by program, the members' plan that gives its cover
 * @param delay the wait after which an accepted batch is HDPR
 * @param session how long an unused session lasts
 */
record MsiSettings(Map<String, String> plans, Duration delay, Duration session, long failedLogOns, int hashRounds) {

    static MsiSettings of(Setting settings) {
        Setting link = settings.get("eLink").only("sessionMinutes", "failedLogOns", "hashRounds");
        return new MsiSettings(
                settings.get("plans").only("MC", "HD").textsByKey(),
                Duration.ofMinutes(settings.get("delayMinutes").number(1, 1440, 5)),
                Duration.ofMinutes(link.get("sessionMinutes").number(1, 1440, 15)),
                link.get("failedLogOns").number(1, 100, 5),
                (int) link.get("hashRounds").number(1000, 10_000_000, 210_000));
    }

    Map<String, String> describe() {
        return new TreeMap<>(Map.of(
                "plans",
                plans.entrySet().stream()
                        .map(plan -> plan.getValue() + " for " + plan.getKey())
                        .collect(Collectors.joining(", ")),
                "delayMinutes",
                Long.toString(delay.toMinutes()),
                "eLink",
                "Sessions end after " + session.toMinutes() + " idle minutes; " + failedLogOns
                        + " wrong passwords lock an account"));
    }
}
