package org.claimgate.portal.record;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.Page;
import org.claimgate.portal.form.Choice;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.form.Typed;
import org.claimgate.portal.page.Pages;
import org.claimgate.portal.session.Roles;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Finding a record, and its page. A record's key is patient data, so it is posted and never in an address. */
@Path("/portal/records")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
@Produces(MediaType.TEXT_HTML)
public class RecordPages {
    private static final List<Choice> VIEWS = List.of(
            new Choice("open", "Still to be fixed"),
            new Choice("accepted", "Accepted"),
            new Choice("rejected", "Rejected"),
            new Choice("held", "Held"),
            new Choice("excluded", "Excluded"),
            new Choice("all", "All"));

    private final Api api;

    /** One step of a history: a version, an override, or what a later file did. */
    public record Step(
            Instant at,
            @Nullable Version version,
            @Nullable Decision override,
            @Nullable Change change) {}

    /** A version was undone, restored, retired or re-keyed by a submission. */
    public record Change(
            String record,
            String change,
            String by,
            @Nullable String fromKey,
            @Nullable String toKey) {}

    /** An analyst's override. */
    public record Decision(String from, String to, String by, String reason) {}

    private record Search(String key, @Nullable String submission) {}

    @CheckedTemplate(basePath = "record")
    static class Templates {
        static native TemplateInstance list(Form form, List<Choice> views, Page<Version> page);

        static native TemplateInstance found(Form form, Page<Version> page);

        static native TemplateInstance one(Version version, List<FieldGroup> groups, List<Step> history);
    }

    RecordPages(Api api) {
        this.api = api;
    }

    @GET
    public TemplateInstance list(UriInfo address) {
        Form form = Form.of(address);
        String view = Objects.requireNonNullElse(form.text("show"), form.text("submission") == null ? "open" : "all");
        Address query = form.query(Address.of("/v1/records"), "submission", "pack", "partner", "cursor")
                .with("limit", Page.ROWS);
        Address filtered = switch (view) {
            case "all" -> query;
            case "open" -> query.with("open", true);
            default -> query.with("standing", view);
        };
        return Templates.list(form.set("show", view), VIEWS, api.get(filtered).page(Version.class));
    }

    /** Takes the sender's own key, or the payer's claim number. */
    @POST
    @Path("search")
    public Response search(Form form) {
        String key = form.required("key", "Enter the claim's number.");
        Page<Version> page = form.isValid() ? withKey(form, key) : Page.empty();
        Optional<Version> only =
                page.items().size() == 1 ? Optional.of(page.items().get(0)) : Optional.empty();
        if (page.items().isEmpty() && Typed.id(key).matches("\\d{16}")) {
            only = api.find(Address.of("/v1/records/{}", Typed.id(key)), Version.class);
        }
        return only.map(version -> Pages.redirect(Address.of("/portal/records/{}", version.id())))
                .orElseGet(() -> Pages.show(Templates.found(form, page)));
    }

    @GET
    @Path("search")
    public Response searchAgain() {
        return Pages.redirect(Address.of("/portal/records"));
    }

    @GET
    @Path("{id}")
    public TemplateInstance one(@RestPath String id) {
        Version version = api.get(Address.of("/v1/records/{}", id)).as(Version.class);
        JsonNode fields = version.fields();
        return Templates.one(
                version,
                fields == null ? List.of() : FieldGroup.of(fields),
                api.all(Address.of("/v1/records/{}/history", id), Step.class));
    }

    /** The API's search is exact, so it is tried as typed, then trimmed, and then as an id would be written. */
    private Page<Version> withKey(Form form, String trimmed) {
        Address search = form.query(Address.of("/v1/records/search"), "cursor").with("limit", Page.ROWS);
        return Stream.of(form.value("key"), trimmed, Typed.id(trimmed))
                .distinct()
                .map(key -> api.post(search, new Search(key, form.text("submission")))
                        .page(Version.class))
                .filter(page -> !page.items().isEmpty())
                .findFirst()
                .orElse(Page.empty());
    }
}
