package org.claimgate.packs.nyemedny;

import java.time.LocalDate;

/**
 * What the Utilization Threshold and Post and Clear make of one claim.
 *
 * @param code of Table 8
 * @param benefitYear in which it takes a unit, or empty
 * @param orderedBy the prescriber whose order it clears, or empty
 */
record ServiceUnits(String code, String benefitYear, String orderedBy) {
    static final ServiceUnits NOT_INVOKED = new ServiceUnits("NN", "", "");

    static ServiceUnits check(Visit visit, Recipient recipient, MemberFile file) {
        LocalDate year = Recipient.benefitYear(recipient.facts(), recipient.day());
        char threshold = threshold(recipient, file, visit.policy());
        if (visit.request().overrides().threshold() && threshold == 'D') {
            threshold = 'A';
        } else if (visit.request().overrides().threshold()) {
            visit.report(
                    Edit.THRESHOLD_NOT_REACHED, "420-DK overrides the threshold, which the recipient has not reached.");
            threshold = 'P';
        } else if (threshold == 'D') {
            visit.report(
                    Edit.THRESHOLD_REACHED,
                    "The recipient has used all " + file.unitsUsed(year) + " service units of the year from " + year
                            + ".");
        }
        String prescriber = visit.fill().prescriber();
        boolean posts = Tables.PRESCRIBERS
                .row(visit.office(), recipient.day(), prescriber)
                .filter(row -> Tables.flag(row, "post_and_clear"))
                .isPresent();
        boolean ordered = posts && file.unitsOrdered(prescriber) > 0;
        visit.reportIf(
                posts && !ordered,
                Edit.SERVICE_NOT_ORDERED,
                () -> "Prescriber " + prescriber + " has posted no order that is still open for the recipient.");
        char order = ordered ? 'A' : posts ? 'D' : 'N';
        return new ServiceUnits("" + threshold + order, year.toString(), ordered ? prescriber : "");
    }

    /** The first letter of the code for the recipient's next claim. */
    static char threshold(Recipient recipient, MemberFile file, Policy policy) {
        if (recipient.facts().text("unit_limit").isEmpty()) {
            return 'N';
        }
        long left = recipient.facts().amount("unit_limit").longValue()
                - file.unitsUsed(Recipient.benefitYear(recipient.facts(), recipient.day()));
        return left <= 0 ? 'D' : left <= policy.nearLimit() ? 'L' : 'A';
    }
}
