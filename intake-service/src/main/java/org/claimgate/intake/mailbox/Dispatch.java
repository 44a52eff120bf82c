package org.claimgate.intake.mailbox;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.failure.Failures;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.periodic.PeriodicTask;
import org.claimgate.platform.periodic.Schedule;
import org.jboss.logging.Logger;

/** Delivers the responses that were held, for an hour or to be bundled. All that is overdue goes out together. */
@Singleton
final class Dispatch implements PeriodicTask {

    static final String NAME = "dispatch";

    private static final Logger LOG = Logger.getLogger(Dispatch.class);
    private static final int MOST_AT_ONCE = 1000;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT);

    private final Shelf shelf;
    private final Bundles bundles;
    private final Clock clock;

    Dispatch(Shelf shelf, Bundles bundles, Clock clock) {
        this.shelf = shelf;
        this.bundles = bundles;
        this.clock = clock;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Schedule schedule() {
        return Schedule.every(Duration.ofSeconds(10));
    }

    /** One batch is what is due for one partner under one pack. */
    @Override
    public boolean run(Tx tx, Instant due) throws IOException {
        List<Row> held = tx.rows("""
                select *, coalesce(usage, (select usage from submission where id = response.submission)) as of_usage
                from response where due_at <= $1
                and (partner, pack) = (select partner, pack from response where due_at <= $1 order by due_at limit 1)
                order by number limit $2 for no key update""", clock.instant(), MOST_AT_ONCE);
        if (!held.isEmpty()) {
            filesOrParts(tx, held).forEach(file -> shelf.put(tx, file));
        }
        return !held.isEmpty();
    }

    /** Damaged bytes in one response must not hold up the rest, nor the partners that come after. */
    private List<Row> filesOrParts(Tx tx, List<Row> held) throws IOException {
        tx.mark();
        try {
            return files(tx, held);
        } catch (Fault e) {
            tx.undo();
            LOG.errorf(
                    "The responses for the partner %s are delivered one by one. %s",
                    held.get(0).getString("partner"), Failures.describe(e));
            return held;
        }
    }

    private List<Row> files(Tx tx, List<Row> held) throws IOException {
        List<Row> files = new ArrayList<>();
        List<List<Row>> zipped = new ArrayList<>();
        for (List<Row> parts : held.stream()
                .collect(Collectors.groupingBy(Dispatch::companions, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (parts.get(0).getBoolean("zipped")) {
                zipped.add(parts);
            } else {
                files.add(parts.size() == 1 ? parts.get(0) : enclose(tx, bundles.join(tx, parts), parts));
            }
        }
        if (!zipped.isEmpty()) {
            ZoneId zone = shelf.rules(held.get(0).getString("pack")).zone();
            String name = "responses-" + STAMP.format(clock.instant().atZone(zone)) + ".zip";
            List<Row> parts = zipped.stream().flatMap(List::stream).toList();
            files.add(enclose(tx, bundles.zip(tx, name, zipped), parts));
        }
        return files;
    }

    private Row enclose(Tx tx, Row bundle, List<Row> parts) {
        tx.update(
                "update response set bundle = $1, due_at = null, delivered_at = $2 where id = any($3)",
                bundle.getUUID("id"),
                clock.instant(),
                parts.stream().map(part -> part.getUUID("id")).toArray(UUID[]::new));
        return bundle;
    }

    /** Equal for the responses that are joined into one file. Test and production never are. */
    private static List<Object> companions(Row response) {
        return response.getBoolean("grouped")
                ? Stream.of("kind", "media_type", "group_key", "of_usage", "zipped")
                        .<Object>map(column -> String.valueOf(response.getValue(column)))
                        .toList()
                : List.of(response.getUUID("id"));
    }
}
