package org.claimgate.eligibility.claim;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.eligibility.storage.Keys;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.ClaimStatus;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.database.BulkInsert;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Queries;
import org.claimgate.platform.database.Tx;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.purge.Purges;
import org.jspecify.annotations.Nullable;

/** Finds and updates tracked claims. A partner sees those that it sent, and those of its registered providers. */
@Singleton
public final class Claims {

    private static final String SELECT = "select submission, partner, usage, " + ClaimChanges.COLUMNS
            + " from claim left join claim_change using (number) where number = $1";

    // Each search reaches its claims through an index, by number or else by member; "offset 0" keeps the planner to
    // that.
    private static final String SEARCH = """
            select place, duplicate, %s
            from unnest($4::bigint[], $5::text[], $6::text[], $7::text[], $8::date[], $9::date[])
                with ordinality as asked (ours, theirs, member, account, first_day, last_day, place),
                lateral (select number, duplicate, details from (
                        select * from claim where number = asked.ours
                        union all select * from claim
                            where payer_number = asked.theirs and number is distinct from asked.ours
                        union all select * from claim where asked.theirs = '' and member_key = asked.member
                        offset 0) as reached
                    where usage = $1 and (partner = $2 or provider_ids && $3::text[])
                        and (asked.member = '' or member_key = asked.member)
                        and (asked.account = '' or patient_account = asked.account)
                        and (asked.first_day is null or service_to >= asked.first_day)
                        and (asked.last_day is null or service_from <= asked.last_day)
                    order by duplicate, number desc limit %d) as found
                left join lateral (select * from claim_change where number = found.number offset 0) as changed on true
            order by place, found.number desc""".formatted(ClaimChanges.COLUMNS, ClaimSearch.LIMIT);

    private static final Pattern OUR_NUMBER = Pattern.compile("\\d{16}|[1-9]\\d{16,17}");

    private final Database database;
    private final Documents documents;
    private final ClaimChanges changes;
    private final Purges purges;

    Claims(Database database, Documents documents, ClaimChanges changes, Purges purges) {
        this.purges = purges;
        this.changes = changes;
        this.database = database;
        this.documents = documents;
    }

    /** The key of one of our claim numbers; null for any other text. */
    static @Nullable Long numberOf(String claimNumber) {
        return OUR_NUMBER.matcher(claimNumber).matches() ? Long.valueOf(claimNumber) : null;
    }

    /** For each search its claims, the last received first. It blocks. */
    public List<List<TrackedClaim>> search(Queries queries, Partner partner, Usage usage, List<ClaimSearch> searches) {
        List<List<Row>> found = Stream.<List<Row>>generate(ArrayList::new)
                .limit(searches.size())
                .toList();
        queries.rows(
                        SEARCH,
                        usage.label(),
                        partner.id(),
                        partner.providers().toArray(String[]::new),
                        searches.stream()
                                .map(search -> numberOf(search.claimNumber()))
                                .toArray(Long[]::new),
                        Keys.column(searches, ClaimSearch::claimNumber),
                        Keys.column(searches, ClaimSearch::memberId),
                        Keys.column(searches, ClaimSearch::patientAccount),
                        searches.stream().map(ClaimSearch::from).toArray(LocalDate[]::new),
                        searches.stream().map(ClaimSearch::to).toArray(LocalDate[]::new))
                .forEach(row -> found.get(row.getLong(0).intValue() - 1).add(row));
        return found.stream().map(this::withoutDuplicates).toList();
    }

    /** A rejected duplicate is left out beside the claim that it repeats. Its own number still finds it. */
    private List<TrackedClaim> withoutDuplicates(List<Row> rows) {
        List<TrackedClaim> claims = rows.stream().map(changes::current).toList();
        Set<String> standing = claims.stream()
                .filter(claim -> claim.status().state() != ClaimStatus.State.REJECTED
                        && claim.status().state() != ClaimStatus.State.EXCLUDED)
                .map(TrackedClaim::patientAccount)
                .collect(Collectors.toSet());
        return IntStream.range(0, rows.size())
                .filter(at -> !rows.get(at).getBoolean("duplicate")
                        || claims.get(at).status().state() != ClaimStatus.State.REJECTED
                        || !standing.contains(claims.get(at).patientAccount()))
                .mapToObj(claims::get)
                .toList();
    }

    Uni<ClaimView> one(Caller caller, String claimNumber) {
        Predicate<ClaimView> visible = caller.seesEveryPartner() ? view -> true : visibleTo(caller.enrolled());
        return refuseIfPurged(caller, claimNumber)
                .chain(() -> database.query(SELECT, numberOf(claimNumber)))
                .map(rows -> first(rows, visible));
    }

    Uni<Void> refuseIfPurged(Caller caller, String claimNumber) {
        Long number = numberOf(claimNumber);
        return number == null ? Uni.createFrom().voidItem() : purges.refuseIfRecordPurged(caller, number, "The claim");
    }

    ClaimView lock(Tx tx, String claimNumber) {
        return first(tx.rows(SELECT + " for update of claim", numberOf(claimNumber)), view -> true);
    }

    void update(Tx tx, Collection<TrackedClaim> claims) {
        BulkInsert update = new BulkInsert(tx, """
                update claim set payer_number = nullif(given.payer_number, ''), details = given.details
                from unnest($1::bigint[], $2::text[], $3::text[]) as given (number, payer_number, details)
                where claim.number = any($1) and claim.number = given.number and claim.details <> given.details""");
        claims.forEach(claim -> update.add(
                Long.parseLong(claim.claimNumber()), Keys.storable(claim.payerClaimNumber()), documents.write(claim)));
        update.finish();
    }

    private static Predicate<ClaimView> visibleTo(Partner partner) {
        return view -> view.partner().equals(partner.id())
                || view.claim().providerIds().stream().anyMatch(partner.providers()::contains);
    }

    private ClaimView first(List<Row> rows, Predicate<ClaimView> visible) {
        return rows.stream()
                .map(row -> new ClaimView(row.getUUID(0), row.getString(1), row.getString(2), changes.current(row)))
                .filter(visible)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("claim"));
    }
}
