package org.claimgate.engine.pack;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.Zeros;
import org.jspecify.annotations.Nullable;

/**
 * One received file or real-time request.
 *
 * @param number unique among stored submissions; 0 for one that is not stored
 * @param sender null on the command line, where there is no login
 */
public record Submission(
        long number,
        String fileName,
        Instant receivedAt,
        Mode mode,
        @Nullable Sender sender) {

    /** The most records in one file. It keeps {@link #recordId} at sixteen digits. */
    public static final long MAX_RECORDS = 9_999_999;

    private static final int ID_LENGTH = 16;

    /** Whether the partner is waiting on the line for the answer. */
    public enum Mode {
        BATCH,
        REAL_TIME
    }

    /** A file that is only checked, for no partner. */
    public static Submission offline(String fileName, Instant now) {
        return new Submission(0, fileName, now, Mode.BATCH, null);
    }

    /** What its sender had chosen when it arrived. {@code pack.mailbox().preferences().of(...)} adds the defaults. */
    public Map<String, List<String>> preferences() {
        return sender == null ? Map.of() : sender.preferences();
    }

    /** Its usage where its format has no word for one. */
    public Usage usualUsage() {
        return sender == null ? Usage.TEST : sender.usualUsage();
    }

    /** Claimgate's own id of a record, which responses give as the payer's claim number. */
    public String recordId(long recordNumber) {
        return formatId(id(recordNumber));
    }

    /** A record's id as a number: the submission's number followed by the record's. */
    public long id(long recordNumber) {
        return number * (MAX_RECORDS + 1) + recordNumber;
    }

    public static String formatId(long id) {
        return Zeros.padded(Long.toString(id), ID_LENGTH);
    }

    /** 0 for text that is no record id. */
    public static long parseId(String text) {
        return text.length() == ID_LENGTH && text.chars().allMatch(c -> c >= '0' && c <= '9')
                ? Long.parseLong(text)
                : 0;
    }
}
