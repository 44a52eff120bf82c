package org.claimgate.validation.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.claimgate.platform.http.JsonBody;
import org.claimgate.platform.http.Parameters;
import org.claimgate.platform.http.Problem;

/** Reads the values of a call. */
final class OperationInput {
    /** Numbers and booleans are read as the text in which they were written. */
    @RegisterForReflection
    static final class Values extends HashMap<String, String> {
        private static final long serialVersionUID = 1;
    }

    private OperationInput() {}

    static Map<String, String> ofQuery(UriInfo uri) {
        Map<String, String> input = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw Parameters.bad(name, "given once");
            }
            if (!name.isEmpty() && !name.equals("usage")) {
                input.put(name, values.isEmpty() ? "" : values.get(0));
            }
        });
        return input;
    }

    static Map<String, String> ofBody(UriInfo uri, InputStream body, ObjectMapper json) throws IOException {
        if (!ofQuery(uri).isEmpty()) {
            throw Problem.badRequest(
                    "bad-parameter",
                    "This operation takes its values as a JSON object in the body, and only usage in the query.");
        }
        PushbackInputStream bytes = new PushbackInputStream(body);
        int first = bytes.read();
        if (first < 0) {
            return Map.of();
        }
        bytes.unread(first);
        Map<String, String> input = new HashMap<>(JsonBody.read(json, bytes, Values.class));
        input.values().removeIf(Objects::isNull);
        return input;
    }
}
