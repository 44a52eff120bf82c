package org.claimgate.portal.programme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an operation answered, as the API gives it. */
record Outcome(String message, ObjectNode fields, List<Table> tables, List<Action> actions) {
    record Table(
            String title,
            List<String> columns,
            List<JsonNode> rows,
            @Nullable String opens,
            List<String> charted) {}

    record Action(String title, String operation, Map<String, String> input) {}
}
