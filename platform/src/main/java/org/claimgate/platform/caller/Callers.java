package org.claimgate.platform.caller;

import io.quarkus.oidc.runtime.OidcJwtCallerPrincipal;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Tells who made the current request. The partner is the token's {@code partner} claim, or that of its client. */
@Singleton
public final class Callers {

    private final SecurityIdentity current;
    private final Partners partners;

    Callers(SecurityIdentity current, Partners partners) {
        this.current = current;
        this.partners = partners;
    }

    /** For a route with {@code @RolesAllowed}. */
    public Uni<Caller> current() {
        return of(current);
    }

    /** The same as {@link #current}, on a thread that may block. */
    public Caller await() {
        return current().await().indefinitely();
    }

    /** For a login that did not come as the request's bearer token. Only a submitter has a partner. */
    public Uni<Caller> of(SecurityIdentity identity) {
        Set<String> roles = Set.copyOf(identity.getRoles());
        String name = Objects.requireNonNullElse(identity.getPrincipal().getName(), "unnamed");
        if (!roles.contains(Roles.SUBMITTER)) {
            return Uni.createFrom().item(new Caller(name, roles, null));
        }
        Uni<Optional<Partner>> partner = claim(identity, "partner")
                .map(partners::byId)
                .orElseGet(() -> partners.byClient(claim(identity, "azp").orElse(name)));
        return partner.map(found -> new Caller(name, roles, found.orElse(null)));
    }

    /** The token's own getClaim throws and catches an exception for each name that is not a standard one. */
    private static Optional<String> claim(SecurityIdentity identity, String name) {
        Object value = identity.getPrincipal() instanceof OidcJwtCallerPrincipal token
                ? token.getClaims().getClaimValue(name)
                : null;
        return Optional.ofNullable(value).map(Object::toString);
    }
}
