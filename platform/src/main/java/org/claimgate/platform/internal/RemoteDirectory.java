package org.claimgate.platform.internal;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.failure.Unavailable;

/**
 * The eligibility service's directory, as one partner may see it. Each call POSTs its questions as a JSON list to
 * {@code /internal/directory/} and the method's name, with {@code partner} and any {@code usage} in the query. The reply
 * is the method's result as JSON.
 *
 * <p>It is meant for jobs. An outage comes through as {@link Unavailable}, which no pack catches, so the file waits
 * instead of being answered with "try again later".
 */
@RegisterForReflection(
        targets = {
            MemberSearch.class,
            MemberMatches.class,
            ClaimSearch.class,
            TrackedClaim.class,
            Provider.class,
            Payer.class,
            Registry.class
        },
        registerFullHierarchy = true)
public final class RemoteDirectory implements Directory {

    private final InternalClient eligibility;
    private final String partner;

    public RemoteDirectory(Services services, String partner) {
        this.eligibility = services.eligibility();
        this.partner = partner;
    }

    /** The registries that hold anything, which are the same for every partner. */
    public static Set<Registry> loadedIn(Services services) {
        return loadedIn(services.eligibility());
    }

    private static Set<Registry> loadedIn(InternalClient eligibility) {
        return Set.of(eligibility.post("/internal/directory/loaded", List.of(), Registry[].class));
    }

    @Override
    public Set<Registry> loaded() {
        return loadedIn(eligibility);
    }

    @Override
    public MemberMatches members(Usage usage, List<MemberSearch> searches) {
        return eligibility.post(path("members") + "&usage=" + usage.label(), searches, MemberMatches.class);
    }

    @Override
    public List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches) {
        return Stream.of(eligibility.post(path("claims") + "&usage=" + usage.label(), searches, TrackedClaim[][].class))
                .map(Arrays::asList)
                .toList();
    }

    @Override
    public List<Provider> providers(List<String> ids) {
        return List.of(eligibility.post(path("providers"), ids, Provider[].class));
    }

    @Override
    public List<Payer> payers(List<String> ids) {
        return List.of(eligibility.post(path("payers"), ids, Payer[].class));
    }

    private String path(String what) {
        return "/internal/directory/" + what + "?partner=" + InternalClient.encode(partner);
    }
}
