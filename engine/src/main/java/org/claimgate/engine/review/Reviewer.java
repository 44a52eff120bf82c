package org.claimgate.engine.review;

import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Entry;

/** One concern of the second pass, for one file. It fetches for a chunk at once, then sees each entry in order. */
public interface Reviewer {

    /** Fetches what the chunk's entries need. Some may turn out to lie in a rejected envelope. */
    void prepare(List<Entry> chunk);

    void review(Reviewed entry);

    /** Its findings on the file as a whole, once the last entry has been reviewed. An error rejects the file. */
    default List<Finding> conclude() {
        return List.of();
    }

    /** Stores what the chunk added. */
    default void finishChunk() {}

    /** Stores what is known only once the whole file has been seen. */
    default void finish() {}
}
