package org.claimgate.platform.office;

import java.time.Instant;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.platform.database.Tx;

/** The way from an office to the ledger. Only the service that keeps the ledger has one. */
public interface LedgerAccess {

    Ledgers open(Tx tx, String pack, Instant now);
}
