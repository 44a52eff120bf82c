package org.claimgate.eligibility.core;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Clock;
import org.claimgate.core.Field;
import org.claimgate.core.Mode;
import org.claimgate.core.PayloadTypes;
import org.claimgate.core.Refusal;
import org.claimgate.core.Reply;
import org.claimgate.core.Request;
import org.claimgate.core.RequestReader;
import org.claimgate.core.Style;
import org.claimgate.eligibility.realtime.Answer;
import org.claimgate.eligibility.realtime.InquiryRoutes;
import org.claimgate.eligibility.realtime.Question;
import org.claimgate.eligibility.realtime.RealTime;
import org.claimgate.eligibility.realtime.SmallBody;
import org.claimgate.engine.pack.Pack;
import org.claimgate.platform.EventLoops;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.core.CoreGate;
import org.claimgate.platform.core.CoreResponses;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Takes an inquiry out of its envelope, and puts the answer into one. {@link CoreGate} checks the caller. */
@Path("/core/real-time")
@PermitAll
public class CoreRealTimeRoutes {

    /** A larger envelope is opened on a worker, so that it does not hold up its event loop. */
    private static final int MAX_ON_EVENT_LOOP = 16 << 10;

    private final CoreGate gate;
    private final RealTime realTime;
    private final Clock clock;

    CoreRealTimeRoutes(CoreGate gate, RealTime realTime, Clock clock) {
        this.gate = gate;
        this.realTime = realTime;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Read the WSDL of CORE real time")
    @APIResponse(responseCode = "200", description = "The WSDL", content = @Content(mediaType = "text/xml"))
    public Response wsdl(HttpServerRequest http) {
        return CoreResponses.wsdl(Mode.REAL_TIME, http);
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Answer a 270, 276 or 278 in a CORE envelope, SOAP or MIME",
            description = CoreGate.WHO_MAY_CALL)
    @APIResponse(
            responseCode = "200",
            description = "An envelope of the same kind",
            content = {
                @Content(mediaType = "application/soap+xml"),
                @Content(mediaType = "multipart/related"),
                @Content(mediaType = "multipart/form-data")
            })
    public Uni<Response> ask(@RestQuery @Nullable String pack, HttpServerRequest http) {
        Request request = Request.arriving(Mode.REAL_TIME, http.getHeader("Content-Type"));
        return SmallBody.read(http)
                .chain(body -> open(request, body))
                .chain(payload -> gate.admit(http, request).map(caller -> question(caller, pack, request, payload)))
                .chain(realTime::answer)
                .map(answer -> response(request, answer))
                .onFailure()
                .recoverWithItem(failure -> CoreResponses.refused(request, clock.instant(), failure));
    }

    private static Uni<byte[]> open(Request request, byte[] body) {
        Uni<byte[]> opened = Uni.createFrom().item(() -> {
            ByteArrayOutputStream payload = new ByteArrayOutputStream();
            RequestReader.read(request, new ByteArrayInputStream(body), bytes -> bytes.transferTo(payload));
            return payload.toByteArray();
        });
        return body.length <= MAX_ON_EVENT_LOOP
                ? opened
                : opened.runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                        .emitOn(EventLoops.current());
    }

    private Question question(Caller caller, @Nullable String pack, Request request, byte[] payload) {
        CoreGate.requireOwnSenderId(caller, request);
        Pack chosen = gate.pack(caller, pack);
        CoreGate.requireVersion(chosen, request);
        String kind = switch (request.field(Field.PAYLOAD_TYPE)) {
            case PayloadTypes.ELIGIBILITY -> Question.ELIGIBILITY;
            case PayloadTypes.CLAIM_STATUS -> Question.CLAIM_STATUS;
            default -> Question.REVIEW;
        };
        if (kind.equals(Question.REVIEW) && chosen.router().isEmpty()) {
            throw Refusal.envelope(
                    "NotSupported",
                    "Only a payer answers a 278, and the pack " + chosen.info().id() + " routes to none.");
        }
        String channel = request.style() == Style.MIME ? "core-mime" : "core-soap";
        return new Question(caller, chosen, kind, channel, payload);
    }

    private Response response(Request request, Answer answer) {
        if (!answer.hasResponse()) {
            throw answer.asProblem();
        }
        return CoreResponses.of(Reply.answer(request, clock.instant(), answer.kind(), answer.bytes()))
                .header(InquiryRoutes.EXCHANGE_HEADER, answer.exchange())
                .build();
    }
}
