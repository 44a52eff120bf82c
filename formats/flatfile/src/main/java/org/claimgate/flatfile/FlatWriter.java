package org.claimgate.flatfile;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes records, each with the table's line end. It buffers, so flush or close it. */
public final class FlatWriter implements AutoCloseable {
    private final OutputStream out;
    private final byte[] end;
    private long count;

    public FlatWriter(Layouts layouts, OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.end = layouts.lineEnd().text().getBytes(StandardCharsets.US_ASCII);
    }

    public void write(Draft record) throws IOException {
        out.write(record.bytes());
        out.write(end);
        count++;
    }

    /** How many records it has written. */
    public long count() {
        return count;
    }

    public void flush() throws IOException {
        out.flush();
    }

    /** Closes the stream too. */
    @Override
    public void close() throws IOException {
        out.close();
    }
}
