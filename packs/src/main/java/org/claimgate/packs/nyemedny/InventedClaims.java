package org.claimgate.packs.nyemedny;

import java.time.LocalDate;
import org.claimgate.engine.pack.Generating;
import org.claimgate.ncpdp.write.Draft;

/**
 * Fits generated requests to the demo's recipients and drugs. A recipient, a drug and a day always have the same
 * prescription number, so a claim that comes again is an exact duplicate, which is answered and not rejected.
 */
final class InventedClaims {
    private static final int RECIPIENTS = 20;
    private static final int DRUGS = 8;
    private static final int DAYS = 80;

    private InventedClaims() {}

    static void fit(Draft draft, Generating request, long index) {
        long serial = Math.floorMod(request.seed() + index, RECIPIENTS * DRUGS * DAYS);
        long recipient = 1 + serial % RECIPIENTS;
        long drug = 1 + serial / RECIPIENTS % DRUGS;
        // From yesterday, since New York's day starts hours after that of UTC.
        LocalDate day = request.today().minusDays(1 + serial / RECIPIENTS / DRUGS);
        draft.set("header.dateOfService", day.toString())
                .set("insurance.cardholderId", "NY" + Digits.padded(Long.toString(recipient), 5) + "A")
                .set("patient.birthDate", (1960 + recipient) + "-03-15")
                .set("patient.gender", recipient % 2 == 1 ? "2" : "1");
        if (!draft.get("claim.productId").isEmpty()) {
            long number = day.toEpochDay() % 10_000 * 1000 + recipient * 10 + drug;
            draft.set("claim.prescriptionNumber", Digits.padded(Long.toString(number), 7))
                    .set("claim.productId", "00000000" + drug + "01")
                    .set("claim.dateWritten", day.toString());
        }
    }
}
