package org.claimgate.platform.upload;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that have arrived in full. They wait here, and not in a transaction, so that a slow sender holds no database
 * connection. A large upload is in an owner-only temporary file that has no name, and so cannot outlive the process.
 */
public final class Upload implements AutoCloseable {

    private static final int BLOCK = 1 << 16;
    private static final int MAX_IN_MEMORY = 1 << 18;

    private final MessageDigest digest = HashedBlob.digest();
    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private @Nullable FileChannel rest;
    private long size;
    private String sha256 = "";

    /** Is given the bytes that were collected. */
    @FunctionalInterface
    public interface Taker {
        void take(Upload bytes) throws IOException;
    }

    private Upload() {}

    /** Reads a stream to its end. It is a 413 as soon as the limit is passed, and a 400 if the stream breaks off. */
    public static Upload of(InputStream source, long limit) {
        Upload upload = new Upload();
        try {
            byte[] block = new byte[BLOCK];
            for (int read = fill(source, block); read > 0; read = fill(source, block)) {
                if (upload.size + read > limit) {
                    throw tooLarge(limit);
                }
                upload.append(block, read);
            }
            upload.sha256 = HexFormat.of().formatHex(upload.digest.digest());
            return upload;
        } catch (RuntimeException e) {
            upload.close();
            throw e;
        }
    }

    /** A stream for bytes of our own. Closing it hands them over, and the taker closes the upload. */
    public static OutputStream collect(Taker taker) {
        return new BufferedOutputStream(new Upload().new Collector(taker), BLOCK / 8);
    }

    public static Problem tooLarge(long limit) {
        return Problem.tooLarge(
                        "The file is larger than the limit of " + limit + " bytes. Split it and send the parts.")
                .with("limit", limit);
    }

    /** An owner-only file that has no name. */
    public static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("claimgate-upload-", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    static Problem brokenOff() {
        return Problem.badRequest(
                "incomplete-upload", "The upload broke off before its end, and nothing was kept. Send it again.");
    }

    public long size() {
        return size;
    }

    /** In lower-case hexadecimal. */
    public String sha256() {
        return sha256;
    }

    /** The bytes from their start, for one reader at a time. Close the upload, and not the stream. */
    public InputStream open() throws IOException {
        InputStream first = new ByteArrayInputStream(head.toByteArray());
        return rest == null ? first : new SequenceInputStream(first, new Unclosed(rest.position(0)));
    }

    public void writeTo(OutputStream out) throws IOException {
        open().transferTo(out);
    }

    @Override
    public void close() {
        try {
            if (rest != null) {
                rest.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int fill(InputStream source, byte[] block) {
        try {
            return source.readNBytes(block, 0, block.length);
        } catch (IOException e) {
            throw brokenOff();
        }
    }

    private void append(byte[] block, int length) {
        digest.update(block, 0, length);
        size += length;
        if (size <= MAX_IN_MEMORY) {
            head.write(block, 0, length);
            return;
        }
        try {
            if (rest == null) {
                rest = temporaryFile();
            }
            Channels.newOutputStream(rest).write(block, 0, length);
        } catch (IOException e) {
            throw new Unavailable("The server has no room for the file at the moment.", e);
        }
    }

    private final class Collector extends OutputStream {
        private final Taker taker;

        Collector(Taker taker) {
            this.taker = taker;
        }

        @Override
        public void write(int value) {
            append(new byte[] {(byte) value}, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            append(offset == 0 ? bytes : Arrays.copyOfRange(bytes, offset, offset + length), length);
        }

        @Override
        public void close() throws IOException {
            if (sha256.isEmpty()) {
                sha256 = HexFormat.of().formatHex(digest.digest());
                taker.take(Upload.this);
            }
        }
    }

    /** Reading a sequence of streams to its end closes each, which here would delete the file. */
    private static final class Unclosed extends FilterInputStream {
        Unclosed(FileChannel file) {
            super(Channels.newInputStream(file));
        }

        @Override
        public void close() {}
    }
}
