package org.claimgate.core;

import java.time.format.DateTimeParseException;
import java.util.List;

/** Holds the fields of a request to the rule. */
final class RequestCheck {

    private static final int MAX_ID_LENGTH = 50;

    private RequestCheck() {}

    static void check(Request request) {
        if (!present(request, Field.PROCESSING_MODE).equals(request.mode().label())) {
            throw Refusal.illegal(
                    Field.PROCESSING_MODE,
                    "must be " + request.mode().label() + " at "
                            + request.mode().path() + ".");
        }
        String version = request.version().label();
        // Whether it may be left out is for the pack to say.
        String stated = request.field(Field.RULE_VERSION);
        if (!stated.isEmpty() && !stated.replaceFirst("^V4", "C4").equals(version)) {
            throw Refusal.envelope(
                    "VersionMismatch",
                    "CORERuleVersion must be " + version
                            + " in this envelope. The version is 2.2.0 in MIME, and follows the body's namespace in SOAP.");
        }
        Operation operation = PayloadTypes.operation(request, present(request, Field.PAYLOAD_TYPE));
        request.operation = operation;
        operation.requestFields().stream()
                .filter(field -> field != Field.RULE_VERSION && operation.requires(field))
                .forEach(field -> present(request, field));
        // Under some packs results are fetched by their file's name.
        if (operation != Operation.FETCH_RESULTS) {
            request.id();
        }
        try {
            request.sentAt();
        } catch (DateTimeParseException e) {
            throw Refusal.illegal(Field.TIME_STAMP, "must be a date and time, such as 2026-01-31T14:30:00Z.");
        }
        for (Field field : List.of(Field.SENDER_ID, Field.RECEIVER_ID)) {
            String id = request.field(field);
            if (id.length() > MAX_ID_LENGTH || id.chars().anyMatch(Character::isISOControl)) {
                throw Refusal.illegal(field, "must be at most " + MAX_ID_LENGTH + " printable characters.");
            }
        }
    }

    static String present(Request request, Field field) {
        String value = request.field(field);
        if (field == Field.PAYLOAD ? request.payloadBytes == 0 : value.isEmpty()) {
            throw Refusal.envelope(field.label() + "Required", field.label() + " is missing or empty.");
        }
        return value;
    }
}
