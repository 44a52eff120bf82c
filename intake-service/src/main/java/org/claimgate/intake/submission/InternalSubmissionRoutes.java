package org.claimgate.intake.submission;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Objects;
import org.claimgate.intake.mailbox.Delivery;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.upload.Upload;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How validation fetches a file, and reporting delivers its responses. */
@Path("/internal/submissions/{id}")
@RolesAllowed(Roles.SERVICE)
public class InternalSubmissionRoutes {

    static final long MAX_RESPONSE_BYTES = 16L << 30;

    private final Callers callers;
    private final Originals originals;
    private final Delivery delivery;

    InternalSubmissionRoutes(Callers callers, Originals originals, Delivery delivery) {
        this.callers = callers;
        this.originals = originals;
        this.delivery = delivery;
    }

    @GET
    @Path("content")
    @Operation(hidden = true)
    public Response content(@RestPath String id, @RestHeader("Range") @Nullable String range) {
        return originals.download(callers.await(), Parameters.id("submission", id), range);
    }

    @PUT
    @Path("attempts/{attempt}/responses/{position}")
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public void deliver(
            @RestPath String id,
            @RestPath int attempt,
            @RestPath int position,
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String group,
            @RestQuery @Nullable String partner,
            @RestHeader("Content-Type") @Nullable String mediaType,
            InputStream body) {
        Delivery.Slot slot = new Delivery.Slot(
                Parameters.id("submission", id), attempt, position, Parameters.text("partner", partner));
        var response = new org.claimgate.engine.pack.Response(
                required("name", name),
                required("kind", Parameters.text("kind", kind)),
                required("Content-Type", mediaType),
                Objects.requireNonNullElse(Parameters.text("group", group), ""));
        try (Upload content = Upload.of(body, MAX_RESPONSE_BYTES)) {
            delivery.stage(callers.await(), slot, response, content);
        }
    }

    static String required(String name, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            throw Parameters.bad(name, "given");
        }
        return value;
    }
}
