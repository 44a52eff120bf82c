package org.claimgate.platform.blob;

import io.vertx.mutiny.sqlclient.Row;
import java.io.IOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.claimgate.platform.database.Tx;

/** Stored bytes with their SHA-256, in lower-case hexadecimal. */
public record HashedBlob(Blob blob, String sha256) {

    /** Stores bytes whose hash is not known ahead. The content may close the stream. */
    public static HashedBlob write(BlobStore blobs, Tx tx, BlobStore.Content content) throws IOException {
        MessageDigest digest = digest();
        Blob blob = blobs.write(tx, out -> content.writeTo(new DigestOutputStream(out, digest)));
        return new HashedBlob(blob, HexFormat.of().formatHex(digest.digest()));
    }

    /** From the columns {@code blob}, {@code size} and {@code sha256}. */
    public static HashedBlob of(Row row) {
        return new HashedBlob(new Blob(row.getUUID("blob"), row.getLong("size")), row.getString("sha256"));
    }

    /** A new SHA-256. */
    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256.", e);
        }
    }
}
