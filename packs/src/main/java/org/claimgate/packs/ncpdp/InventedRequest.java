package org.claimgate.packs.ncpdp;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.write.Draft;

/** The usual request of each transaction code, for an invented patient. */
final class InventedRequest {

    private static final List<String> FIRST_NAMES =
            List.of("ADA", "BORIS", "CLEO", "DMITRI", "ELENA", "FELIX", "GRETA", "HUGO");
    private static final List<String> LAST_NAMES =
            List.of("ASHDOWN", "BRAMBLE", "CORVINO", "DUNMORE", "EASTLAKE", "FENWICK", "GALLOWAY");
    private static final List<String> PHARMACIES = List.of("1234567893", "1999999984", "1888888885");
    private static final LocalDate OLDEST = LocalDate.of(1940, 1, 1);

    private final Profile profile;
    private final Draft draft;
    private final String code;

    private InventedRequest(Profile profile, Dictionary dictionary, String code) {
        this.profile = profile;
        this.code = code;
        draft = Draft.request(dictionary, code);
    }

    /** @param serial tells it from the other requests of its file, and from those of other seeds */
    static Draft of(
            Profile profile,
            Dictionary dictionary,
            String code,
            LocalDate today,
            long serial,
            SplittableRandom random) {
        InventedRequest request = new InventedRequest(profile, dictionary, code);
        LocalDate served = today.minusDays(15 + random.nextInt(10));
        request.patient(served, serial, random);
        if (!code.equals("E1")) {
            request.claim(served, serial, random);
        }
        if (code.matches("F[23]")) {
            request.set("requestReference.dateTime", today.toString().replace("-", "") + "120000000");
            request.set("financial.months[0].month", "1");
            request.set("financial.months[0].outOfPocket", cents(random.nextInt(9000)));
            request.set("financial.months[0].grossCost", cents(9000 + random.nextInt(50_000)));
        }
        return request.draft;
    }

    private void patient(LocalDate served, long serial, SplittableRandom random) {
        set("header.bin", "999999");
        set("header.providerQualifier", "01");
        set("header.providerId", PHARMACIES.get(random.nextInt(PHARMACIES.size())));
        set("header.dateOfService", served.toString());
        set("header.accumulatorYear", Integer.toString(served.getYear()));
        set("header.transactionId", "T" + serial);
        set("insurance.cardholderId", Long.toString(random.nextLong(100_000_000_000L, 1_000_000_000_000L)));
        set("insurance.firstName", FIRST_NAMES.get(random.nextInt(FIRST_NAMES.size())));
        set("insurance.lastName", LAST_NAMES.get(random.nextInt(LAST_NAMES.size())));
        set("insurance.contractId", "S9999");
        set("insurance.benefitPackage", "001");
        set("patient.birthDate", OLDEST.plusDays(random.nextInt(25_000)).toString());
        set("patient.gender", Integer.toString(1 + random.nextInt(2)));
    }

    private void claim(LocalDate served, long serial, SplittableRandom random) {
        set("claim.prescriptionQualifier", "1");
        set("claim.prescriptionNumber", Long.toString(1 + serial % 9_999_999));
        set("claim.productQualifier", "03");
        // No labeler has the code 99999.
        set("claim.productId", "99999" + (100_000 + random.nextInt(900_000)));
        set("claim.fillNumber", "0");
        if (code.endsWith("2")) {
            return;
        }
        int days = 30 * (1 + random.nextInt(3));
        int cost = 400 + random.nextInt(30_000);
        set("claim.quantity", Integer.toString(days * (1 + random.nextInt(2))));
        set("claim.daysSupply", Integer.toString(days));
        set("claim.compoundCode", "1");
        set("claim.dispenseAsWritten", "0");
        set("claim.dateWritten", served.minusDays(random.nextInt(5)).toString());
        set("claim.refillsAuthorized", Integer.toString(random.nextInt(6)));
        set("claim.origin", "3");
        set("prescriber.qualifier", "01");
        set("prescriber.id", "1234567893");
        set("pricing.ingredientCost", cents(cost));
        set("pricing.dispensingFee", "1.75");
        set("pricing.patientPaid", "0");
        set("pricing.usualAndCustomary", cents(cost + 900));
        set("pricing.grossAmountDue", cents(cost + 175));
        if (code.startsWith("P")) {
            set("priorAuthorization.requestType", "1");
            set("priorAuthorization.periodFrom", served.toString());
            set("priorAuthorization.periodTo", served.toString());
            set("priorAuthorization.basis", "PR");
        }
    }

    /** Leaves out what the version lacks, or the programme forbids. */
    private void set(String path, String value) {
        if (draft.dictionary().find(path) instanceof Field field
                && !profile.forbids(draft.dictionary(), code, field.part())) {
            draft.set(path, value);
        }
    }

    private static String cents(int cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
