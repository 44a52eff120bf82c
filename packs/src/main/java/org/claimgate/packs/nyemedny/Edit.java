package org.claimgate.packs.nyemedny;

import java.util.Locale;

/** The checks that need stored data. Their codes and words are the setting {@code edits}, under these names. Those that need the same data stand together. */
enum Edit {
    SYSTEM_UNAVAILABLE,
    PHARMACY_NOT_YOURS,
    PHARMACY_UNKNOWN,
    PHARMACY_INELIGIBLE,
    PHARMACY_NOT_ENROLLED,
    CAPTURE_NOT_CERTIFIED,
    CAPTURE_PIN,
    CAPTURE_ETIN,
    ACCESS_NUMBER_UNKNOWN,
    RECIPIENT_UNKNOWN,
    CARD_NOT_CURRENT,
    CARD_EXPIRED,
    CARD_INVALID,
    SERVICE_BEFORE_BIRTH,
    BIRTH_YEAR_DIFFERS,
    SEX_DIFFERS,
    PREGNANCY_UNLIKELY,
    RECIPIENT_NOT_ELIGIBLE,
    RECIPIENT_PENDING,
    RECIPIENT_EXCESS_INCOME,
    SPEND_DOWN_AMOUNT,
    PHARMACY_MEDICARE_ONLY,
    PHARMACY_QMB_ONLY,
    PHARMACY_NO_CATEGORY,
    RECIPIENT_NOT_MEDICARE,
    CARD_NOT_SWIPED,
    RECIPIENT_RESTRICTED,
    RECIPIENT_MCCP,
    RECIPIENT_IN_FACILITY,
    RECIPIENT_OUT_OF_STATE,
    RECIPIENT_IN_CHILD_CARE,
    MEDICARE_APPROVAL_NEEDED,
    PRESCRIBER_UNKNOWN,
    PRESCRIBER_DISQUALIFIED,
    PRESCRIBER_DECEASED,
    PRESCRIBER_INACTIVE,
    PRODUCT_NOT_COVERED,
    PRODUCT_DISCONTINUED,
    PRODUCT_CATEGORY,
    PRODUCT_SEX,
    PRODUCT_MAX_AGE,
    PRODUCT_MIN_AGE,
    PRODUCT_MAX_QUANTITY,
    PRODUCT_MAX_DAYS,
    PRODUCT_MIN_DAYS,
    PRODUCT_FREQUENCY,
    PRODUCT_NO_REBATE,
    PRODUCT_NOT_FAMILY_PLANNING,
    PRODUCT_NOT_FAMILY_HEALTH_PLUS,
    PRODUCT_PART_D,
    APPROVAL_NEEDED,
    APPROVAL_DENIED,
    APPROVAL_OTHER_RECIPIENT,
    APPROVAL_OTHER_CLASS,
    APPROVAL_DATES,
    APPROVAL_USED_UP,
    OTHER_INSURANCE_ON_FILE,
    OTHER_PAYMENT_MISSING,
    OTHER_PAYMENT_NOT_ZERO,
    OTHER_INSURANCE_INCONSISTENT,
    OTHER_COVERAGE_NOT_CAPTURED,
    DUPLICATE_CLAIM,
    REFILL_ALREADY_FILLED,
    PAID_TO_OTHER_PHARMACY,
    THRESHOLD_REACHED,
    THRESHOLD_NOT_REACHED,
    SERVICE_NOT_ORDERED,
    DVS_NOT_TODAY,
    DVS_NOT_FIRST,
    DVS_DUPLICATE,
    DVS_NOT_NEEDED,
    DUR_CONFLICT,
    DUR_OVERRIDE_UNMATCHED,
    DUR_WARNING,
    REPORTED_ONLY,
    REVERSAL_UNMATCHED,
    REBILL_UNMATCHED,
    REBILL_OF_DVS,
    CONTROL_NUMBER_NEEDED,
    PEND_MANUAL_PRICE,
    PEND_MANUAL_REVIEW,
    PEND_FACILITY,
    PEND_PLAN_UNLISTED,
    PEND_SPEND_DOWN,
    PEND_NOT_COVERED,
    PEND_APPROVAL_UNKNOWN;

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

    String id() {
        return id;
    }

    static Edit of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Whether it is about the header, the insurance or the patient, which all claims of a transmission share. */
    boolean isOfHeader() {
        return compareTo(RECIPIENT_EXCESS_INCOME) <= 0;
    }

    /** Whether it waits for the local district to update the recipient's file, and is denied if that takes too long. */
    boolean expires() {
        return this == PEND_FACILITY || this == PEND_SPEND_DOWN || this == PEND_NOT_COVERED;
    }
}
