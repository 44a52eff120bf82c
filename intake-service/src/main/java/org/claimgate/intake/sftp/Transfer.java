package org.claimgate.intake.sftp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.claimgate.platform.http.Problem;

/** An open file. It goes one way, and a subclass says which. */
abstract class Transfer implements SeekableByteChannel {

    private long position;
    private boolean open = true;

    @Override
    public int read(ByteBuffer into) throws IOException {
        throw Problem.forbidden("write-only", "A file that is being uploaded cannot be read.");
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        throw Problem.forbidden("read-only", "This file was opened for reading.");
    }

    @Override
    public final long position() {
        return position;
    }

    @Override
    public final SeekableByteChannel position(long wanted) {
        if (wanted < 0) {
            throw Problem.badRequest("bad-offset", "An offset cannot be negative.");
        }
        position = wanted;
        return this;
    }

    /** Clients reserve room this way. The size is whatever they then write. */
    @Override
    public final SeekableByteChannel truncate(long size) {
        return this;
    }

    @Override
    public final boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
    }
}
