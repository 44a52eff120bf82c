package org.claimgate.engine.ledger;

/** The ledgers of all of a pack's partners, for reading. */
@FunctionalInterface
public interface Ledgers {

    /** For an office that lies away from the ledger, as a teller's does. */
    Ledgers OUT_OF_REACH = partner -> {
        throw new IllegalStateException("This office cannot read the ledger.");
    };

    LedgerReader of(String partner);
}
