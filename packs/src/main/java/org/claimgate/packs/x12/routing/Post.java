package org.claimgate.packs.x12.routing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.routing.Router;

/** Gathers small items into few files, in bounded memory. An item is never split, and a large one is streamed. */
public final class Post {

    /** The size that clearinghouses advise for a batch. */
    public static final int FILE_BYTES = 4 << 20;

    private static final int MAX_HELD_BYTES = 12 << 20;
    private static final int MAX_HELD_FILES = 1000;

    /** Writes an item, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Where an item goes.
     *
     * @param series items of one partner and series may share a file
     * @param naming asked once for each file
     */
    public record Address(String partner, String series, Supplier<Response> naming, int maxItems, int maxBytes) {

        public Address(String partner, String series, Supplier<Response> naming) {
            this(partner, series, naming, Integer.MAX_VALUE, FILE_BYTES);
        }

        public Address limitedTo(int items, int bytes) {
            return new Address(partner, series, naming, items, bytes);
        }
    }

    private final Router.Mailboxes mailboxes;
    private final Responding responding;
    private final Map<List<String>, Held> held = new LinkedHashMap<>();
    private long heldBytes;

    private static final class Held {
        final Address address;
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int items;

        Held(Address address) {
            this.address = address;
        }
    }

    Post(Router.Mailboxes mailboxes, Responding responding) {
        this.mailboxes = mailboxes;
        this.responding = responding;
    }

    /** The time, the control numbers and the sequences. Its submission is the file being routed. */
    public Responding responding() {
        return responding;
    }

    public void send(Address address, Content content) throws IOException {
        Item item = new Item(address);
        content.writeTo(item);
        if (item.target != item.small) {
            item.target.close();
            return;
        }
        Held before = held.get(key(address));
        if (before != null
                && (before.items >= address.maxItems()
                        || before.bytes.size() + item.small.size() > address.maxBytes())) {
            deliver(key(address));
        }
        Held file = held.computeIfAbsent(key(address), key -> new Held(address));
        item.small.writeTo(file.bytes);
        file.items++;
        heldBytes += item.small.size();
        if (heldBytes > MAX_HELD_BYTES || held.size() > MAX_HELD_FILES) {
            flush();
        }
    }

    /** Sends all that is held. */
    void flush() throws IOException {
        for (List<String> key : List.copyOf(held.keySet())) {
            deliver(key);
        }
    }

    private void deliver(List<String> key) throws IOException {
        Held file = held.remove(key);
        if (file != null) {
            heldBytes -= file.bytes.size();
            try (OutputStream out = open(file.address)) {
                file.bytes.writeTo(out);
            }
        }
    }

    private OutputStream open(Address address) throws IOException {
        return mailboxes.of(address.partner()).open(address.naming().get());
    }

    private static List<String> key(Address address) {
        return List.of(address.partner(), address.series());
    }

    /** Stays in memory until it turns out to be a file of its own. */
    private final class Item extends OutputStream {
        final Address address;
        final ByteArrayOutputStream small = new ByteArrayOutputStream(2048);
        OutputStream target = small;

        Item(Address address) {
            this.address = address;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (target == small && small.size() + (long) length > FILE_BYTES) {
                deliver(key(address));
                target = open(address);
                small.writeTo(target);
            }
            target.write(bytes, offset, length);
        }
    }
}
