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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.Partner;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.form.Choice;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.page.Pages;
import org.claimgate.portal.session.Roles;

/** A form made of whatever preferences a pack offers. */
@Path("/portal/preferences")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
@Produces(MediaType.TEXT_HTML)
public class PreferencePages {
    private static final int FEW_CHOICES = 8;

    private final Api api;
    private final Owners owners;

    /** What a pack offers, and what holds for the partner. */
    public record Offer(String timeZone, List<Offered> offered, Map<String, List<String>> chosen) {

        public List<String> sections() {
            return offered.stream().map(Offered::section).distinct().toList();
        }

        public List<Offered> under(String section) {
            return offered.stream().filter(one -> one.section().equals(section)).toList();
        }
    }

    /** One preference. */
    public record Offered(
            String id, String title, String section, List<Value> choices, List<String> defaults, boolean several) {

        /** Its name in the form, where a pack's id for it could meet one of ours. */
        public String field() {
            return "choose-" + id;
        }

        public List<Choice> options() {
            return choices.stream()
                    .map(one -> new Choice(one.id(), one.title()))
                    .toList();
        }

        public boolean crowded() {
            return choices.size() > FEW_CHOICES;
        }
    }

    /** One of its choices. */
    public record Value(String id, String title) {}

    @CheckedTemplate(basePath = "delivery")
    static class Templates {
        static native TemplateInstance preferences(Form form, List<Choice> packs, Offer offer);
    }

    PreferencePages(Api api, Owners owners) {
        this.api = api;
        this.owners = owners;
    }

    @GET
    public TemplateInstance show(UriInfo address) {
        Form form = Form.of(address);
        Offer offer = api.get(source(form)).as(Offer.class);
        offer.offered().forEach(one -> form.setAll(one.field(), offer.chosen().getOrDefault(one.id(), List.of())));
        return page(form, offer);
    }

    /** Only what differs from the default is saved, so the rest goes on following the pack. */
    @POST
    public Response save(Form form) {
        Address source = source(form);
        Offer offer = api.get(source).as(Offer.class);
        Map<String, List<String>> chosen = offer.offered().stream()
                .filter(one -> !form.has("reset", "true"))
                .filter(one -> !Set.copyOf(form.all(one.field())).equals(Set.copyOf(one.defaults())))
                .collect(Collectors.toMap(Offered::id, one -> form.all(one.field())));
        try {
            api.put(source, Map.of("chosen", chosen)).discard();
        } catch (Refusal refusal) {
            form.reject(refusal);
            return Pages.show(400, page(form, offer));
        }
        return Pages.redirect(
                form.query(Address.of("/portal/preferences"), "partner", "pack").with("saved", true));
    }

    private Address source(Form form) {
        Partner owner = owners.of(form);
        if (!owner.packs().contains(form.value("pack"))) {
            form.set("pack", owner.packs().stream().findFirst().orElse(null));
        }
        return form.query(Address.of("/v1/partners/{}/preferences", owner.id()), "pack");
    }

    private TemplateInstance page(Form form, Offer offer) {
        List<Choice> packs =
                owners.of(form).packs().stream().map(id -> new Choice(id, id)).toList();
        return Templates.preferences(form, packs, offer);
    }
}
