package org.claimgate.packs.datacall;

import java.time.LocalDateTime;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A sound file control record.
 *
 * @param replaces whether the file is of type R
 * @param kind of the file's records; empty if it has none
 */
public record Control(
        boolean replaces, String group, Quarter quarter, String identifier, LocalDateTime generated, String kind) {

    /** The field of the file's envelope that holds it. */
    static final String FIELD = "control";

    private static final Shape SHAPE = Shape.of("type", "group", "quarter", "identifier", "generated", "kind");

    /** Empty unless the file has a sound control record. */
    public static Optional<Control> of(Fields file) {
        Fields stored = file.group(FIELD);
        return stored.text("type").isEmpty()
                ? Optional.empty()
                : Optional.of(new Control(
                        stored.text("type").equals("R"),
                        stored.text("group"),
                        Quarter.parse(stored.text("quarter")),
                        stored.text("identifier"),
                        LocalDateTime.parse(stored.text("generated")),
                        stored.text("kind")));
    }

    /** Whether the file only deletes an earlier one. */
    public boolean deletes() {
        return replaces && kind.isEmpty();
    }

    Fields toFields() {
        return SHAPE.with(replaces ? "R" : "O", group, quarter.toString(), identifier, generated.toString(), kind);
    }
}
