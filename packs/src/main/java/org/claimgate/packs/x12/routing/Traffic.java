package org.claimgate.packs.x12.routing;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;

/** The kinds of request that are routed, each with the guides of its requests and of its answers. */
public enum Traffic {
    CLAIM("A3:116:PR", Set.of("837p", "837i", "837d"), Set.of("277ca", "835")),
    ELIGIBILITY("79", Set.of("270"), Set.of("271")),
    STATUS("E0:116:PR", Set.of("276"), Set.of("277")),
    REVIEW("", Set.of("278", "278n"), Set.of("278", "278n")),
    ATTACHMENT("", Set.of("275"), Set.of());

    /** BHT02 of a 278 that answers a request, and of one that acknowledges a notification. */
    private static final Set<String> ANSWERING = Set.of("11", "53");

    private final String wrongPayerCode;
    private final Set<String> requests;
    private final Set<String> answers;

    Traffic(String wrongPayerCode, Set<String> requests, Set<String> answers) {
        this.wrongPayerCode = wrongPayerCode;
        this.requests = requests;
        this.answers = answers;
    }

    /** @param purpose BHT02, which alone tells a 278 from its answer */
    public static Optional<Traffic> askedBy(String guide, String purpose) {
        return Stream.of(values())
                .filter(one -> one.requests.contains(guide) && !(one == REVIEW && ANSWERING.contains(purpose)))
                .findFirst();
    }

    static Optional<Traffic> answeredBy(String guide) {
        return Stream.of(values()).filter(one -> one.answers.contains(guide)).findFirst();
    }

    /** The STC01 or AAA03 that says a request went to the wrong payer. */
    String wrongPayerCode() {
        return wrongPayerCode;
    }

    /** The NM1 that names a record's payer. */
    Segment payer(Loop record) {
        Loop named = switch (this) {
            case CLAIM -> record.enclosing("2000B").loop("2010BB");
            case ELIGIBILITY, STATUS -> record.enclosing("2000A").loop("2100A");
            case REVIEW -> reviewer(record);
            case ATTACHMENT -> record.enclosing("").loop("1000A");
        };
        return named.segment("NM1");
    }

    /** A notification's source is the provider, and its receiver the payer. */
    private static Loop reviewer(Loop record) {
        Loop source = record.enclosing("2000A").loop("2010A");
        Loop receiver = record.enclosing("2000B").loop("2010B");
        return isPayer(receiver) && !isPayer(source) ? receiver : source;
    }

    private static boolean isPayer(Loop party) {
        return party.segment("NM1").element(1).isAny("PR", "X3");
    }
}
