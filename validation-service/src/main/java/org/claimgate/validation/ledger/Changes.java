package org.claimgate.validation.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.platform.database.Tx;

/**
 * What one file does to versions beyond what its records' lineage says: it undoes, restores, retires and re-keys them.
 * Each leaves a row for the record's history and for the hand-over.
 */
record Changes(Tx tx, Book book, long submission) {

    private static final String IN_FORCE = """
            select distinct member from record_key join record on id = record_key.record
            where digest = %s and active and standing in ('accepted', 'held') and action <> 'void'""";

    /** Makes versions inactive. The map gives the id of the version that takes the place of each. */
    void retire(Map<Long, Long> heirs) {
        if (!heirs.isEmpty()) {
            tx.update("""
                    update record set active = false, retired_by = heir
                    from unnest($1::bigint[], $2::bigint[]) as given (retired, heir) where id = retired""", heirs.keySet().toArray(Long[]::new), heirs.values().toArray(Long[]::new));
        }
    }

    /** Notes those of the retired versions that no new one names as the one that it replaces or corrects. */
    void noteUnnamed(List<Ledger.Posted> added, Map<Long, Long> retired) {
        Set<Long> unnamed = new HashSet<>(retired.keySet());
        for (Ledger.Posted posted : added) {
            unnamed.remove(posted.version().lineage().replaces());
            unnamed.remove(posted.version().lineage().corrects());
        }
        note(unnamed, "retired");
    }

    void restore(Set<Long> ids) {
        if (!ids.isEmpty()) {
            tx.update("update record set active = true, retired_by = null where id = any($1::bigint[])", (Object)
                    ids.toArray(Long[]::new));
        }
    }

    void undo(Set<Long> undone, Set<Long> restored, Map<Long, Long> stillRetired) {
        tx.update(
                "update record set active = false, standing = 'excluded', retired_by = null where id = any($1::bigint[])",
                (Object) undone.toArray(Long[]::new));
        note(undone, "undone");
        restore(restored);
        note(restored, "restored");
        retire(stillRetired);
    }

    long clashes(String one, String other) {
        String both = IN_FORCE.formatted("$1") + " intersect " + IN_FORCE.formatted("$2");
        return tx.rows("select count(*) from (" + both + ") clashing", book.digest(one), book.digest(other))
                .get(0)
                .getLong(0);
    }

    void rekey(String from, String to) {
        tx.update(
                """
                with moved as (delete from record_key where digest = $1 returning member, record),
                kept as (insert into record_key (digest, member, record) select $2, member, record from moved
                         on conflict do nothing),
                named as (select id, key as was, case when starts_with(key, $3) then $4 || substr(key, length($3) + 1)
                                                      else key end as renamed
                          from record where id = any(array(select record from moved))),
                changed as (update record set key = renamed from named where record.id = named.id and renamed <> was)
                insert into record_change (submission_number, record, change, from_key, to_key)
                select $5, id, 'rekeyed', was, renamed from named
                on conflict (submission_number, record, change) do update set to_key = excluded.to_key""",
                book.digest(from),
                book.digest(to),
                PartnerText.visible(from),
                PartnerText.visible(to),
                submission);
    }

    /** A version that came back only to be retired or undone by the same file has not come back. */
    void settle() {
        tx.update("""
                delete from record_change where submission_number = $1 and change = 'restored'
                    and not (select active from record where id = record_change.record)""", submission);
    }

    private void note(Set<Long> ids, String change) {
        if (!ids.isEmpty()) {
            tx.update("""
                    insert into record_change (submission_number, record, change) select $1, unnest($2::bigint[]), $3
                    on conflict do nothing""", submission, ids.toArray(Long[]::new), change);
        }
    }
}
