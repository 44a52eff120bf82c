package org.claimgate.packs.maindemnitycall;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Figure;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.datacall.KeyChanges;

/** Section V: how each kind of record enters the ledger. */
record ClaimVersions(DataCall call, Payments payments, Snapshots snapshots) implements Versioning {
    @Override
    public List<RuleInfo> rules() {
        return Stream.of(Payments.RULES, Snapshots.RULES, KeyChanges.RULES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        return switch (record.kind()) {
            case Claims.TRANSACTION -> Payments.key(record).map(Set::of).orElse(Set.of());
            case Claims.QUARTERLY -> Snapshots.likelyKeys(record);
            default -> Set.of();
        };
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        switch (record.kind()) {
            case Claims.TRANSACTION -> payments.post(record, posting);
            case Claims.QUARTERLY -> snapshots.post(record, posting);
            case DataCall.KEY_CHANGE ->
                KeyChanges.post(record, Claims.named(record.fields(), Claims.PREVIOUS_KEYS), record.key(), posting);
            default -> {}
        }
    }

    @Override
    public List<Figure> figures(Version version) {
        return call.figures(version);
    }

    @Override
    public boolean keepsTotals() {
        return true;
    }

    @Override
    public long undoes(Envelope file) {
        return DataCall.undoes(file);
    }
}
