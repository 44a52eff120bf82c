package org.claimgate.portal.programme;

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
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.claimgate.portal.api.Address;
import org.claimgate.portal.api.Api;
import org.claimgate.portal.api.Catalog;
import org.claimgate.portal.api.Pack;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.api.Reply;
import org.claimgate.portal.api.Upload;
import org.claimgate.portal.form.Form;
import org.claimgate.portal.page.Pages;
import org.claimgate.portal.session.Roles;
import org.claimgate.portal.session.Visitor;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The programmes, a form for each operation, and its outcome. Values are always posted, since they may be patient data. */
@Path("/portal/programmes")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
@Produces(MediaType.TEXT_HTML)
public class ProgrammePages {
    private final Api api;
    private final Catalog catalog;
    private final Visitor visitor;
    private final Clock clock;

    @CheckedTemplate(basePath = "programme")
    static class Templates {
        static native TemplateInstance list(List<Programme> programmes);

        static native TemplateInstance one(Programme programme);

        static native TemplateInstance form(Entry entry);

        static native TemplateInstance outcome(Entry entry, Shown outcome);

        static native TemplateInstance uploaded(Entry entry, @Nullable Shown outcome);
    }

    ProgrammePages(Api api, Catalog catalog, Visitor visitor, Clock clock) {
        this.api = api;
        this.catalog = catalog;
        this.visitor = visitor;
        this.clock = clock;
    }

    @GET
    public TemplateInstance list() {
        return Templates.list(catalog.packs().stream()
                .map(this::programme)
                .filter(one -> !one.operations().isEmpty())
                .toList());
    }

    @GET
    @Path("{pack}")
    public TemplateInstance one(@RestPath String pack) {
        return Templates.one(programme(catalog.pack(pack)));
    }

    @GET
    @Path("{pack}/{name}")
    public TemplateInstance form(@RestPath String pack, @RestPath String name) {
        return Templates.form(entry(pack, name, DoneForms.named(new Form())));
    }

    @POST
    @Path("{pack}/{name}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Produces(MediaType.WILDCARD)
    public Response call(
            @RestPath String pack,
            @RestPath String name,
            @RestCookie(DoneForms.COOKIE) @Nullable String cookie,
            Form form) {
        Entry entry = entry(pack, name, form);
        if (form.has(Step.FILL, "true") || entry.operation().takesFile()) {
            DoneForms.named(form);
            return Pages.show(Templates.form(entry));
        }
        DoneForms done = DoneForms.of(cookie);
        if (done.has(form)) {
            return Pages.show(Templates.outcome(entry, Shown.repeated()));
        }
        Map<String, String> input = entry.read(clock);
        if (form.isValid()) {
            try {
                Response answer = answer(api.post(entry.route(), input), entry, Templates::outcome);
                return entry.operation().readsOnly()
                        ? answer
                        : Response.fromResponse(answer).cookie(done.with(form)).build();
            } catch (Refusal refusal) {
                entry.reject(refusal);
            }
        }
        return Pages.show(422, Templates.form(entry));
    }

    @POST
    @Path("{pack}/{name}")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Produces(MediaType.WILDCARD)
    public Response upload(@RestPath String pack, @RestPath String name, HttpHeaders headers, InputStream body)
            throws IOException {
        Entry entry =
                entry(pack, name, Form.parse(Objects.requireNonNullElse(headers.getHeaderString("Form-Fields"), "")));
        Upload file = Upload.of(headers, body);
        Address route = entry.route();
        for (Map.Entry<String, String> value : entry.read(clock).entrySet()) {
            route = route.with(value.getKey(), value.getValue());
        }
        if (entry.form().isValid()) {
            try {
                return answer(api.upload(route, file, Map.of()), entry, Templates::uploaded);
            } catch (Refusal refusal) {
                entry.reject(refusal);
            }
        } else {
            file.discard();
        }
        return Pages.show(Templates.uploaded(entry, null));
    }

    private static Response answer(Reply reply, Entry entry, BiFunction<Entry, Shown, TemplateInstance> page) {
        return reply.isDownload()
                ? reply.download()
                : Pages.show(page.apply(entry, Shown.of(reply.as(Outcome.class), entry)));
    }

    private Entry entry(String pack, String name, Form form) {
        Programme programme = programme(catalog.pack(pack));
        List<String> usages = visitor.isStaff()
                ? List.of("production", "test")
                : catalog.own().usages();
        if (usages.size() == 1) {
            form.set(Entry.USAGE, usages.get(0));
        }
        return new Entry(programme, programme.operation(name), form, usages.size() > 1);
    }

    private Programme programme(Pack pack) {
        return new Programme(
                pack,
                api.get(Address.of("/v1/packs/{}/operations", pack.id()))
                        .page(Operation.class)
                        .items());
    }
}
