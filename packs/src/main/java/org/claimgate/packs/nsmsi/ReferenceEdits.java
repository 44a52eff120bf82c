package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;

/** Compares one sound encounter or eligibility request with the loaded registries. */
final class ReferenceEdits {
    private static final List<String> DIAGNOSES = List.of("diagnosis1", "diagnosis2", "diagnosis3");

    private final Review review;
    private final Office office;
    private final LocalDate day;

    ReferenceEdits(Review review) {
        this.review = review;
        office = review.office;
        day = review.fields.date("serviceDate").orElseThrow();
    }

    /** What the edits and the pricing of a transaction will read. */
    static Stream<Key> keys(Fields sent) {
        return Stream.concat(
                Stream.of(
                        Tables.PROVIDERS.key(sent.text("providerType"), sent.text("providerNumber")),
                        Tables.PROVIDERS.key(sent.text("referrerType"), sent.text("referrerNumber")),
                        Tables.ARRANGEMENTS.key(sent.text("arrangement")),
                        Tables.SERVICES.key(sent.text("service")),
                        Tables.FACILITIES.key(sent.text("facility")),
                        Tables.INJURIES.key(sent.text("injury")),
                        Tables.AUTHORIZATIONS.key(sent.text("authorization"))),
                DIAGNOSES.stream().map(field -> Tables.DIAGNOSES.key(sent.text(field))));
    }

    /** Gives the row of its business arrangement, or none. */
    Fields checkEncounter(Recipients recipients) {
        provider(day);
        recipient(recipients);
        DIAGNOSES.forEach(field -> code(Tables.DIAGNOSES, field));
        code(Tables.INJURIES, "injury");
        facility();
        if (review.has(Tables.MODIFIER_VALUES, Edit.LOCATION_UNKNOWN)
                && Tables.MODIFIER_VALUES
                        .row(office, "LO", review.text("location"))
                        .isEmpty()) {
            review.report(
                    Edit.LOCATION_UNKNOWN, "location", "The location " + review.quoted("location") + " is not listed.");
        }
        if (!review.text("referrerNumber").isEmpty()
                && review.has(Tables.PROVIDERS, Edit.REFERRER_UNKNOWN)
                && Tables.PROVIDERS
                        .row(office, review.text("referrerType"), review.text("referrerNumber"))
                        .isEmpty()) {
            review.report(
                    Edit.REFERRER_UNKNOWN,
                    "referrerNumber",
                    "The referrer " + review.text("referrerNumber") + " of the type " + review.quoted("referrerType")
                            + " is not registered.");
        }
        authorization();
        return arrangement();
    }

    void provider(LocalDate on) {
        if (!review.has(Tables.PROVIDERS, Edit.PROVIDER_UNKNOWN)) {
            return;
        }
        String number = review.text("providerNumber");
        Optional<Fields> row = Tables.PROVIDERS.row(office, on, review.text("providerType"), number);
        if (row.isEmpty()) {
            review.report(
                    Edit.PROVIDER_UNKNOWN,
                    "providerNumber",
                    "The provider " + number + " of the type " + review.quoted("providerType")
                            + " is not registered on " + on + ".");
        } else if (!review.text("specialty").isEmpty()
                && !Tables.listed(row.get(), "specialties").contains(review.text("specialty"))) {
            review.report(
                    Edit.PROVIDER_UNKNOWN,
                    "specialty",
                    "The provider " + number + " is not registered with the specialty " + review.quoted("specialty")
                            + ".");
        }
    }

    private void recipient(Recipients recipients) {
        if (Pricing.isReciprocal(review.fields)) {
            return;
        } else if (!recipients.areLoaded()) {
            review.notRun(Edit.RECIPIENT_NOT_COVERED, Recipients.NOT_LOADED);
            return;
        }
        Member member = recipients.find(review.text("healthCard")).orElse(null);
        if (member == null) {
            review.report(
                    Edit.RECIPIENT_NOT_COVERED,
                    "healthCard",
                    "The health card " + review.quoted("healthCard") + " is not registered.");
        } else if (member.birthDate() != null && !member.birthDate().toString().equals(review.text("birthDate"))) {
            review.report(
                    Edit.RECIPIENT_NOT_COVERED,
                    "birthDate",
                    "The birth date " + review.text("birthDate") + " is not that of the card's holder.");
        } else if (!recipients.covers(member, review.text("program"), day)) {
            review.report(
                    Edit.RECIPIENT_NOT_COVERED,
                    "healthCard",
                    "The recipient is not covered under the program on " + day + ".");
        }
    }

    private void code(ReferenceTable table, String field) {
        if (!review.text(field).isEmpty()
                && review.has(table, Edit.DIAGNOSIS_UNKNOWN)
                && table.row(office, review.text(field)).isEmpty()) {
            review.report(Edit.DIAGNOSIS_UNKNOWN, field, "The code " + review.quoted(field) + " is not listed.");
        }
    }

    private void facility() {
        String number = review.text("facility");
        if (number.isEmpty() || !review.has(Tables.FACILITIES, Edit.FACILITY_UNKNOWN)) {
            return;
        }
        Fields row = Tables.FACILITIES.row(office, number).orElse(null);
        if (row == null) {
            review.report(Edit.FACILITY_UNKNOWN, "facility", "The facility " + number + " is not registered.");
        } else if (!review.text("centre").isEmpty()
                && !Tables.listed(row, "centres").contains(review.text("centre"))) {
            review.report(
                    Edit.FACILITY_UNKNOWN,
                    "centre",
                    "The facility " + number + " has no functional centre " + review.quoted("centre") + ".");
        } else {
            restrict(row, "at the facility " + number);
        }
    }

    private void authorization() {
        if (!review.text("authorization").isEmpty()
                && review.has(Tables.AUTHORIZATIONS, Edit.AUTHORIZATION_INVALID)
                && Tables.AUTHORIZATIONS.rows(office, review.text("authorization")).stream()
                        .noneMatch(row -> Tables.isInForce(row, day)
                                && row.text("health_card").equals(review.text("healthCard"))
                                && Tables.allows(row, "service", review.text("service")))) {
            review.report(
                    Edit.AUTHORIZATION_INVALID,
                    "authorization",
                    "The authorization " + review.quoted("authorization")
                            + " is not on file for this recipient and service on " + day + ".");
        }
    }

    private Fields arrangement() {
        if (!review.has(Tables.ARRANGEMENTS, Edit.ARRANGEMENT_UNKNOWN)) {
            return Fields.NONE;
        }
        String number = review.text("arrangement");
        Optional<Fields> found = Tables.ARRANGEMENTS.rows(office, number).stream()
                .filter(row -> Tables.isInForce(row, day)
                        && row.text("provider_type").equals(review.text("providerType"))
                        && row.text("provider_number").equals(review.text("providerNumber")))
                .max(Comparator.comparing(Tables::from));
        found.ifPresentOrElse(
                row -> restrict(row, "under the business arrangement " + number),
                () -> review.report(
                        Edit.ARRANGEMENT_UNKNOWN,
                        "arrangement",
                        "The provider " + review.text("providerNumber") + " has no business arrangement " + number
                                + " on " + day + "."));
        return found.orElse(Fields.NONE);
    }

    private void restrict(Fields row, String where) {
        if (!Pricing.isUnlisted(review.fields) && !Tables.allows(row, "services", review.text("service"))) {
            review.report(
                    Edit.SERVICE_RESTRICTED,
                    "service",
                    "The service " + review.quoted("service") + " is not allowed " + where + ".");
        }
    }
}
