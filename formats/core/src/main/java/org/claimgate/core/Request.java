package org.claimgate.core;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's envelope without its payload. It fills as it is read, so that even a broken one is answered in kind. */
public final class Request {

    static final int MAX_FIELD_LENGTH = 1024;

    private static final Pattern RFC_4122 = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Some guides write 20121130T22:30:06-5:00, which is no ISO 8601. */
    private static final Pattern SHORT_TIME =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(T[\\d:]{8})(Z|[+-]\\d\\d?:\\d\\d)?");

    private final Mode mode;
    private final String contentType;
    private final Style style;
    private final Map<Field, String> fields = new EnumMap<>(Field.class);
    Version version = Version.C2_2_0;

    @Nullable
    Operation operation;

    @Nullable
    String userName;

    @Nullable
    String password;

    @Nullable
    String filename;
    /** Its WS-Addressing MessageID. */
    @Nullable
    String messageId;

    long payloadBytes;

    private Request(Mode mode, String contentType) {
        this.mode = mode;
        this.contentType = contentType;
        style = switch (Header.parse(contentType).value()) {
            case "multipart/form-data" -> Style.MIME;
            case "multipart/related" -> Style.MTOM;
            default -> Style.SOAP;
        };
    }

    /** A request at the address of a mode, whose body is yet to be read. */
    public static Request arriving(Mode mode, @Nullable String contentType) {
        return new Request(mode, Objects.requireNonNullElse(contentType, ""));
    }

    String contentType() {
        return contentType;
    }

    public Mode mode() {
        return mode;
    }

    public Style style() {
        return style;
    }

    public Version version() {
        return version;
    }

    /** Known once the request has been read. */
    public Operation operation() {
        return Objects.requireNonNull(operation, "The request has not been read.");
    }

    /** Empty when the field is absent. */
    public String field(Field field) {
        return fields.getOrDefault(field, "");
    }

    /** Refuses a request that lacks the field. */
    public void require(Field field) {
        RequestCheck.present(this, field);
    }

    /** The PayloadID in one spelling, since case means nothing in a UUID. */
    public UUID id() {
        if (!RFC_4122.matcher(field(Field.PAYLOAD_ID)).matches()) {
            throw Refusal.illegal(Field.PAYLOAD_ID, "must be a UUID, such as 3b1f6c1e-8a52-4d0b-9c57-2e6f0a7d4b19.");
        }
        return UUID.fromString(field(Field.PAYLOAD_ID));
    }

    /** The sender's own time of day. */
    public LocalDateTime sentAt() {
        Matcher brief = SHORT_TIME.matcher(field(Field.TIME_STAMP));
        return LocalDateTime.parse(
                brief.matches() ? brief.replaceFirst("$1-$2-$3$4") : field(Field.TIME_STAMP),
                DateTimeFormatter.ISO_DATE_TIME);
    }

    public Optional<Login> login() {
        return userName == null || password == null ? Optional.empty() : Optional.of(new Login(userName, password));
    }

    /** The name that the payload's MIME part has. */
    public Optional<String> filename() {
        return Optional.ofNullable(filename).filter(name -> !name.isBlank());
    }

    void set(Field field, String value) {
        if (fields.putIfAbsent(field, value.strip()) != null) {
            throw Refusal.illegal(field, "appears twice. Send one envelope in a request.");
        }
    }

    static Refusal tooLong(String name) {
        return Refusal.malformed(name + " is longer than " + MAX_FIELD_LENGTH + " characters.");
    }
}
