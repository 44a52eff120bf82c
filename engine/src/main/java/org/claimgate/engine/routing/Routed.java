package org.claimgate.engine.routing;

import java.util.Locale;
import org.claimgate.engine.result.Fields;

/**
 * One record of a {@link RoutedBatch}.
 *
 * @param id the record's, which is also its trace number
 * @param request what answers need of the record
 * @param answer what the payer last said
 */
public record Routed(long id, RoutedBatch batch, State state, Fields request, Fields answer) {

    /** How far a record has come. */
    public enum State {
        /** By the gateway. It went nowhere, and is kept for the batch's report. */
        REJECTED,
        SENT,
        /** The payer has confirmed its receipt, and still owes the answer. */
        ACKNOWLEDGED,
        /** The payer could not read it. That is for an analyst to take up. */
        REFUSED,
        ANSWERED;

        public boolean isOpen() {
            return this != REJECTED && this != ANSWERED;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Routed now(State reached, Fields said) {
        return new Routed(id, batch, reached, request, said);
    }
}
