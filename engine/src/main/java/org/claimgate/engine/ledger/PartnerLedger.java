package org.claimgate.engine.ledger;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.claimgate.engine.result.Usage;

/** One partner's versions of one usage, whatever their standing. Streams fetch a page at a time. */
public record PartnerLedger(LedgerReader reader, Usage usage) {

    static final int PAGE = 500;

    /** Oldest first. A key that has no version may be left out. */
    public Map<String, List<Version>> under(Set<String> keys) {
        return reader.find(usage, keys);
    }

    /** Those of a {@link Family}, oldest first. */
    public Stream<Version> family(String name) {
        return paged(after -> reader.inFamily(usage, name, after, PAGE));
    }

    /** Those of the submission with this number, in its order. */
    public Stream<Version> file(long submission) {
        return paged(after -> reader.inFile(usage, submission, after, PAGE));
    }

    private static Stream<Version> paged(LongFunction<List<Version>> following) {
        return Stream.iterate(
                        following.apply(0),
                        page -> !page.isEmpty(),
                        page -> page.size() < PAGE
                                ? List.of()
                                : following.apply(page.get(PAGE - 1).id()))
                .flatMap(List::stream);
    }
}
