package org.claimgate.engine.office;

import java.util.Set;
import org.claimgate.engine.pack.Sender;
import org.jspecify.annotations.Nullable;

/**
 * Who calls an operation.
 *
 * @param sender the partner that a submitter acts for; null for anyone else
 */
public record Operator(
        String name, Set<Role> roles, @Nullable Sender sender) {

    /** The caller of daily operations. */
    public static final Operator CLAIMGATE = new Operator("claimgate", Set.of(Role.SERVICE), null);

    /** Whether it sees every partner's data. */
    public boolean isStaff() {
        return roles.stream().anyMatch(role -> role != Role.SUBMITTER);
    }

    public boolean sees(String partner) {
        return isStaff() || (sender != null && sender.partner().equals(partner));
    }

    /** Its partner, or a refusal. */
    public Sender enrolled() {
        if (sender == null) {
            throw Refusal.forbidden("not-enrolled", "This is for a partner, and the login acts for none.");
        }
        return sender;
    }
}
