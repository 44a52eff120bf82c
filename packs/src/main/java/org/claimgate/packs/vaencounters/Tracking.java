package org.claimgate.packs.vaencounters;

import static org.claimgate.x12.syntax.EnvelopeWriter.zeroPadded;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.claimgate.engine.pack.Submission;
import org.jspecify.annotations.Nullable;

/** The file identifier (4.1.1) and the transaction control numbers (4.1.2) of one submission. */
final class Tracking {

    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT).withZone(ZoneId.of("America/New_York"));
    private static final int DIGITS = 7;
    private static final long NUMBERS = 10_000_000;
    private static final long FILE_LIMIT = 5000;

    /** Each submission has a block of numbers to itself, so files that are judged side by side share no counter. */
    private static final long BLOCKS = (NUMBERS - 1) / FILE_LIMIT;

    private final String fileId;
    private final String day;
    private final String origin;
    private final long block;

    /**
     * @param reprocessed the submission that is being judged again, whose file id stays
     * @param guide that of the file's first set, such as 837p
     */
    Tracking(Submission submission, @Nullable Submission reprocessed, Subcontractor sender, String guide) {
        Submission file = reprocessed == null ? submission : reprocessed;
        this.fileId = "F" + DAY.format(file.receivedAt()) + zeroPadded(file.number() % NUMBERS, DIGITS)
                + sender.serviceCentre() + "E" + type(guide);
        this.day = DAY.format(submission.receivedAt());
        this.origin = (reprocessed == null ? "B" : "R") + sender.programmeCode() + "E";
        this.block = Math.max(0, submission.number() - 1) % BLOCKS * FILE_LIMIT;
    }

    String fileId() {
        return fileId;
    }

    /** @param record the encounter's place in the file, from 1 */
    String tcn(long record, String guide, String frequency) {
        char action = switch (frequency) {
            case "7" -> 'R';
            case "8" -> 'V';
            default -> 'O';
        };
        return "T" + day + zeroPadded((block + record) % NUMBERS, DIGITS) + origin + type(guide) + action;
    }

    private static char type(String guide) {
        return switch (guide) {
            case "837p" -> 'P';
            case "837i" -> 'I';
            case "837d" -> 'D';
            case PharmacyEncounters.GUIDE -> 'N';
            default -> 'X';
        };
    }
}
