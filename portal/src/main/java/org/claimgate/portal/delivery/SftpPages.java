package org.claimgate.portal.delivery;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.api.Reply;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.page.Pages;
import org.claimgate.portal.session.Roles;
import org.jspecify.annotations.Nullable;

/** Where a partner connects, and its password and keys. A password is never written back into a page. */
@Path("/portal/sftp")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
@Produces(MediaType.TEXT_HTML)
public class SftpPages {
    private final Api api;
    private final Owners owners;

    /** How a partner logs in. */
    public record Login(
            @Nullable Server server,
            List<User> users,
            @Nullable Instant passwordSetAt,
            @Nullable Instant lockedUntil,
            List<Key> keys) {}

    /** Where it connects. */
    public record Server(String host, int port, List<String> fingerprints) {}

    /** Its user name for one pack. */
    public record User(String username, String pack, List<String> inbound, String outbound) {}

    /** One of its public keys. */
    public record Key(String line, String fingerprint) {}

    @CheckedTemplate(basePath = "delivery")
    static class Templates {
        static native TemplateInstance sftp(Form form, Login login);
    }

    SftpPages(Api api, Owners owners) {
        this.api = api;
        this.owners = owners;
    }

    @GET
    public TemplateInstance show(UriInfo address) {
        return page(Form.of(address));
    }

    @POST
    @Path("password")
    public Response setPassword(Form form) {
        if (!form.value("password").equals(form.value("again"))) {
            form.reject("again", "The two passwords differ.");
        }
        return change(form, "password", address -> api.put(address, Map.of("password", form.value("password"))));
    }

    @POST
    @Path("no-password")
    public Response removePassword(Form form) {
        return change(form, "password", api::delete);
    }

    @POST
    @Path("unlock")
    public Response unlock(Form form) {
        return change(form, "lock", api::delete);
    }

    @POST
    @Path("keys")
    public Response setKeys(Form form) {
        List<String> keys =
                form.value("keys").lines().filter(line -> !line.isBlank()).toList();
        return change(form, "keys", address -> api.put(address, Map.of("keys", keys)));
    }

    private Response change(Form form, String part, Function<Address, Reply> call) {
        Address address = Address.of("/v1/partners/{}/sftp/{}", owners.of(form).id(), part);
        try {
            if (form.isValid()) {
                call.apply(address).discard();
                return Pages.redirect(
                        form.query(Address.of("/portal/sftp"), "partner").with("saved", true));
            }
        } catch (Refusal refusal) {
            form.reject(refusal);
        }
        return Pages.show(400, page(form));
    }

    private TemplateInstance page(Form form) {
        Login login = api.get(Address.of("/v1/partners/{}/sftp", owners.of(form).id()))
                .as(Login.class);
        if (form.all("keys").isEmpty()) {
            form.set("keys", login.keys().stream().map(Key::line).collect(Collectors.joining("\n")));
        }
        return Templates.sftp(form, login);
    }
}
