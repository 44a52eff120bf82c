package org.claimgate.platform.core;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.claimgate.core.Field;
import org.claimgate.core.Login;
import org.claimgate.core.Refusal;
import org.claimgate.core.Request;
import org.claimgate.engine.pack.Pack;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.ClientLogins;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.jspecify.annotations.Nullable;

/** Decides for whom a CORE request acts. Its routes are open to all, because the credentials may be in the body. */
@Singleton
public final class CoreGate {

    /** For the OpenAPI documents. */
    public static final String WHO_MAY_CALL =
            "Roles: submitter, by a bearer token or by the client's id and secret in the envelope.";

    private static final String BEARER = "Bearer ";

    private final ClientLogins logins;
    private final Callers callers;
    private final ClientCertificates certificates;
    private final PackChoice packs;

    CoreGate(ClientLogins logins, Callers callers, ClientCertificates certificates, PackChoice packs) {
        this.logins = logins;
        this.callers = callers;
        this.certificates = certificates;
        this.packs = packs;
    }

    /** Whether what has arrived so far is enough for {@link #admit}. */
    public static boolean hasCredentials(HttpServerRequest http, Request request) {
        return bearer(http).isPresent() || request.login().isPresent();
    }

    /** An enrolled submitter. A bearer token takes precedence over the envelope's credentials. */
    public Uni<Caller> admit(HttpServerRequest http, Request request) {
        return Uni.createFrom().deferred(() -> {
            // First, so that nobody without a certificate can try passwords.
            Optional<X509Certificate> certificate = certificates.presented(http);
            return identify(http, request).chain(callers::of).invoke(caller -> {
                if (!caller.roles().contains(Roles.SUBMITTER)) {
                    throw Refusal.unauthorized("This login lacks the role submitter.");
                }
                Partner partner = caller.enrolled();
                certificate.ifPresent(shown -> ClientCertificates.requireOwner(shown, partner));
            });
        });
    }

    public static void requireOwnSenderId(Caller caller, Request request) {
        Partner partner = caller.enrolled();
        String sender = request.field(Field.SENDER_ID);
        if (!partner.senderIds().contains(sender) && !partner.id().equals(sender)) {
            throw Refusal.unauthorized("SenderID must be the id of the partner " + partner.id()
                    + ", or one of its sender ids: " + String.join(", ", new TreeSet<>(partner.senderIds())) + ".");
        }
    }

    public static void requireVersion(Pack pack, Request request) {
        if (pack.mailbox().coreNeedsVersion()) {
            request.require(Field.RULE_VERSION);
        }
    }

    /** The named pack; else the partner's, if it is enrolled for just one; else the default. */
    public Pack pack(Caller caller, @Nullable String named) {
        Set<String> enrolled = caller.enrolled().packs();
        boolean implied = (named == null || named.isEmpty()) && enrolled.size() == 1;
        return packs.named(implied ? enrolled.iterator().next() : named);
    }

    private Uni<SecurityIdentity> identify(HttpServerRequest http, Request request) {
        Optional<String> token = bearer(http);
        if (token.isPresent()) {
            return logins.byToken(token.get())
                    .map(identity -> identity.orElseThrow(() -> Refusal.unauthorized(
                            401,
                            "The access token is expired, malformed or not meant for this service. Get a new one.")));
        }
        Login login = request.login()
                .orElseThrow(
                        () -> Refusal.unauthorized(
                                401,
                                "Send your client's id and secret, as a WS-Security UsernameToken or the MIME fields UserName and Password, or send a bearer token."));
        return logins.bySecret(login.name(), login.password())
                .map(identity -> identity.orElseThrow(() -> Refusal.unauthorized(
                        "The user name and password are not the id and secret of a client of this service.")));
    }

    private static Optional<String> bearer(HttpServerRequest http) {
        return Optional.ofNullable(http.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }
}
