package org.claimgate.ncpdp.check;

import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Fields;
import org.claimgate.ncpdp.read.Occurrence;

/** A programme's own rules during one file. They see only requests whose syntax is sound. */
public interface ProgrammeRules {

    ProgrammeRules NONE = new ProgrammeRules() {};

    /** Runs at a batch's header. */
    default void startBatch(Occurrence header) {}

    /** Runs at its trailer. An error rejects the batch. */
    default void endBatch(Occurrence header, long details, Consumer<Finding> faults) {}

    /** An error rejects all of its transactions. */
    default void transmission(Transmission transmission, Consumer<Finding> faults) {}

    /** Called in place of {@link #transmission} where one of its transactions cannot be read. */
    default void skipTransmission() {}

    /** An error rejects the record. */
    default void transaction(Transaction transaction, Fields fields, Consumer<Finding> faults) {}

    /** The fields of any record, sound or not. */
    default Fields describe(Fields fields) {
        return fields;
    }

    /** The key of any record. */
    default String key(Fields fields, String usual) {
        return usual;
    }

    /** Whether this error of a record keeps its whole transmission out of the ledger. */
    default boolean keepsOut(Finding error) {
        return false;
    }
}
