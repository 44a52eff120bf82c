package org.claimgate.validation.judging;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.Stage;
import org.claimgate.platform.event.SubmissionReceived;
import org.claimgate.platform.event.VerdictReached;
import org.claimgate.platform.internal.RemoteDirectory;
import org.claimgate.platform.internal.Services;
import org.claimgate.platform.internal.SubmissionFiles;
import org.claimgate.platform.job.Job;
import org.claimgate.platform.job.JobHandler;
import org.claimgate.platform.job.Jobs;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.RemoteCounter;
import org.claimgate.validation.codeset.CurrentCodeSets;
import org.claimgate.validation.handover.HandOvers;
import org.claimgate.validation.ledger.Blocks;
import org.claimgate.validation.ledger.StoredLedger;
import org.claimgate.validation.verdict.Findings;
import org.claimgate.validation.verdict.Verdicts;
import org.claimgate.validation.view.Bookmarks;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Judges a submission. The verdict, findings, ledger and event commit together with the job's end. */
@Singleton
final class ValidationJob implements JobHandler<SubmissionReceived> {

    private final Jobs jobs;
    private final Packs packs;
    private final SubmissionFiles files;
    private final Services services;
    private final CurrentCodeSets codeSets;
    private final Verdicts verdicts;
    private final Findings findings;
    private final HandOvers handOvers;

    private final Blocks blocks;
    private final Offices offices;
    private final Audit audit;
    private final Outbox outbox;
    private final MeterRegistry metrics;

    ValidationJob(
            Jobs jobs,
            Packs packs,
            SubmissionFiles files,
            Services services,
            CurrentCodeSets codeSets,
            Verdicts verdicts,
            Findings findings,
            HandOvers handOvers,
            Blocks blocks,
            Offices offices,
            Audit audit,
            Outbox outbox,
            MeterRegistry metrics) {
        this.jobs = jobs;
        this.packs = packs;
        this.files = files;
        this.services = services;
        this.codeSets = codeSets;
        this.verdicts = verdicts;
        this.findings = findings;
        this.handOvers = handOvers;

        this.blocks = blocks;
        this.offices = offices;
        this.audit = audit;
        this.outbox = outbox;
        this.metrics = metrics;
    }

    @Incoming("submissions")
    Uni<Void> onSubmission(String message) {
        return jobs.record(this, message);
    }

    @Override
    public Stage stage() {
        return Stage.VALIDATION;
    }

    @Override
    public Class<SubmissionReceived> eventType() {
        return SubmissionReceived.class;
    }

    @Override
    public void run(Job<SubmissionReceived> job, Tx tx) throws IOException {
        ReceivedFile file = job.submission();
        Pack pack = file.packIn(packs);
        StoredLedger ledger = new StoredLedger(tx, blocks, file);
        try (Results results = judge(tx, pack, file, ledger)) {
            long revision = ledger.finish();
            verdicts.store(tx, file, pack.info(), results, revision);
            Bookmarks.store(tx, file, entries -> findings.store(tx, file, results, entries));
            handOvers.afterVerdict(tx, file, pack, results, revision);
            audit.record(tx, file, "submission.judge");
            VerdictReached verdict =
                    VerdictReached.of(file, results).posted(pack.info().version(), revision);
            outbox.add(tx, verdict);
            tx.afterCommit(() -> count(verdict));
        }
    }

    private void count(VerdictReached verdict) {
        String pack = verdict.submission().pack();
        metrics.counter(
                        "claimgate.verdicts",
                        "pack",
                        pack,
                        "status",
                        verdict.status().label())
                .increment();
        metrics.counter("claimgate.records.judged", "pack", pack, "status", "accepted")
                .increment((double) verdict.counts().accepted());
        metrics.counter("claimgate.records.judged", "pack", pack, "status", "rejected")
                .increment((double) verdict.counts().rejected());
    }

    private Results judge(Tx tx, Pack pack, ReceivedFile file, StoredLedger ledger) throws IOException {
        if (file.size() > pack.info().maxFileBytes()) {
            return Steps.tooLarge(pack);
        }
        RemoteDirectory directory = new RemoteDirectory(services, file.sender().partner());
        Judging judging = Judging.of(file.forEngine())
                .with(codeSets.get())
                .withHistory(ledger.history())
                .withLedger(ledger)
                .withDirectory(directory)
                .withOffices(usage -> offices.open(tx, pack, usage, directory))
                .withCounter(new RemoteCounter(services, file))
                .keepingRecords();
        ReceivedFile.Original original = file.reprocesses();
        if (original != null) {
            Submission first = new Submission(
                    original.number(), file.filename(), original.receivedAt(), Submission.Mode.BATCH, file.sender());
            // A claim that came in time does not turn stale while it waits for an analyst.
            judging = judging.reprocessing(first).asOf(Judging.of(first).today());
        }
        try (InputStream bytes = files.original(file.id())) {
            return Steps.judge(pack, bytes, judging);
        }
    }
}
