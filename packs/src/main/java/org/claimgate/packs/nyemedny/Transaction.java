package org.claimgate.packs.nyemedny;

import java.util.Optional;
import java.util.stream.Stream;

/** The values of 103-A3 that New York takes (section 3.1). */
enum Transaction {
    E1,
    B1,
    B2,
    B3,
    P1,
    P2,
    P4,
    N1,
    N2,
    N3;

    static Optional<Transaction> of(String code) {
        return Stream.of(values()).filter(one -> one.name().equals(code)).findFirst();
    }

    boolean reverses() {
        return this == B2 || this == P2 || this == N2;
    }

    boolean rebills() {
        return this == B3 || this == N3;
    }

    /** What it leaves on file, or takes off it. P2 also reverses the claim of a P1. */
    Fill.Kind kind() {
        return switch (this) {
            case N1, N2, N3 -> Fill.Kind.REPORTED;
            case P2, P4 -> Fill.Kind.APPROVED;
            default -> Fill.Kind.BILLED;
        };
    }
}
