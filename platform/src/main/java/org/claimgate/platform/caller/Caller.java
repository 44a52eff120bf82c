package org.claimgate.platform.caller;

import java.util.Set;
import java.util.TreeSet;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The person or program behind a request.
 *
 * @param name its name in the audit trail
 * @param partner the partner that it acts for; null when it has none
 */
public record Caller(
        String name, Set<String> roles, @Nullable Partner partner) {

    public boolean seesEveryPartner() {
        return roles.contains(Roles.ADMIN) || roles.contains(Roles.ANALYST) || roles.contains(Roles.SERVICE);
    }

    /** Whether it may see a partner's data. If not, the route answers 404. */
    public boolean sees(String partnerId) {
        return seesEveryPartner() || (partner != null && partner.id().equals(partnerId));
    }

    /** The one partner to which a query must be held; null when the caller sees them all. */
    public @Nullable String onlyPartner() {
        return seesEveryPartner() ? null : enrolled().id();
    }

    /** Its partner, or a 403. */
    public Partner enrolled() {
        if (partner == null) {
            throw Problem.forbidden(
                    "not-enrolled",
                    "This login acts for no enrolled partner. An admin must add its client to a partner.");
        }
        return partner;
    }

    /** Its partner as the engine knows it, or a 403 when that partner may not use the pack. */
    public Sender sender(String pack) {
        Partner enrolled = enrolled();
        if (!enrolled.packs().contains(pack)) {
            throw Problem.forbidden(
                    "pack-not-enrolled",
                    "The partner " + enrolled.id() + " is not enrolled for the pack " + pack + ". Its packs are: "
                            + String.join(", ", new TreeSet<>(enrolled.packs())) + ".");
        }
        return enrolled.sender();
    }

    /** The same, held to one usage where the request names one, or a 403 when the partner lacks that usage. */
    public Sender sender(String pack, @Nullable Usage usage) {
        Sender sender = sender(pack);
        if (usage != null && !sender.usages().contains(usage)) {
            throw Problem.forbidden(
                    "usage-not-enrolled",
                    "The partner " + sender.partner() + " is not enrolled for " + usage.label()
                            + ". Leave out usage, or ask an admin to add it.");
        }
        return usage == null ? sender : sender.only(usage);
    }
}
