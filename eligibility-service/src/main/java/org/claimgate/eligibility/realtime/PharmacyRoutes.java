package org.claimgate.eligibility.realtime;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.office.Offices;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Requests that a pack's teller answers while the pharmacy waits, in the pack's own bytes both ways. */
@Path("/v1/pharmacy")
@RolesAllowed(Roles.SUBMITTER)
@Consumes(MediaType.WILDCARD)
public class PharmacyRoutes {
    private static final String CHANNEL = "pharmacy";

    private final RealTime realTime;
    private final Callers callers;
    private final PackChoice choice;
    private final Packs packs;

    PharmacyRoutes(RealTime realTime, Callers callers, PackChoice choice, Packs packs) {
        this.realTime = realTime;
        this.callers = callers;
        this.choice = choice;
        this.packs = packs;
    }

    @POST
    @Operation(summary = "Answer a pharmacy request")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(
            responseCode = "200",
            description = "The response in the request's format, which may reject it",
            content = @Content(mediaType = "*/*"))
    public Uni<Response> pharmacy(
            @RestQuery @Nullable String pack, @RestQuery @Nullable String usage, HttpServerRequest request) {
        Usage asked = Parameters.usage(usage);
        return callers.current()
                .chain(caller -> {
                    Pack meant = pack == null || pack.isEmpty() ? onlyPackOf(caller) : named(pack);
                    return SmallBody.read(request)
                            .map(bytes -> new Question(caller, meant, Question.PHARMACY, CHANNEL, bytes, asked));
                })
                .chain(realTime::answer)
                .map(InquiryRoutes::response);
    }

    private Pack named(String id) {
        Pack pack = choice.named(id);
        if (!Offices.isInEligibility(pack)) {
            throw Problem.badRequest(
                    "no-real-time",
                    "The pack " + id
                            + " answers no pharmacy requests in real time. Send its files to /v1/submissions.");
        }
        return pack;
    }

    private Pack onlyPackOf(Caller caller) {
        List<String> own = caller.enrolled().packs().stream()
                .filter(id -> packs.find(id).filter(Offices::isInEligibility).isPresent())
                .sorted()
                .toList();
        if (own.isEmpty()) {
            throw Problem.badRequest(
                    "no-real-time", "None of this partner's packs answers pharmacy requests in real time.");
        }
        if (own.size() > 1) {
            throw Parameters.bad("pack", "one of: " + String.join(", ", own));
        }
        return choice.named(own.get(0));
    }
}
