package org.claimgate.intake.core;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import org.claimgate.core.Field;
import org.claimgate.core.Mode;
import org.claimgate.core.PayloadTypes;
import org.claimgate.core.Reply;
import org.claimgate.core.Request;
import org.claimgate.core.RequestReader;
import org.claimgate.intake.submission.Reception;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.core.CoreGate;
import org.claimgate.platform.core.CoreResponses;
import org.claimgate.platform.upload.Upload;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The four batch operations. {@link CoreGate} checks the caller. */
@Path("/core/batch")
@PermitAll
public class CoreBatchRoutes {

    /** Until its credentials have arrived, a request holds a thread for nobody. The other routes need threads too. */
    private static final int MAX_UNIDENTIFIED = 64;

    private static final DateTimeFormatter NAME_TIME = DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT);

    private final Semaphore unidentified = new Semaphore(MAX_UNIDENTIFIED);
    private final CoreGate gate;
    private final Reception reception;
    private final Retrievals retrievals;
    private final ResultAcknowledgements acknowledgements;
    private final Clock clock;

    CoreBatchRoutes(
            CoreGate gate,
            Reception reception,
            Retrievals retrievals,
            ResultAcknowledgements acknowledgements,
            Clock clock) {
        this.gate = gate;
        this.reception = reception;
        this.retrievals = retrievals;
        this.acknowledgements = acknowledgements;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Read the WSDL of CORE batch")
    @APIResponse(responseCode = "200", description = "The WSDL", content = @Content(mediaType = "text/xml"))
    public Response wsdl(HttpServerRequest http) {
        return CoreResponses.wsdl(Mode.BATCH, http);
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Send a file, or fetch or acknowledge its responses, in a CORE envelope, SOAP or MIME",
            description = CoreGate.WHO_MAY_CALL)
    @APIResponse(
            responseCode = "200",
            description = "An envelope of the same kind",
            content = {
                @Content(mediaType = "application/soap+xml"),
                @Content(mediaType = "multipart/related"),
                @Content(mediaType = "multipart/form-data")
            })
    public Response exchange(
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String filename,
            HttpServerRequest http,
            InputStream body) {
        Request request = Request.arriving(Mode.BATCH, http.getHeader("Content-Type"));
        try (Arrival arrival = new Arrival(gate, http, request, pack, unidentified)) {
            RequestReader.read(request, body, arrival::keep);
            Caller caller = arrival.caller();
            CoreGate.requireOwnSenderId(caller, request);
            CoreGate.requireVersion(arrival.pack(), request);
            return switch (request.operation()) {
                case SUBMIT ->
                    submit(
                            new Reception.Offer(
                                    caller,
                                    arrival.pack(),
                                    name(request, filename),
                                    request.id().toString()),
                            request,
                            arrival.verified());
                case ACKNOWLEDGE_RESULTS -> acknowledge(caller, request, arrival.verified());
                default ->
                    CoreResponses.streamed(
                            arrival.pack().mailbox().coreByName()
                                    ? retrievals.fetchByName(
                                            caller, arrival.pack().info().id(), request)
                                    : retrievals.fetch(caller, request));
            };
        } catch (RuntimeException e) {
            return CoreResponses.refused(request, clock.instant(), e);
        } finally {
            // What is left of a refused body is discarded, or the client's next request on this connection would hang.
            http.handler(null).resume();
        }
    }

    private Response submit(Reception.Offer offer, Request request, Upload file) {
        Reception.Receipt receipt = reception.accept(offer, file);
        String message = "The file " + (receipt.repeated() ? "was already" : "is") + " stored as submission "
                + receipt.id() + ".";
        return CoreResponses.of(Reply.notice(request, clock.instant(), PayloadTypes.BATCH_RECEIVED, message))
                .header("Claimgate-Submission", receipt.id())
                .build();
    }

    private Response acknowledge(Caller caller, Request request, Upload file) {
        acknowledgements.keep(caller, request, file);
        return CoreResponses.of(Reply.notice(request, clock.instant(), PayloadTypes.ACKNOWLEDGEMENT_RECEIVED, ""))
                .build();
    }

    /** An envelope has no field for a name, so one without gets a name such as BIRCH_20260131_143000.270. */
    private static String name(Request request, @Nullable String asked) {
        if (asked != null && !asked.isEmpty()) {
            return asked;
        }
        String transaction = request.field(Field.PAYLOAD_TYPE).split("_", -1)[1];
        return request.filename()
                .orElseGet(() ->
                        request.field(Field.SENDER_ID) + "_" + NAME_TIME.format(request.sentAt()) + "." + transaction);
    }
}
