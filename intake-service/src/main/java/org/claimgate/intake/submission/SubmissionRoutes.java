package org.claimgate.intake.submission;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.upload.PostedFile;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Submissions over HTTP. */
@Path("/v1/submissions")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
public class SubmissionRoutes {

    private static final int MAX_WAIT_SECONDS = 300;

    private final Callers callers;
    private final PackChoice packs;
    private final Reception reception;
    private final Submissions submissions;
    private final Originals originals;
    private final Tracking tracking;
    private final Reprocessing reprocessing;
    private final Audit audit;

    SubmissionRoutes(
            Callers callers,
            PackChoice packs,
            Reception reception,
            Submissions submissions,
            Originals originals,
            Tracking tracking,
            Reprocessing reprocessing,
            Audit audit) {
        this.callers = callers;
        this.packs = packs;
        this.reception = reception;
        this.submissions = submissions;
        this.originals = originals;
        this.tracking = tracking;
        this.reprocessing = reprocessing;
        this.audit = audit;
    }

    @POST
    @RolesAllowed(Roles.SUBMITTER)
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Send a file, as the body or in a multipart form")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(
            responseCode = "202",
            description = "The file is stored and will be judged",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Reception.Receipt.class)))
    public Response submit(
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String filename,
            @RestQuery @Nullable String usage,
            @RestHeader("Idempotency-Key") @Nullable String key,
            HttpHeaders headers,
            InputStream body) {
        Reception.Offer offer =
                new Reception.Offer(callers.await(), packs.named(pack), filename, key, Parameters.usage(usage));
        try (PostedFile file =
                PostedFile.read(headers, body, offer.pack().info().maxFileBytes())) {
            return accepted(reception.accept(offer.namedIfUnnamed(file.name()), file.upload()));
        }
    }

    @GET
    @Operation(summary = "List submissions, newest first")
    public Uni<Page<SubmissionView>> list(
            @RestQuery @Nullable String partner,
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String filename,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        Submissions.Filter filter = new Submissions.Filter(
                Parameters.text("partner", partner),
                Parameters.text("pack", pack),
                Parameters.choice("status", status, SubmissionView.STATUSES),
                Parameters.text("filename", filename),
                Parameters.date("from", from).orElse(null),
                Parameters.date("to", to).orElse(null));
        return callers.current()
                .chain(caller -> submissions
                        .list(caller, filter, Paging.of(cursor, limit))
                        .call(() -> audit.record(
                                caller, "submission.list", Objects.requireNonNullElse(filter.partner(), ""))));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a submission, waiting up to the given seconds for its verdict")
    public Uni<SubmissionView> one(@RestPath String id, @RestQuery @Nullable String wait) {
        UUID submission = Parameters.id("submission", id);
        int seconds =
                Math.min(Parameters.number("wait", wait, 0, Integer.MAX_VALUE).orElse(0), MAX_WAIT_SECONDS);
        return callers.current()
                .chain(caller -> submissions
                        .settled(caller, submission, Duration.ofSeconds(seconds))
                        .call(() -> audit.record(caller, "submission.read", submission.toString())));
    }

    @GET
    @Path("{id}/content")
    @Operation(summary = "Download the file as it was sent, or one range of its bytes")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(mediaType = "application/octet-stream"))
    @APIResponse(
            responseCode = "206",
            description = "The range",
            content = @Content(mediaType = "application/octet-stream"))
    public Response content(@RestPath String id, @RestHeader("Range") @Nullable String range) {
        return originals.download(callers.await(), Parameters.id("submission", id), range);
    }

    @POST
    @Path("{id}/retry")
    @RolesAllowed(Roles.ADMIN)
    @ResponseStatus(202)
    @Operation(summary = "Run a failed submission again")
    @APIResponse(
            responseCode = "202",
            description = "Its parked jobs will run again",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = SubmissionView.class)))
    public Uni<SubmissionView> retry(@RestPath String id) {
        UUID submission = Parameters.id("submission", id);
        return callers.current()
                .chain(admin -> tracking.retry(admin, submission).chain(() -> submissions.one(admin, submission)));
    }

    @POST
    @Path("{id}/reprocessing")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Judge a submission's open failures and held records again, as a new submission")
    @APIResponse(
            responseCode = "202",
            description = "The new submission will be judged",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Reception.Receipt.class)))
    public Response reprocess(@RestPath String id) {
        return accepted(reprocessing.start(callers.await(), Parameters.id("submission", id)));
    }

    private static Response accepted(Reception.Receipt receipt) {
        return Response.accepted(receipt)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header(HttpHeaders.LOCATION, receipt.href())
                .build();
    }
}
