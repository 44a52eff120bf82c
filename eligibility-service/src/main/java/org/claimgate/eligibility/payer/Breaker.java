package org.claimgate.eligibility.payer;

import java.time.Duration;
import java.time.Instant;

/** Spares a payer that keeps failing, and those who would wait for it. After a pause it lets one call try again. */
final class Breaker {

    static final int FAILURES = 5;
    static final Duration PAUSE = Duration.ofSeconds(30);

    private final int maxCalls;
    private int calls;
    private int failures;
    private Instant pausedUntil = Instant.MIN;

    /** @param maxCalls how many may be under way at once */
    Breaker(int maxCalls) {
        this.maxCalls = maxCalls;
    }

    /** Whether a call may be made. If so, {@link #leave} must follow. */
    synchronized boolean enter(Instant now) {
        if (calls >= maxCalls || now.isBefore(pausedUntil) || (failures >= FAILURES && calls > 0)) {
            return false;
        }
        calls++;
        return true;
    }

    synchronized void leave(boolean answered, Instant now) {
        calls--;
        failures = answered ? 0 : Math.min(FAILURES, failures + 1);
        pausedUntil = failures == FAILURES ? now.plus(PAUSE) : Instant.MIN;
    }
}
