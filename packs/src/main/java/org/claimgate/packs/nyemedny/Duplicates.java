package org.claimgate.packs.nyemedny;

import java.util.stream.Stream;

/** Claims that match an earlier one in part (section 2.9). One that matches in all seven fields is answered again. */
final class Duplicates {
    private Duplicates() {}

    /** @param others the member's recent history, and every fill of this prescription */
    static void check(Visit visit, Stream<Fill> others) {
        Fill fill = visit.fill();
        others.filter(other -> other.kind() == Fill.Kind.BILLED
                        && other.approval().isEmpty() == fill.approval().isEmpty())
                .filter(other -> clashes(fill, other))
                .findFirst()
                .ifPresent(other -> report(visit, other));
    }

    private static boolean clashes(Fill fill, Fill other) {
        boolean sameDay = fill.date().equals(other.date());
        boolean sameProduct = fill.product().equals(other.product());
        if (!fill.pharmacy().equals(other.pharmacy())) {
            return sameDay && sameProduct && fill.prescription().equals(other.prescription());
        }
        if (!fill.isOfPrescription(other)) {
            return sameDay && sameProduct;
        }
        // The ingredients of a compound are billed line by line, under its one number.
        boolean nextIngredient = sameDay && !sameProduct && fill.compound() && other.compound();
        return !nextIngredient && (sameDay || fill.number() == other.number());
    }

    private static void report(Visit visit, Fill other) {
        Fill fill = visit.fill();
        if (!fill.pharmacy().equals(other.pharmacy())) {
            visit.report(
                    Edit.PAID_TO_OTHER_PHARMACY,
                    "This prescription and product were billed for " + fill.date() + " under another provider number.");
            return;
        }
        visit.report(
                fill.number() > 0 && !fill.date().equals(other.date())
                        ? Edit.REFILL_ALREADY_FILLED
                        : Edit.DUPLICATE_CLAIM,
                "Fill " + other.number() + " of prescription " + other.prescription() + ", product " + other.product()
                        + ", is on file for " + other.date() + ".");
    }
}
