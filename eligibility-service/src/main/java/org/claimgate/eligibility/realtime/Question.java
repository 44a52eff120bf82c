package org.claimgate.eligibility.realtime;

import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A real-time request, whatever carried it.
 *
 * @param recordKind the one kind of record that it may hold
 * @param channel the form in which it came, for the record of exchanges
 * @param bytes the request in the pack's own format
 * @param usage the one that the caller has named, if any
 */
public record Question(
        Caller caller,
        Pack pack,
        String recordKind,
        String channel,
        byte[] bytes,
        @Nullable Usage usage) {

    public static final String ELIGIBILITY = "eligibility-inquiry";
    public static final String CLAIM_STATUS = "claim-status-inquiry";
    public static final String REVIEW = "services-review";

    /** Whatever the pack's teller serves, of any kind. */
    static final String PHARMACY = "pharmacy-request";

    /** The largest request. More belongs in a batch file. */
    public static final int MAX_BYTES = 256 << 10;

    public Question(Caller caller, Pack pack, String recordKind, String channel, byte[] bytes) {
        this(caller, pack, recordKind, channel, bytes, null);
    }

    /** A 403 for a caller who lacks the pack or the usage. */
    Sender sender() {
        return caller.sender(pack.info().id(), usage);
    }

    static Problem tooLarge() {
        return Problem.tooLarge("A real-time request is at most " + MAX_BYTES
                        + " bytes. Send more as a file to /v1/submissions.")
                .with("limit", MAX_BYTES);
    }
}
