package org.claimgate.intake.submission;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Objects;
import org.claimgate.engine.pack.Response;
import org.claimgate.intake.mailbox.Delivery;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.upload.Upload;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Takes the files that packs post. Each arrives once however often it is sent, and a 422 says that it cannot arrive. */
@Path("/internal/letters/{id}")
@RolesAllowed(Roles.SERVICE)
public class InternalLetterRoutes {
    private final Callers callers;
    private final Partners partners;
    private final PackChoice packs;
    private final Delivery delivery;
    private final Reception reception;

    InternalLetterRoutes(Callers callers, Partners partners, PackChoice packs, Delivery delivery, Reception reception) {
        this.callers = callers;
        this.partners = partners;
        this.packs = packs;
        this.delivery = delivery;
        this.reception = reception;
    }

    /** With a kind it goes to the partner's mailbox, and without one it is submitted for the partner. */
    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public void take(
            @RestPath String id,
            @RestQuery @Nullable String partner,
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String usage,
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String group,
            @RestHeader("Content-Type") @Nullable String mediaType,
            InputStream body) {
        try (Upload content = Upload.of(body, InternalSubmissionRoutes.MAX_RESPONSE_BYTES)) {
            try {
                Delivery.Letter letter = new Delivery.Letter(
                        Parameters.id("letter", id),
                        required("partner", partner),
                        required("pack", pack),
                        Objects.requireNonNull(Parameters.usage(required("usage", usage))));
                Caller onBehalf = onBehalf(letter);
                if (kind == null) {
                    reception.accept(
                            new Reception.Offer(onBehalf, packs.named(pack), name, "letter-" + id, letter.usage()),
                            content);
                } else {
                    Response response = new Response(
                            required("name", name),
                            required("kind", kind),
                            required("Content-Type", mediaType),
                            Objects.requireNonNullElse(group, ""));
                    delivery.post(onBehalf, letter, response, content);
                }
            } catch (Problem e) {
                throw e.status() >= 500 ? e : new Problem(422, "undeliverable", String.valueOf(e.getMessage()));
            }
        }
    }

    private Caller onBehalf(Delivery.Letter letter) {
        Partner partner =
                partners.byId(letter.partner()).await().indefinitely().orElseThrow(() -> Problem.notFound("partner"));
        Caller service = callers.await();
        Caller onBehalf = new Caller(service.name(), service.roles(), partner);
        onBehalf.sender(letter.pack());
        return onBehalf;
    }

    private static String required(String name, @Nullable String value) {
        return InternalSubmissionRoutes.required(name, value);
    }
}
