package org.claimgate.engine.office;

/**
 * A pack's work on one record at a time, each in a transaction of its own, whether it came in real time or in a file.
 * It sees only records that are accepted so far, in their order. What it keeps lasts even if it rejects the record.
 */
@FunctionalInterface
public interface Teller {

    /** The field of a record that holds what {@link Turn#answer} was given. */
    String ANSWER = "answer";

    void serve(Turn turn);
}
