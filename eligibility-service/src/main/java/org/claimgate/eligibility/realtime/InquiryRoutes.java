package org.claimgate.eligibility.realtime;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.claimgate.engine.pack.Pack;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Inquiries in X12, answered in X12. The body is taken as X12 whatever its type, since many clients cannot set one. */
@Path("/v1")
@RolesAllowed(Roles.SUBMITTER)
@Consumes(MediaType.WILDCARD)
public class InquiryRoutes {

    public static final String KIND_HEADER = "Claimgate-Response-Kind";
    public static final String EXCHANGE_HEADER = "Claimgate-Exchange";

    private static final String X12 = "application/edi-x12";
    private static final String CHANNEL = "x12";

    private final RealTime realTime;
    private final Callers callers;
    private final PackChoice packs;

    InquiryRoutes(RealTime realTime, Callers callers, PackChoice packs) {
        this.realTime = realTime;
        this.callers = callers;
        this.packs = packs;
    }

    @POST
    @Path("eligibility")
    @Operation(summary = "Answer a 270")
    @RequestBody(content = @Content(mediaType = X12, schema = @Schema(type = SchemaType.STRING)))
    @APIResponse(
            responseCode = "200",
            description = "The answer in the request's format, or the 999 or TA1 of broken X12",
            content = @Content(mediaType = X12))
    public Uni<Response> eligibility(@RestQuery @Nullable String pack, HttpServerRequest request) {
        return answer(packs.named(pack), Question.ELIGIBILITY, request);
    }

    @POST
    @Path("claim-status")
    @Operation(summary = "Answer a 276")
    @RequestBody(content = @Content(mediaType = X12, schema = @Schema(type = SchemaType.STRING)))
    @APIResponse(
            responseCode = "200",
            description = "The answer in the request's format, or the 999 or TA1 of broken X12",
            content = @Content(mediaType = X12))
    public Uni<Response> claimStatus(@RestQuery @Nullable String pack, HttpServerRequest request) {
        return answer(packs.named(pack), Question.CLAIM_STATUS, request);
    }

    private Uni<Response> answer(Pack pack, String recordKind, HttpServerRequest request) {
        return callers.current()
                .chain(caller ->
                        SmallBody.read(request).map(bytes -> new Question(caller, pack, recordKind, CHANNEL, bytes)))
                .chain(realTime::answer)
                .map(InquiryRoutes::response);
    }

    static Response response(Answer answer) {
        if (!answer.hasResponse()) {
            throw answer.asProblem();
        }
        return Response.ok(answer.bytes(), answer.mediaType())
                .header(KIND_HEADER, answer.kind())
                .header(EXCHANGE_HEADER, answer.exchange())
                .build();
    }
}
