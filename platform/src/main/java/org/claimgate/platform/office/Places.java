package org.claimgate.platform.office;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.claimgate.platform.failure.Unavailable;

/**
 * A share of the database's connections. Work that holds one connection may need a second, as a teller does to ask the
 * directory, so such work must never hold them all.
 */
public final class Places {
    private final Semaphore free;
    private final Duration patience;

    public Places(int count, Duration patience) {
        this.free = new Semaphore(Math.max(1, count), true);
        this.patience = patience;
    }

    /** Waits for a place, and is {@link Unavailable} if none comes free. */
    public <T> T within(Supplier<T> work) {
        if (!taken()) {
            throw new Unavailable("The service has as much of this work as it takes at once.", null);
        }
        try {
            return work.get();
        } finally {
            free.release();
        }
    }

    private boolean taken() {
        try {
            return free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
