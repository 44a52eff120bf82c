package org.claimgate.engine.directory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.result.Usage;

/**
 * What is known of members, providers and claims, as one partner may see it: whoever provides a directory binds it to
 * that partner. Calls block, take at most {@link #CHUNK} questions, and throw {@link DirectoryUnavailableException}
 * when there is no answer for now.
 */
public interface Directory {

    /** The most searches or ids in one call. */
    int CHUNK = 500;

    /** The registries that hold anything. */
    default Set<Registry> loaded() {
        return Set.of(Registry.values());
    }

    /** The households that each search finds, whatever their coverage. */
    MemberMatches members(Usage usage, List<MemberSearch> searches);

    /** Under each id as it was given, the first member who has it. An id that no one has is absent. */
    default Map<String, Member> membersById(Usage usage, List<String> ids) {
        List<String> asked =
                ids.stream().filter(id -> !Names.id(id).isEmpty()).distinct().toList();
        if (asked.isEmpty()) {
            return Map.of();
        }
        List<MemberSearch> searches = asked.stream().map(MemberSearch::byId).toList();
        List<List<Household>> found = members(usage, searches).households();
        Map<String, Member> members = new HashMap<>();
        for (int i = 0; i < asked.size(); i++) {
            String id = asked.get(i);
            found.get(i).stream()
                    .flatMap(Household::members)
                    .filter(searches.get(i)::finds)
                    .findFirst()
                    .ifPresent(member -> members.put(id, member));
        }
        return members;
    }

    /**
     * For each search in order, its claims, the last received first. Only claims of this usage are found, and only
     * those that the partner sent or that belong to its providers.
     */
    List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches);

    /** The registered providers among these ids, in any order. */
    List<Provider> providers(List<String> ids);

    /** The payers among these ids, in any order. */
    default List<Payer> payers(List<String> ids) {
        return List.of();
    }
}
