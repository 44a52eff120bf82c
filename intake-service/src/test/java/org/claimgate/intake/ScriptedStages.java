package org.claimgate.intake;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.FileEvent;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.event.SubmissionReceived;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.platform.internal.SubmissionFiles;
import org.claimgate.platform.job.Job;
import org.claimgate.platform.job.JobHandler;
import org.claimgate.platform.job.Jobs;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * The three later stages, on the real job runner and internal routes. Validation accepts one record for each byte, and
 * reporting answers with the file itself and a note. A test scripts what happens at the end of a partner's runs.
 */
@Singleton
public class ScriptedStages {

    /** Runs after a stage's work and before its commit. It may wait or throw. */
    public interface Script {
        void run(Stage stage, Job<?> job, Tx tx);
    }

    private final Map<String, Script> scripts = new ConcurrentHashMap<>();
    private final Jobs jobs;
    private final Outbox outbox;
    private final SubmissionFiles files;

    ScriptedStages(Jobs jobs, Outbox outbox, SubmissionFiles files) {
        this.jobs = jobs;
        this.outbox = outbox;
        this.files = files;
    }

    public void script(String partner, Script script) {
        scripts.put(partner, script);
    }

    @Incoming("to-validate")
    Uni<Void> onSubmission(String message) {
        return jobs.record(validation(), message);
    }

    @Incoming("to-answer")
    Uni<Void> onVerdict(String message) {
        return jobs.record(reporting(), message).chain(() -> jobs.record(eligibility(), message));
    }

    @Produces
    @Singleton
    JobHandler<SubmissionReceived> validation() {
        return new Scripted<>(Stage.VALIDATION, SubmissionReceived.class, scripts, (job, tx) -> {
            try (InputStream file = files.original(job.submission().id())) {
                long size = file.transferTo(OutputStream.nullOutputStream());
                Status status = size == 0 ? Status.REJECTED : Status.ACCEPTED;
                outbox.add(
                        tx,
                        new VerdictReached(
                                        job.submission(), status, Counts.of(size, size), Usage.TEST, List.of("claim"))
                                .posted("3+scripted", 1));
            }
        });
    }

    @Produces
    @Singleton
    JobHandler<VerdictReached> reporting() {
        return new Scripted<>(Stage.REPORTING, VerdictReached.class, scripts, (job, tx) -> {
            ResponseSink mailbox = files.mailboxes(job).of(job.event().partner());
            String name = job.submission().filename();
            try (InputStream file = files.original(job.submission().id());
                    OutputStream echo = mailbox.open(new Response(name + ".999", "999", "application/edi-x12"))) {
                file.transferTo(echo);
            }
            try (OutputStream note = mailbox.open(new Response(name + ".277", "277ca", "text/plain"))) {
                note.write(("attempt " + job.attempt()).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    @Produces
    @Singleton
    JobHandler<VerdictReached> eligibility() {
        return new Scripted<>(Stage.ELIGIBILITY, VerdictReached.class, scripts, (job, tx) -> {});
    }

    private interface Work<E extends FileEvent> {
        void run(Job<E> job, Tx tx) throws IOException;
    }

    private record Scripted<E extends FileEvent>(
            Stage stage, Class<E> eventType, Map<String, Script> scripts, Work<E> work) implements JobHandler<E> {

        @Override
        public void run(Job<E> job, Tx tx) throws IOException {
            work.run(job, tx);
            scripts.getOrDefault(job.event().partner(), (a, b, c) -> {}).run(stage, job, tx);
        }
    }
}
