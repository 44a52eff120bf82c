package org.claimgate.eligibility.realtime;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.eligibility.storage.GroupCommit;
import org.claimgate.eligibility.storage.RealTimeConnections;
import org.claimgate.engine.history.History;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.database.Queries;

/** What history rules remember of real-time requests. A pack without such rules never touches it. */
@Singleton
final class Sightings {

    private static final int LATEST_PER_KEY = 100;

    /** A sighting that is not stored yet. */
    record Fresh(UUID digest, String pack, Sighting sighting) {}

    private final Queries lookUps;
    private final GroupCommit rows;

    Sightings(RealTimeConnections connections) {
        lookUps = connections.lookUps();
        rows = new GroupCommit(
                connections.commits(),
                "insert into sighting select * from unnest($1::text[]::uuid[], $2::text[]::bigint[], $3::text[]::timestamptz[], $4::text[])");
    }

    OfRequest of(String partner, String pack) {
        return new OfRequest(partner, pack);
    }

    Uni<Void> store(List<Fresh> fresh) {
        if (fresh.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        List<Uni<Void>> stored = fresh.stream()
                .map(one -> rows.add(
                        one.digest().toString(),
                        Long.toString(one.sighting().record()),
                        one.sighting().at().toString(),
                        one.pack()))
                .toList();
        return Uni.join().all(stored).andFailFast().replaceWithVoid();
    }

    /** One partner's history under one pack, with what the present request adds to it. */
    final class OfRequest implements History {

        private final String partner;
        private final String pack;
        private final List<Fresh> fresh = new ArrayList<>();

        private OfRequest(String partner, String pack) {
            this.partner = partner;
            this.pack = pack;
        }

        List<Fresh> fresh() {
            return fresh;
        }

        @Override
        public Map<String, List<Sighting>> find(Usage usage, Set<String> keys) {
            List<String> asked = List.copyOf(keys);
            List<Row> found = lookUps.rows(
                    """
                    select place, record, at from unnest($1::uuid[]) with ordinality as asked (wanted, place),
                        lateral (select record, at from sighting where digest = wanted order by at desc limit $2) as latest
                    order by at""", asked.stream().map(key -> digest(usage, key)).toArray(UUID[]::new), LATEST_PER_KEY);
            Stream<Sighting> stored = found.stream()
                    .map(row -> new Sighting(
                            asked.get(row.getLong(0).intValue() - 1),
                            0,
                            row.getLong(1),
                            row.getOffsetDateTime(2).toInstant()));
            return Stream.concat(
                            stored,
                            fresh.stream().map(Fresh::sighting).filter(sighting -> keys.contains(sighting.key())))
                    .collect(Collectors.groupingBy(Sighting::key));
        }

        @Override
        public void remember(Usage usage, List<Sighting> sightings) {
            sightings.forEach(sighting -> fresh.add(new Fresh(digest(usage, sighting.key()), pack, sighting)));
        }

        private UUID digest(Usage usage, String key) {
            return UUID.nameUUIDFromBytes(
                    String.join("\n", partner, pack, usage.label(), key).getBytes(StandardCharsets.UTF_8));
        }
    }
}
