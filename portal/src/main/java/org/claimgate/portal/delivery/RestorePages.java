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
import java.time.Clock;
import java.util.Map;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.MailboxItem;
import org.claimgate.portal.api.Page;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.page.Pages;
import org.claimgate.portal.session.Roles;

/** Searches a partner's archive, and brings files back into its mailbox. */
@Path("/portal/restore")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
@Produces(MediaType.TEXT_HTML)
public class RestorePages {
    private static final int MOST_AT_ONCE = 50;

    private final Api api;
    private final Owners owners;
    private final Clock clock;

    @CheckedTemplate(basePath = "delivery")
    static class Templates {
        static native TemplateInstance restore(Form form, Page<MailboxItem> page);
    }

    RestorePages(Api api, Owners owners, Clock clock) {
        this.api = api;
        this.owners = owners;
        this.clock = clock;
    }

    @GET
    public TemplateInstance search(UriInfo address) {
        return page(Form.of(address));
    }

    @POST
    public Response restore(Form form) {
        if (form.all("id").isEmpty()) {
            form.reject("", "Tick the files that you want back.");
            return Pages.show(400, page(form));
        }
        try {
            api.post(
                            Address.of("/v1/mailbox/restorations"),
                            Map.of("ids", form.all("id"), "zip", form.has("zip", "true")))
                    .discard();
        } catch (Refusal refusal) {
            form.reject(refusal);
            return Pages.show(400, page(form));
        }
        return Pages.redirect(
                form.query(Address.of("/portal/restore"), "partner").with("restored", true));
    }

    private TemplateInstance page(Form form) {
        owners.of(form);
        Address query = form.query(Address.of("/v1/mailbox"), "partner", "filename", "kind", "cursor")
                .with("from", form.date("from", clock))
                .with("to", form.date("to", clock))
                .with("archived", true)
                .with("limit", MOST_AT_ONCE);
        return Templates.restore(form, api.get(query).page(MailboxItem.class));
    }
}
