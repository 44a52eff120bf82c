package org.claimgate.packs.maindemnitycall;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Family;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.datacall.Asked;
import org.claimgate.packs.datacall.Filing;
import org.claimgate.packs.datacall.Quarter;

/** The operation {@code show-completeness}: the claims that had transactions in a quarter, and have no quarterly record for it. */
final class Completeness {
    private static final int CHUNK = 500;
    private static final Shape GAP =
            Shape.of(Stream.concat(Claims.KEYS.stream(), Stream.of("partner")).toArray(String[]::new));

    private final Operation.Call call;
    private final Quarter quarter;
    private final List<Filing> files;
    private final Map<String, Fields> gaps = new TreeMap<>();

    private Completeness(Operation.Call call) {
        Asked asked = Asked.of(call);
        this.call = call;
        quarter = asked.quarter();
        files = Filing.all(call, asked.group(), quarter)
                .filter(filing -> filing.standsOn(call.today()))
                .toList();
    }

    static Operation operation() {
        return Asked.operation(
                        "show-completeness",
                        "Show a quarter's completeness",
                        "The claims that have transactions in it, and no quarterly record.")
                .reads(call -> new Completeness(call).report());
    }

    private Outcome report() {
        for (Filing filing : filesOf(Claims.TRANSACTION).toList()) {
            Iterator<Version> versions = call.office()
                    .ledger(filing.partner())
                    .file(filing.submission())
                    .filter(Version::passed)
                    .iterator();
            while (versions.hasNext() && gaps.size() <= Outcome.MAX_ROWS) {
                Set<String> keys = new HashSet<>();
                while (versions.hasNext() && keys.size() < CHUNK) {
                    keys.add(Claims.snapshot(versions.next().key(), quarter));
                }
                dropReported(keys);
                keys.forEach(key -> gaps.putIfAbsent(key, row(Family.of(key), filing.partner())));
            }
        }
        String count = gaps.size() > Outcome.MAX_ROWS ? "more than " + Outcome.MAX_ROWS : Integer.toString(gaps.size());
        return Outcome.of("Claims with transactions in " + quarter + " and no quarterly record: " + count + ".")
                .with(Outcome.Table.of(
                                "claims",
                                "Claims without a quarterly record",
                                GAP.names(),
                                gaps.values().stream().limit(Outcome.MAX_ROWS).toList())
                        .opening(ClaimPage.NAME));
    }

    /** One data provider of a group may send the transactions, and another the quarterly records. */
    private void dropReported(Set<String> keys) {
        for (String partner :
                filesOf(Claims.QUARTERLY).map(Filing::partner).distinct().toList()) {
            if (!keys.isEmpty()) {
                call.office().ledger(partner).under(Set.copyOf(keys)).forEach((key, versions) -> {
                    if (versions.stream().anyMatch(Version::isInForce)) {
                        keys.remove(key);
                    }
                });
            }
        }
    }

    private Stream<Filing> filesOf(String kind) {
        return files.stream().filter(filing -> filing.control().kind().equals(kind));
    }

    private static Fields row(String claim, String partner) {
        String[] keys = claim.split("/", -1);
        return GAP.with(keys[0], keys[1], day(keys[2]), keys[3], day(keys[4]), partner);
    }

    private static String day(String digits) {
        return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE).toString();
    }
}
