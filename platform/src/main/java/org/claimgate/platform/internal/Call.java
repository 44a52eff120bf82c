package org.claimgate.platform.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.claimgate.platform.failure.Fault;
import org.claimgate.platform.failure.Unavailable;
import org.claimgate.platform.http.Problem;
import org.claimgate.platform.trace.TraceParent;

/** One HTTP exchange, in which every network failure becomes {@link Unavailable}. */
final class Call {

    private static final int CONNECT_MILLIS = 3_000;
    private static final int BLOCK = 1 << 16;
    private static final Set<Integer> PASSING = Set.of(401, 408, 429, 502, 503, 504);

    private interface Step<T> {
        T run() throws IOException;
    }

    private final String peer;
    private final HttpURLConnection http;
    private Runnable onRefusedLogin = () -> {};

    Call(String peer, String method, URI uri, Duration patience) {
        this.peer = peer;
        try {
            http = (HttpURLConnection) uri.toURL().openConnection();
            http.setRequestMethod(method);
        } catch (IOException | IllegalArgumentException e) {
            throw new Fault(peer + " has an address that is not an HTTP URL.");
        }
        http.setConnectTimeout(CONNECT_MILLIS);
        http.setReadTimeout((int) patience.toMillis());
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("Accept", "*/*");
    }

    /** Makes the other side's work part of the current trace. */
    Call traced() {
        String parent = TraceParent.current();
        if (parent != null) {
            http.setRequestProperty(TraceParent.HEADER, parent);
        }
        return this;
    }

    Call authorized(String credentials, Runnable onRefusal) {
        http.setRequestProperty("Authorization", credentials);
        onRefusedLogin = onRefusal;
        return this;
    }

    Call range(long first, int length) {
        http.setRequestProperty("Range", "bytes=" + first + "-" + (first + length - 1));
        return this;
    }

    OutputStream body(String mediaType, Runnable onClose) {
        http.setDoOutput(true);
        http.setChunkedStreamingMode(BLOCK);
        http.setRequestProperty("Content-Type", mediaType);
        return new Body(overNetwork(http::getOutputStream), onClose);
    }

    int status() {
        return overNetwork(http::getResponseCode);
    }

    InputStream reply() {
        int status = status();
        if (status / 100 == 2) {
            return new Reply(overNetwork(http::getInputStream), http.getContentLengthLong());
        }
        abandon();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            onRefusedLogin.run();
        }
        String message = peer + " answered " + status + " to " + http.getRequestMethod() + " "
                + http.getURL().getPath() + ".";
        throw PASSING.contains(status) ? new Unavailable(message, null) : new Fault(message);
    }

    /** A success or a problem document, as it came. Any other reply fails as in {@link #reply}. */
    Relayed relayed() {
        int status = status();
        boolean isProblem = status != HttpURLConnection.HTTP_UNAUTHORIZED
                && String.valueOf(http.getContentType()).startsWith(Problem.MEDIA_TYPE)
                && http.getErrorStream() != null;
        InputStream body = isProblem ? new Reply(http.getErrorStream(), http.getContentLengthLong()) : reply();
        return new Relayed(
                status,
                Relayed.HEADERS.stream()
                        .filter(name -> http.getHeaderField(name) != null)
                        .collect(Collectors.toMap(name -> name, http::getHeaderField)),
                body);
    }

    /** Waits for a success and drops its body. */
    void confirm() {
        overNetwork(() -> {
            try (InputStream reply = reply()) {
                return reply.transferTo(OutputStream.nullOutputStream());
            }
        });
    }

    void abandon() {
        http.disconnect();
    }

    private <T> T overNetwork(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            abandon();
            throw new Unavailable(peer + " is not answering.", e);
        }
    }

    private final class Body extends OutputStream {

        private final OutputStream out;
        private final Runnable onClose;
        private boolean closed;

        Body(OutputStream out, Runnable onClose) {
            this.out = out;
            this.onClose = onClose;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            overNetwork(() -> {
                out.write(bytes, offset, length);
                return length;
            });
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                onClose.run();
            }
        }
    }

    private final class Reply extends InputStream {

        private final InputStream in;
        private long promised;

        Reply(InputStream in, long promised) {
            this.in = in;
            this.promised = promised;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int read = overNetwork(() -> in.read(into, offset, length));
            // The JDK reports a reply that was cut short of its Content-Length as a plain end.
            if (read < 0 && promised > 0) {
                throw new Unavailable(peer + " broke off its reply.", null);
            }
            promised -= Math.max(0, read);
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
