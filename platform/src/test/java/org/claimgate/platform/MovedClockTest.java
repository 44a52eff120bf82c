package org.claimgate.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovedClockTest {

    private static final Clock REAL = Clock.fixed(Instant.parse("2026-01-20T00:00:00Z"), ZoneOffset.UTC);

    @Test
    void itIsMovedOnlyWhileItsFileSaysSo(@TempDir Path folder) throws IOException {
        Clock clock = MovedClock.of(folder.resolve("offset"), "127.0.0.1", REAL);
        assertThat(clock.instant()).isEqualTo(REAL.instant());

        Files.writeString(folder.resolve("offset"), "P8D\n");

        assertThat(clock.instant()).isEqualTo("2026-01-28T00:00:00Z");
    }

    @Test
    void aServiceThatOtherMachinesCanReachRefusesIt(@TempDir Path folder) {
        assertThatThrownBy(() -> MovedClock.of(folder.resolve("offset"), "0.0.0.0", REAL))
                .hasMessageContaining("Remove the setting");
    }
}
