package org.claimgate.core;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes SOAP 1.2 replies, plain or as MTOM. */
final class SoapWriter {

    private static final String ROOT_ID = "envelope@claimgate";
    private static final String PAYLOAD_ID = "payload@claimgate";
    private static final String END = "</soap:Body></soap:Envelope>\n";

    private final Request request;

    SoapWriter(Request request) {
        this.request = request;
    }

    static Payload text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    static String element(Field field, String value) {
        return "<" + field.label() + ">" + XmlText.escape(value) + "</" + field.label() + ">\n";
    }

    Reply envelope(Map<Field, String> fields, @Nullable Payload payload) {
        String element = "core:" + request.operation().responseElement();
        StringBuilder before = new StringBuilder(start(Wsdl.responseAction(request.operation())));
        before.append("<" + element + " xmlns:core=\"" + request.version().namespace() + "\">\n");
        StringBuilder after = new StringBuilder();
        fields.forEach(
                (field, value) -> (field.compareTo(Field.PAYLOAD) < 0 ? before : after).append(element(field, value)));
        after.append("</" + element + ">" + END);
        if (payload == null) {
            return packaged(text(before.toString() + after), null);
        }
        if (request.style() == Style.MTOM) {
            String include = "<xop:Include xmlns:xop=\"" + Namespaces.XOP + "\" href=\"cid:" + PAYLOAD_ID + "\"/>";
            return packaged(text(before + "<Payload>" + include + "</Payload>\n" + after), payload);
        }
        return packaged(
                out -> {
                    text(before + "<Payload>").writeTo(out);
                    writeBase64(payload, out);
                    text("</Payload>\n" + after).writeTo(out);
                },
                null);
    }

    Reply fault(String code, String reason) {
        String fault = "<soap:Fault><soap:Code><soap:Value>soap:" + code + "</soap:Value></soap:Code>\n"
                + "<soap:Reason><soap:Text xml:lang=\"en\">" + XmlText.escape(reason)
                + "</soap:Text></soap:Reason></soap:Fault>";
        return packaged(text(start(Namespaces.ADDRESSING + "/soap/fault") + fault + END), null);
    }

    /** A client that uses WS-Addressing refuses a reply that does not name its request. */
    private String start(String action) {
        String header = request.messageId == null
                ? ""
                : "<soap:Header xmlns:wsa=\"" + Namespaces.ADDRESSING + "\"><wsa:Action>" + action
                        + "</wsa:Action><wsa:RelatesTo>" + XmlText.escape(request.messageId)
                        + "</wsa:RelatesTo></soap:Header>";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<soap:Envelope xmlns:soap=\"" + Namespaces.SOAP + "\">"
                + header + "<soap:Body>\n";
    }

    private Reply packaged(Payload xml, @Nullable Payload attachment) {
        if (request.style() != Style.MTOM) {
            return new Reply("application/soap+xml; charset=UTF-8", xml);
        }
        Multipart parts = new Multipart();
        parts.add(partHeaders("application/xop+xml; charset=UTF-8; type=\"application/soap+xml\"", ROOT_ID), xml);
        if (attachment != null) {
            parts.add(partHeaders("application/octet-stream", PAYLOAD_ID), attachment);
        }
        return parts.as("multipart/related; type=\"application/xop+xml\"; start=\"<" + ROOT_ID
                + ">\"; start-info=\"application/soap+xml\"");
    }

    private static String partHeaders(String type, String id) {
        return "Content-Type: " + type + "\r\nContent-Transfer-Encoding: binary\r\nContent-ID: <" + id + ">";
    }

    private static void writeBase64(Payload payload, OutputStream out) throws IOException {
        // Only closing the encoder writes its last group, and that must not close the reply.
        OutputStream encoder = Base64.getEncoder().wrap(new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                this.out.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        });
        payload.writeTo(encoder);
        encoder.close();
    }
}
