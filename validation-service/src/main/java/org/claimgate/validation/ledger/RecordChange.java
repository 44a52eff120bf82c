package org.claimgate.validation.ledger;

import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.mutiny.sqlclient.Row;
import java.util.UUID;
import org.claimgate.engine.pack.Submission;
import org.jspecify.annotations.Nullable;

/**
 * What a later file did to a version.
 *
 * @param change {@code undone}, {@code restored}, {@code retired} or {@code rekeyed}
 * @param by the submission that did it
 * @param fromKey null unless it was re-keyed
 */
@RegisterForReflection
public record RecordChange(
        String record,
        String change,
        UUID by,
        @Nullable String fromKey,
        @Nullable String toKey) {

    /** Takes a row of {@code record_change} with the record's {@code id}, and the submission as {@code changed_by}. */
    static RecordChange of(Row row) {
        return new RecordChange(
                Submission.formatId(row.getLong("id")),
                row.getString("change"),
                row.getUUID("changed_by"),
                row.getString("from_key"),
                row.getString("to_key"));
    }
}
