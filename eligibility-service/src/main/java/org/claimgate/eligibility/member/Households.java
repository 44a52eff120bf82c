package org.claimgate.eligibility.member;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.eligibility.plan.PlanCache;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.eligibility.storage.Keys;
import org.claimgate.engine.directory.Household;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Names;
import org.claimgate.engine.directory.Plan;
import org.claimgate.platform.database.Queries;

/** Finds the households of member searches, with one query for all the searches of a chunk. */
@Singleton
public final class Households {

    /** What searches found, and the numbers of the people in it. */
    public record Found(MemberMatches matches, List<Long> numbers) {}

    // A lone search, as in real time, has its own statements: PostgreSQL plans one that takes arrays anew each time.
    private static final String ONE = """
            select number, details::text, 1::bigint, (select version from plan_version) from member
            where household = any(array(select distinct household from member where %s limit %d))""";
    private static final String ONE_BY_ID = ONE.formatted("member_key = $1", MemberSearch.LIMIT);
    private static final String ONE_BY_NAME = ONE.formatted("last_key = $1 and birth_date = $2", MemberSearch.LIMIT);
    private static final String MANY = """
            select number, details::text, place, (select version from plan_version)
            from unnest($1::text[], $2::text[], $3::date[]) with ordinality as asked (id, name, born, place),
                lateral (select * from member where household = any(array(
                    select household from member where member_key = asked.id
                    union select household from member where last_key = asked.name and birth_date = asked.born
                    limit %d)) offset 0) as found""".formatted(MemberSearch.LIMIT);

    private final Documents documents;
    private final PlanCache plans;

    Households(Documents documents, PlanCache plans) {
        this.documents = documents;
        this.plans = plans;
    }

    /** It blocks. */
    public Found find(Queries queries, List<MemberSearch> searches) {
        List<Row> rows = rowsOf(queries, searches);
        List<List<StoredMember>> people = Stream.<List<StoredMember>>generate(ArrayList::new)
                .limit(searches.size())
                .toList();
        List<Long> numbers = new ArrayList<>();
        Set<String> planIds = new HashSet<>();
        for (Row row : rows) {
            StoredMember person = StoredMember.of(row, documents);
            people.get(row.getLong(2).intValue() - 1).add(person);
            numbers.add(person.number());
            person.details().coverages().forEach(coverage -> planIds.add(coverage.plan()));
        }
        List<List<Household>> households = IntStream.range(0, searches.size())
                .mapToObj(place -> households(searches.get(place), people.get(place)))
                .toList();
        Map<String, Plan> named =
                rows.isEmpty() ? Map.of() : plans.asOf(queries, rows.get(0).getLong(3), planIds);
        return new Found(new MemberMatches(households, named), numbers);
    }

    private static List<Row> rowsOf(Queries queries, List<MemberSearch> searches) {
        if (searches.size() == 1) {
            MemberSearch only = searches.get(0);
            return only.memberId().isEmpty()
                    ? queries.rows(ONE_BY_NAME, Keys.storable(only.lastName()), only.birthDate())
                    : queries.rows(ONE_BY_ID, Keys.storable(only.memberId()));
        }
        return queries.rows(
                MANY,
                Keys.column(searches, MemberSearch::memberId),
                Keys.column(searches, MemberSearch::lastName),
                searches.stream()
                        .map(search -> search.memberId().isEmpty() ? search.birthDate() : null)
                        .toArray(LocalDate[]::new));
    }

    private static List<Household> households(MemberSearch search, List<StoredMember> people) {
        people.sort(Comparator.comparingLong(StoredMember::number));
        Map<String, List<MemberDetails>> byHousehold = new LinkedHashMap<>();
        people.forEach(person -> byHousehold
                .computeIfAbsent(person.details().household(), key -> new ArrayList<>())
                .add(person.details()));
        List<Household> households = new ArrayList<>();
        byHousehold.forEach((key, members) -> households.addAll(subscriberOf(key, members)
                .map(subscriber -> List.of(household(subscriber, members)))
                .orElseGet(() -> eachAlone(search, members))));
        return households.subList(0, Math.min(households.size(), MemberSearch.LIMIT));
    }

    /** The holder of the household's id; or, where that id is a contract number, the one who is marked as self. */
    private static Optional<MemberDetails> subscriberOf(String household, List<MemberDetails> members) {
        return members.stream()
                .filter(member ->
                        !member.sharesId() && Names.id(member.memberId()).equals(household))
                .findFirst()
                .or(() -> members.stream()
                        .filter(member -> member.relationship().equals(MemberDetails.SELF))
                        .findFirst());
    }

    /** Dependents whose subscriber is not loaded still have their coverage. */
    private static List<Household> eachAlone(MemberSearch search, List<MemberDetails> members) {
        return members.stream()
                .map(member -> household(member, List.of()))
                .filter(alone -> search.finds(alone.subscriber()))
                .toList();
    }

    private static Household household(MemberDetails subscriber, List<MemberDetails> members) {
        List<Member> dependents = members.stream()
                .filter(member -> member != subscriber)
                .map(member -> member.toMember(false))
                .toList();
        return new Household(subscriber.toMember(true), dependents, subscriber.familyAmountsMet());
    }
}
