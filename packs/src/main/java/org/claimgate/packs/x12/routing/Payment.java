package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;

/**
 * Finds whose one 835 is. A check balances only as a whole, so it goes to one submitter or to none: the one who sent
 * each claim in it that came through here. Its other claims are shown only to a partner that is enrolled for the payee.
 */
final class Payment {

    private static final int CHUNK = 500;

    private final Run run;
    private final AcceptedSet from;
    private final Returns.Payee payee;

    /** By submitter, a batch with one of the claims. Only those who sent every claim matched so far are left. */
    private final Map<String, RoutedBatch> submitters = new HashMap<>();

    private boolean hasMatches;
    private boolean hasStrangers;

    Payment(Run run, AcceptedSet from) {
        this.run = run;
        this.from = from;
        Fields named = from.set().fields().group("header").group(RouteFields.PAYEE);
        this.payee = new Returns.Payee(
                named.text("npi"), named.text("taxId"), from.group().fields().text("GS08"));
    }

    /** Gives the submitter who got the check, if one did. */
    Optional<String> deliver() throws IOException {
        List<List<String>> chunk = new ArrayList<>();
        for (JudgedRecord claim : from.set().records()) {
            chunk.add(keys(claim));
            if (chunk.size() == CHUNK) {
                match(chunk);
            }
        }
        match(chunk);
        if (submitters.size() != 1) {
            miss(hasMatches ? RouteLog.Miss.SEVERAL_SUBMITTERS : RouteLog.Miss.NO_MATCH);
            return Optional.empty();
        }
        RoutedBatch batch = submitters.values().iterator().next();
        if (hasStrangers && !run.log().actsFor(batch.submitter(), payee.npi())) {
            miss(RouteLog.Miss.PAYEE_NOT_ENROLLED);
            return Optional.empty();
        }
        run.reader().enter(from.interchange(), from.set());
        run.returns().payment(batch, payee, out -> run.reader().copyTo(out.segments()), run.post());
        return Optional.of(batch.submitter());
    }

    List<String> keys(JudgedRecord claim) {
        return Keys.account(payee.npi(), payee.taxId(), claim.key());
    }

    /** @param claims the keys of each; it is emptied */
    private void match(List<List<String>> claims) {
        Map<String, List<Routed>> found =
                run.log().find(claims.stream().flatMap(List::stream).collect(Collectors.toSet()));
        for (List<String> keys : claims) {
            Map<String, RoutedBatch> senders = new HashMap<>();
            keys.stream()
                    .filter(found::containsKey)
                    .limit(1)
                    .flatMap(key -> found.getOrDefault(key, List.of()).stream())
                    .forEach(claim -> senders.put(claim.batch().submitter(), claim.batch()));
            if (senders.isEmpty()) {
                hasStrangers = true;
            } else if (hasMatches) {
                submitters.keySet().retainAll(senders.keySet());
            } else {
                submitters.putAll(senders);
                hasMatches = true;
            }
        }
        claims.clear();
    }

    private void miss(RouteLog.Miss why) {
        run.log().missed("835", from.set().location().offset(), why);
    }
}
