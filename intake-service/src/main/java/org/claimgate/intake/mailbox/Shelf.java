package org.claimgate.intake.mailbox;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.intake.webhook.WebhookCalls;
import org.claimgate.platform.database.Tx;

/** Where a response becomes a file that its partner finds in the mailbox. */
@Singleton
final class Shelf {

    /** A folder cannot hold two files of one name, so the later gets its number ahead of the extension. */
    private static final String NAME = """
            update response own set listed_as = case
                when exists (select from response other where other.partner = own.partner and other.pack = own.pack
                             and other.listed_as = own.name and other.id <> own.id and other.collected_at is null
                             and (other.archive_at is null or other.archive_at > $2))
                then regexp_replace(name, '(\\.[^.]*)?$', '-' || number || '\\1') else name end
            where id = $1 and listed_as is not null returning *""";

    private final Packs packs;
    private final WebhookCalls webhooks;
    private final Clock clock;

    Shelf(Packs packs, WebhookCalls webhooks, Clock clock) {
        this.packs = packs;
        this.webhooks = webhooks;
        this.clock = clock;
    }

    /** A response outlives the removal of its pack, and is then treated as usual. */
    MailboxRules rules(String pack) {
        return packs.find(pack).map(Pack::mailbox).orElse(MailboxRules.USUAL);
    }

    /**
     * Lists a response after all that its partner has seen, starts its time to the archive, and tells the partner. From
     * here to the commit nothing else enters that mailbox, so slow work comes first.
     */
    MailboxItem put(Tx tx, Row response) {
        MailboxRules rules = rules(response.getString("pack"));
        Instant now = clock.instant();
        takeTurn(tx, response);
        tx.update(
                """
                update response set number = nextval('response_number'), listed_as = name, bundle = null, due_at = null,
                    delivered_at = coalesce(delivered_at, $2), archive_at = $3 where id = $1""",
                response.getUUID("id"),
                now,
                rules.archiving()
                        .due(response.getString("kind"), now.atZone(rules.zone()))
                        .orElse(null));
        MailboxItem item =
                MailboxItem.of(tx.rows(NAME, response.getUUID("id"), now).get(0));
        Map<String, Object> data = new HashMap<>(Map.of("id", item.id(), "kind", item.kind(), "href", item.href()));
        if (item.submission() != null) {
            data.put("submission", item.submission());
        }
        webhooks.announce(tx, item.partner(), "response.delivered", data);
        return item;
    }

    /** For a response that is no longer collected, whose name another may have taken since. */
    void putBack(Tx tx, Row response) {
        takeTurn(tx, response);
        tx.update(NAME, response.getUUID("id"), clock.instant());
    }

    private static void takeTurn(Tx tx, Row response) {
        tx.lock("mailbox " + response.getString("partner"));
    }
}
