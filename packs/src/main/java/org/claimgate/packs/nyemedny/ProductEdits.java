package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.claimgate.engine.result.Fields;

/** The edits of Tables 7 and 9: whether this product is covered, in this amount, for this recipient. */
final class ProductEdits {
    /** A compound whose costliest ingredient is not covered. The guide prints ten digits, and an NDC has eleven. */
    private static final Set<String> UNLISTED_COMPOUND = Set.of("9999999999", "99999999999");

    private ProductEdits() {}

    static String category(Fields product) {
        return product.text("category").isEmpty() ? "0441" : product.text("category");
    }

    /** For how many days back its frequency limit looks. */
    static int periodDays(Fields product) {
        return Math.max(1, product.amount("period_days").intValue());
    }

    static void check(Visit visit, Recipient recipient, List<Fill> history) {
        if (!visit.has(Tables.PRODUCTS, EnumSet.range(Edit.PRODUCT_NOT_COVERED, Edit.APPROVAL_NEEDED))) {
            return;
        }
        Fill fill = visit.fill();
        Fields product = visit.product();
        String named = "Product " + fill.product();
        if (product.text("product").isEmpty()) {
            if (fill.compound() && UNLISTED_COMPOUND.contains(fill.product())) {
                visit.pend(Edit.PEND_MANUAL_PRICE, "The compound has no price on file.");
            } else {
                visit.report(Edit.PRODUCT_NOT_COVERED, named + " is not covered on " + fill.date() + ".");
            }
            return;
        }
        switch (product.text("status")) {
            case "discontinued" -> visit.report(Edit.PRODUCT_DISCONTINUED, named + " is discontinued.");
            case "manual-price" -> visit.pend(Edit.PEND_MANUAL_PRICE, named + " is priced by hand.");
            case "manual-review" -> visit.pend(Edit.PEND_MANUAL_REVIEW, named + " is reviewed before it is paid.");
            default -> {}
        }
        visit.reportIf(
                category(product).equals("0442"),
                Edit.PRODUCT_CATEGORY,
                () -> named + " is durable medical equipment, category of service 0442.");
        checkProgramme(visit, recipient, product, named);
        if (fill.approval().isEmpty()) {
            visit.reportIf(
                    product.text("approval").equals("prior"),
                    Edit.APPROVAL_NEEDED,
                    () -> named + " needs prior approval.");
            checkLimits(visit, recipient, product, named);
            checkFrequency(visit, product, history);
        }
    }

    /** Dispensing validation, section 2.9. */
    static void checkValidation(Visit visit, List<Fill> history) {
        Fill fill = visit.fill();
        if (!visit.isValidated()) {
            visit.reportIf(
                    fill.kind() == Fill.Kind.APPROVED,
                    Edit.DVS_NOT_NEEDED,
                    () -> "A P4 asks for a DVS number, and product " + fill.product() + " gets none.");
            return;
        }
        visit.reportIf(
                visit.request().transaction().rebills(),
                Edit.REBILL_OF_DVS,
                () -> "Product " + fill.product() + " needs a DVS number, which a rebill cannot get.");
        visit.reportIf(
                !fill.date().equals(visit.today()),
                Edit.DVS_NOT_TODAY,
                () -> "The date of service is " + fill.date() + ", and today is " + visit.today() + ".");
        visit.reportIf(
                visit.request().line() > 1,
                Edit.DVS_NOT_FIRST,
                () -> "Product " + fill.product() + " needs a DVS number, and is claim "
                        + visit.request().line() + ".");
        visit.reportIf(
                history.stream()
                        .anyMatch(earlier -> !earlier.dvsNumber().isEmpty()
                                && earlier.product().equals(fill.product())
                                && earlier.date().equals(fill.date())),
                Edit.DVS_DUPLICATE,
                () -> "The recipient already has a DVS number for product " + fill.product() + " on this day.");
    }

    private static void checkProgramme(Visit visit, Recipient recipient, Fields product, String named) {
        String code = recipient.eligibilityCode();
        visit.reportIf(
                recipient.isOfOtherSex(product.text("gender")),
                Edit.PRODUCT_SEX,
                () -> named + " is covered only for sex " + product.text("gender") + ".");
        visit.reportIf(
                code.equals("016") && Tables.flag(product, "no_rebate"),
                Edit.PRODUCT_NO_REBATE,
                () -> named + " has no rebate agreement, which Home Relief requires.");
        visit.reportIf(
                code.equals("018") && !Tables.flag(product, "family_planning"),
                Edit.PRODUCT_NOT_FAMILY_PLANNING,
                () -> named + " is not for family planning, which is all that the recipient is covered for.");
        visit.reportIf(
                code.equals("017") && !Tables.flag(product, "family_health_plus"),
                Edit.PRODUCT_NOT_FAMILY_HEALTH_PLUS,
                () -> named + " is not covered under Family Health Plus.");
        visit.reportIf(
                Tables.flag(recipient.facts(), "part_d") && Tables.flag(product, "part_d"),
                Edit.PRODUCT_PART_D,
                () -> named + " falls under the recipient's Medicare Part D plan.");
    }

    private static void checkLimits(Visit visit, Recipient recipient, Fields product, String named) {
        Fill fill = visit.fill();
        BigDecimal days = BigDecimal.valueOf(fill.days());
        Function<String, String> limit = column -> Tables.plain(product.amount(column));
        visit.reportIf(
                recipient.isOlderThan(product, "max_age"),
                Edit.PRODUCT_MAX_AGE,
                () -> named + " is covered up to age " + limit.apply("max_age") + ".");
        visit.reportIf(
                recipient.isYoungerThan(product, "min_age"),
                Edit.PRODUCT_MIN_AGE,
                () -> named + " is covered from age " + limit.apply("min_age") + ".");
        visit.reportIf(
                Tables.isAbove(fill.quantity(), product, "max_quantity"),
                Edit.PRODUCT_MAX_QUANTITY,
                () -> "The quantity is " + Tables.plain(fill.quantity()) + ", and the most is "
                        + limit.apply("max_quantity") + ".");
        visit.reportIf(
                Tables.isAbove(days, product, "max_days"),
                Edit.PRODUCT_MAX_DAYS,
                () -> "The supply is for " + days + " days, and the most is " + limit.apply("max_days") + ".");
        visit.reportIf(
                Tables.isBelow(days, product, "min_days"),
                Edit.PRODUCT_MIN_DAYS,
                () -> "The supply is for " + days + " days, and the least is " + limit.apply("min_days") + ".");
    }

    private static void checkFrequency(Visit visit, Fields product, List<Fill> history) {
        Fill fill = visit.fill();
        int days = periodDays(product);
        // What was drawn on an approval was counted when that was given.
        BigDecimal total = history.stream()
                .filter(earlier -> earlier.kind() != Fill.Kind.REPORTED
                        && earlier.approval().isEmpty()
                        && earlier.product().equals(fill.product())
                        && Math.abs(ChronoUnit.DAYS.between(earlier.date(), fill.date())) < days)
                .map(Fill::quantity)
                .reduce(fill.quantity(), BigDecimal::add);
        visit.reportIf(
                Tables.isAbove(total, product, "period_quantity"),
                Edit.PRODUCT_FREQUENCY,
                () -> "With this claim the recipient would have " + Tables.plain(total) + " in " + days
                        + " days, and the most is " + Tables.plain(product.amount("period_quantity")) + ".");
    }
}
