package org.claimgate.intake.preference;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.mailbox.Preference;
import org.claimgate.engine.pack.Pack;
import org.claimgate.intake.partner.PartnerAccess;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.http.JsonBody;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A partner's preferences for one of its packs. A change holds for the files that arrive after it. */
@Path("/v1/partners/{id}/preferences")
@RolesAllowed({Roles.SUBMITTER, Roles.ADMIN})
public class PreferenceRoutes {

    /**
     * What a pack offers, and what holds for the partner.
     *
     * @param timeZone of the hours of delivery
     * @param chosen by preference, defaults included
     */
    @RegisterForReflection(targets = {PreferencesView.class, Preference.class, Preference.Choice.class})
    public record PreferencesView(
            String pack, String timeZone, List<Preference> offered, Map<String, List<String>> chosen) {}

    /** The partner's choices by preference. One that is left out has its default. */
    @RegisterForReflection
    public record ChosenPreferences(@Nullable Map<String, @Nullable List<String>> chosen) {}

    private final PartnerAccess partners;
    private final PartnerChoices choices;
    private final PackChoice packs;
    private final Database database;
    private final Audit audit;
    private final ObjectMapper json;

    PreferenceRoutes(
            PartnerAccess partners,
            PartnerChoices choices,
            PackChoice packs,
            Database database,
            Audit audit,
            ObjectMapper json) {
        this.partners = partners;
        this.choices = choices;
        this.packs = packs;
        this.database = database;
        this.audit = audit;
        this.json = json;
    }

    @GET
    @RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "Read a partner's preferences, and what it can choose")
    public PreferencesView read(@RestPath String id, @RestQuery @Nullable String pack) {
        Pack named = enrolledPack(partners.to(id), pack);
        return view(
                named,
                database.transaction(tx -> choices.current(tx, id, named.info().id())));
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a partner's preferences")
    @RequestBody(content = @Content(schema = @Schema(implementation = ChosenPreferences.class)))
    public PreferencesView replace(@RestPath String id, @RestQuery @Nullable String pack, InputStream body)
            throws IOException {
        PartnerAccess.Access access = partners.to(id);
        Pack named = enrolledPack(access, pack);
        Map<String, @Nullable List<String>> given =
                JsonBody.read(json, body, ChosenPreferences.class).chosen();
        if (given == null) {
            throw bad("The body needs \"chosen\", with a list of values for each preference.");
        }
        Map<String, List<String>> chosen = new TreeMap<>();
        given.forEach((preference, values) -> chosen.put(preference, checked(named, preference, values)));
        return save(access, named, chosen);
    }

    @DELETE
    @Operation(summary = "Put a partner's preferences back to the pack's defaults")
    public PreferencesView reset(@RestPath String id, @RestQuery @Nullable String pack) {
        PartnerAccess.Access access = partners.to(id);
        return save(access, enrolledPack(access, pack), Map.of());
    }

    private PreferencesView save(PartnerAccess.Access access, Pack pack, Map<String, List<String>> chosen) {
        return database.transaction(tx -> {
            choices.save(tx, access.id(), pack.info().id(), chosen);
            audit.record(tx, access.caller(), "preferences.write", access.id());
            return view(pack, chosen);
        });
    }

    private Pack enrolledPack(PartnerAccess.Access access, @Nullable String id) {
        Pack pack = packs.named(id);
        if (!access.partner().packs().contains(pack.info().id())) {
            throw Parameters.bad(
                    "pack",
                    "one of the partner's: "
                            + String.join(", ", access.partner().packs()));
        }
        return pack;
    }

    private static List<String> checked(Pack pack, String id, @Nullable List<String> values) {
        List<Preference> offered = pack.mailbox().preferences().all();
        Preference preference = pack.mailbox()
                .preferences()
                .find(id)
                .orElseThrow(() -> bad("The preferences of the pack "
                        + pack.info().id() + " are: "
                        + offered.stream().map(Preference::id).collect(Collectors.joining(", ")) + "."));
        if (values == null || values.stream().anyMatch(Objects::isNull)) {
            throw bad("Give a list of values for " + id + ", or leave it out for its default.");
        }
        List<String> distinct = values.stream().distinct().toList();
        preference.refusal(distinct).ifPresent(cause -> {
            throw bad(cause);
        });
        return distinct;
    }

    private static PreferencesView view(Pack pack, Map<String, List<String>> chosen) {
        MailboxRules rules = pack.mailbox();
        return new PreferencesView(
                pack.info().id(),
                rules.zone().equals(ZoneOffset.UTC) ? "UTC" : rules.zone().getId(),
                rules.preferences().all(),
                rules.preferences().of(chosen).values());
    }

    private static Problem bad(String detail) {
        return Problem.badRequest("bad-preference", detail);
    }
}
