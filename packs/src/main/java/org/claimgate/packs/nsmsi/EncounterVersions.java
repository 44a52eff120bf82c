package org.claimgate.packs.nsmsi;

import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.result.JudgedRecord;

/** Chains an encounter's add, re-adjudications and delete on the ledger. The clerk has decided which are accepted. */
final class EncounterVersions implements Versioning {

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        return record.kind().equals(Transaction.ENCOUNTER) ? Set.of(record.key()) : Set.of();
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        if (!record.kind().equals(Transaction.ENCOUNTER)) {
            return;
        }
        Action action = switch (record.fields().text("action")) {
            case "R" -> Action.REPLACEMENT;
            case "D" -> Action.VOID;
            default -> Action.ORIGINAL;
        };
        posting.asks(action);
        Optional<Version> current = posting.earlier(record.key()).stream().reduce((older, newer) -> newer);
        if (action != Action.ORIGINAL) {
            current.ifPresent(posting::replaces);
        } else if (current.isPresent()) {
            posting.isDuplicate();
        }
        if (posting.accepted()) {
            posting.keepUnder(record.key());
        }
    }
}
