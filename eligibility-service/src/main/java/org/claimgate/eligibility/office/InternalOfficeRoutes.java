package org.claimgate.eligibility.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.eligibility.directory.Directories;
import org.claimgate.eligibility.storage.ReadAudit;
import org.claimgate.engine.pack.Packs;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.office.OperationCall;
import org.claimgate.platform.office.OperationRuns;
import org.claimgate.platform.office.RemoteCounter;
import org.claimgate.platform.upload.Upload;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What validation passes on for a pack with a teller: the records of its files, and the calls of its operations. */
@Path("/internal")
@RolesAllowed(Roles.SERVICE)
@Consumes(MediaType.WILDCARD)
public class InternalOfficeRoutes {
    private final Packs packs;
    private final Partners partners;
    private final Callers callers;
    private final Directories directories;
    private final Counters counters;
    private final OperationRuns runs;
    private final ReadAudit audit;
    private final ObjectMapper json;

    InternalOfficeRoutes(
            Packs packs,
            Partners partners,
            Callers callers,
            Directories directories,
            Counters counters,
            OperationRuns runs,
            ReadAudit audit,
            ObjectMapper json) {
        this.packs = packs;
        this.partners = partners;
        this.callers = callers;
        this.directories = directories;
        this.counters = counters;
        this.runs = runs;
        this.audit = audit;
        this.json = json;
    }

    /** Its other side is {@link RemoteCounter}. */
    @POST
    @Path("counter")
    @Operation(hidden = true)
    public List<Map<String, Object>> serve(InputStream body) throws IOException {
        RemoteCounter.Chunk chunk = json.readValue(body, RemoteCounter.Chunk.class);
        ReceivedFile file = chunk.file();
        Partner partner = partners.byId(file.sender().partner())
                .await()
                .indefinitely()
                .orElseThrow(() -> Problem.notFound("partner"));
        Caller service = callers.await();
        Directories.Visit directory = directories.open(partner);
        try {
            return counters
                    .open(file.packIn(packs), file.forEngine(), directory)
                    .serve(
                            chunk.usage(),
                            chunk.records().stream()
                                    .map(RemoteCounter.Queued::toRecord)
                                    .toList())
                    .stream()
                    .map(decision -> decision.toFields().toMap())
                    .toList();
        } finally {
            auditSearches(new Caller(service.name(), service.roles(), partner), directory);
        }
    }

    @POST
    @Path("operations")
    @Operation(hidden = true)
    public Response call(InputStream body) throws IOException {
        // Validation has held the file to its limit.
        try (Upload whole = Upload.of(body, Long.MAX_VALUE)) {
            InputStream bytes = whole.open();
            OperationCall call = OperationCall.read(bytes, json);
            Optional<Directories.Visit> directory = call.partner().map(directories::open);
            Response answer = runs.run(call, bytes, directory.orElse(null));
            directory.ifPresent(visit -> auditSearches(call.caller(), visit));
            return answer;
        }
    }

    private void auditSearches(Caller caller, Directories.Visit directory) {
        if (!directory.seen().isEmpty()) {
            audit.record(caller, "member.search", directory.seen()).await().indefinitely();
        }
    }
}
