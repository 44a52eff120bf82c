package org.claimgate.portal.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.Optional;

/** A successful answer of the API, whose body has not been read yet. Call exactly one of its methods. */
public final class Reply {
    private final HttpResponse<InputStream> response;
    private final ObjectMapper json;

    /** Reads a body as it arrives. */
    public interface Reading<T> {
        T from(JsonParser body) throws IOException;
    }

    Reply(HttpResponse<InputStream> response, ObjectMapper json) {
        this.response = response;
        this.json = json;
    }

    public <T> T as(Class<T> type) {
        return read(body -> json.readValue(body, type));
    }

    public <T> Page<T> page(Class<T> item) {
        return read(body -> json.readValue(body, json.getTypeFactory().constructParametricType(Page.class, item)));
    }

    /** For a body that may be too large to hold. */
    public <T> T read(Reading<T> reading) {
        try (JsonParser body = json.createParser(response.body())) {
            return reading.from(body);
        } catch (JsonProcessingException e) {
            // Jackson's message would quote the body, which may hold patient data.
            throw new Refusal(502, "The gateway's answer broke off, or has a shape that the portal does not know.");
        } catch (IOException e) {
            throw Api.unreachable();
        }
    }

    /** Whether it is a file to save. This does not read the body. */
    public boolean isDownload() {
        return header(HttpHeaders.CONTENT_DISPOSITION).isPresent();
    }

    public void discard() {
        read(JsonParser::nextToken);
    }

    /** Streams the body on to the browser, as a file to save. */
    public Response download() {
        return Response.ok(response.body())
                .type(header(HttpHeaders.CONTENT_TYPE).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        header(HttpHeaders.CONTENT_DISPOSITION).orElse("attachment"))
                .header(
                        HttpHeaders.CONTENT_LENGTH,
                        header(HttpHeaders.CONTENT_LENGTH).orElse(null))
                .build();
    }

    private Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }
}
