package org.claimgate.packs.payrun;

import java.time.LocalDate;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * Where a claim stands.
 *
 * @param approval the one in force: that which has not been reversed. It outlasts a later hold or refusal
 * @param paidOn the payment date of the first statement that had an approval of it
 * @param tag the last that was used
 */
public record ClaimState(Assessment latest, Optional<Assessment> approval, Optional<LocalDate> paidOn, long tag) {
    private static final Shape SHAPE = Shape.of("latest", "earlierApproval", "paidOn", "tag");

    public boolean isHeld() {
        return latest.result() == Assessment.Result.HELD;
    }

    /** Whether it is approved or held, so that there is something to reverse or reassess. */
    public boolean isLive() {
        return isHeld() || approval.isPresent();
    }

    static ClaimState of(Fields stored) {
        Assessment latest = Assessment.of(stored.group("latest"));
        Optional<Assessment> approval = latest.result() == Assessment.Result.APPROVED
                ? Optional.of(latest)
                : Optional.of(stored.group("earlierApproval"))
                        .filter(earlier -> !earlier.text("tag").isEmpty())
                        .map(Assessment::of);
        return new ClaimState(latest, approval, stored.date("paidOn"), Long.parseLong(stored.text("tag")));
    }

    Fields toFields() {
        return SHAPE.with(
                latest.toFields(),
                approval.filter(earlier -> earlier.tag() != latest.tag())
                        .map(Assessment::toFields)
                        .orElse(null),
                paidOn.map(LocalDate::toString).orElse(""),
                Long.toString(tag));
    }
}
