package org.claimgate.engine.routing;

import java.io.IOException;
import java.util.Optional;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;

/** What a pack that acts as a clearinghouse does beyond its own responses. Each call works in bounded memory. */
public interface Router {

    /** Where the files for other partners go. */
    @FunctionalInterface
    interface Mailboxes {
        ResponseSink of(String partner);
    }

    /** A payer's real-time address. */
    @FunctionalInterface
    interface PayerLine {

        /**
         * Blocks for a bounded time. Empty if the payer gives no answer.
         *
         * @param transaction {@code 270}, {@code 276}, {@code 278} or {@code 278n}
         */
        Optional<byte[]> ask(String payerId, String senderId, String transaction, byte[] request);
    }

    /** What became of a real-time request. Unless the payer has answered, {@link Pack#respond} must follow. */
    enum Relay {
        ANSWERED,
        PAYER_UNAVAILABLE,
        NOT_FORWARDED
    }

    /**
     * A judged file, and the means to route it.
     *
     * @param file opens what {@link Pack#unpack} gives for it
     */
    record Work(Converter.Source file, Results results, Responding responding, RouteLog log, Mailboxes mailboxes) {}

    /** Whether a file is a payer's report in a format of its own, which is passed on unread. */
    boolean passesThrough(Submission submission);

    /** Hands the file's accepted requests on to their payers. */
    void forward(Work work) throws IOException;

    /** Matches the answers in a payer's file to their requests, and tells the submitters. */
    void match(Work work) throws IOException;

    Relay relay(byte[] request, Results results, Responding responding, PayerLine line, ResponseSink sink)
            throws IOException;
}
