package org.claimgate.packs.tnencounters;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.engine.text.FileName;
import org.claimgate.x12.syntax.EnvelopeWriter;

/**
 * The parts of a file's name, which stand at fixed places.
 *
 * @param source the claim type and the plan, such as {@code p837004}
 * @param letter a for a first file, and b, c and so on for its continuations
 */
record EncounterName(String source, LocalDate firstPaid, LocalDate lastPaid, char letter, char type, int sequence) {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT);

    /** The claim type of NCPDP files. */
    static final String PHARMACY = "CLME";

    /** Empty for a name of another shape, which can get this far only if an admin allows it. */
    static Optional<EncounterName> parse(String name) {
        if (!name.matches(".{7}[0-9]{12}[a-z]{2}[0-9]{2}(\\..*)?")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new EncounterName(
                    name.substring(0, 7),
                    LocalDate.parse(name.substring(7, 13), DAY),
                    LocalDate.parse(name.substring(13, 19), DAY),
                    name.charAt(19),
                    name.charAt(20),
                    Integer.parseInt(name.substring(21, 23))));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    static String memberOf(String archiveName) {
        return FileName.of(archiveName).stem() + ".txt";
    }

    /** What the files of one payment cycle have in common. */
    String cycle() {
        return source + DAY.format(firstPaid) + DAY.format(lastPaid);
    }

    String stem() {
        return cycle() + letter + type + EnvelopeWriter.zeroPadded(sequence, 2);
    }

    EncounterName paidBetween(LocalDate first, LocalDate last) {
        return new EncounterName(source, first, last, letter, type, sequence);
    }

    /** Whether it sends again what an earlier file held, and so keeps that file's dates. */
    boolean isResubmission() {
        return type == 'r' || type == 'e';
    }
}
