package org.claimgate.eligibility.plan;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.engine.directory.Plan;
import org.claimgate.platform.database.Queries;

/**
 * Plans in memory. Each member search brings the version of the plans with it, so a change on any replica shows in the
 * very next answer, at no extra query.
 */
@Singleton
public final class PlanCache {

    /** Plans read at or after a version. An empty value marks a plan that is not loaded. */
    private record Copy(long version, Map<String, Optional<Plan>> plans) {}

    private final Documents documents;
    private volatile Copy latest = new Copy(0, new ConcurrentHashMap<>());

    PlanCache(Documents documents) {
        this.documents = documents;
    }

    /** The loaded plans among these, no older than the version. It blocks when one has to be read. */
    public Map<String, Plan> asOf(Queries queries, long version, Set<String> ids) {
        Copy copy = latest;
        if (copy.version() != version) {
            copy = new Copy(version, new ConcurrentHashMap<>());
            latest = copy;
        }
        Map<String, Optional<Plan>> known = copy.plans();
        if (!known.keySet().containsAll(ids)) {
            known.putAll(read(queries, ids));
        }
        Map<String, Plan> plans = new HashMap<>();
        ids.forEach(id -> known.getOrDefault(id, Optional.empty()).ifPresent(plan -> plans.put(id, plan)));
        return plans;
    }

    private Map<String, Optional<Plan>> read(Queries queries, Set<String> ids) {
        Map<String, Optional<Plan>> plans = new HashMap<>();
        ids.forEach(id -> plans.put(id, Optional.empty()));
        queries.rows("select id, details from plan where id = any($1)", (Object) ids.toArray(String[]::new))
                .forEach(row -> plans.put(row.getString(0), Optional.of(documents.read(row.getString(1), Plan.class))));
        return plans;
    }
}
