package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.office.Office;
import org.jspecify.annotations.Nullable;

/** The members whose health cards the current chunk names. */
final class Recipients {
    static final String NOT_LOADED = "No members are loaded.";

    private final Office office;
    private final Map<String, String> plans;
    private Map<String, Member> byCard = Map.of();
    private @Nullable Boolean loaded;

    Recipients(Office office, Map<String, String> plans) {
        this.office = office;
        this.plans = plans;
    }

    void fetch(List<String> cards) {
        Directory directory = office.directory();
        byCard = cards.isEmpty() || directory == null || !areLoaded()
                ? Map.of()
                : directory.membersById(office.usage(), cards);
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
