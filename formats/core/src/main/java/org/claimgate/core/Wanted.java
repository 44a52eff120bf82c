package org.claimgate.core;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * What a retrieval request asks for.
 *
 * @param kinds the kinds of response that answer it, the preferred one first
 */
public record Wanted(List<String> kinds) {

    /** An interchange that is refused whole has a TA1 and no 999, and whoever waits for the 999 must learn that. */
    static final Map<String, Wanted> BY_PAYLOAD_TYPE = Map.of(
            "X12_999_RetrievalRequest_005010X231A1", new Wanted(List.of("999", "ta1")),
            "X12_TA1_RetrievalRequest_00501X231A1", new Wanted(List.of("ta1")),
            "X12_277CA_RetrievalRequest_005010X214E1_2", new Wanted(List.of("277ca")),
            "X12_005010_Request_Batch_Results_271", new Wanted(List.of("271")),
            "X12_005010_Request_Batch_Results_277", new Wanted(List.of("277")));

    public static Wanted by(Request request) {
        Wanted wanted = BY_PAYLOAD_TYPE.get(request.field(Field.PAYLOAD_TYPE));
        if (wanted == null) {
            throw Refusal.envelope(
                    "NotSupported",
                    "PayloadType must be one of these here: "
                            + String.join(", ", new TreeSet<>(BY_PAYLOAD_TYPE.keySet())) + ".");
        }
        return wanted;
    }
}
