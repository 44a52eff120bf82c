package org.claimgate.packs.ncpdp;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.ncpdp.check.Transaction;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.definition.PackCode;

/** What a pack's Java adds to NCPDP where its settings cannot say it. A {@link PackCode} implements it as well. */
public interface Pharmacy {

    /** What judges one file, where that needs state. Its methods up to {@link #finish} are then called, not these. */
    default Pharmacy forFile(Judging judging, ResultsBuilder results) {
        return this;
    }

    /** Java rules about one request whose syntax is sound. They run before the data rules. */
    default void check(Transaction transaction, Fields fields, Judging judging, Consumer<Finding> faults) {}

    /** Adds to the fields of any record, sound or not. */
    default Fields describe(Fields fields) {
        return fields;
    }

    /** The key of any record, where it is not the prescription number. */
    default String key(Fields fields, String usual) {
        return usual;
    }

    /** Whether this error of a record keeps its whole transmission from being taken into the ledger. */
    default boolean keepsOut(Finding error) {
        return false;
    }

    /** Runs at the file's end, when only its own envelope is open. */
    default void finish() {}

    /** False for an error of a later stage: the response says captured, and another report gives the error. */
    default boolean isInResponse(Finding error) {
        return true;
    }

    /** Changes the response to one transmission, after the settings and any teller's answer have filled it. */
    default void answer(Answer answer) {}

    /** Changes the header of a response batch, whose fields are those of the segment {@code batch}. */
    default void answerBatch(Map<String, String> header, Responding responding) {}

    /** The message in the trailer of a batch that was taken in. */
    default String trailerMessage(Responding responding) {
        return "";
    }

    /** Changes the header of a generated batch. */
    default void inventBatch(Map<String, String> header, Generating request) {}

    /** Changes one generated request, after the setting {@code generate.set}. */
    default void invent(Draft draft, Generating request, long index, SplittableRandom random) {}
}
