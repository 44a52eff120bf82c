package org.claimgate.engine.directory;

import java.util.List;
import java.util.stream.Stream;

/**
 * A subscriber and those covered through them.
 *
 * @param amountsMet toward the family's limits. Where one is not given, it is the sum of the members' own
 */
public record Household(Member subscriber, List<Member> dependents, List<AmountMet> amountsMet) {

    /** The subscriber, and then the dependents. */
    public Stream<Member> members() {
        return Stream.concat(Stream.of(subscriber), dependents.stream());
    }
}
