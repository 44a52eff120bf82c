package org.claimgate.validation.ledger;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Tx;

/** Reads the ledger for the hand-over to adjudication. Every call blocks. */
@Singleton
public final class AcceptedRecords {

    /**
     * A record as adjudication gets it. Nothing in it changes once it is judged.
     *
     * @param fields a JSON object, whose members depend on the kind
     */
    @RegisterForReflection
    public record Accepted(
            String id,
            String kind,
            String key,
            LedgerRecord.Links lineage,
            @JsonRawValue String fields) {}

    /** Neighbouring records, and whether they are the last that were asked for. */
    public record Run(List<Accepted> records, boolean last) {}

    private static final int RUN_RECORDS = 500;

    private final Database database;
    private final Blocks blocks;

    AcceptedRecords(Database database, Blocks blocks) {
        this.blocks = blocks;
        this.database = database;
    }

    /**
     * The next records of these kinds that were judged as accepted, from an id to the end of its submission. They are
     * those of one stored block, which bounds their size.
     */
    public Run from(Tx tx, long first, String[] kinds) {
        long end = (first / Versions.IDS_PER_SUBMISSION + 1) * Versions.IDS_PER_SUBMISSION;
        List<Row> rows = tx.rows(
                "select * from record where id >= $1 and id < $2 and accepted and kind = any($3) order by id limit $4",
                first,
                end,
                kinds,
                RUN_RECORDS + 1);
        List<Row> run = rows.stream()
                .limit(RUN_RECORDS)
                .takeWhile(row -> Blocks.firstId(row) == Blocks.firstId(rows.get(0)))
                .toList();
        return new Run(open(tx, run), run.size() == rows.size());
    }

    /** What a submission did to the next accepted versions, from an id on. With fewer than asked for, there are no more. */
    public List<RecordChange> changes(Tx tx, UUID submission, long first, String[] kinds, int versions) {
        return tx.rows("""
                with own as not materialized (
                    select record_change.*, record as id, submission as changed_by
                    from verdict join record_change on submission_number = number
                    where submission = $1 and record >= $2
                        and (select accepted and kind = any($4) from record where id = record_change.record))
                select * from own where id = any(array(select distinct id from own order by id limit $3))
                order by id, change""", submission, first, (long) versions, kinds).stream()
                .map(RecordChange::of)
                .toList();
    }

    /** One record, whatever its verdict. */
    public Run withId(Tx tx, long id) {
        return new Run(open(tx, tx.rows("select * from record where id = $1", id)), true);
    }

    /** Which of a submission's records stand as accepted now: by their verdict, unless an analyst has overridden it. */
    public Predicate<JudgedRecord> standing(Submission submission) {
        Map<Long, Boolean> overridden = database
                .rows(
                        "select id, standing from record where id in (select record from override where record between $1 and $2)",
                        submission.id(1),
                        submission.id(Submission.MAX_RECORDS))
                .stream()
                .collect(Collectors.toMap(
                        row -> row.getLong("id"),
                        row -> row.getString("standing").equals(LedgerRecord.ACCEPTED)));
        return record -> overridden.getOrDefault(submission.id(record.number()), record.accepted());
    }

    /** Whether a record of a wanted kind stands as accepted now. */
    public boolean anyAccepted(Submission submission, Predicate<String> wanted) {
        return database
                .rows(
                        "select distinct kind from record where id between $1 and $2 and standing = $3",
                        submission.id(1),
                        submission.id(Submission.MAX_RECORDS),
                        LedgerRecord.ACCEPTED)
                .stream()
                .anyMatch(row -> wanted.test(row.getString(0)));
    }

    private List<Accepted> open(Tx tx, List<Row> rows) {
        Map<Long, Fields> opened = blocks.open(rows, tx.rows(Blocks.SELECT, Blocks.wanted(rows)));
        return rows.stream()
                .map(row -> new Accepted(
                        Submission.formatId(row.getLong("id")),
                        row.getString("kind"),
                        row.getString("key"),
                        LedgerRecord.Links.of(row),
                        Records.json(row, opened)))
                .toList();
    }
}
