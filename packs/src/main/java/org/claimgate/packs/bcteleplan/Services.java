package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.PayRun;

/** Two indexes of the claims in the pay run: by the service that each bills, and by its centre and sequence number. */
final class Services {
    private static final Key BY_SERVICE = Key.of("service");
    private static final Key BY_NUMBER = Key.of("file-number");
    private static final String CLAIM = "claim";

    private Services() {}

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

    static Optional<String> claimAt(Register register, Key key) {
        return register.get(key).map(found -> found.text(CLAIM));
    }

    static void index(Register register, String id, Fields claim, boolean isFirstOfService) {
        Fields entry = Fields.NONE.plus(CLAIM, id);
        register.put(BY_NUMBER.plus(claim.text("dataCentre"), claim.text("sequence")), entry);
        if (isFirstOfService) {
            register.put(of(claim), entry);
        }
    }

    /** The days of a resident's services of some items that have been paid and not taken back. */
    static List<LocalDate> paid(Office office, String number, Predicate<String> isWanted) {
        return office.register()
                .under(BY_SERVICE.plus(number + "00"))
                .filter(service -> isWanted.test(service.key().part(2)))
                .filter(service -> PayRun.claim(office, service.fields().text(CLAIM))
                        .filter(claim ->
                                claim.approval().isPresent() && claim.paidOn().isPresent())
                        .isPresent())
                .map(service -> LocalDate.parse(service.key().part(3)))
                .toList();
    }
}
