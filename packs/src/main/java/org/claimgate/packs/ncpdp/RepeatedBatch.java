package org.claimgate.packs.ncpdp;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.ncpdp.read.Place;

/** Refuses a file whose bytes were taken before. One whose batch was rejected is not remembered. */
final class RepeatedBatch implements HistoryRule {

    /** The file's field that holds its SHA-256. */
    static final String DIGEST = "ncpdpDigest";

    @Override
    public RuleInfo info() {
        return DUPLICATE_FILE;
    }

    @Override
    public Optional<String> key(Entry entry) {
        String digest = entry.fields().text(DIGEST);
        boolean taken = !digest.isEmpty()
                && entry instanceof Envelope file
                && StreamSupport.stream(file.envelopes().spliterator(), false).anyMatch(Envelope::accepted);
        return taken ? Optional.of(digest) : Optional.empty();
    }

    @Override
    public Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now) {
        return earlier.stream()
                .findFirst()
                .map(first -> DUPLICATE_FILE
                        .finding(
                                "The file is the same as submission " + first.submission() + ", received on "
                                        + LocalDate.ofInstant(first.at(), ZoneOffset.UTC) + ".",
                                entry.location())
                        .withCode(Place.REJECT, "83"));
    }
}
