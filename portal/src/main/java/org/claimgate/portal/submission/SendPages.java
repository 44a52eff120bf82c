package org.claimgate.portal.submission;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.Catalog;
import org.claimgate.portal.api.Pack;
import org.claimgate.portal.api.Partner;
import org.claimgate.portal.api.Submission;
import org.claimgate.portal.api.Upload;
import org.claimgate.portal.session.Roles;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sending files. Each answer after the first page is one file's progress, which asks for itself until it is done. */
@Path("/portal/send")
@RolesAllowed(Roles.SUBMITTER)
@Produces(MediaType.TEXT_HTML)
public class SendPages {
    private static final int RECENT = 5;

    /** Short, because a browser has only a few connections for all of its files. */
    private static final int WAIT_SECONDS = 2;

    private final Api api;
    private final Catalog catalog;

    @CheckedTemplate(basePath = "submission")
    static class Templates {
        static native TemplateInstance send(Partner partner, List<Pack> packs, List<Submission> recent);

        static native TemplateInstance progress(Submission file);
    }

    private record Receipt(String id) {}

    SendPages(Api api, Catalog catalog) {
        this.api = api;
        this.catalog = catalog;
    }

    @GET
    public TemplateInstance page() {
        Partner partner = catalog.own();
        Address recent =
                Address.of("/v1/submissions").with("partner", partner.id()).with("limit", RECENT);
        return Templates.send(
                partner,
                catalog.enrolledPacks(),
                api.get(recent).page(Submission.class).items());
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    public TemplateInstance send(
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String usage,
            @RestHeader("Idempotency-Key") @Nullable String key,
            HttpHeaders headers,
            InputStream body) {
        Upload file = Upload.of(headers, body);
        Receipt receipt = api.upload(
                        Address.of("/v1/submissions")
                                .with("pack", pack)
                                .with("usage", usage)
                                .with("filename", file.name()),
                        file,
                        key == null ? Map.of() : Map.of("Idempotency-Key", key))
                .as(Receipt.class);
        return progress(receipt.id(), 0);
    }

    @GET
    @Path("{id}")
    public TemplateInstance progress(@RestPath String id) {
        return progress(id, WAIT_SECONDS);
    }

    private TemplateInstance progress(String id, int wait) {
        return Templates.progress(
                api.get(Address.of("/v1/submissions/{}", id).with("wait", wait)).as(Submission.class));
    }
}
