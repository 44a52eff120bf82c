package org.claimgate.platform.office;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.office.Counter;
import org.claimgate.engine.office.Decision;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.internal.Services;

/** The teller in the eligibility service, for the job that judges a file. An outage makes the file wait. */
@RegisterForReflection(targets = {RemoteCounter.Chunk.class, RemoteCounter.Queued.class, Location.class})
public final class RemoteCounter implements Counter {
    public static final String PATH = "/internal/counter";

    /** Each record of a chunk waits for a commit of its own. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** The request. Its reply is the fields of a {@link Decision} for each record. */
    public record Chunk(ReceivedFile file, Usage usage, List<Queued> records) {}

    /**
     * An accepted record.
     *
     * @param content its findings so far and its fields, in the form in which a decision holds the same two
     */
    public record Queued(long number, String kind, String key, Location location, Map<String, Object> content) {
        static Queued of(JudgedRecord record) {
            Fields content = new Decision(record.findings(), List.of(), record.fields()).toFields();
            return new Queued(record.number(), record.kind(), record.key(), record.location(), content.toMap());
        }

        public JudgedRecord toRecord() {
            Decision soFar = Decision.of(Fields.of(content));
            return new JudgedRecord(number, kind, key, location, soFar.answer(), soFar.findings(), true);
        }
    }

    private final Services services;
    private final ReceivedFile file;

    public RemoteCounter(Services services, ReceivedFile file) {
        this.services = services;
        this.file = file;
    }

    @Override
    public List<Decision> serve(Usage usage, List<JudgedRecord> records) {
        Chunk chunk = new Chunk(file, usage, records.stream().map(Queued::of).toList());
        Map<?, ?>[] decisions = services.eligibility().withPatience(PATIENCE).post(PATH, chunk, Map[].class);
        return Stream.of(decisions).map(Fields::of).map(Decision::of).toList();
    }
}
