package org.claimgate.core;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer in the style and version of its request. Only the payload is left to be read when it is written. */
public final class Reply {

    private final String contentType;
    private final Payload body;

    Reply(String contentType, Payload body) {
        this.contentType = contentType;
        this.body = body;
    }

    /** A success that carries no payload. */
    public static Reply notice(Request request, Instant now, String payloadType, String message) {
        return envelope(request, fields(request, now, payloadType, "Success", message), null);
    }

    /** The answer to a real-time request. */
    public static Reply answer(Request request, Instant now, String kind, byte[] bytes) {
        Map<Field, String> fields = fields(request, now, PayloadTypes.ofResponse(kind), "Success", "");
        if (request.style() != Style.MIME && request.version().carriesText(request.mode())) {
            fields.put(Field.PAYLOAD, asXmlText(bytes));
            return envelope(request, fields, null);
        }
        return envelope(request, fields, out -> out.write(bytes));
    }

    /**
     * A batch file, which is read once now for its checksum.
     *
     * @param whenSent runs when the file's last byte has been written, and before the reply ends
     */
    public static Reply file(Request request, Instant now, String kind, long length, Payload file, Runnable whenSent) {
        return typed(request, now, PayloadTypes.ofResponse(kind), length, file, whenSent);
    }

    /** The same for what has no payload type of its own, such as a report or a list of names. It gets the request's. */
    public static Reply untyped(Request request, Instant now, long length, Payload file, Runnable whenSent) {
        return typed(request, now, request.field(Field.PAYLOAD_TYPE), length, file, whenSent);
    }

    private static Reply typed(
            Request request, Instant now, String type, long length, Payload file, Runnable whenSent) {
        Map<Field, String> fields = fields(request, now, type, "Success", "");
        fields.put(Field.PAYLOAD_LENGTH, Long.toString(length));
        fields.put(Field.CHECKSUM, request.version().checksum().of(file));
        return envelope(request, fields, out -> {
            file.writeTo(out);
            out.flush();
            whenSent.run();
        });
    }

    public static Reply refusal(Request request, Instant now, Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (request.style() != Style.MIME && (refusal.isFault() || request.operation == null)) {
            return new SoapWriter(request).fault(refusal.isFault() ? refusal.code() : "Sender", message);
        }
        return envelope(request, fields(request, now, PayloadTypes.ERROR, refusal.code(), message), null);
    }

    public String contentType() {
        return contentType;
    }

    public void writeTo(OutputStream out) throws IOException {
        body.writeTo(out);
    }

    /** The whole reply, for one that is known to be small. */
    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(2048);
        try {
            writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static Map<Field, String> fields(
            Request request, Instant now, String payloadType, String code, String message) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.put(Field.PAYLOAD_TYPE, payloadType);
        fields.put(
                Field.PROCESSING_MODE, (request.operation == null ? request.mode() : request.operation.mode()).label());
        fields.put(Field.PAYLOAD_ID, request.field(Field.PAYLOAD_ID));
        fields.put(Field.TIME_STAMP, now.truncatedTo(ChronoUnit.SECONDS).toString());
        fields.put(Field.SENDER_ID, request.field(Field.RECEIVER_ID));
        fields.put(Field.RECEIVER_ID, request.field(Field.SENDER_ID));
        fields.put(Field.RULE_VERSION, request.version().label());
        fields.put(Field.ERROR_CODE, code);
        fields.put(Field.ERROR_MESSAGE, message);
        return fields;
    }

    private static Reply envelope(Request request, Map<Field, String> fields, @Nullable Payload payload) {
        if (request.style() != Style.MIME) {
            return new SoapWriter(request).envelope(fields, payload);
        }
        Multipart form = new Multipart();
        for (Field field : Field.values()) {
            String disposition = "Content-Disposition: form-data; name=\"" + field.label() + "\"";
            String value = fields.get(field);
            if (value != null) {
                form.add(disposition, SoapWriter.text(value));
            } else if (field == Field.PAYLOAD && payload != null) {
                form.add(disposition, payload);
            }
        }
        return form.as("multipart/form-data");
    }

    private static String asXmlText(byte[] bytes) {
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, StandardCharsets.ISO_8859_1);
        }
        if (!text.chars().allMatch(XmlText::allows)) {
            throw Refusal.illegal(
                    Field.PAYLOAD, "has an answer that this envelope cannot hold. " + XmlText.CONTROL_CHARACTER_ADVICE);
        }
        return text;
    }
}
