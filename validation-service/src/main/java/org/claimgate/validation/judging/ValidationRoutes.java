package org.claimgate.validation.judging;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.quarkus.resteasy.reactive.server.Closer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsJson;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.http.PackChoice;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.internal.RemoteDirectory;
import org.claimgate.platform.internal.Services;
import org.claimgate.platform.upload.PostedFile;
import org.claimgate.validation.codeset.CurrentCodeSets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Judges a posted file as a submission of the caller would be, but without history or the ledger, and keeps nothing. */
@Path("/v1/validations")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
public class ValidationRoutes {

    private static final int PATIENCE_SECONDS = 30;
    private static final JsonFactory JSON = new JsonFactory();

    /** More at once would finish no sooner, and would take the memory that submissions need. */
    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

    private final Callers callers;
    private final PackChoice packs;
    private final CurrentCodeSets codeSets;
    private final Services services;
    private final Audit audit;
    private final Clock clock;

    ValidationRoutes(
            Callers callers, PackChoice packs, CurrentCodeSets codeSets, Services services, Audit audit, Clock clock) {
        this.callers = callers;
        this.packs = packs;
        this.codeSets = codeSets;
        this.services = services;
        this.audit = audit;
        this.clock = clock;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Judge a file, sent as the body or in a multipart form, and keep nothing of it")
    @APIResponse(
            responseCode = "200",
            description = "The verdict and every finding",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "Judgement")))
    public Response validate(
            @RestQuery @Nullable String pack,
            @RestQuery @Nullable String snip,
            @RestQuery @Nullable String asOf,
            @RestQuery @Nullable String filename,
            @RestQuery @Nullable String usage,
            @Context Closer afterResponse,
            HttpHeaders headers,
            InputStream body)
            throws IOException {
        Caller caller = callers.await();
        Pack chosen = packs.named(pack);
        int highestType =
                Parameters.number("snip", snip, 1, Judging.ALL_SNIP_TYPES).orElse(Judging.ALL_SNIP_TYPES);
        LocalDate today = Parameters.date("asOf", asOf).orElseGet(() -> LocalDate.now(clock));
        Optional<String> givenName = Optional.ofNullable(Parameters.text("filename", filename));

        try (PostedFile file = PostedFile.read(headers, body, chosen.info().maxFileBytes())) {
            audit.record(caller, "validation.run", chosen.info().id()).await().indefinitely();
            String name = givenName.orElse(Objects.requireNonNullElse(file.name(), ""));
            Judging judging = judging(caller, chosen, name, Parameters.usage(usage))
                    .asOf(today)
                    .upToSnip(highestType)
                    .with(codeSets.get());
            Results results = judgeInTurn(chosen, file, judging);
            afterResponse.add(results::close);
            return Response.ok(asJson(results), MediaType.APPLICATION_JSON_TYPE).build();
        }
    }

    /** A caller that could not submit under this pack gets what the command line gives. */
    private Judging judging(Caller caller, Pack pack, String filename, @Nullable Usage usage) {
        Partner partner = caller.partner();
        if (partner == null || !partner.packs().contains(pack.info().id())) {
            return Judging.of(Submission.offline(filename, clock.instant()));
        }
        Sender sender = caller.sender(pack.info().id(), usage);
        return Judging.of(new Submission(0, filename, clock.instant(), Submission.Mode.BATCH, sender))
                .withDirectory(new RemoteDirectory(services, partner.id()));
    }

    private Results judgeInTurn(Pack pack, PostedFile file, Judging judging) throws IOException {
        if (!gotTurn()) {
            throw Problem.unavailable("Too many files are being checked at once.");
        }
        try {
            return Steps.judge(pack, file.upload().open(), judging);
        } finally {
            turns.release();
        }
    }

    private boolean gotTurn() {
        try {
            return turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static StreamingOutput asJson(Results results) {
        return out -> {
            // Closing the generator after a failure would complete the JSON, and half a result would look whole.
            JsonGenerator json = JSON.createGenerator(out);
            json.writeStartObject();
            ResultsJson.writeMembers(results, json);
            json.writeEndObject();
            json.close();
        };
    }
}
