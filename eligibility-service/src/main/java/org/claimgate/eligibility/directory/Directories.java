package org.claimgate.eligibility.directory;

import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.claimgate.eligibility.claim.Claims;
import org.claimgate.eligibility.member.Households;
import org.claimgate.eligibility.payer.PayerDetails;
import org.claimgate.eligibility.storage.Documents;
import org.claimgate.eligibility.storage.Keys;
import org.claimgate.eligibility.storage.RealTimeConnections;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.DirectoryUnavailableException;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.database.Database;
import org.claimgate.platform.database.Queries;
import org.claimgate.platform.failure.Failures;
import org.jspecify.annotations.Nullable;

/** Makes the directory of a partner. */
@Singleton
public final class Directories {

    private final Households households;
    private final Claims claims;
    private final Database database;
    private final Queries lookUps;
    private final Documents documents;

    Directories(
            Households households,
            Claims claims,
            Database database,
            RealTimeConnections connections,
            Documents documents) {
        this.households = households;
        this.claims = claims;
        this.database = database;
        lookUps = connections.lookUps();
        this.documents = documents;
    }

    /** For files and operations, whose searches come in large chunks. */
    public Visit open(Partner partner) {
        return new Visit(partner, database);
    }

    public Visit openInRealTime(Partner partner) {
        return new Visit(partner, lookUps);
    }

    /** Claims and payers always count as loaded: that there is none is itself an answer. */
    Set<Registry> loaded() {
        return loaded(database);
    }

    private static Set<Registry> loaded(Queries queries) {
        String sql = "select 'MEMBERS' where exists (select from member)"
                + " union all select 'PROVIDERS' where exists (select from provider)";
        Set<Registry> loaded = EnumSet.of(Registry.CLAIMS, Registry.PAYERS);
        queries.rows(sql).forEach(row -> loaded.add(Registry.valueOf(row.getString(0))));
        return loaded;
    }

    /** One request's use of the directory, on one thread. It keeps what the audit needs. */
    public final class Visit implements Directory {

        private final Partner partner;
        private final Queries queries;
        private final Set<Long> seen = new LinkedHashSet<>();
        private @Nullable DirectoryUnavailableException outage;

        private Visit(Partner partner, Queries queries) {
            this.partner = partner;
            this.queries = queries;
        }

        /** The numbers of the people and claims that its searches gave. */
        public List<Long> seen() {
            return List.copyOf(seen);
        }

        public boolean wasUnavailable() {
            return outage != null;
        }

        @Override
        public Set<Registry> loaded() {
            return guarded(() -> Directories.loaded(queries));
        }

        /** There is one set of members, which test inquiries read as well. */
        @Override
        public MemberMatches members(Usage usage, List<MemberSearch> searches) {
            Households.Found found = guarded(() -> households.find(queries, searches));
            seen.addAll(found.numbers());
            return found.matches();
        }

        @Override
        public List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches) {
            List<List<TrackedClaim>> found = guarded(() -> claims.search(queries, partner, usage, searches));
            found.forEach(ofSearch -> ofSearch.forEach(claim -> seen.add(Long.valueOf(claim.claimNumber()))));
            return found;
        }

        @Override
        public List<Provider> providers(List<String> ids) {
            return withIds("select id, name, active, attributes from provider where id = any($1)", ids)
                    .map(row -> new Provider(
                            row.getString(0),
                            row.getString(1),
                            row.getBoolean(2),
                            documents.readAttributes(row.getString(3))))
                    .toList();
        }

        @Override
        public List<Payer> payers(List<String> ids) {
            return withIds("select details from payer where id = any($1)", ids)
                    .map(row ->
                            documents.read(row.getString(0), PayerDetails.class).toPayer())
                    .toList();
        }

        private Stream<Row> withIds(String sql, List<String> ids) {
            Object wanted = Keys.column(ids, id -> id);
            return guarded(() -> queries.rows(sql, wanted)).stream();
        }

        /** After one query has run out of patience, the request does not wait again. */
        private <T> T guarded(Supplier<T> query) {
            if (outage != null) {
                throw outage;
            }
            try {
                return query.get();
            } catch (RuntimeException e) {
                if (!Failures.isOutage(e)) {
                    throw e;
                }
                outage = new DirectoryUnavailableException(Failures.describe(e), e);
                throw outage;
            }
        }
    }
}
