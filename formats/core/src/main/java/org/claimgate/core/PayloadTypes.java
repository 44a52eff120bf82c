package org.claimgate.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of PayloadType. */
public final class PayloadTypes {

    public static final String ELIGIBILITY = "X12_270_Request_005010X279A1";
    public static final String CLAIM_STATUS = "X12_276_Request_005010X212";
    public static final String REVIEW = "X12_278_Request_005010X217E1_2";
    public static final String NOTIFICATION = "X12_278_Request_005010X216";
    public static final String BATCH_RECEIVED = "X12_BatchReceiptConfirmation";
    public static final String ACKNOWLEDGEMENT_RECEIVED = "X12_Response_ConfirmReceiptReceived";
    public static final String NO_ACKNOWLEDGEMENT = "X12_005010_Response_NoBatchAckFile";
    public static final String NO_RESULTS = "X12_005010_Response_NoBatchResultsFile";
    static final String ERROR = "CoreEnvelopeError";

    private static final String PLAIN_REVIEW = "X12_278_Request_005010X217";
    private static final Pattern TRANSACTION = Pattern.compile("X12_\\d{3}_Request_\\w+");

    private static final Map<Operation, List<String>> REQUESTS = Map.of(
            Operation.REAL_TIME, List.of(ELIGIBILITY, CLAIM_STATUS, NOTIFICATION, PLAIN_REVIEW, REVIEW),
            Operation.SUBMIT,
                    List.of(
                            ELIGIBILITY,
                            CLAIM_STATUS,
                            NOTIFICATION,
                            PLAIN_REVIEW,
                            REVIEW,
                            "X12_820_Request_005010X218A1",
                            "X12_834_Request_005010X220A1",
                            "X12_835_Request_005010X221A1",
                            "X12_837_Request_005010X222A1",
                            "X12_837_Request_005010X223A1_2",
                            "X12_837_Request_005010X223A2",
                            "X12_837_Request_005010X224A2",
                            "X12_837_Request_005010X224A1_2"),
            Operation.FETCH_ACKNOWLEDGEMENT, retrievals("_RetrievalRequest_"),
            Operation.FETCH_RESULTS, retrievals("_Batch_Results_"),
            Operation.ACKNOWLEDGE_RESULTS,
                    List.of("X12_999_SubmissionRequest_005010X231A1", "X12_TA1_SubmissionRequest_00501X231A1"));

    private static final Map<String, String> RESPONSES = Map.of(
            "271", "X12_271_Response_005010X279A1",
            "277", "X12_277_Response_005010X212",
            "277ca", "X12_277CA_Response_005010X214E1_2",
            "278", "X12_278_Response_005010X217E1_2",
            "278n", "X12_278_Response_005010X216",
            "999", "X12_999_Response_005010X231A1",
            "ta1", "X12_TA1_Response_00501X231A1");

    private PayloadTypes() {}

    /** The type for a real-time request: a {@code 270}, {@code 276}, {@code 278} or {@code 278n}. */
    public static String ofRequest(String transaction) {
        return switch (transaction) {
            case "270" -> ELIGIBILITY;
            case "276" -> CLAIM_STATUS;
            case "278" -> REVIEW;
            case "278n" -> NOTIFICATION;
            default -> throw new IllegalArgumentException("A " + transaction + " is not asked in real time.");
        };
    }

    /** The type for a kind of response, such as {@code 271} or {@code ta1}. */
    public static String ofResponse(String kind) {
        String type = RESPONSES.get(kind);
        if (type == null) {
            throw Refusal.envelope(
                    "NotSupported", "The pack answers with a " + kind + ", for which CORE has no payload type.");
        }
        return type;
    }

    /** The operation that a type belongs to. In SOAP it must be the one that the body names. */
    static Operation operation(Request request, String type) {
        List<Operation> candidates = request.operation != null
                ? List.of(request.operation)
                : Arrays.stream(Operation.values())
                        .filter(operation -> operation.mode() == request.mode())
                        .toList();
        for (Operation candidate : candidates) {
            // Where files are fetched by name, a retrieval may carry the type of what was sent.
            boolean fetches = candidate == Operation.FETCH_ACKNOWLEDGEMENT || candidate == Operation.FETCH_RESULTS;
            if (takenBy(candidate).contains(type)
                    || (fetches && takenBy(Operation.SUBMIT).contains(type))) {
                return candidate;
            }
        }
        String complaint = "must be one of these here: "
                + candidates.stream()
                        .flatMap(candidate -> takenBy(candidate).stream())
                        .collect(Collectors.joining(", "))
                + ".";
        throw TRANSACTION.matcher(type).matches()
                ? Refusal.envelope("NotSupported", "PayloadType " + complaint)
                : Refusal.illegal(Field.PAYLOAD_TYPE, complaint);
    }

    private static List<String> takenBy(Operation operation) {
        return REQUESTS.getOrDefault(operation, List.of());
    }

    private static List<String> retrievals(String marker) {
        return Wanted.BY_PAYLOAD_TYPE.keySet().stream()
                .filter(type -> type.contains(marker))
                .sorted()
                .toList();
    }
}
