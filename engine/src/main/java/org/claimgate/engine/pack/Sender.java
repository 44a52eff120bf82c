package org.claimgate.engine.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.claimgate.engine.result.Usage;

/**
 * The enrolled partner behind a submission. It comes from the login, never from the file.
 *
 * @param senderIds the ids that its files may name as their sender
 * @param usages whether it may send test files, production files or both
 * @param permissions what it may send beyond claims and inquiries
 * @param testOnly the transactions for which it is still in test, whatever its usages, such as {@code 270}
 * @param preferences what it had chosen, by preference, for the file's pack when the file arrived; no defaults
 */
public record Sender(
        String partner,
        Set<String> senderIds,
        Set<Usage> usages,
        Set<String> permissions,
        Set<String> testOnly,
        Map<String, List<String>> preferences) {

    /** May change members by sending enrollment files. */
    public static final String ENROLLMENT = "enrollment";

    /** May change the status of claims by sending remittance files. */
    public static final String REMITTANCE = "remittance";

    /** May answer the requests that were routed to it. */
    public static final String PAYER = "payer";

    public Sender {
        preferences = Objects.requireNonNullElse(preferences, Map.of());
    }

    public Sender(
            String partner, Set<String> senderIds, Set<Usage> usages, Set<String> permissions, Set<String> testOnly) {
        this(partner, senderIds, usages, permissions, testOnly, Map.of());
    }

    public Sender(String partner, Set<String> senderIds, Set<Usage> usages, Set<String> permissions) {
        this(partner, senderIds, usages, permissions, Set.of());
    }

    /** What it means where a format has no word for test or production: production, if it may send that. */
    public Usage usualUsage() {
        return usages.contains(Usage.PRODUCTION) ? Usage.PRODUCTION : Usage.TEST;
    }

    /** The same partner, for a request that has said which of its usages it means. */
    public Sender only(Usage usage) {
        return new Sender(partner, senderIds, Set.of(usage), permissions, testOnly, preferences);
    }

    public Sender withPreferences(Map<String, List<String>> chosen) {
        return new Sender(partner, senderIds, usages, permissions, testOnly, chosen);
    }
}
