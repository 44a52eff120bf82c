package org.claimgate.ncpdp.read;

import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.ncpdp.dictionary.Field;
import org.jspecify.annotations.Nullable;

/** A field of a segment, sent or not, or the segment itself. */
public record Place(Occurrence in, @Nullable Field field) {

    /** The key of a finding's reject code. */
    public static final String REJECT = "511-FB";
    /** The key of the turn of the repeating group in which the fault lies. */
    public static final String OCCURRENCE = "546-4F";
    /** The key of the value at fault, as it was sent and cut short. */
    public static final String VALUE = "value";

    private static final int LONGEST_VALUE = 40;

    public static Place of(Occurrence in, String name) {
        return new Place(in, in.part().member(name) instanceof Field field ? field : null);
    }

    /** A finding here, whose reject code says that the field or segment is missing or invalid. */
    public Finding finding(RuleInfo rule, String message) {
        Finding finding = rule.finding(
                        message, in.span().location(in.part().tag(), field == null ? "" : field.number()))
                .withExcerpt(in.excerpt(field))
                .withCode(REJECT, field == null ? in.part().reject() : field.reject());
        if (field != null && in.has(field)) {
            String sent = in.sent(field);
            finding = finding.withCode(VALUE, sent.substring(0, Math.min(sent.length(), LONGEST_VALUE)));
        }
        return in.number() == 0 ? finding : finding.withCode(OCCURRENCE, Integer.toString(in.number()));
    }
}
