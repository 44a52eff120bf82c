package org.claimgate.validation.handover;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.claimgate.validation.ledger.AcceptedRecords;
import org.claimgate.validation.ledger.RecordChange;

/**
 * One part of what a verdict or an override gives to adjudication.
 *
 * @param revision of the verdict or override. With {@code part} it tells a message that has come before
 * @param part from 1
 * @param withdrawn the ids of records that were handed over earlier and no longer stand
 * @param changes what a file did to records that were handed over, beyond what the lineage of its own says
 */
@RegisterForReflection
public record HandOver(
        int version,
        long revision,
        int part,
        boolean last,
        UUID submission,
        String partner,
        String pack,
        String usage,
        Instant receivedAt,
        List<AcceptedRecords.Accepted> records,
        List<String> withdrawn,
        List<RecordChange> changes) {}
