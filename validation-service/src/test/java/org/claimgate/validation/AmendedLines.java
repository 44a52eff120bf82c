package org.claimgate.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;

/**
 * Lines whose keys read {@code claim/line} and whose codes are days, of which the latest counts. A line {@code UNDO,number}
 * that comes first undoes a file, and {@code MOVE,from to} re-keys a claim unless its lines clash.
 */
final class AmendedLines extends WrappedPack implements Versioning {

    static final String ID = "amended-lines";

    AmendedLines() {
        super(new LinePack(ID, 1 << 26));
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of();
    }

    @Override
    public Versioning versioning() {
        return this;
    }

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        String[] parts = record.key().split("/");
        return parts.length == 2 ? Set.of(Family.key(parts[0], parts[1])) : Set.of();
    }

    @Override
    public long undoes(Envelope file) {
        JudgedRecord first = file.records().iterator().next();
        return first.key().equals("UNDO") ? Long.parseLong(code(first.fields())) : 0;
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        String code = code(record.fields());
        String[] claims = code.split(" ");
        if (record.key().equals("MOVE") && posting.clashes(claims[0], claims[1]) == 0) {
            posting.rekeys(claims[0], claims[1]);
        } else if (record.key().equals("FATAL")) {
            posting.rejectFile();
        }
        for (String key : keysSought(record)) {
            Map<Boolean, List<Version>> isNewer = posting.earlier(key).stream()
                    .filter(Version::passed)
                    .sorted(Comparator.comparing(version -> code(version.fields())))
                    .collect(Collectors.partitioningBy(
                            version -> code(version.fields()).compareTo(code) > 0));
            posting.keepUnder(key);
            posting.standsBetween(isNewer.get(false), isNewer.get(true));
        }
    }

    private static String code(Fields fields) {
        return fields.text("code");
    }
}
