package org.claimgate.packs.nsmsi;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.FlatRecord;

/** The pack's Java rules. A batch's edit has the batch status as its code, and any other an explanation code of our own. */
enum Edit {
    BATCH_HEADER_MISSING(
            "HNFD", Stage.FORM, "A batch starts with a header.", "Put a type 2 record before the transactions."),
    BATCH_TRAILER_MISSING(
            "TNFD",
            Stage.FORM,
            "A batch ends with a trailer.",
            "End the batch with a type 4 record, and check that the file is whole."),
    BATCH_SEGMENT(
            "SEGM",
            Stage.FORM,
            "A batch holds transactions of one type.",
            "Send encounters and eligibility requests in batches of their own."),
    BATCH_EMPTY("NOTX", Stage.FORM, "A batch has a transaction.", "Add the transactions, or leave the batch out."),
    BATCH_TOTALS(
            "IBTL",
            Stage.FORM,
            "A trailer counts its batch's transactions and records.",
            "Count them again, without the header and the trailer. A batch holds at most 99,999 transactions."),
    BATCH_SENDER(
            "SNVL",
            Stage.FORM,
            "A batch has one of its partner's submitter IDs.",
            "Use the submitter ID that you were given."),
    BATCH_SERVICE(
            "IBTT",
            Stage.FORM,
            "A batch is posted to the service for its transactions.",
            "Post encounters to /se, and eligibility requests to /er."),
    ENCOUNTER_CHECK_DIGIT(
            "CG010",
            Stage.FORM,
            "The check digit is the modulus 10 digit of the sequence number.",
            "Work it out from the seven digits of the sequence number alone."),
    ENCOUNTER_SUBMITTER(
            "CG011",
            Stage.FORM,
            "An encounter number starts with its batch's submitter ID.",
            "Send it in a batch of that submitter."),
    TRANSACTION_ACTION(
            "CG012",
            Stage.FORM,
            "All records of a transaction have one action code.",
            "Give each record the same action code."),
    TRANSACTION_SEQUENCE(
            "CG013",
            Stage.FORM,
            "Each record of a transaction has its own record sequence.",
            "Number the records from 1."),
    TRANSACTION_RECORDS(
            "CG014",
            Stage.FORM,
            "A transaction has the records that its action takes, in their order.",
            "An add is CBE1, then any CPD1, up to 100 CST1 and any CTX1; or one CER1. A re-adjudication is 1 to 100 CST1. A delete is one record without a sub-type."),

