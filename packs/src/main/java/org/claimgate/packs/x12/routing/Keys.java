package org.claimgate.packs.x12.routing;

import java.util.List;
import java.util.stream.Stream;

/** The keys under which a routed record is found again. */
final class Keys {

    private Keys() {}

    static String trace(Traffic traffic, String trace) {
        return traffic + " " + trace;
    }

    /** A 999 names the group that it answers, and each record travels in a group of its own. */
    static String group(String controlNumber) {
        return "group " + controlNumber.replaceFirst("^0+", "");
    }

    /** An 835 has no place for a trace number. It names a claim by its provider and patient account. */
    static List<String> account(String npi, String taxId, String account) {
        return Stream.of(npi, taxId.replace("-", ""))
                .filter(id -> !id.isEmpty())
                .map(id -> "account " + id + " " + account.strip())
                .distinct()
                .toList();
    }
}
