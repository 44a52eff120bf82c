package org.claimgate.intake.mailbox;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.claimgate.platform.blob.Blob;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.blob.HashedBlob;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.database.Tx;

/** Makes one file of several responses of one partner and pack. The responses themselves stay as they are. */
@Singleton
public final class Bundles {

    /** What a bundle takes over from its first part, unless it is a ZIP. */
    private record Label(String name, String kind, String mediaType) {}

    private final BlobStore blobs;
    private final Shelf shelf;
    private final Audit audit;

    Bundles(BlobStore blobs, Shelf shelf, Audit audit) {
        this.blobs = blobs;
        this.shelf = shelf;
        this.audit = audit;
    }

    /**
     * Gives a submission the bundles that hold its responses, so that they are purged with it. The responses of other
     * submissions that were delivered in them are then listed by themselves.
     */
    public void dissolve(Tx tx, UUID submission) {
        // Waits for a bundle that is being made of them.
        tx.rows("select 1 from response where submission = $1 order by id for update", submission);
        tx.update("update response set submission = $1 where sources @> array[$1::uuid]", submission);
        loosen(tx, submission);
    }

    /** Lists by itself all else that was delivered in a bundle with a letter, or with a submission's responses. */
    public void loosen(Tx tx, UUID source) {
        List<Row> loose = tx.rows("""
                update response part set bundle = null, listed_as = part.name, archive_at = whole.archive_at,
                    collected_at = coalesce(part.collected_at, whole.collected_at)
                from response whole
                where whole.id = part.bundle and whole.sources @> array[$1::uuid] and coalesce(part.submission, part.id) <> $1
                returning part.*""", source);
        loose.forEach(part -> shelf.putBack(tx, part));
    }

    /** The parts end to end, under the first one's name. */
    Row join(Tx tx, List<Row> parts) throws IOException {
        Row first = parts.get(0);
        Label label = new Label(first.getString("name"), first.getString("kind"), first.getString("media_type"));
        return store(tx, label, parts, out -> write(parts, out));
    }

    /** @param members each is one file of the archive, made of its parts end to end */
    Row zip(Tx tx, String name, List<List<Row>> members) throws IOException {
        List<Row> parts = members.stream().flatMap(List::stream).toList();
        return store(tx, new Label(name, "zip", "application/zip"), parts, out -> {
            Set<String> used = new HashSet<>();
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (List<Row> member : members) {
                    String wanted = member.get(0).getString("name");
                    String free = wanted;
                    for (int copy = 2; !used.add(free); copy++) {
                        free = copy + "-" + wanted;
                    }
                    zip.putNextEntry(new ZipEntry(free));
                    write(member, zip);
                }
            }
        });
    }

    private void write(List<Row> parts, OutputStream out) throws IOException {
        boolean inLine = false;
        for (Row part : parts) {
            if (inLine) {
                out.write('\n');
            }
            Blob blob = HashedBlob.of(part).blob();
            try (InputStream bytes = blobs.open(blob)) {
                bytes.transferTo(out);
            }
            inLine = parts.size() > 1 && LineEnding.isText(part.getString("media_type")) && endsInLine(blob);
        }
    }

    private boolean endsInLine(Blob blob) throws IOException {
        try (InputStream last = blobs.open(blob, Math.max(0, blob.size() - 1))) {
            return blob.size() > 0 && last.read() != '\n';
        }
    }

    private Row store(Tx tx, Label label, List<Row> parts, BlobStore.Content content) throws IOException {
        HashedBlob stored = HashedBlob.write(blobs, tx, content);
        Row first = parts.get(0);
        UUID id = UUID.randomUUID();
        audit.record(tx, first.getString("partner"), "response.bundle", id.toString());
        return tx.rows(
                        """
                insert into response (id, submission, partner, pack, name, kind, media_type, blob, size, sha256, sources)
                values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11) returning *""",
                        id,
                        first.getUUID("submission"),
                        first.getString("partner"),
                        first.getString("pack"),
                        label.name(),
                        label.kind(),
                        label.mediaType(),
                        stored.blob().id(),
                        stored.blob().size(),
                        stored.sha256(),
                        parts.stream().flatMap(Bundles::sources).distinct().toArray(UUID[]::new))
                .get(0);
    }

    private static Stream<UUID> sources(Row part) {
        return part.getValue("sources") == null
                ? Stream.of(Objects.requireNonNullElse(part.getUUID("submission"), part.getUUID("id")))
                : Stream.of(part.getArrayOfUUIDs("sources"));
    }
}
