package org.claimgate.eligibility.office;

import jakarta.inject.Singleton;
import java.util.Objects;
import org.claimgate.eligibility.directory.Directories;
import org.claimgate.engine.office.Counter;
import org.claimgate.engine.office.Decision;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.office.Offices;
import org.claimgate.platform.office.Places;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Has tellers serve records, each in a transaction of its own with its audit row. */
@Singleton
public final class Counters {
    private final Offices offices;
    private final Audit audit;
    private final Places places;

    Counters(
            Offices offices,
            Audit audit,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int connections) {
        this.offices = offices;
        this.audit = audit;
        this.places = new Places(connections * 2 / 5, Database.PATIENCE);
    }

    public Counter open(Pack pack, Submission submission, Directories.Visit directory) {
        return (usage, records) -> records.stream()
                .map(record -> places.within(() -> serve(pack, submission, usage, record, directory)))
                .toList();
    }

    private Decision serve(
            Pack pack, Submission submission, Usage usage, JudgedRecord record, Directories.Visit directory) {
        boolean isOfFile = submission.number() != 0;
        return offices.turn(tx -> {
            Decision decision = Turn.take(pack, submission, record, offices.open(tx, pack, usage, directory));
            if (isOfFile && directory.wasUnavailable()) {
                // A pharmacy on the line can be told to try again. A file must wait, or that would be its verdict.
                throw new Unavailable("The directory is not answering.", null);
            }
            audit.record(
                    tx,
                    Objects.requireNonNull(submission.sender()).partner(),
                    "record.serve",
                    isOfFile
                            ? submission.recordId(record.number())
                            : pack.info().id());
            return decision;
        });
    }
}
