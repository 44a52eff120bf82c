package org.claimgate.intake.mailbox;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.UUID;
import org.claimgate.platform.database.Tx;
import org.jspecify.annotations.Nullable;

/**
 * A response in a partner's mailbox.
 *
 * @param href where to download it
 * @param submission the one that it answers; null for a file that a pack sent of its own accord
 * @param usage of such a file, whether it is for test or production
 * @param dueAt when it will enter the mailbox; null unless it is held. It can be downloaded meanwhile
 * @param deliveredAt null while it is held
 * @param bundle the joined file or ZIP in which it was delivered; null if it is a file of its own
 * @param collectedAt null until the partner marks it collected
 * @param archiveAt when it goes to the archive, or went; null for never
 */
@RegisterForReflection
public record MailboxItem(
        UUID id,
        String name,
        String kind,
        String href,
        String mediaType,
        long size,
        String sha256,
        @Nullable UUID submission,
        @Nullable String usage,
        String partner,
        String pack,
        @Nullable Instant dueAt,
        @Nullable Instant deliveredAt,
        @Nullable UUID bundle,
        @Nullable Instant collectedAt,
        @Nullable Instant archiveAt) {

    static MailboxItem of(Row row) {
        UUID id = row.getUUID("id");
        return new MailboxItem(
                id,
                row.getString("name"),
                row.getString("kind"),
                "/v1/mailbox/" + id,
                row.getString("media_type"),
                row.getLong("size"),
                row.getString("sha256"),
                row.getUUID("submission"),
                row.getString("usage"),
                row.getString("partner"),
                row.getString("pack"),
                Tx.instant(row, "due_at"),
                Tx.instant(row, "delivered_at"),
                row.getUUID("bundle"),
                Tx.instant(row, "collected_at"),
                Tx.instant(row, "archive_at"));
    }
}
