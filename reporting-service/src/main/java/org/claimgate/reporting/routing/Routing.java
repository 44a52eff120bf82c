package org.claimgate.reporting.routing;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Set;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Router;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.encryption.Encryption;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.internal.SubmissionFiles;

/**
 * Runs a pack's router within the job that answers a file. Its rows commit with that job, and its files are that job's
 * responses, so a request is handed on exactly once however often the job starts.
 */
@Singleton
public final class Routing {

    private final SubmissionFiles files;
    private final Encryption encryption;
    private final ObjectMapper json;
    private final Partners partners;
    private final Audit audit;
    private final MeterRegistry metrics;

    Routing(
            SubmissionFiles files,
            Encryption encryption,
            ObjectMapper json,
            Partners partners,
            Audit audit,
            MeterRegistry metrics) {
        this.files = files;
        this.encryption = encryption;
        this.json = json;
        this.partners = partners;
        this.audit = audit;
        this.metrics = metrics;
    }

    /** Does nothing under a pack that does not route. */
    public void run(
            Tx tx, ReceivedFile file, Pack pack, Results results, Responding responding, Router.Mailboxes mailboxes)
            throws IOException {
        Router router = pack.router().orElse(null);
        Usage usage = results.usage().orElse(null);
        if (router == null || usage == null) {
            return;
        }
        StoredRoutes log = new StoredRoutes(
                tx, file, usage, responding.now().toInstant(), new Seals(tx, encryption, json), this::providersOf);
        Router.Work work =
                new Router.Work(() -> pack.unpack(files.original(file.id())), results, responding, log, mailboxes);
        router.forward(work);
        // A reprocessed file's answers have been passed on already, and a check must not be posted twice.
        if (file.reprocesses() == null && file.sender().permissions().contains(Sender.PAYER)) {
            router.match(work);
        }
        log.flush();
        audit.record(tx, file, "submission.route");
        tx.afterCommit(() -> metrics.counter("claimgate.routing.unmatched").increment((double) log.misses()));
    }

    private Set<String> providersOf(String partner) {
        return partners.byId(partner)
                .await()
                .indefinitely()
                .map(Partner::providers)
                .orElse(Set.of());
    }
}
