package org.claimgate.eligibility.payer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class BreakerTest {

    private static final Instant NOW = Instant.EPOCH;
    private static final Instant LATER = NOW.plus(Breaker.PAUSE);

    private final Breaker breaker = new Breaker(2);

    private void fail(int times) {
        for (int call = 0; call < times; call++) {
            assertThat(breaker.enter(NOW)).isTrue();
            breaker.leave(false, NOW);
        }
    }

    @Test
    void afterFailuresInARowItPausesAndThenLetsOneCallTry() {
        fail(Breaker.FAILURES);

        assertThat(List.of(breaker.enter(NOW), breaker.enter(LATER), breaker.enter(LATER)))
                .containsExactly(false, true, false);
        breaker.leave(false, LATER);
        assertThat(breaker.enter(LATER)).isFalse();
    }

    @Test
    void anAnswerClosesItButOnlySoManyCallsAreUnderWay() {
        fail(Breaker.FAILURES);
        assertThat(breaker.enter(LATER)).isTrue();
        breaker.leave(true, LATER);

        assertThat(List.of(breaker.enter(LATER), breaker.enter(LATER), breaker.enter(LATER)))
                .containsExactly(true, true, false);
    }
}
