package org.claimgate.validation.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.ledger.LedgerReader;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Tx;

/** Reads the ledgers of one pack for its operations. It takes no lock, so a file's changes show when they commit. */
public record StoredLedgers(Tx tx, Blocks blocks, String pack, Instant now) implements Ledgers {

    @Override
    public LedgerReader of(String partner) {
        return new LedgerReader() {
            @Override
            public Map<String, List<Version>> find(Usage usage, Set<String> keys) {
                return versions(partner, usage).under(keys);
            }

            @Override
            public List<Version> inFamily(Usage usage, String family, long after, int limit) {
                return versions(partner, usage).inFamily(family, after, limit);
            }

            @Override
            public List<Version> inFile(Usage usage, long submission, long after, int limit) {
                return versions(partner, usage).inFile(submission, after, limit);
            }
        };
    }

    private Versions versions(String partner, Usage usage) {
        return new Versions(tx, blocks, new Book(partner, pack, usage), now);
    }
}
