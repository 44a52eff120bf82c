package org.claimgate.engine.pack;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.LongSupplier;
import org.claimgate.engine.directory.Directory;
import org.jspecify.annotations.Nullable;

/**
 * The setting in which responses are written.
 *
 * @param now the time that responses carry
 * @param controlNumbers gives a new number, 1 to 999,999,999, for each envelope that needs one
 * @param directory null where there is none, as on the command line; inquiries are then acknowledged, not answered
 */
public record Responding(
        Submission submission,
        ZonedDateTime now,
        LongSupplier controlNumbers,
        @Nullable Directory directory,
        Sequences sequences) {

    public Responding(
            Submission submission, ZonedDateTime now, LongSupplier controlNumbers, @Nullable Directory directory) {
        this(submission, now, controlNumbers, directory, Sequences.inMemory());
    }

    public Responding(Submission submission, ZonedDateTime now, LongSupplier controlNumbers) {
        this(submission, now, controlNumbers, null);
    }

    /** The same moment, as a programme in that time zone writes it. */
    public Responding in(ZoneId zone) {
        return new Responding(submission, now.withZoneSameInstant(zone), controlNumbers, directory, sequences);
    }

    public Responding with(@Nullable Directory other) {
        return new Responding(submission, now, controlNumbers, other, sequences);
    }
}
