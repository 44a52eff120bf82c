package org.claimgate.packs.hipaa.claim;

import java.math.BigDecimal;

/** How many claims were accepted and rejected, and what they charge. */
public final class Totals {

    long accepted;
    long rejected;
    BigDecimal acceptedAmount = BigDecimal.ZERO;
    BigDecimal rejectedAmount = BigDecimal.ZERO;

    public void add(boolean isAccepted, BigDecimal charge) {
        if (isAccepted) {
            accepted++;
            acceptedAmount = acceptedAmount.add(charge);
        } else {
            rejected++;
            rejectedAmount = rejectedAmount.add(charge);
        }
    }

    void add(Totals other) {
        accepted += other.accepted;
        rejected += other.rejected;
        acceptedAmount = acceptedAmount.add(other.acceptedAmount);
        rejectedAmount = rejectedAmount.add(other.rejectedAmount);
    }

    public long claims() {
        return accepted + rejected;
    }

    public BigDecimal amount() {
        return acceptedAmount.add(rejectedAmount);
    }

    public long accepted() {
        return accepted;
    }

    public long rejected() {
        return rejected;
    }

    public BigDecimal acceptedAmount() {
        return acceptedAmount;
    }

    public BigDecimal rejectedAmount() {
        return rejectedAmount;
    }
}
