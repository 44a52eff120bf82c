package org.claimgate.intake.submission;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.intake.preference.PartnerChoices;
import org.claimgate.platform.caller.Audit;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.event.Outbox;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.event.SubmissionReceived;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.office.Offices;

/** Has a judged file's open failures and held records judged again, as a new submission of the same bytes. */
@Singleton
final class Reprocessing {

    private final Database database;
    private final Packs packs;
    private final Partners partners;
    private final PartnerChoices choices;
    private final Outbox outbox;
    private final Audit audit;
    private final Clock clock;

    Reprocessing(
            Database database,
            Packs packs,
            Partners partners,
            PartnerChoices choices,
            Outbox outbox,
            Audit audit,
            Clock clock) {
        this.database = database;
        this.packs = packs;
        this.partners = partners;
        this.choices = choices;
        this.outbox = outbox;
        this.audit = audit;
        this.clock = clock;
    }

    /** It blocks. */
    Reception.Receipt start(Caller analyst, UUID asked) {
        Row original = original(asked);
        packs.find(original.getString("pack")).ifPresent(Offices::requireOpenVerdicts);
        Usage usage = Parameters.usage(original.getString("asked_usage"));
        Sender enrolled = partners.byId(original.getString("partner"))
                .await()
                .indefinitely()
                .orElseThrow(() -> Problem.notFound("partner"))
                .sender();
        ReceivedFile.Original first = new ReceivedFile.Original(
                original.getUUID("id"),
                original.getLong("number"),
                original.getOffsetDateTime("received_at").toInstant());
        UUID id = UUID.randomUUID();
        return database.transaction(tx -> {
            Sender sender = (usage == null ? enrolled : enrolled.only(usage))
                    .withPreferences(
                            choices.forResponse(tx, first.id(), enrolled.partner(), original.getString("pack")));
            Reception.takeTurn(tx, sender);
            Originals.requireKept(tx.rows("select files_purged_at from submission where id = $1 for share", first.id())
                    .get(0));
            Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
            long number = tx.rows("""
                    insert into submission (id, partner, pack, filename, blob, size, sha256, received_at, reprocesses, preferences)
                    select $1, partner, pack, filename, blob, size, sha256, $2, id, preferences from submission where id = $3
                    returning number""", id, now, first.id()).get(0).getLong(0);
            outbox.add(
                    tx,
                    new SubmissionReceived(new ReceivedFile(
                            id,
                            number,
                            original.getString("pack"),
                            original.getString("filename"),
                            original.getLong("size"),
                            now,
                            sender,
                            first)));
            audit.record(tx, analyst, "submission.reprocess", first.id().toString());
            return new Reception.Receipt(id, SubmissionView.RECEIVED, false);
        });
    }

    /** A reprocessing holds only some of the records, so another starts from the file as the partner sent it. */
    private Row original(UUID asked) {
        Row row = database
                .rows(
                        "select * from submission where id = (select coalesce(reprocesses, id) from submission where id = $1)",
                        asked)
                .stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("submission"));
        if (row.getString("verdict") == null) {
            throw Problem.conflict(
                    "not-judged",
                    "Only a judged submission can be reprocessed, and this one is " + row.getString("status")
                            + ". Wait for its verdict, or retry it if it has failed.");
        }
        return row;
    }
}
