package org.claimgate.validation.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.internal.RemoteDirectory;
import org.claimgate.platform.internal.Services;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.OperationCall;
import org.claimgate.platform.office.OperationRuns;
import org.claimgate.platform.office.OutcomeView;
import org.claimgate.platform.upload.PostedFile;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The operations of every pack. A call goes on to eligibility where the pack's register lies there. */
@Path("/v1/packs/{id}/operations")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN, Roles.SERVICE})
public class OperationRoutes {
    /** Staff load tables, which may be larger than any file that a partner sends. */
    private static final long MAX_TABLE_BYTES = 256L << 20;

    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Packs packs;
    private final Callers callers;
    private final OperationRuns runs;
    private final Services services;
    private final ObjectMapper json;

    OperationRoutes(Packs packs, Callers callers, OperationRuns runs, Services services, ObjectMapper json) {
        this.packs = packs;
        this.callers = callers;
        this.runs = runs;
        this.services = services;
        this.json = json;
    }

    @GET
    @Operation(summary = "List the operations of a pack that the caller may call")
    public Page<OperationView> list(@RestPath String id) {
        Operator operator = OperationCall.operator(callers.await(), id);
        Duties duties = named(id).duties();
        return new Page<>(
                duties.operations().stream()
                        .filter(one -> one.allows(operator))
                        .map(one -> OperationView.of(one, duties))
                        .toList(),
                null);
    }

    @POST
    @Path("{name}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Call an operation, with its values as a JSON object, or with a file and its values in the query")
    @RequestBody(
            required = false,
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM,
                        schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @APIResponse(
            responseCode = "200",
            description = "The outcome, or a file with a Content-Disposition",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = OutcomeView.class)),
                @Content(mediaType = "*/*")
            })
    public Response call(
            @RestPath String id,
            @RestPath String name,
            @RestQuery @Nullable String usage,
            UriInfo uri,
            HttpHeaders headers,
            InputStream body)
            throws IOException {
        Pack pack = named(id);
        Caller caller = callers.await();
        Usage meant = usage(caller, id, Parameters.usage(usage));
        var operation = pack.duties().operation(name).orElseThrow(() -> Problem.notFound("operation"));
        Operator operator = OperationCall.operator(caller, id);
        operation.require(operator);
        if (!operation.takesFile()) {
            OperationCall call = new OperationCall(caller, id, name, meant, OperationInput.ofBody(uri, body, json));
            return run(pack, call, InputStream.nullInputStream());
        }
        OperationCall call = new OperationCall(caller, id, name, meant, OperationInput.ofQuery(uri));
        long limit = Math.max(pack.info().maxFileBytes(), operator.isStaff() ? MAX_TABLE_BYTES : 0);
        try (PostedFile file = PostedFile.read(headers, body, limit)) {
            return run(pack, call, file.upload().open());
        }
    }

    private Response run(Pack pack, OperationCall call, InputStream file) {
        if (!Offices.isInEligibility(pack)) {
            return runs.run(
                    call,
                    file,
                    call.partner()
                            .map(partner -> new RemoteDirectory(services, partner.id()))
                            .orElse(null));
        }
        return services.eligibility()
                .withPatience(PATIENCE)
                .relay("POST", OperationCall.INTERNAL_PATH, MediaType.APPLICATION_OCTET_STREAM, out -> {
                    call.writeTo(out, json);
                    file.transferTo(out);
                })
                .toResponse();
    }

    /** A 403 for a submitter who lacks the pack or the usage. */
    private static Usage usage(Caller caller, String pack, @Nullable Usage asked) {
        return caller.seesEveryPartner()
                ? Objects.requireNonNullElse(asked, Usage.PRODUCTION)
                : caller.sender(pack, asked).usualUsage();
    }

    private Pack named(String id) {
        return packs.find(id).orElseThrow(() -> Problem.notFound("pack"));
    }
}
