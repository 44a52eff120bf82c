package org.claimgate.x12.extract;

import java.util.List;
import java.util.stream.Stream;

/**
 * One record with the header and the levels above it: all that stands between ST and SE in a set of its own.
 *
 * @param offset where the record starts in its file
 * @param above the header, and the levels that lead to it
 * @param own its own segments
 */
public record Unit(long offset, List<LooseSegment> above, List<LooseSegment> own) {

    public List<LooseSegment> segments() {
        return Stream.concat(above.stream(), own.stream()).toList();
    }

    /** The segments after the HL with this code, up to the next HL; none if there is no such level. */
    public List<LooseSegment> level(String code) {
        return segments().stream()
                .dropWhile(segment -> !(segment.is("HL") && segment.text(3).equals(code)))
                .skip(1)
                .takeWhile(segment -> !segment.is("HL"))
                .toList();
    }
}
