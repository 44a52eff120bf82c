package org.claimgate.core;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The caller's side of a real-time exchange, in the SOAP envelope of vC2.2.0. */
public record RealTimeCall(String payloadType, String senderId, String receiverId, Optional<Login> login) {

    public static final String MEDIA_TYPE = "application/soap+xml; charset=UTF-8; action=\"RealTimeTransaction\"";

    private static final String PASSWORD_TEXT =
            "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-username-token-profile-1.0#PasswordText";

    public byte[] request(byte[] payload, Instant now) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.put(Field.PAYLOAD_TYPE, payloadType);
        fields.put(Field.PROCESSING_MODE, Mode.REAL_TIME.label());
        fields.put(Field.PAYLOAD_ID, UUID.randomUUID().toString());
        fields.put(Field.TIME_STAMP, now.truncatedTo(ChronoUnit.SECONDS).toString());
        fields.put(Field.SENDER_ID, senderId);
        fields.put(Field.RECEIVER_ID, receiverId);
        fields.put(Field.RULE_VERSION, Version.C2_2_0.label());
        fields.put(Field.PAYLOAD, new String(payload, StandardCharsets.UTF_8));

        String element = "core:" + Operation.REAL_TIME.requestElement();
        StringBuilder xml = new StringBuilder("<soap:Envelope xmlns:soap=\"" + Namespaces.SOAP + "\">")
                .append(login.map(RealTimeCall::security).orElse(""))
                .append("<soap:Body><" + element + " xmlns:core=\"" + Version.C2_2_0.namespace() + "\">");
        fields.forEach((field, value) -> xml.append(SoapWriter.element(field, value)));
        return xml.append("</" + element + "></soap:Body></soap:Envelope>")
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The payload of a reply; empty unless the reply is well-formed and reports success. */
    public static Optional<byte[]> payload(byte[] reply) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        try {
            read(new XmlCursor(new ByteArrayInputStream(reply), ""), fields);
        } catch (Refusal malformed) {
            return Optional.empty();
        }
        return Optional.ofNullable(fields.get(Field.PAYLOAD))
                .filter(text -> !text.isEmpty() && "Success".equalsIgnoreCase(fields.get(Field.ERROR_CODE)))
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the element at the cursor, or the document, to its end. */
    private static String read(XmlCursor xml, Map<Field, String> fields) {
        StringBuilder own = new StringBuilder();
        while (true) {
            String text = xml.nextText();
            if (text != null) {
                own.append(text);
            } else if (xml.atStart()) {
                Optional<Field> field = Field.named(xml.name());
                String value = read(xml, fields);
                field.ifPresent(known -> fields.put(known, value));
            } else {
                return own.toString().strip();
            }
        }
    }

    private static String security(Login login) {
        return "<soap:Header><wsse:Security xmlns:wsse=\"" + Namespaces.SECURITY + "\" soap:mustUnderstand=\"true\">"
                + "<wsse:UsernameToken><wsse:Username>" + XmlText.escape(login.name()) + "</wsse:Username>"
                + "<wsse:Password Type=\"" + PASSWORD_TEXT + "\">" + XmlText.escape(login.password())
                + "</wsse:Password></wsse:UsernameToken></wsse:Security></soap:Header>";
    }
}
