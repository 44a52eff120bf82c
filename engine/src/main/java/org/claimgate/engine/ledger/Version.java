package org.claimgate.engine.ledger;

import java.time.Instant;
import java.util.function.Supplier;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;

/**
 * A record as the ledger holds it now.
 *
 * @param id {@link Submission#recordId} as a number
 * @param at when its file was received
 * @param retiredBy the id of the version that has taken its place; 0 if none has
 * @param content gives its fields. Few packs look at those of earlier versions, so a store may fetch them late
 */
public record Version(
        long id,
        String kind,
        String key,
        Standing standing,
        Lineage lineage,
        Instant at,
        long retiredBy,
        Supplier<Fields> content) {

    public Version(long id, String kind, String key, Standing standing, Lineage lineage, Instant at, Fields fields) {
        this(id, kind, key, standing, lineage, at, 0, () -> fields);
    }

    public Fields fields() {
        return content.get();
    }

    public boolean isActive() {
        return lineage.active();
    }

    /** Whether it counts as accepted. */
    public boolean passed() {
        return standing == Standing.ACCEPTED || standing == Standing.HELD;
    }

    /** Whether it is current, counts as accepted, and is no void. */
    public boolean isInForce() {
        return isActive() && passed() && lineage.action() != Action.VOID;
    }

    public boolean isIn(Submission submission) {
        return submission() == submission.number();
    }

    /** The number of the submission that it came in. */
    public long submission() {
        return id / (Submission.MAX_RECORDS + 1);
    }

    /** This version once another has taken its place. */
    Version retired(long by) {
        return new Version(id, kind, key, standing, lineage.retired(), at, by, content);
    }

    /** This version once its file has been undone. */
    Version undone() {
        return new Version(id, kind, key, Standing.EXCLUDED, lineage.retired(), at, 0, content);
    }

    /** This version once its family has been moved. */
    Version rekeyed(String from, String to) {
        String renamed = key.startsWith(from) ? to + key.substring(from.length()) : key;
        return new Version(id, kind, renamed, standing, lineage, at, retiredBy, content);
    }

    /** This version once the one that took its place has given it back. */
    Version restored() {
        return new Version(id, kind, key, standing, lineage.restored(), at, 0, content);
    }
}
