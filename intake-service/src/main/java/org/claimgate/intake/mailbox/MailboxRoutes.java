package org.claimgate.intake.mailbox;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.Downloads;
import org.claimgate.platform.http.JsonBody;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.claimgate.platform.http.Parameters;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The mailbox over HTTP. */
@Path("/v1/mailbox")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
public class MailboxRoutes {

    /**
     * The responses to bring back.
     *
     * @param zip whether to put them in one ZIP
     */
    @RegisterForReflection
    public record Restoring(
            @Nullable List<UUID> ids, @Nullable Boolean zip) {}

    private final Mailbox mailbox;
    private final Restoration restoration;
    private final Callers callers;
    private final Downloads downloads;
    private final ObjectMapper json;

    MailboxRoutes(Mailbox mailbox, Restoration restoration, Callers callers, Downloads downloads, ObjectMapper json) {
        this.mailbox = mailbox;
        this.restoration = restoration;
        this.callers = callers;
        this.downloads = downloads;
        this.json = json;
    }

    @GET
    @Operation(summary = "List responses, oldest first")
    public Page<MailboxItem> list(
            @RestQuery @Nullable String partner,
            @RestQuery @Nullable String submission,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String collected,
            @RestQuery @Nullable String archived,
            @RestQuery @Nullable String filename,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        String state = Parameters.choice("collected", collected, List.of("true", "false"));
        Mailbox.Filter filter = new Mailbox.Filter(
                Parameters.text("partner", partner),
                submission == null || submission.isEmpty() ? null : Parameters.id("submission", submission),
                Parameters.text("kind", kind),
                state == null ? null : Boolean.valueOf(state),
                "true".equals(Parameters.choice("archived", archived, List.of("true", "false"))),
                Parameters.text("filename", filename),
                Parameters.date("from", from).orElse(null),
                Parameters.date("to", to).orElse(null));
        return mailbox.list(callers.await(), filter, Paging.of(cursor, limit));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Download a response")
    @APIResponse(
            responseCode = "200",
            description = "The response, in the media type that its item names",
            content = @Content(mediaType = "*/*"))
    public Response download(@RestPath String id) {
        Mailbox.Opened opened = mailbox.open(callers.await(), Parameters.id("response", id));
        return downloads.of(
                opened.content(), opened.item().mediaType(), opened.item().name());
    }

    @POST
    @Path("restorations")
    @RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Bring archived or collected responses back into the mailbox")
    @RequestBody(content = @Content(schema = @Schema(implementation = Restoring.class)))
    public Page<MailboxItem> restoreAll(InputStream body) throws IOException {
        Restoring wanted = JsonBody.read(json, body, Restoring.class);
        List<UUID> ids = Objects.requireNonNullElse(wanted.ids(), List.of());
        return new Page<>(restoration.restore(callers.await(), ids, Boolean.TRUE.equals(wanted.zip())), null);
    }

    @PUT
    @Path("{id}/collected")
    @RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
    @Operation(summary = "Mark a response as collected")
    public MailboxItem collect(@RestPath String id) {
        return mailbox.markCollected(callers.await(), Parameters.id("response", id), true);
    }

    @DELETE
    @Path("{id}/collected")
    @RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
    @Operation(summary = "Mark a response as not collected")
    public MailboxItem restore(@RestPath String id) {
        return mailbox.markCollected(callers.await(), Parameters.id("response", id), false);
    }
}
