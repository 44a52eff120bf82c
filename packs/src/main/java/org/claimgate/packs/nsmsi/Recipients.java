package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.Household;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.office.Office;
import org.jspecify.annotations.Nullable;

/** The members whose health cards the current chunk names. */
final class Recipients {
    static final String NOT_LOADED = "No members are loaded.";

    private final Office office;
    private final Map<String, String> plans;
    private final Map<String, Member> byCard = new HashMap<>();
    private @Nullable Boolean loaded;

    Recipients(Office office, Map<String, String> plans) {
        this.office = office;
        this.plans = plans;
    }

    void fetch(List<String> cards) {
        byCard.clear();
        Directory directory = office.directory();
        if (cards.isEmpty() || directory == null || !areLoaded()) {
            return;
        }
        List<MemberSearch> searches = cards.stream().map(MemberSearch::byId).toList();
        List<List<Household>> found =
                directory.members(office.usage(), searches).households();
        for (int i = 0; i < cards.size(); i++) {
            String card = cards.get(i);
            found.get(i).stream()
                    .flatMap(home -> Stream.concat(Stream.of(home.subscriber()), home.dependents().stream()))
                    .filter(searches.get(i)::finds)
                    .findFirst()
                    .ifPresent(member -> byCard.put(card, member));
        }
    }

    boolean areLoaded() {
        if (loaded == null) {
            Directory directory = office.directory();
            loaded = directory != null && directory.loaded().contains(Registry.MEMBERS);
        }
        return loaded;
    }

    Optional<Member> find(String card) {
        return Optional.ofNullable(byCard.get(card));
    }

    /** @param program Medicare if empty */
    boolean covers(Member member, String program, LocalDate day) {
        String plan = plans.get(program.isEmpty() ? "MC" : program);
        return member.coverages().stream()
                .anyMatch(coverage -> coverage.plan().equals(plan) && coverage.overlaps(day, day));
    }
}
