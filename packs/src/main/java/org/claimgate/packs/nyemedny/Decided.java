package org.claimgate.packs.nyemedny;

import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * What a response says beyond the findings. The texts are written when the request is served, since a duplicate gets
 * them again whatever has changed since.
 *
 * @param captured whether 503-F3 is blank
 * @param message 504-F4
 * @param detail 526-FQ, unless it is rejected
 * @param units the code of Table 8, for a rejection
 * @param copay an amount, or empty
 * @param approval 498-PY
 */
record Decided(
        boolean captured,
        String message,
        String detail,
        String units,
        String copay,
        List<Fields> alerts,
        String approval) {
    static final Decided NONE = rejection("", List.of());

    private static final Shape SHAPE =
            Shape.of("captured", "message", "detail", "units", "copay", "alerts", "approval");

    static Decided rejection(String units, List<Fields> alerts) {
        return new Decided(false, "", "", units, "", alerts, "");
    }

    static Decided of(String message, String detail) {
        return new Decided(false, message, detail, "", "", List.of(), "");
    }

    static Decided of(Fields stored) {
        return new Decided(
                Boolean.parseBoolean(stored.text("captured")),
                stored.text("message"),
                stored.text("detail"),
                stored.text("units"),
                stored.text("copay"),
                stored.groups("alerts"),
                stored.text("approval"));
    }

    Fields toFields() {
        return SHAPE.with(Boolean.toString(captured), message, detail, units, copay, alerts, approval);
    }
}
