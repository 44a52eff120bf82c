package org.claimgate.packs.availity;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.x12.syntax.EnvelopeWriter;

/**
 * How every response names the file that it is about.
 *
 * @param control the ISA13 that is meant
 */
record Receipt(String customer, ZonedDateTime at, String batchId, String fileId, String fileName, String control) {

    private static final int BATCHES_A_SECOND = 100;

    static Receipt of(Submission submission, ZoneId zone, Fields interchange) {
        Sender sender = submission.sender();
        ZonedDateTime at = submission.receivedAt().atZone(zone);
        String control = interchange.text("ISA13");
        return new Receipt(
                sender == null ? "" : sender.partner(),
                at,
                format(at, "uuuuMMddHHmmss") + EnvelopeWriter.zeroPadded(submission.number() % BATCHES_A_SECOND, 2),
                "1-" + submission.number(),
                submission.fileName(),
                control.matches("[0-9]{9}") ? control : "000000000");
    }

    static String format(ZonedDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time);
    }

    /** The same file, as of a later response to it. */
    Receipt asOf(ZonedDateTime time) {
        return new Receipt(customer, time, batchId, fileId, fileName, control);
    }

    String date() {
        return at.toLocalDate().toString();
    }

    String time() {
        return format(at, "HH.mm.ss.SSS");
    }
}
