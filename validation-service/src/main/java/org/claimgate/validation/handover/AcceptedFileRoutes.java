package org.claimgate.validation.handover;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.claimgate.engine.pack.Extractor;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.http.Downloads;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.internal.SubmissionFiles;
import org.claimgate.validation.ledger.AcceptedRecords;
import org.claimgate.validation.verdict.Verdicts;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;

/** A submission's file with only its accepted claims, written from the original each time that it is asked for. */
@Path("/v1/accepted-files/{submission}")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN, Roles.SERVICE})
public class AcceptedFileRoutes {

    private final Callers callers;
    private final Verdicts verdicts;
    private final AcceptedRecords ledger;
    private final Packs packs;
    private final SubmissionFiles files;
    private final Audit audit;

    AcceptedFileRoutes(
            Callers callers,
            Verdicts verdicts,
            AcceptedRecords ledger,
            Packs packs,
            SubmissionFiles files,
            Audit audit) {
        this.callers = callers;
        this.verdicts = verdicts;
        this.ledger = ledger;
        this.packs = packs;
        this.files = files;
        this.audit = audit;
    }

    @GET
    @Operation(summary = "Download a submission's file with only the claims that stand as accepted")
    @APIResponse(responseCode = "200", description = "The 837", content = @Content(mediaType = "application/edi-x12"))
    public Response file(@RestPath String submission) throws IOException {
        Caller caller = callers.await();
        ReceivedFile file = verdicts.file(caller, Parameters.id("submission", submission));
        Pack pack = packs.find(file.pack())
                .orElseThrow(
                        () -> Problem.unavailable("The pack " + file.pack() + " is not installed in this service."));
        Extractor extractor = pack.extractor()
                .orElseThrow(() -> Problem.conflict(
                        "no-accepted-file",
                        "The pack " + file.pack() + " writes no such file. Its accepted records are at /v1/records."));
        if (!ledger.anyAccepted(file.forEngine(), extractor::takes)) {
            throw Problem.conflict(
                    "nothing-accepted",
                    "The submission holds no accepted claim that such a file can hold. All its records are at /v1/records.");
        }
        Predicate<JudgedRecord> kept = ledger.standing(file.forEngine());
        audit.record(caller, "submission.accepted-file", file.id().toString())
                .await()
                .indefinitely();
        StreamingOutput body = out -> {
            try (Results results = verdicts.open(file.id());
                    InputStream original = pack.unpack(files.original(file.id()))) {
                extractor.write(original, results, kept, out);
            }
        };
        return Response.ok(body, extractor.mediaType())
                .header("Content-Disposition", Downloads.attachment(file.id() + "." + extractor.extension()))
                .build();
    }
}
