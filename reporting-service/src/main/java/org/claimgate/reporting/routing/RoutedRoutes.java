package org.claimgate.reporting.routing;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.claimgate.engine.pack.Submission;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Roles;
import org.claimgate.platform.database.Conditions;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.http.Page;
import org.claimgate.platform.http.Paging;
import org.claimgate.platform.http.Parameters;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where routed transactions stand. Nothing here is patient data. */
@Path("/v1/routed")
@RolesAllowed({Roles.SUBMITTER, Roles.ANALYST, Roles.ADMIN})
public class RoutedRoutes {

    /**
     * The records of one transaction set for one payer.
     *
     * @param id the trace number of its first record
     * @param payer absent if the directory did not have it
     * @param open how many of its records the payer has yet to answer
     * @param late whether it was not complete when it was due
     */
    @RegisterForReflection
    public record RoutedBatchView(
            String id,
            UUID submission,
            String partner,
            String pack,
            String usage,
            @Nullable String payer,
            String transaction,
            String state,
            long records,
            long open,
            boolean late,
            Instant sentAt,
            Instant dueAt,
            @Nullable Instant completedAt) {}

    /**
     * A payer's answer that went to no submitter.
     *
     * @param submission the payer's file
     * @param offset where the answer starts in it, in bytes
     */
    @RegisterForReflection
    public record UnmatchedAnswer(
            UUID submission, String partner, String transaction, long offset, String reason, Instant at) {}

    private static final List<String> STATES = List.of("waiting", "overdue", "refused", "complete");
    private static final String BATCHES = """
            select *, coalesce(completed_at, $1) > due_at as late,
                   (select count(*) from routed where batch = listed.id) as records,
                   (select count(*) from routed where batch = listed.id and state not in ('rejected', 'answered')) as open
            from (select id, submission, partner, pack, usage, payer, transaction, sent_at, due_at, completed_at,
                         case when completed_at is not null then 'complete'
                              when exists (select from routed where batch = b.id and state = 'refused') then 'refused'
                              when due_at < $1 then 'overdue'
                              else 'waiting' end as standing
                  from routed_batch b) listed
            where\s""";

    private final Database database;
    private final Callers callers;
    private final Clock clock;

    RoutedRoutes(Database database, Callers callers, Clock clock) {
        this.database = database;
        this.callers = callers;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "List what was routed to payers, newest first")
    public Page<RoutedBatchView> batches(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String payer,
            @RestQuery @Nullable String partner,
            @RestQuery @Nullable String submission,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        Paging paging = Paging.of(cursor, limit);
        String standing = Parameters.choice("state", state, STATES);
        Conditions where = new Conditions("$")
                .and("?::timestamptz is not null", clock.instant())
                .and("id < ?", paging.afterNumber(Long.MAX_VALUE))
                .and("partner = ?", callers.await().onlyPartner())
                .and("partner = ?", Parameters.text("partner", partner))
                .and("payer = ?", Parameters.text("payer", payer))
                .and("submission = ?", submission == null ? null : Parameters.id("submission", submission))
                .and("standing = ?", standing);
        // The open batches have an index of their own.
        String open = standing == null || standing.equals("complete") ? "" : " and completed_at is null";
        List<Row> rows = database.rows(
                BATCHES + where.text() + open + " order by id desc limit " + paging.fetch(), where.values());
        return paging.page(rows, row -> row.getLong("id")).map(RoutedRoutes::batch);
    }

    @GET
    @Path("unmatched")
    @RolesAllowed({Roles.ANALYST, Roles.ADMIN})
    @Operation(summary = "List payers' answers that went to no submitter, newest first")
    public Page<UnmatchedAnswer> unmatched(
            @RestQuery @Nullable String partner,
            @RestQuery @Nullable String cursor,
            @RestQuery @Nullable String limit) {
        Paging paging = Paging.of(cursor, limit);
        Conditions where = new Conditions("$")
                .and("id < ?", paging.afterNumber(Long.MAX_VALUE))
                .and("partner = ?", Parameters.text("partner", partner));
        List<Row> rows = database.rows(
                "select * from unmatched_answer where " + where.text() + " order by id desc limit " + paging.fetch(),
                where.values());
        return paging.page(rows, row -> row.getLong("id"))
                .map(row -> new UnmatchedAnswer(
                        row.getUUID("submission"),
                        row.getString("partner"),
                        row.getString("transaction"),
                        row.getLong("byte_offset"),
                        row.getString("reason"),
                        row.getOffsetDateTime("at").toInstant()));
    }

    private static RoutedBatchView batch(Row row) {
        OffsetDateTime completed = row.getOffsetDateTime("completed_at");
        return new RoutedBatchView(
                Submission.formatId(row.getLong("id")),
                row.getUUID("submission"),
                row.getString("partner"),
                row.getString("pack"),
                row.getString("usage"),
                row.getString("payer"),
                row.getString("transaction"),
                row.getString("standing"),
                row.getLong("records"),
                row.getLong("open"),
                row.getBoolean("late"),
                row.getOffsetDateTime("sent_at").toInstant(),
                row.getOffsetDateTime("due_at").toInstant(),
                completed == null ? null : completed.toInstant());
    }
}
