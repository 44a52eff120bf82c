package org.claimgate.packs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.DirectoryUnavailableException;
import org.claimgate.engine.directory.Household;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Plan;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.result.Usage;

/** A directory for tests, which searches lists. */
public final class InMemoryDirectory implements Directory {

    private final List<Household> households = new ArrayList<>();
    private final Map<String, Plan> plans = new HashMap<>();
    private final List<Provider> providers = new ArrayList<>();
    private final Map<Usage, List<TrackedClaim>> claims =
            Map.of(Usage.TEST, new ArrayList<>(), Usage.PRODUCTION, new ArrayList<>());
    private final List<Integer> calls = new ArrayList<>();
    private final List<Payer> payers = new ArrayList<>();
    private boolean down;

    /** A member with no address, group or amounts met. */
    public static Member member(
            String id, String last, String first, String born, String relationship, Coverage... coverages) {
        return new Member(
                id,
                last,
                first,
                "",
                "",
                LocalDate.parse(born),
                "F",
                relationship,
                "",
                null,
                List.of(coverages),
                List.of(),
                null,
                Map.of());
    }

    public InMemoryDirectory with(Member subscriber, Member... dependents) {
        return with(new Household(subscriber, List.of(dependents), List.of()));
    }

    public InMemoryDirectory with(Household household) {
        households.add(household);
        return this;
    }

    public InMemoryDirectory with(Plan plan) {
        plans.put(plan.id(), plan);
        return this;
    }

    public InMemoryDirectory with(Provider provider) {
        providers.add(provider);
        return this;
    }

    public InMemoryDirectory with(Usage usage, TrackedClaim claim) {
        claims.get(usage).add(0, claim);
        return this;
    }

    public InMemoryDirectory with(Payer payer) {
        payers.add(payer);
        return this;
    }

    public InMemoryDirectory down() {
        down = true;
        return this;
    }

    /** How many questions each call held. */
    public List<Integer> calls() {
        return calls;
    }

    @Override
    public MemberMatches members(Usage usage, List<MemberSearch> searches) {
        return new MemberMatches(called(searches).map(this::households).toList(), plans);
    }

    @Override
    public List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches) {
        return called(searches)
                .map(search -> claims.get(usage).stream()
                        .filter(search::finds)
                        .limit(ClaimSearch.LIMIT)
                        .toList())
                .toList();
    }

    @Override
    public List<Provider> providers(List<String> ids) {
        return called(ids)
                .flatMap(id ->
                        providers.stream().filter(provider -> provider.id().equals(id)))
                .toList();
    }

    @Override
    public List<Payer> payers(List<String> ids) {
        return called(ids)
                .flatMap(id -> payers.stream().filter(payer -> payer.id().equals(id)))
                .toList();
    }

    private List<Household> households(MemberSearch search) {
        return households.stream()
                .filter(household -> search.finds(household.subscriber())
                        || household.dependents().stream().anyMatch(search::finds))
                .limit(MemberSearch.LIMIT)
                .toList();
    }

    private <T> Stream<T> called(List<T> questions) {
        if (down) {
            throw new DirectoryUnavailableException("The test's directory is down.");
        }
        calls.add(questions.size());
        return questions.stream();
    }
}
