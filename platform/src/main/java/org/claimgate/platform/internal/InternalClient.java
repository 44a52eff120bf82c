package org.claimgate.platform.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.platform.blob.BlobStore;
import org.claimgate.platform.failure.Fault;

/**
 * Blocking, streaming calls to one service, with this service's own token. A service that is down, slow or cut off
 * gives {@link Unavailable}; any other refusal gives a {@link Fault}.
 */
public final class InternalClient {

    private final String service;
    private final String address;
    private final ServiceToken token;
    private final ObjectMapper json;
    private final Duration patience;

    InternalClient(String service, String address, ServiceToken token, ObjectMapper json, Duration patience) {
        this.service = service;
        this.address = address.replaceFirst("/+$", "");
        this.token = token;
        this.json = json;
        this.patience = patience;
    }

    /** Text as a query value. */
    public static String encode(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    /** The same service, with another limit on how long it may stay silent. */
    public InternalClient withPatience(Duration limit) {
        return new InternalClient(service, address, token, json, limit);
    }

    /** GETs bytes. The caller closes the stream. */
    public InputStream open(String path) {
        return call("GET", path).reply();
    }

    /** GETs a range of bytes, all of which must exist. */
    byte[] read(String path, long first, int length) {
        Call call = call("GET", path).range(first, length);
        try (InputStream reply = call.reply()) {
            byte[] bytes = reply.readNBytes(length);
            if (call.status() != HttpURLConnection.HTTP_PARTIAL || bytes.length != length) {
                throw new Fault("The " + service + " service did not answer with the range that was asked for.");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** GETs JSON; empty for a 404. */
    public <T> Optional<T> find(String path, Class<T> type) {
        Call call = call("GET", path);
        return call.status() == HttpURLConnection.HTTP_NOT_FOUND
                ? Optional.empty()
                : Optional.of(read(call.reply(), type));
    }

    /** POSTs JSON and reads JSON. */
    public <T> T post(String path, Object body, Class<T> type) {
        return read(post(path, MediaType.APPLICATION_JSON, out -> json.writeValue(out, body)), type);
    }

    /** POSTs bytes and gives those of the reply. The caller closes the stream. */
    public InputStream post(String path, String mediaType, BlobStore.Content body) {
        return send("POST", path, mediaType, body).reply();
    }

    /** Sends bytes, for a caller to whom a problem document is an answer too. The caller closes the body. */
    public Relayed relay(String method, String path, String mediaType, BlobStore.Content body) {
        return send(method, path, mediaType, body).relayed();
    }

    /** PUTs no body. */
    public void put(String path) {
        call("PUT", path).confirm();
    }

    /** PUTs the bytes written to the stream. Closing it waits until the other service has stored them. */
    public OutputStream upload(String path, String mediaType) {
        Call call = call("PUT", path);
        return call.body(mediaType, call::confirm);
    }

    private Call send(String method, String path, String mediaType, BlobStore.Content body) {
        Call call = call(method, path);
        try {
            body.writeTo(call.body(mediaType, () -> {}));
            return call;
        } catch (IOException e) {
            call.abandon();
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            call.abandon();
            throw e;
        }
    }

    private <T> T read(InputStream reply, Class<T> type) {
        try (reply) {
            return json.readValue(reply, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Call call(String method, String path) {
        if (address.isEmpty()) {
            throw new Fault("CLAIMGATE_" + service.toUpperCase(Locale.ROOT) + "_URL is not set.");
        }
        return new Call("The " + service + " service", method, URI.create(address + path), patience)
                .traced()
                .authorized("Bearer " + token.value(), token::forget);
    }
}
