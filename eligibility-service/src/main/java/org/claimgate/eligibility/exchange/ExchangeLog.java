package org.claimgate.eligibility.exchange;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.claimgate.eligibility.storage.GroupCommit;
import org.claimgate.eligibility.storage.RealTimeConnections;

/** Records exchanges, each with its audit row. Those of concurrent requests share a commit. */
@Singleton
public final class ExchangeLog {

    private final GroupCommit rows;
    private final MeterRegistry metrics;

    ExchangeLog(RealTimeConnections connections, MeterRegistry metrics) {
        this.metrics = metrics;
        rows = new GroupCommit(connections.commits(), """
                with added as (
                    insert into exchange (id, received_at, answered_at, subjects, partner, actor, pack, kind, channel, usage,
                        outcome, response_kind, interchange_number, group_number, set_number, response_interchange)
                    select * from unnest($1::text[]::uuid[], $2::text[]::timestamptz[], $3::text[]::timestamptz[],
                        $4::text[], $5::text[], $6::text[], $7::text[], $8::text[], $9::text[], $10::text[], $11::text[],
                        $12::text[], $13::text[], $14::text[], $15::text[], $16::text[])
                    returning id, answered_at, actor, partner)
                insert into audit (at, actor, partner, action, subject)
                select answered_at, actor, partner, 'exchange.answer', id from added""");
    }

    /** @param subjects the numbers of the people or claims that the answer drew on */
    public Uni<Void> record(Exchange exchange, List<Long> subjects) {
        metrics.timer("claimgate.exchanges", "pack", exchange.pack(), "outcome", exchange.outcome())
                .record(Duration.between(exchange.receivedAt(), exchange.answeredAt()));
        Exchange.ControlNumbers numbers = exchange.controlNumbers();
        return rows.add(
                exchange.id().toString(),
                exchange.receivedAt().toString(),
                exchange.answeredAt().toString(),
                subjects.stream().map(String::valueOf).collect(Collectors.joining(",")),
                exchange.partner(),
                exchange.actor(),
                exchange.pack(),
                exchange.kind(),
                exchange.channel(),
                exchange.usage(),
                exchange.outcome(),
                exchange.responseKind(),
                numbers.interchange(),
                numbers.group(),
                numbers.set(),
                numbers.response());
    }
}
