package org.claimgate.validation.ledger;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.claimgate.engine.ledger.LedgerReader;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.office.LedgerAccess;

/** Reads a pack's ledgers for its operations. It takes no lock, so a file's changes show when they commit. */
@Singleton
final class StoredLedgers implements LedgerAccess {

    private record Reader(Function<Usage, Versions> versions) implements LedgerReader {

        @Override
        public Map<String, List<Version>> find(Usage usage, Set<String> keys) {
            return versions.apply(usage).under(keys);
        }

        @Override
        public List<Version> inFamily(Usage usage, String family, long after, int limit) {
            return versions.apply(usage).inFamily(family, after, limit);
        }

        @Override
        public List<Version> inFile(Usage usage, long submission, long after, int limit) {
            return versions.apply(usage).inFile(submission, after, limit);
        }
    }

    private final Blocks blocks;

    StoredLedgers(Blocks blocks) {
        this.blocks = blocks;
    }

    @Override
    public Ledgers open(Tx tx, String pack, Instant now) {
        return partner -> new Reader(usage -> new Versions(tx, blocks, new Book(partner, pack, usage), now));
    }
}
