package org.claimgate.intake.webhook;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.claimgate.intake.partner.PartnerAccess;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.JsonBody;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** An admin allows addresses for a partner, and the partner picks one of them. */
@Path("/v1/partners/{id}/webhook")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
public class WebhookRoutes {

    private static final int MAX_ADDRESSES = 20;

    /**
     * A partner's webhook.
     *
     * @param url null while it has none
     * @param secret only in the answer that made it
     */
    @RegisterForReflection
    public record WebhookView(
            List<String> allowed,
            @Nullable String url,
            @Nullable String secret) {}

    /** The address to call. */
    @RegisterForReflection
    public record WebhookChoice(@Nullable String url) {}

    /** The whole URLs that a partner may choose from. */
    @RegisterForReflection
    public record AllowedAddresses(@Nullable List<String> urls) {}

    /**
     * One call.
     *
     * @param outcome of the latest attempt
     * @param nextAttemptAt null once it is delivered or given up
     */
    @RegisterForReflection
    public record WebhookCall(
            UUID id,
            String type,
            Instant createdAt,
            int attempts,
            @Nullable String outcome,
            @Nullable Instant deliveredAt,
            @Nullable Instant nextAttemptAt) {}

    private final PartnerAccess partners;
    private final Database database;
    private final Addresses addresses;
    private final Signing signing;
    private final Audit audit;
    private final ObjectMapper json;

    WebhookRoutes(
            PartnerAccess partners,
            Database database,
            Addresses addresses,
            Signing signing,
            Audit audit,
            ObjectMapper json) {
        this.partners = partners;
        this.database = database;
        this.addresses = addresses;
        this.signing = signing;
        this.audit = audit;
        this.json = json;
    }

    @GET
    @RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Read a partner's webhook, and the addresses that it may use")
    public WebhookView read(@RestPath String id) {
        String partner = partners.to(id).id();
        return database.transaction(tx -> view(tx, partner, null));
    }

    @PUT
    @Path("allowed")
    @RolesAllowed(Roles.ADMIN)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace the addresses that a partner's webhook may have")
    @RequestBody(content = @Content(schema = @Schema(implementation = AllowedAddresses.class)))
    public WebhookView allow(@RestPath String id, InputStream body) throws IOException {
        PartnerAccess.Access access = partners.to(id);
        List<String> urls = JsonBody.read(json, body, AllowedAddresses.class).urls();
        if (urls == null || urls.size() > MAX_ADDRESSES || urls.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest("bad-address", "The body needs \"urls\", a list of up to " + MAX_ADDRESSES + ".");
        }
        urls.forEach(url -> addresses.refusal(url).ifPresent(cause -> {
            throw Problem.badRequest("bad-address", cause);
        }));
        return database.transaction(tx -> {
            tx.update(
                    "insert into webhook (partner, allowed) values ($1, $2) on conflict (partner) do update set allowed = $2",
                    id,
                    urls.stream().distinct().toArray(String[]::new));
            audit.record(tx, access.caller(), "webhook.allow", id);
            return view(tx, id, null);
        });
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a partner's webhook, with a new signing secret")
    @RequestBody(content = @Content(schema = @Schema(implementation = WebhookChoice.class)))
    public WebhookView set(@RestPath String id, InputStream body) throws IOException {
        PartnerAccess.Access access = partners.to(id);
        String url = Parameters.text(
                "url", JsonBody.read(json, body, WebhookChoice.class).url());
        return database.transaction(tx -> {
            if (tx.update("update webhook set url = $2 where partner = $1 and $2 = any(allowed)", id, url) == 0) {
                throw Problem.badRequest(
                        "address-not-allowed",
                        "\"url\" must be exactly one of the addresses that an admin has allowed for this partner.");
            }
            audit.record(tx, access.caller(), "webhook.write", id);
            return view(tx, id, signing.renew(tx, id));
        });
    }

    @DELETE
    @Operation(summary = "Remove a partner's webhook, and give up the calls that wait")
    public WebhookView remove(@RestPath String id) {
        PartnerAccess.Access access = partners.to(id);
        return database.transaction(tx -> {
            tx.update("update webhook set url = null, secret = null where partner = $1", id);
            tx.update(
                    "update webhook_call set due_at = null, outcome = $2 where partner = $1 and due_at is not null",
                    id,
                    "Given up: the webhook was removed.");
            audit.record(tx, access.caller(), "webhook.delete", id);
            return view(tx, id, null);
        });
    }

    @GET
    @Path("calls")
    @RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "List the calls of a partner's webhook, newest first")
    public Page<WebhookCall> calls(
            @RestPath String id, @RestQuery @Nullable String cursor, @RestQuery @Nullable String limit) {
        String partner = partners.to(id).id();
        Paging paging = Paging.of(cursor, limit);
        List<Row> rows = database.rows(
                "select * from webhook_call where partner = $1 and number < $2 order by number desc limit $3",
                partner,
                paging.afterNumber(Long.MAX_VALUE),
                paging.fetch());
        return paging.page(rows, row -> row.getLong("number"))
                .map(row -> new WebhookCall(
                        row.getUUID("id"),
                        row.getString("type"),
                        row.getOffsetDateTime("created_at").toInstant(),
                        row.getInteger("attempts"),
                        row.getString("outcome"),
                        Tx.instant(row, "delivered_at"),
                        Tx.instant(row, "due_at")));
    }

    private static WebhookView view(Tx tx, String partner, @Nullable String secret) {
        return tx.first("select allowed, url from webhook where partner = $1", partner)
                .map(row -> new WebhookView(List.of(row.getArrayOfStrings("allowed")), row.getString("url"), secret))
                .orElse(new WebhookView(List.of(), null, null));
    }
}
