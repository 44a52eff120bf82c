package org.claimgate.platform.office;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.http.Downloads;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.upload.Upload;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs an operation in a transaction of its own, with its audit row, and makes the answer. It blocks. */
@Singleton
public final class OperationRuns {
    private final Packs packs;
    private final Offices offices;
    private final Audit audit;
    private final Places places;

    OperationRuns(
            Packs packs,
            Offices offices,
            Audit audit,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int connections) {
        this.packs = packs;
        this.offices = offices;
        this.audit = audit;
        this.places = new Places(connections / 5, Duration.ofSeconds(30));
    }

    /** @param file has arrived in full, so that a slow sender holds no connection */
    public Response run(OperationCall call, InputStream file, @Nullable Directory directory) {
        Pack pack = packs.find(call.pack()).orElseThrow(() -> Problem.notFound("pack"));
        Duties duties = pack.duties();
        Operation operation = duties.operation(call.operation()).orElseThrow(() -> Problem.notFound("operation"));
        Operator operator = call.operator();
        return places.within(() -> offices.transaction(tx -> {
            Office office = offices.open(tx, pack, call.usage(), directory);
            Outcome outcome = operation.call(operator, call.input(), file, duties.zone(), office);
            audit.record(tx, call.caller(), "operation.call", subject(pack, operation, call.usage()));
            return outcome.download().isPresent()
                    ? spooled(outcome.download().get())
                    : Response.ok(OutcomeView.of(outcome, duties, operator), MediaType.APPLICATION_JSON_TYPE)
                            .build();
        }));
    }

    static String subject(Pack pack, Operation operation, Usage usage) {
        return pack.info().id() + "/" + usage.label() + "/" + operation.name();
    }

    /** It is written while the register can be read, and sent once the connection has gone back. */
    private static Response spooled(Outcome.Download download) throws IOException {
        List<Upload> written = new ArrayList<>();
        try (OutputStream out = Upload.collect(written::add)) {
            download.content().writeTo(out);
        } catch (IOException | RuntimeException e) {
            written.forEach(Upload::close);
            throw e;
        }
        Upload bytes = written.get(0);
        StreamingOutput body = out -> {
            try (bytes) {
                bytes.writeTo(out);
            }
        };
        return Response.ok(body, download.response().mediaType())
                .header("Content-Length", bytes.size())
                .header(
                        "Content-Disposition",
                        Downloads.attachment(download.response().name()))
                .build();
    }
}
