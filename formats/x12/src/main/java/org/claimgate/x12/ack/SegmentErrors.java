package org.claimgate.x12.ack;

import java.util.Map;
import java.util.function.Predicate;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.x12.judge.AckCodes;
import org.claimgate.x12.syntax.SegmentWriter;

/** Writes the IK3 loops of one set. The faults of one segment share an IK3, and its CTX names the record. */
final class SegmentErrors {

    /** The 999 guide's name for the business unit of each transaction whose records are keyed by it. */
    private static final Map<String, String> BUSINESS_UNITS = Map.of(
            "837",
            "CLM01",
            "270",
            "TRN02",
            "271",
            "TRN02",
            "276",
            "TRN02",
            "277",
            "TRN02",
            "834",
            "SUBSCRIBER NUMBER REF02");

    private static final String HAS_ELEMENT_ERRORS = "8";
    private static final int MAX_POSITION = 99;

    private final SegmentWriter out;
    private final String businessUnit;
    private final Predicate<String> echoesValue;

    SegmentErrors(SegmentWriter out, String transaction, Ack999Writer.Style style) {
        this.echoesValue = style.echoesValue();
        this.out = out;
        this.businessUnit =
                BUSINESS_UNITS.getOrDefault(transaction, style.businessUnits().getOrDefault(transaction, ""));
    }

    /** Says whether it wrote any. */
    boolean write(Iterable<Finding> findings) {
        Finding previous = null;
        for (Finding finding : findings) {
            if (finding.isError() && !finding.code(AckCodes.SEGMENT).isEmpty()) {
                if (previous == null || !sharesSegment(previous, finding)) {
                    segment(finding);
                }
                if (!finding.code(AckCodes.ELEMENT).isEmpty()) {
                    element(finding);
                }
                previous = finding;
            }
        }
        return previous != null;
    }

    private static boolean sharesSegment(Finding previous, Finding next) {
        return previous.location().position() == next.location().position()
                && previous.location().segment().equals(next.location().segment())
                && previous.code(AckCodes.SEGMENT).equals(HAS_ELEMENT_ERRORS)
                && next.code(AckCodes.SEGMENT).equals(HAS_ELEMENT_ERRORS);
    }

    private void segment(Finding finding) {
        Location at = finding.location();
        String id = at.segment().length() >= 2 && isEchoable(at.segment()) ? at.segment() : "ZZZ";
        // IK303 holds four characters: the loop's number, without the guide's letters.
        String loop = at.loop().substring(0, Math.min(4, at.loop().length()));
        out.segment("IK3", id, Integer.toString(at.position()), loop, finding.code(AckCodes.SEGMENT));
        String key = finding.record().strip();
        key = key.substring(0, Math.min(35, key.length())).strip();
        if (!businessUnit.isEmpty() && !key.isEmpty() && isEchoable(key)) {
            out.begin("CTX").composite(businessUnit, key).end();
        }
    }

    private void element(Finding finding) {
        String[] position = finding.code(AckCodes.ELEMENT_POSITION).split(":", -1);
        for (int i = 0; i < position.length; i++) {
            position[i] = position[i].length() > 2 ? Integer.toString(MAX_POSITION) : position[i];
        }
        String value = finding.code(AckCodes.BAD_VALUE);
        out.begin("IK4")
                .composite(position)
                .add(finding.code(AckCodes.ELEMENT_NUMBER), finding.code(AckCodes.ELEMENT))
                .add(isEchoable(value) && echoesValue.test(finding.code(AckCodes.ELEMENT)) ? value : "")
                .end();
    }

    /** The guide says to leave out a value that would make the 999 itself invalid. */
    private boolean isEchoable(String value) {
        return value.equals(value.strip())
                && value.chars()
                        .allMatch(c -> c >= ' ' && c < 0x7F && !out.delimiters().contains((char) c));
    }
}