    SUBMITTER_UNKNOWN(
            "SNVL",
            Stage.STORED,
            "The submitter is registered for the partner.",
            "Ask the programme to register the submitter ID."),
    SUBMITTER_NOT_ACCREDITED(
            "IBNA",
            Stage.STORED,
            "The submitter is accredited for the batch's transactions.",
            "Ask the programme to accredit you for them."),
    SUBMITTER_SUSPENDED(
            "SBRJ",
            Stage.STORED,
            "The submitter is not suspended.",
            "Ask the programme why, then send the batch again under a new number."),
    SOFTWARE_NOT_ACCREDITED(
            "IBPS",
            Stage.STORED,
            "The software and its version are accredited.",
            "Give the ID and the version that were accredited."),
    BATCH_DUPLICATE(
            "DUPB",
            Stage.STORED,
            "A batch number is used once in 720 days, even if its batch is rejected.",
            "If the batch was not accepted before, send it under a new number."),
    PRICES_NOT_LOADED(
            "SBRJ",
            Stage.STORED,
            "Encounters are taken once services and unit rates are loaded.",
            "Tell the programme, then send the batch again under a new number."),
    ENCOUNTER_DUPLICATE(
            "CG201",
            Stage.STORED,
            "An add has a new encounter number, even after a refusal.",
            "Give the encounter the next free number."),
    ORIGINAL_NOT_ACCEPTED(
            "CG202",
            Stage.STORED,
            "A re-adjudication or a delete is of an encounter that is approved or held.",
            "Check the number. A refused or deleted encounter is sent again as a new one."),
    TEXT_NOT_FOUND(
            "CG203",
            Stage.STORED,
            "A cross reference points at an approved or held encounter that has text.",
            "Point at your own encounter that carried the text, or send CST1 records."),
    PROVIDER_UNKNOWN(
            "CG204",
            Stage.STORED,
            "The provider is registered on the day of service, with the specialty.",
            "Check the type, number and specialty against PROVIDER.DAT."),
    RECIPIENT_NOT_COVERED(
            "CG205",
            Stage.STORED,
            "The health card is registered, with that birth date, and covered on the day of service.",
            "Check the number and the birth date against the card."),
    SERVICE_UNKNOWN(
            "CG206",
            Stage.STORED,
            "The service code with its explicit and implied modifiers has a price on the day of service.",
            "Use a combination that SERVICES.DAT lists."),
    SERVICE_RESTRICTED(
            "CG207",
            Stage.STORED,
            "The service is allowed for the specialty, recipient, business arrangement and facility.",
            "Check the service code, and what the message names."),
    DIAGNOSIS_UNKNOWN(
            "CG208",
            Stage.STORED,
            "Diagnostic and injury codes are listed ICD-9 codes.",
            "Use a code of DIAG_CD.DAT, or for an injury of DIAG_INJ.DAT."),
    FACILITY_UNKNOWN(
            "CG209",
            Stage.STORED,
            "The facility is registered, with the functional centre.",
            "Check both against FACILITY.DAT."),
    LOCATION_UNKNOWN(
            "CG210",
            Stage.STORED,
            "The location is a value of the modifier type LO.",
            "Use a value that MODVALS.DAT lists."),
    ARRANGEMENT_UNKNOWN(
            "CG211",
            Stage.STORED,
            "The business arrangement is the provider's on the day of service.",
            "Give one of the provider's own business arrangements."),
    REFERRER_UNKNOWN(
            "CG212",
            Stage.STORED,
            "The referrer is a registered provider.",
            "Check the type and number against PROVIDER.DAT."),
    AUTHORIZATION_INVALID(
            "CG213",
            Stage.STORED,
            "An authorization is on file for the recipient and service, and is given where the service needs one.",
            "Give the number that the medical consultant issued."),
    VARIABLE_UNKNOWN(
            "CG214",
            Stage.STORED,
            "Compensation variables are in force on the day of service.",
            "Remove the variable, or correct it.");

    static final String CODE = "code";

    /** Whether the file alone decides it. */
    private enum Stage {
        FORM,
        STORED
    }

    private final String code;
    private final Stage stage;
    private final RuleInfo rule;

    Edit(String code, Stage stage, String summary, String fix) {
        this.code = code;
        this.stage = stage;
        // Without these the register would be wrong, so no override may lower them.
        boolean binding = stage == Stage.FORM
                || List.of("SNVL", "SBRJ", "CG201", "CG202", "CG206").contains(code);
        rule = RuleInfo.error(name().toLowerCase(Locale.ROOT).replace('_', '-'), binding ? 2 : 7, summary, fix);
    }

    static List<RuleInfo> rules(boolean stored) {
        return Stream.of(values())
                .filter(edit -> stored == (edit.stage == Stage.STORED))
                .map(Edit::rule)
                .toList();
    }

    /** The explanation code of a fault in a transaction's layout. */
    static String codeOf(Fault.Kind kind) {
        return switch (kind) {
            case MISSING -> "CG001";
            case FORMAT -> "CG002";
            case VALUE -> "CG003";
            default -> "CG004";
        };
    }

    RuleInfo rule() {
        return rule;
    }

    String code() {
        return code;
    }

    Finding at(Location location, String message) {
        return rule.finding(message, location).withCode(CODE, code);
    }

    Finding in(FlatRecord record, String field, String message) {
        return record.finding(rule, field, message).withCode(CODE, code);
    }
}
