package org.claimgate.engine.office;

/** Ends an operation, and takes back all that it did. The message names the cause and the fix, and may be logged. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final int status;
    private final String code;
    private final String field;

    private Refusal(int status, String code, String field, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.field = field;
    }

    /** @param field the name of the parameter at fault */
    public static Refusal badField(String field, String message) {
        return new Refusal(400, "bad-field", field, message);
    }

    public static Refusal badFile(String message) {
        return new Refusal(400, "bad-file", "", message);
    }

    public static Refusal forbidden(String code, String message) {
        return new Refusal(403, code, "", message);
    }

    /** For a thing, such as "claim", that does not exist or is another partner's. */
    public static Refusal notFound(String thing) {
        return new Refusal(404, "not-found", "", "There is no such " + thing + ".");
    }

    /** @param code such as {@code period-closed}; part of the public contract */
    public static Refusal conflict(String code, String message) {
        return new Refusal(409, code, "", message);
    }

    /** As HTTP gives it. */
    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    /** Empty unless one parameter is at fault. */
    public String field() {
        return field;
    }
}
