package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.Names;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Usage;
import org.jspecify.annotations.Nullable;

/** The residents that one chunk of records asks about. A resident is a member whose id is the ten-digit number. */
final class Patients {
    static final String NOT_LOADED = "No members are loaded.";

    private final List<String> plans;
    private final @Nullable Directory directory;
    private final Usage usage;
    private Map<String, Member> members = Map.of();

    Patients(Office office, List<String> plans) {
        Directory given = office.directory();
        this.directory = given != null && given.loaded().contains(Registry.MEMBERS) ? given : null;
        this.usage = office.usage();
        this.plans = plans;
    }

    boolean areLoaded() {
        return directory != null;
    }

    void fetch(List<String> numbers) {
        members = directory == null ? Map.of() : directory.membersById(usage, numbers);
    }

    Optional<Member> find(String number) {
        return Optional.ofNullable(members.get(number));
    }

    /** The edit that a name check of initials and surname fails. The second initial is not compared. */
    static Optional<Edit> nameFault(Member member, String nameVerify) {
        String surname = nameVerify.length() > 2 ? Names.first(nameVerify.substring(2)) : "";
        if (surname.isEmpty() || !Names.last(member.lastName()).startsWith(surname)) {
            return Optional.of(Edit.PATIENT_SURNAME);
        }
        String first = Names.first(member.firstName());
        return first.isEmpty() || first.substring(0, 1).equals(Names.first(nameVerify.substring(0, 1)))
                ? Optional.empty()
                : Optional.of(Edit.PATIENT_INITIAL);
    }

    boolean isCovered(Member member, LocalDate from, LocalDate to) {
        return member.coverages().stream().anyMatch(span -> plans.contains(span.plan()) && span.overlaps(from, to));
    }
}
