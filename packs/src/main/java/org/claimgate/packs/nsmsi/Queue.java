package org.claimgate.packs.nsmsi;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;

/** What waits for a submitter to collect it by one service, oldest first. It stays its partner's if the ID moves. */
record Queue(Register register, String partner, String submitter, String service) {
    static final String ADJUDICATIONS = "ar";
    static final String STATEMENT_TEXT = "st";
    static final String STATEMENT_DETAIL = "sr";

    private static final int PIECE = 1 << 15;
    private static final String TEXT = "text";

    /**
     * Appends to it. Additions of one partner commit in the order of their numbers, so a session can acknowledge all up
     * to a number without waiting for a file that is being judged.
     */
    Writer open() {
        register.lock("queues " + partner);
        return new BufferedWriter(
                new Writer() {
                    @Override
                    public void write(char[] chars, int start, int length) {
                        register.put(
                                key().plus(register.next(key())),
                                Fields.NONE.plus(TEXT, new String(chars, start, length)));
                    }

                    @Override
                    public void flush() {}

                    @Override
                    public void close() {}
                },
                PIECE);
    }

    /** The number of its last piece; 0 if it is empty. */
    long last() {
        return register.last(key(), 1).stream()
                .mapToLong(Queue::number)
                .findFirst()
                .orElse(0);
    }

    void writeThrough(long last, OutputStream out) throws IOException {
        for (Iterator<Register.Item> items = through(last).iterator(); items.hasNext(); ) {
            out.write(items.next().fields().text(TEXT).getBytes(Replies.CHARSET));
        }
    }

    void removeThrough(long last) {
        through(last).forEach(item -> register.remove(item.key()));
    }

    private Stream<Register.Item> through(long last) {
        return register.under(key()).takeWhile(item -> number(item) <= last);
    }

    private Key key() {
        return Key.of("queue", partner, submitter, service);
    }

    private static long number(Register.Item item) {
        return item.key().number(4);
    }
}
