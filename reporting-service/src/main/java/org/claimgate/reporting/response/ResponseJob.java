package org.claimgate.reporting.response;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.ZonedDateTime;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.routing.Router;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.platform.internal.RemoteDirectory;
import org.claimgate.platform.internal.Services;
import org.claimgate.platform.internal.SubmissionFiles;
import org.claimgate.platform.job.Job;
import org.claimgate.platform.job.JobHandler;
import org.claimgate.platform.job.Jobs;
import org.claimgate.reporting.report.Summaries;
import org.claimgate.reporting.routing.Routing;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Answers a judged submission. Intake shows only the responses of the attempt whose transaction commits. */
@Singleton
final class ResponseJob implements JobHandler<VerdictReached> {

    private final Jobs jobs;
    private final Packs packs;
    private final SubmissionFiles files;
    private final Services services;
    private final Summaries summaries;
    private final Routing routing;
    private final Database database;
    private final Audit audit;
    private final Clock clock;

    ResponseJob(
            Jobs jobs,
            Packs packs,
            SubmissionFiles files,
            Services services,
            Summaries summaries,
            Routing routing,
            Database database,
            Audit audit,
            Clock clock) {
        this.jobs = jobs;
        this.packs = packs;
        this.files = files;
        this.services = services;
        this.summaries = summaries;
        this.routing = routing;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    @Incoming("verdicts")
    Uni<Void> onVerdict(String message) {
        return jobs.record(this, message);
    }

    @Override
    public Stage stage() {
        return Stage.REPORTING;
    }

    @Override
    public Class<VerdictReached> eventType() {
        return VerdictReached.class;
    }

    @Override
    public void run(Job<VerdictReached> job, Tx tx) throws IOException {
        ReceivedFile file = job.submission();
        Pack pack = file.packIn(packs);
        try (Results results = files.results(file.id())) {
            Responding responding = new Responding(
                    file.forEngine(),
                    ZonedDateTime.now(clock),
                    new ControlNumbers(tx),
                    new RemoteDirectory(services, file.sender().partner()),
                    new NameSequences(database));
            Router.Mailboxes mailboxes = files.mailboxes(job);
            pack.respond(results, responding, mailboxes.of(file.sender().partner()));
            routing.run(tx, file, pack, results, responding, mailboxes);
            summaries.store(tx, job.event(), results);
            audit.record(tx, file, "submission.answer");
        }
    }
}
