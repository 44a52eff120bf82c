package org.claimgate.packs.nyemedny;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.reference.ReferenceTable;

/** Who sends a request, and whether they may have it captured. */
final class PharmacyEdits {
    private PharmacyEdits() {}

    /** A partner acts for a pharmacy whose id, alone or after an ETIN, is among its sender ids, or that names it. */
    static boolean actsFor(Sender sender, String pharmacy, Office office) {
        return sender.senderIds().stream().anyMatch(id -> id.endsWith(pharmacy) && id.length() - pharmacy.length() <= 4)
                || Tables.PHARMACIES
                        .row(office, LocalDate.ofInstant(office.now(), Policy.ZONE), pharmacy)
                        .filter(row -> Tables.words(row, "partners").contains(sender.partner()))
                        .isPresent();
    }

    static void check(Visit visit) {
        String id = visit.fill().pharmacy();
        if (!actsFor(visit.sender(), id, visit.office())) {
            visit.report(Edit.PHARMACY_NOT_YOURS, "Your login does not act for pharmacy " + id + ".");
        } else if (visit.has(Tables.PHARMACIES, EnumSet.range(Edit.PHARMACY_UNKNOWN, Edit.PHARMACY_NOT_ENROLLED))) {
            if (Tables.PHARMACIES.rows(visit.office(), id).isEmpty()) {
                visit.report(Edit.PHARMACY_UNKNOWN, "Pharmacy " + id + " is not on file.");
            } else if (!visit.request().transaction().reverses()) {
                checkStanding(visit, id);
            }
        }
    }

    static void checkControlNumber(Visit visit) {
        if (!visit.has(Tables.CERTIFICATIONS, EnumSet.range(Edit.CAPTURE_NOT_CERTIFIED, Edit.CAPTURE_ETIN))) {
            return;
        }
        ControlNumber control = visit.request().control();
        String id = visit.fill().pharmacy();
        List<Fields> current = Tables.CERTIFICATIONS.rows(visit.office(), id).stream()
                .filter(row -> isInForce(row, visit.today()))
                .toList();
        List<Fields> ofEtin = current.stream()
                .filter(row -> row.text("etin").equalsIgnoreCase(control.etin()))
                .toList();
        if (!control.attests()) {
            visit.report(Edit.CAPTURE_NOT_CERTIFIED, "104-A4 does not attest to the certification statement with Y.");
        } else if (current.isEmpty()) {
            visit.report(Edit.CAPTURE_NOT_CERTIFIED, "Pharmacy " + id + " has no current certification statement.");
        } else if (ofEtin.isEmpty()) {
            visit.report(
                    Edit.CAPTURE_ETIN,
                    "Pharmacy " + id + " is not certified for ETIN " + PartnerText.quote(control.etin()) + ".");
        } else if (ofEtin.stream().noneMatch(row -> Digits.same(row.text("pin"), control.pin()))) {
            visit.report(Edit.CAPTURE_PIN, "The PIN in 104-A4 is not that of pharmacy " + id + ".");
        }
    }

    /** What the pharmacy's enrollment allows for this recipient and product. */
    static void checkService(Visit visit, Recipient recipient, MemberFile file) {
        if (!visit.has(Tables.PHARMACIES, EnumSet.range(Edit.PHARMACY_MEDICARE_ONLY, Edit.CARD_NOT_SWIPED))) {
            return;
        }
        Fields pharmacy = enrollment(visit).orElse(Fields.NONE);
        String status = pharmacy.text("status");
        if (status.equals("medicare-only") && recipient.facts().text("medicare").isEmpty()) {
            visit.report(
                    Edit.RECIPIENT_NOT_MEDICARE,
                    "The pharmacy is paid for Medicare recipients only, and this is none.");
        } else if (status.equals("medicare-only") && !visit.request().money().medicare()) {
            visit.report(
                    Edit.PHARMACY_MEDICARE_ONLY,
                    "The pharmacy is paid only after Medicare, and the claim names no Medicare payment.");
        } else if (status.equals("qmb-only") && !Tables.flag(recipient.facts(), "qmb")) {
            visit.report(
                    Edit.PHARMACY_QMB_ONLY,
                    "The pharmacy is paid for qualified Medicare beneficiaries only, and this is none.");
        }
        List<String> categories = Tables.words(pharmacy, "categories");
        String category = ProductEdits.category(visit.product());
        visit.reportIf(
                !categories.isEmpty() && categories.stream().noneMatch(own -> Digits.same(own, category)),
                Edit.PHARMACY_NO_CATEGORY,
                () -> "The pharmacy is not enrolled for category of service " + category + ".");
        visit.reportIf(
                Tables.flag(pharmacy, "card_swipe") && !file.isSwiped(visit.fill()),
                Edit.CARD_NOT_SWIPED,
                () -> "The recipient's card was not swiped at this pharmacy for "
                        + visit.fill().date() + ".");
    }

    private static void checkStanding(Visit visit, String id) {
        Optional<Fields> enrollment = enrollment(visit);
        if (enrollment.isEmpty()) {
            visit.report(
                    Edit.PHARMACY_NOT_ENROLLED,
                    "Pharmacy " + id + " was not enrolled on " + visit.fill().date() + ".");
        } else if (enrollment.get().text("status").equals("ineligible")) {
            visit.report(Edit.PHARMACY_INELIGIBLE, "Pharmacy " + id + " is not eligible.");
        }
    }

    private static Optional<Fields> enrollment(Visit visit) {
        return Tables.PHARMACIES.row(
                visit.office(), visit.fill().date(), visit.fill().pharmacy());
    }

    /** A statement is renewed each year (section 2.6). */
    private static boolean isInForce(Fields statement, LocalDate today) {
        LocalDate from = statement.date(ReferenceTable.FROM.name()).orElseThrow();
        LocalDate to = statement
                .date(ReferenceTable.TO.name())
                .orElse(from.plusYears(1).minusDays(1));
        return !today.isBefore(from) && !today.isAfter(to);
    }
}
