package org.claimgate.eligibility.payer;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.claimgate.eligibility.input.Check;
import org.claimgate.eligibility.input.Saved;
import org.claimgate.eligibility.storage.Catalog;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.engine.pack.Sender;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The payer directory over HTTP. Submitters read it as their payer list, without the addresses. */
@Path("/v1/payers")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
public class PayerRoutes {

    /** A payer as those who send to it see it. */
    @RegisterForReflection
    public record ListedPayer(String id, String name, String shortName, List<String> transactions, boolean realTime) {}

    private final Catalog<PayerEntity> payers;
    private final Database database;
    private final Documents documents;
    private final Partners partners;
    private final Encryption encryption;

    PayerRoutes(
            Database database,
            Callers callers,
            Audit audit,
            Documents documents,
            Partners partners,
            Encryption encryption) {
        this.payers = new Catalog<>("payer", PayerEntity.class, database, callers, audit);
        this.database = database;
        this.documents = documents;
        this.partners = partners;
        this.encryption = encryption;
    }

    @GET
    @Operation(summary = "List the payers that transactions are routed to")
    public Uni<Page<ListedPayer>> list(@RestQuery @Nullable String cursor, @RestQuery @Nullable String limit) {
        return payers.list(Paging.of(cursor, limit), row -> row.id)
                .map(page -> page.map(this::details)
                        .map(one -> new ListedPayer(
                                one.id(), one.name(), one.shortName(), one.transactions(), one.realTime() != null)));
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Read a payer")
    public Uni<PayerDetails> one(@RestPath String id) {
        return payers.one(id).map(this::details);
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.ADMIN)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add or replace a payer")
    @RequestBody(content = @Content(schema = @Schema(implementation = PayerDetails.class)))
    public RestResponse<PayerDetails> put(@RestPath String id, InputStream body) throws IOException {
        PayerDetails given = documents.posted(body, PayerDetails.class).checked(id);
        Optional<Partner> partner = partners.byId(given.partner()).await().indefinitely();
        Check.that(
                partner.filter(found -> found.permissions().contains(Sender.PAYER))
                        .isPresent(),
                "partner",
                "must be an enrolled partner with the permission " + Sender.PAYER);
        PayerDetails shown = given.withoutPassword();
        boolean isNew = payers.save("""
                insert into payer values ($1, $2, $3)
                on conflict (id) do update set details = excluded.details, password = excluded.password""", shown.id(), documents.write(shown), sealedPassword(given));
        return Saved.response(isNew, shown);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Remove a payer. What it has been sent can still be answered")
    public void delete(@RestPath String id) {
        payers.delete(id);
    }

    private Buffer sealedPassword(PayerDetails payer) {
        PayerDetails.CoreAddress address = payer.realTime();
        ByteBuffer password = StandardCharsets.UTF_8.encode(address == null ? "" : address.password());
        byte[] sealed = database.transaction(
                tx -> encryption.sealer(tx, PayerLines.owner(payer.id())).seal(0, password));
        return Buffer.buffer(sealed);
    }

    private PayerDetails details(PayerEntity row) {
        return documents.read(row.details, PayerDetails.class);
    }
}
