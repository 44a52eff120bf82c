package org.claimgate.packs.bcteleplan;

import java.util.Set;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.ledger.Posting;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;

/** In the ledger, a debit request is the void of the claim that its original file number names. */
final class Debits implements Versioning {

    @Override
    public Set<String> keysSought(JudgedRecord record) {
        Fields claim = record.fields();
        return Adjudication.isDebit(claim)
                ? Set.of(claim.text("originalCentre") + "/" + claim.text("originalSequence"))
                : Set.of();
    }

    @Override
    public void post(JudgedRecord record, Posting posting) {
        if (Adjudication.isDebit(record.fields())) {
            posting.asks(Action.VOID);
            keysSought(record).stream()
                    .flatMap(key -> posting.earlier(key).stream())
                    .filter(version -> version.isActive() && version.passed())
                    .reduce((older, newer) -> newer)
                    .ifPresent(posting::replaces);
        } else if (record.kind().equals(Transmission.CLAIM) && posting.accepted()) {
            posting.keepUnder(record.key());
        }
    }
}
