package org.claimgate.engine.directory;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the directory gave for the ids that a chunk of records asked about. */
public record Lookups(
        Map<String, List<Household>> householdsById,
        Map<String, Provider> providersById,
        Map<String, List<TrackedClaim>> claimsByNumber,
        Map<String, Payer> payersById) {

    /** The households in which someone has this id. */
    public List<Household> households(String memberId) {
        return householdsById.getOrDefault(memberId, List.of());
    }

    public Optional<Provider> provider(String id) {
        return Optional.ofNullable(providersById.get(id));
    }

    public Optional<TrackedClaim> claim(String claimNumber) {
        return claimsByNumber.getOrDefault(claimNumber, List.of()).stream().findFirst();
    }

    public Optional<Payer> payer(String id) {
        return Optional.ofNullable(payersById.get(id));
    }
}
