package org.claimgate.intake.sftp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.upload.Upload;
import org.jspecify.annotations.Nullable;

/**
 * An upload that is under way, in a temporary file that has no name. Clients may send its parts in any order. Only
 * {@link #finish} hands it on: merely closing it, as a dropped connection does, throws it away.
 */
final class IncomingFile extends Transfer {

    private static final int MAX_GAPS = 4096;

    private final long limit;
    private final Consumer<BlobStore.Content> receiver;
    private final FileChannel spool;

    /** The start and end of each run of bytes that has come. Runs never touch. */
    private final NavigableMap<Long, Long> runs = new TreeMap<>();

    private @Nullable RuntimeException spoilt;

    IncomingFile(long limit, Consumer<BlobStore.Content> receiver) throws IOException {
        this.limit = limit;
        this.receiver = receiver;
        spool = Upload.temporaryFile();
    }

    /** After one failed write the rest fail too, since some clients go on and close the file as if all were well. */
    @Override
    public int write(ByteBuffer bytes) {
        int length = bytes.remaining();
        if (position() > limit - length) {
            spoilt = Upload.tooLarge(limit);
        } else if (runs.size() > MAX_GAPS) {
            spoilt = incomplete();
        }
        requireSound();
        try {
            while (bytes.hasRemaining()) {
                spool.write(bytes, position() + length - bytes.remaining());
            }
        } catch (IOException e) {
            spoilt = new Unavailable("The server has no room for the file at the moment.", e);
            throw spoilt;
        }
        if (length > 0) {
            note(position(), position() + length);
            position(position() + length);
        }
        return length;
    }

    /** The client says that the file is whole. When this returns, it is stored. */
    void finish() {
        requireSound();
        if (runs.size() > 1 || (runs.size() == 1 && runs.firstKey() > 0)) {
            throw incomplete();
        }
        receiver.accept(out -> Channels.newInputStream(spool.position(0)).transferTo(out));
    }

    /** Marks the upload as failed, for a write that was refused before it got here. */
    void spoil() {
        spoilt = Objects.requireNonNullElseGet(spoilt, IncomingFile::incomplete);
    }

    @Override
    public long size() throws IOException {
        return spool.size();
    }

    @Override
    public void close() throws IOException {
        super.close();
        spool.close();
    }

    private void requireSound() {
        if (spoilt != null) {
            throw spoilt;
        }
    }

    private void note(long from, long to) {
        Map.Entry<Long, Long> before = runs.floorEntry(from);
        long start = before != null && before.getValue() >= from ? before.getKey() : from;
        Map<Long, Long> touched = runs.subMap(start, true, to, true);
        long end = touched.values().stream().reduce(to, Math::max);
        touched.clear();
        runs.put(start, end);
    }

    static Problem incomplete() {
        return Problem.badRequest(
                "incomplete-upload",
                "Parts of the file are missing, and nothing was kept. An upload cannot be resumed: send it whole.");
    }
}
