package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.Bill;
import org.claimgate.packs.payrun.PayRun;

/** Two indexes of the claims in the pay run: by the service that each bills, and by its centre and sequence number. */
final class Services {
    private static final Key BY_SERVICE = Key.of("service");
    private static final Key BY_NUMBER = Key.of("file-number");
    private static final String CLAIMS = "claims";

    /** Of a service that notes have repeated more often, the first claims and the latest are kept. */
    private static final int MOST_OF_SERVICE = 20;

    private Services() {}

    /** Two centres can bill one service, so their files take turns. It is taken after the site's lock. */
    static void lock(Register register) {
        register.lock("services");
    }

    /** What two claims for the same service share. Patients of an institution differ only by their birth dates. */
    static Key of(Fields claim) {
        String patient = claim.text("insurer").isEmpty()
                ? claim.text("registration") + claim.text("dependant")
                : claim.text("insurer") + claim.text("insuredNumber") + claim.text("insuredBirthDate");
        return BY_SERVICE.plus(
                patient,
                claim.text("feeItem"),
                claim.text("serviceDate"),
                claim.text("practitioner"),
                claim.text("timeStarted"));
    }

    /** Where a claim's original file number leads. After a wrap, a number leads to the last claim that had it. */
    static Key original(Fields claim) {
        return BY_NUMBER.plus(claim.text("originalCentre"), claim.text("originalSequence"));
    }

    /** The oldest first. */
    static List<String> claimsAt(Register register, Key key) {
        return register.get(key).orElse(Fields.NONE).texts(CLAIMS);
    }

    static void indexByNumber(Register register, String id, Fields claim) {
        register.put(
                BY_NUMBER.plus(claim.text("dataCentre"), claim.text("sequence")),
                Fields.NONE.plus(CLAIMS, List.of(id)));
    }

    /** @param live the service's earlier claims that are approved or held */
    static void indexByService(Register register, String id, Fields claim, List<Bill> live) {
        Stream<String> earlier = live.stream().map(Bill::id).limit(MOST_OF_SERVICE - 1L);
        register.put(
                of(claim),
                Fields.NONE.plus(CLAIMS, Stream.concat(earlier, Stream.of(id)).toList()));
    }

    /** The days of a resident's services of some items that have been paid and not taken back. */
    static List<LocalDate> paid(Office office, String number, Predicate<String> isWanted) {
        return office.register()
                .under(BY_SERVICE.plus(number + "00"))
                .filter(service -> isWanted.test(service.key().part(2)))
                .flatMap(service -> service.fields().texts(CLAIMS).stream()
                        .flatMap(id -> PayRun.claim(office, id).stream())
                        .filter(claim ->
                                claim.approval().isPresent() && claim.paidOn().isPresent())
                        .map(claim -> LocalDate.parse(service.key().part(3))))
                .toList();
    }
}
