package org.claimgate.platform.office;

import jakarta.ws.rs.core.MediaType;
import java.io.OutputStream;
import java.util.UUID;
import org.claimgate.engine.office.Post;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.upload.Upload;
import org.jspecify.annotations.Nullable;

/** Stores each file as it is closed, so that it commits or is taken back with the work that wrote it. */
record StoredPost(Tx tx, BlobStore blobs, PostRelay relay, String pack, Usage usage) implements Post {
    @Override
    public ResponseSink to(String partner) {
        return response -> open(partner, response.name(), response.kind(), response.mediaType(), response.group());
    }

    @Override
    public OutputStream submit(String partner, String fileName) {
        return open(partner, fileName, null, MediaType.APPLICATION_OCTET_STREAM, "");
    }

    private OutputStream open(String partner, String name, @Nullable String kind, String mediaType, String group) {
        return Upload.collect(bytes -> {
            try (bytes) {
                Blob blob = blobs.write(tx, bytes::writeTo);
                tx.update(
                        """
                        insert into letter (id, pack, usage, partner, name, kind, media_type, group_key, blob, size)
                        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)""",
                        UUID.randomUUID(),
                        pack,
                        usage.label(),
                        storable(partner),
                        storable(name),
                        kind,
                        mediaType,
                        storable(group),
                        blob.id(),
                        blob.size());
                tx.afterCommit(relay::wake);
            }
        });
    }

    private static String storable(String text) {
        return text.replaceAll("\\p{Cntrl}", "_");
    }
}
