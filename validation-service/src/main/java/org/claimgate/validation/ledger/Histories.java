package org.claimgate.validation.ledger;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import org.claimgate.engine.pack.Submission;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.jspecify.annotations.Nullable;

/** Tells what has happened to a claim or encounter: its versions and their overrides, in the order of the ledger. */
@Singleton
@RegisterForReflection(targets = {Histories.Step.class, Histories.Decision.class})
public final class Histories {

    /** A version that was judged, as it stands now, an override of one, or what a later file did to one. */
    public record Step(
            Instant at,
            @Nullable LedgerRecord version,
            @Nullable Decision override,
            @Nullable RecordChange change) {}

    /** An override. The last two members are the ids of the versions that it made inactive, or active again. */
    public record Decision(
            String record,
            String from,
            String to,
            String by,
            String reason,
            @Nullable String retired,
            @Nullable String restored) {}

    // A replacement whose target came late starts a chain of its own, and joins the target's by being corrected.
    private static final String STEPS = """
            with recursive chains (head) as (
                select $1::bigint
                union select linked.head from chains,
                    lateral (select id, corrects from record where id = head or chain = head offset 0) member,
                    lateral (select coalesce(chain, id) as head from record
                             where id = member.corrects or corrects = member.id offset 0) linked),
            versions as (select found.* from chains, lateral (%s where id = head or chain = head offset 0) found)
            select * from versions,
                lateral (select versions.revision as turn, judged_at as at, null as from_standing, null as to_standing,
                                null as actor, null as reason, null::bigint as retired, null::bigint as restored,
                                null as change, null::uuid as changed_by, null as from_key, null as to_key
                         union all select revision, at, from_standing, to_standing, actor, reason, retired, restored,
                                null, null, null, null
                         from override where record = versions.id
                         union all select revision, judged_at, null, null, null, null, null, null,
                                change, submission, from_key, to_key
                         from record_change join verdict on number = submission_number where record = versions.id) step
            order by turn, id, change nulls first offset $2 limit $3""".formatted(Records.JOINED);

    private final Database database;
    private final Records records;

    Histories(Database database, Records records) {
        this.database = database;
        this.records = records;
    }

    /** The cursor counts steps, since new ones come at the end. It blocks. */
    Page<Step> of(Caller caller, long id, Paging paging) {
        long chain = Objects.requireNonNullElse(records.row(caller, id).getLong("chain"), id);
        long seen = paging.afterNumber(0);
        if (seen < 0) {
            throw Paging.badCursor();
        }
        return paging.page(database.rows(STEPS, chain, seen, (long) paging.fetch()), last -> seen + paging.limit())
                .map(Histories::step);
    }

    private static Step step(Row row) {
        Instant at = row.getOffsetDateTime("at").toInstant();
        if (row.getString("change") != null) {
            return new Step(at, null, null, RecordChange.of(row));
        }
        if (row.getString("to_standing") == null) {
            return new Step(at, LedgerRecord.of(row, null, null), null, null);
        }
        return new Step(
                at,
                null,
                new Decision(
                        Submission.formatId(row.getLong("id")),
                        row.getString("from_standing"),
                        row.getString("to_standing"),
                        row.getString("actor"),
                        row.getString("reason"),
                        Words.id(row.getLong("retired")),
                        Words.id(row.getLong("restored"))),
                null);
    }
}
