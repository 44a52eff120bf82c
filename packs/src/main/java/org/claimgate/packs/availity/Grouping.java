package org.claimgate.packs.availity;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;

/** Which responses share a file, and so what its name holds (9.2). */
record Grouping(boolean byPayer, boolean byProvider, boolean alone) {

    /** @param choice a value of one of the preferences on grouping */
    static Grouping of(String choice) {
        boolean alone = choice.equals("none");
        return new Grouping(alone || choice.endsWith("payer"), choice.startsWith("provider"), alone);
    }

    String payer(Payer payer) {
        return byPayer ? payer.shortName() : "MULTIPAYER";
    }

    /** The provider's part of a name. */
    String ids(String... ids) {
        return Stream.of(ids)
                .filter(id -> byProvider && !id.isBlank())
                .map(id -> "-" + id.replace("-", ""))
                .collect(Collectors.joining());
    }

    int maxItems() {
        return alone ? 1 : Integer.MAX_VALUE;
    }
}
