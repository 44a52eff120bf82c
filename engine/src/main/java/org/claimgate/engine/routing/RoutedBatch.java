package org.claimgate.engine.routing;

import java.time.Instant;
import java.util.Objects;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;

/**
 * The records of one transaction set that name one payer. They are reported on together.
 *
 * @param id that of its first record
 * @param origin the submission that brought it, with the partner's preferences as they were then
 * @param transaction such as {@code 837p}
 * @param dueAt after this, the payer's silence is flagged
 * @param header what answers need of the envelopes
 * @param complete whether each of its records has had its answer
 */
public record RoutedBatch(
        long id, Submission origin, Payer payer, String transaction, Instant dueAt, Fields header, boolean complete) {

    /** A larger set makes several batches, so that one always fits in memory. */
    public static final int MAX_RECORDS = 5000;

    public String submitter() {
        return Objects.requireNonNull(origin.sender(), "Only a partner's file is routed.")
                .partner();
    }
}
