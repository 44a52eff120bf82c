package org.claimgate.eligibility.directory;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.eligibility.storage.ReadAudit;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.internal.RemoteDirectory;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The directory for the jobs that answer batch inquiries. Their side is {@link RemoteDirectory}. */
@Path("/internal/directory")
@RolesAllowed(Roles.SERVICE)
@Consumes(MediaType.APPLICATION_JSON)
public class InternalDirectoryRoutes {

    private final Directories directories;
    private final Partners partners;
    private final Callers callers;
    private final Documents documents;
    private final ReadAudit audit;

    InternalDirectoryRoutes(
            Directories directories, Partners partners, Callers callers, Documents documents, ReadAudit audit) {
        this.directories = directories;
        this.partners = partners;
        this.callers = callers;
        this.documents = documents;
        this.audit = audit;
    }

    @POST
    @Path("loaded")
    @Operation(hidden = true)
    public Set<Registry> loaded() {
        return directories.loaded();
    }

    @POST
    @Path("members")
    @Operation(hidden = true)
    public MemberMatches members(
            @RestQuery @Nullable String partner, @RestQuery @Nullable String usage, InputStream body)
            throws IOException {
        List<MemberSearch> searches = chunk(documents.posted(body, MemberSearch[].class));
        return ask(partner, "member.search", directory -> directory.members(usage(usage), searches));
    }

    @POST
    @Path("claims")
    @Operation(hidden = true)
    public List<List<TrackedClaim>> claims(
            @RestQuery @Nullable String partner, @RestQuery @Nullable String usage, InputStream body)
            throws IOException {
        List<ClaimSearch> searches = chunk(documents.posted(body, ClaimSearch[].class));
        return ask(partner, "claim.search", directory -> directory.claims(usage(usage), searches));
    }

    @POST
    @Path("providers")
    @Operation(hidden = true)
    public List<Provider> providers(@RestQuery @Nullable String partner, InputStream body) throws IOException {
        List<String> ids = chunk(documents.posted(body, String[].class));
        return ask(partner, "provider.search", directory -> directory.providers(ids));
    }

    @POST
    @Path("payers")
    @Operation(hidden = true)
    public List<Payer> payers(@RestQuery @Nullable String partner, InputStream body) throws IOException {
        List<String> ids = chunk(documents.posted(body, String[].class));
        return ask(partner, "payer.search", directory -> directory.payers(ids));
    }

    private <T> T ask(@Nullable String partnerId, String action, Function<Directory, T> question) {
        String id = Parameters.text("partner", partnerId);
        if (id == null) {
            throw Parameters.bad("partner", "the id of a partner");
        }
        Partner partner = partners.byId(id).await().indefinitely().orElseThrow(() -> Problem.notFound("partner"));
        Directories.Visit visit = directories.open(partner);
        T answer = question.apply(visit);
        Caller service = callers.await();
        audit.record(new Caller(service.name(), service.roles(), partner), action, visit.seen())
                .await()
                .indefinitely();
        return answer;
    }

    private static Usage usage(@Nullable String label) {
        return Optional.ofNullable(Parameters.usage(label))
                .orElseThrow(() -> Parameters.bad("usage", "test or production"));
    }

    private static <T> List<T> chunk(T[] questions) {
        List<T> chunk = Arrays.asList(questions);
        if (chunk.size() > Directory.CHUNK || chunk.contains(null)) {
            throw Problem.badRequest(
                    "bad-json", "The body must be a list of at most " + Directory.CHUNK + " questions.");
        }
        return chunk;
    }
}
