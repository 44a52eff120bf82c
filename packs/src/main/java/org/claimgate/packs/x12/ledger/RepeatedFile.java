package org.claimgate.packs.x12.ledger;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.x12.ack.Ack999Writer;
import org.claimgate.x12.judge.AckCodes;
import org.claimgate.x12.judge.X12Envelopes;

/** Refuses an interchange whose content was taken before, whatever its envelopes say. */
final class RepeatedFile implements HistoryRule {

    @Override
    public RuleInfo info() {
        return DUPLICATE_FILE;
    }

    /** A file that the 999 refused may come again with only its envelopes mended, so it is not remembered. */
    @Override
    public Optional<String> key(Entry entry) {
        String digest = entry.fields().text(X12Envelopes.DIGEST);
        return entry instanceof Envelope interchange && !digest.isEmpty() && !Ack999Writer.isNegative(interchange)
                ? Optional.of(digest)
                : Optional.empty();
    }

    @Override
    public Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now) {
        return earlier.stream()
                .findFirst()
                .map(first -> DUPLICATE_FILE
                        .finding(
                                "Apart from its envelopes, the file is the same as submission " + first.submission()
                                        + ", received on " + LocalDate.ofInstant(first.at(), ZoneOffset.UTC) + ".",
                                entry.location())
                        .withCode(AckCodes.INTERCHANGE, "024"));
    }
}
