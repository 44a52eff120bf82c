package org.claimgate.packs.nyemedny;

import static org.claimgate.packs.reference.ReferenceTable.FROM;
import static org.claimgate.packs.reference.ReferenceTable.TO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The files that the guide relies on and does not hold. An admin loads them. */
final class Tables {
    static final ReferenceTable PHARMACIES = new ReferenceTable(
            "pharmacies",
            "pharmacies",
            1,
            Column.id("provider_id").required(),
            Column.choice("status", "active", "ineligible", "medicare-only", "qmb-only"),
            Column.text("partners"),
            Column.text("categories"),
            Column.yesNo("card_swipe"),
            FROM,
            TO);

    static final ReferenceTable CERTIFICATIONS = new ReferenceTable(
            "certifications",
            "certification statements",
            1,
            Column.id("provider_id").required(),
            Column.id("etin").required(),
            Column.id("pin").required(),
            FROM.required(),
            TO);

    static final ReferenceTable PRESCRIBERS = new ReferenceTable(
            "prescribers",
            "prescribers",
            1,
            Column.id("prescriber_id").required(),
            Column.choice("status", "active", "disqualified", "deceased", "inactive"),
            Column.yesNo("post_and_clear"),
            FROM,
            TO);

    static final ReferenceTable RECIPIENTS = new ReferenceTable(
            "recipients",
            "recipient records",
            1,
            Column.id("cin").required(),
            Column.id("card_sequence"),
            Column.choice("card_status", "valid", "expired", "invalid"),
            Column.choice(
                    "eligibility_code",
                    "002 003 005 006 007 008 009 010 013 014 015 016 017 018 034 035 036 037 038 103 104".split(" ")),
            Column.id("county"),
            Column.amount("anniversary_month"),
            Column.id("assistance_category"),
            Column.amount("recertification_month"),
            Column.id("office"),
            Column.amount("unit_limit"),
            Column.yesNo("copay_exempt"),
            Column.date("copay_met"),
            Column.id("medicare"),
            Column.id("hic"),
            Column.yesNo("part_d"),
            Column.yesNo("qmb"),
            Column.id("carrier_1"),
            Column.id("coverage_1"),
            Column.id("carrier_2"),
            Column.id("coverage_2"),
            Column.id("more_coverage"),
            Column.text("exception_codes"),
            Column.id("restricted_pharmacy"),
            Column.id("primary_provider"),
            Column.yesNo("mccp"),
            Column.choice("facility", "in-state", "out-of-state", "child-care"),
            Column.yesNo("plan_unlisted"),
            FROM,
            TO);

    static final ReferenceTable ACCESS_NUMBERS = new ReferenceTable(
            "access-numbers",
            "access numbers",
            1,
            Column.id("access_number").required(),
            Column.id("cin").required());

    static final ReferenceTable PRODUCTS = new ReferenceTable(
            "products",
            "covered products",
            1,
            Column.id("product").required(),
            Column.text("name"),
            Column.choice("status", "covered", "discontinued", "manual-price", "manual-review"),
            Column.amount("unit_price"),
            Column.amount("copay"),
            Column.choice("category", "0441", "0161", "0288", "0442"),
            Column.choice("approval", "none", "prior", "dvs"),
            Column.choice("gender", "F", "M"),
            Column.amount("min_age"),
            Column.amount("max_age"),
            Column.amount("max_quantity"),
            Column.amount("min_days"),
            Column.amount("max_days"),
            Column.amount("period_quantity"),
            Column.amount("period_days"),
            Column.yesNo("no_rebate"),
            Column.yesNo("family_planning"),
            Column.yesNo("family_health_plus"),
            Column.yesNo("part_d"),
            FROM,
            TO);

    static final ReferenceTable APPROVALS = new ReferenceTable(
            "prior-approvals",
            "prior approvals",
            1,
            Column.id("number").required(),
            Column.id("cin").required(),
            Column.id("product"),
            Column.choice("status", "approved", "denied"),
            Column.choice("class", "pharmacy", "other"),
            Column.amount("quantity"),
            Column.amount("amount"),
            FROM,
            TO);

    static final ReferenceTable DRUGS = new ReferenceTable(
            "drug-knowledge",
            "drug facts",
            1,
            Column.id("product").required(),
            Column.id("class").required(),
            Column.amount("min_daily"),
            Column.amount("max_daily"),
            Column.amount("min_age"),
            Column.amount("max_age"),
            Column.choice("pregnancy_severity", "1", "2", "3"));

    static final ReferenceTable CONFLICTS = new ReferenceTable(
            "drug-conflicts",
            "drug conflicts",
            1,
            Column.id("class").required(),
            Column.id("other_class").required(),
            Column.choice("reason", "TD", "DD", "DC").required(),
            Column.choice("severity", "1", "2", "3").required(),
            Column.text("text"));

    private static final int HCPCS_LENGTH = 5;
    private static final List<ReferenceTable> ALL = List.of(
            PHARMACIES, CERTIFICATIONS, PRESCRIBERS, RECIPIENTS, ACCESS_NUMBERS, PRODUCTS, APPROVALS, DRUGS, CONFLICTS);

    private Tables() {}

    /** Certifications hold PINs, so they are loaded and never listed. */
    static List<Operation> operations() {
        return ReferenceTable.operations(ALL.toArray(ReferenceTable[]::new)).stream()
                .filter(operation -> !operation.name().equals("list-certifications"))
                .toList();
    }

    /** Fetches in one call all that a request names. */
    static void prefetch(Office office, Request request) {
        Fill fill = request.fill();
        List<Key> keys = new ArrayList<>();
        ALL.forEach(table -> keys.add(table.key()));
        keys.add(PHARMACIES.key(fill.pharmacy()));
        keys.add(CERTIFICATIONS.key(fill.pharmacy()));
        keys.add(RECIPIENTS.key(request.patient().cardholder()));
        keys.add(ACCESS_NUMBERS.key(request.patient().cardholder()));
        keys.add(PRESCRIBERS.key(fill.prescriber()));
        keys.add(PRODUCTS.key(fill.product()));
        keys.add(DRUGS.key(fill.product()));
        keys.add(APPROVALS.key(fill.approval()));
        office.reference().prefetch(keys);
    }

    /** A HCPCS code with a modifier that has no row of its own has that of the code. */
    static Fields product(Office office, Fill fill) {
        String code = fill.product();
        return PRODUCTS.row(office, fill.date(), code)
                .or(() -> code.length() == HCPCS_LENGTH + 2
                        ? PRODUCTS.row(office, fill.date(), code.substring(0, HCPCS_LENGTH))
                        : Optional.empty())
                .orElse(Fields.NONE);
    }

    static boolean flag(Fields row, String column) {
        return Boolean.parseBoolean(row.text(column));
    }

    /** The values of a cell that lists several. */
    static List<String> words(Fields row, String column) {
        String cell = row.text(column);
        return cell.isEmpty() ? List.of() : List.of(cell.replace(',', ' ').split(" +"));
    }

    /** Whether a column is filled, and a value lies above it. */
    static boolean isAbove(BigDecimal value, Fields row, String column) {
        return !row.text(column).isEmpty() && value.compareTo(row.amount(column)) > 0;
    }

    static boolean isBelow(BigDecimal value, Fields row, String column) {
        return !row.text(column).isEmpty() && value.compareTo(row.amount(column)) < 0;
    }

    /** A number as a message shows it. */
    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
