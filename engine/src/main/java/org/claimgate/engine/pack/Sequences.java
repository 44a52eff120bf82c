package org.claimgate.engine.pack;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers files whose names would otherwise be the same. */
@FunctionalInterface
public interface Sequences {

    /** From 1 in each of a partner's series. A series lasts a day at most, so it names the time that it is for. */
    long next(String partner, String series);

    /** For one run that shares its names with no other. */
    static Sequences inMemory() {
        Map<List<String>, Long> last = new HashMap<>();
        return (partner, series) -> last.merge(List.of(partner, series), 1L, Long::sum);
    }
}
