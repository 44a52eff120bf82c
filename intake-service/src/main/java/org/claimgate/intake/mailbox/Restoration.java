package org.claimgate.intake.mailbox;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.http.Problem;

/** Brings archived or collected responses back into the mailbox, as they were or in one ZIP. It blocks. */
@Singleton
final class Restoration {

    private static final int MOST_AT_ONCE = 50;

    private final Database database;
    private final Shelf shelf;
    private final Bundles bundles;
    private final Audit audit;
    private final Clock clock;

    Restoration(Database database, Shelf shelf, Bundles bundles, Audit audit, Clock clock) {
        this.database = database;
        this.shelf = shelf;
        this.bundles = bundles;
        this.audit = audit;
        this.clock = clock;
    }

    /** All or none. It gives the files that are now in the mailbox. */
    List<MailboxItem> restore(Caller caller, List<UUID> ids, boolean zipped) {
        if (ids.isEmpty() || ids.size() > MOST_AT_ONCE || ids.stream().anyMatch(Objects::isNull)) {
            throw bad("Name from 1 to " + MOST_AT_ONCE + " responses in \"ids\".");
        }
        return database.transaction(tx -> {
            UUID[] wanted = ids.toArray(UUID[]::new);
            tx.rows("select 1 from response where id = any($1) order by id for no key update", (Object) wanted);
            List<Row> responses = ids.stream()
                    .distinct()
                    .map(id -> restorable(caller, Mailbox.find(tx, caller, id)))
                    .toList();
            requireOne(responses, "partner");
            responses.forEach(response -> audit.record(
                    tx, caller, "response.restore", response.getUUID("id").toString()));
            if (zipped) {
                requireOne(responses, "pack");
                List<List<Row>> members = responses.stream().map(List::of).toList();
                return List.of(shelf.put(tx, bundles.zip(tx, zipName(responses), members)));
            }
            tx.update("update response set collected_at = null where id = any($1)", (Object) wanted);
            return responses.stream().map(response -> shelf.put(tx, response)).toList();
        });
    }

    private Row restorable(Caller caller, Row response) {
        if (response.getValue("delivered_at") == null) {
            throw Problem.conflict(
                    "not-delivered",
                    "The response " + response.getUUID("id") + " is still held for delivery. Download it by its id.");
        }
        MailboxRules rules = shelf.rules(response.getString("pack"));
        Instant delivered = response.getOffsetDateTime("delivered_at").toInstant();
        if (!caller.roles().contains(Roles.ADMIN)
                && !rules.archiving().restorable(delivered, clock.instant().atZone(rules.zone()))) {
            throw Problem.conflict(
                    "too-old-to-restore",
                    "The response " + response.getUUID("id") + " was delivered more than "
                            + rules.archiving().restoreMonths() + " months ago. An admin can restore it.");
        }
        return response;
    }

    /** Such as {@code RestoredFiles-20260105-20260131-EBT-ERA.zip}. */
    private String zipName(List<Row> responses) {
        ZoneId zone = shelf.rules(responses.get(0).getString("pack")).zone();
        List<String> days = responses.stream()
                .map(response -> response.getOffsetDateTime("delivered_at").atZoneSameInstant(zone))
                .map(time -> DateTimeFormatter.BASIC_ISO_DATE.format(time.toLocalDate()))
                .sorted()
                .toList();
        String extensions = responses.stream()
                .map(response -> response.getString("name"))
                .map(name -> name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT))
                .filter(extension -> extension.matches("[A-Z0-9]{1,8}"))
                .distinct()
                .sorted()
                .limit(10)
                .map(extension -> "-" + extension)
                .collect(Collectors.joining());
        return "RestoredFiles-" + days.get(0) + "-" + days.get(days.size() - 1) + extensions + ".zip";
    }

    private static void requireOne(List<Row> responses, String column) {
        if (responses.stream().map(row -> row.getString(column)).distinct().count() > 1) {
            throw bad("These responses are not all of one " + column + ". Restore those of each by themselves.");
        }
    }

    private static Problem bad(String detail) {
        return Problem.badRequest("bad-restoration", detail);
    }
}
