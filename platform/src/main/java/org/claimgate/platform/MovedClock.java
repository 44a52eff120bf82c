package org.claimgate.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import org.claimgate.platform.failure.Fault;

/**
 * A clock that a rehearsal can move, by writing an offset such as {@code P8D} into a file. Without the file it tells
 * the true time.
 */
final class MovedClock extends Clock {

    private final Path file;
    private final Clock real;

    private MovedClock(Path file, Clock real) {
        this.file = file;
        this.real = real;
    }

    /** A service that other machines can reach refuses to start, so the setting cannot slip into production. */
    static Clock of(Path file, String listeningOn, Clock real) {
        if (!listeningOn.equals("127.0.0.1")) {
            throw new Fault("CLAIMGATE_MOVED_CLOCK_DIR is for rehearsals on one machine, but this service listens on "
                    + listeningOn + ". Remove the setting.");
        }
        return new MovedClock(file, real);
    }

    @Override
    public Instant instant() {
        try {
            String offset = Files.exists(file) ? Files.readString(file).strip() : "";
            return offset.isEmpty() ? real.instant() : real.instant().plus(Duration.parse(offset));
        } catch (NoSuchFileException removedMeanwhile) {
            return real.instant();
        } catch (IOException | DateTimeParseException e) {
            throw new Fault("The file " + file + " must hold an offset such as P8D or PT36H.");
        }
    }

    @Override
    public ZoneId getZone() {
        return real.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return new MovedClock(file, real.withZone(zone));
    }
}
