package org.claimgate.platform.internal;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** Another service's answer, which may be a problem document. */
public record Relayed(int status, Map<String, String> headers, InputStream body) {
    static final List<String> HEADERS = List.of("Content-Type", "Content-Length", "Content-Disposition", "Retry-After");

    /** Passes it on to our own caller. */
    public Response toResponse() {
        StreamingOutput bytes = out -> {
            try (body) {
                body.transferTo(out);
            }
        };
        Response.ResponseBuilder response = Response.status(status).entity(bytes);
        headers.forEach(response::header);
        return response.build();
    }
}
