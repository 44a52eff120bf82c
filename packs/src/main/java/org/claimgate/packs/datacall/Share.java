package org.claimgate.packs.datacall;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Some records out of all. It is compared exactly, and rounded only to be shown. */
record Share(long part, long whole) {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Exactly at a tolerance is within it. */
    boolean exceeds(BigDecimal percent) {
        return compareTo(percent) > 0;
    }

    int compareTo(BigDecimal percent) {
        return HUNDRED.multiply(BigDecimal.valueOf(part)).compareTo(percent.multiply(BigDecimal.valueOf(whole)));
    }

    Share rest() {
        return new Share(whole - part, whole);
    }

    String percent() {
        return HUNDRED.multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(Math.max(1, whole)), 2, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
