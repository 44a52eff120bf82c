package org.claimgate.intake.sftp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;

/** Stored bytes that a client downloads, from any offset and a chunk at a time. */
final class OutgoingFile extends Transfer {

    private final BlobStore blobs;
    private final Blob blob;
    private InputStream bytes;
    private long reached;

    OutgoingFile(BlobStore blobs, Blob blob) {
        this.blobs = blobs;
        this.blob = blob;
        bytes = blobs.open(blob);
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position() >= blob.size()) {
            return -1;
        }
        if (position() != reached) {
            bytes = blobs.open(blob, position());
        }
        // A read that fails leaves the stream anywhere, so the next one opens it again.
        reached = -1;
        byte[] part = bytes.readNBytes(into.remaining());
        into.put(part);
        reached = position() + part.length;
        position(reached);
        return part.length;
    }

    @Override
    public long size() {
        return blob.size();
    }
}
