package org.claimgate.x12.ack;

import java.nio.charset.StandardCharsets;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.x12.judge.AckCodes;
import org.claimgate.x12.syntax.EnvelopeWriter;
import org.claimgate.x12.syntax.X12Dates;

/** Writes the TA1, the verdict on an interchange's envelope. */
public final class Ta1Writer {

    private Ta1Writer() {}

    /** Whether the ISA was read far enough to know whom to answer. */
    public static boolean canAnswer(Envelope interchange) {
        return !interchange.fields().text("ISA06").isEmpty();
    }

    /** The standard's rule: a TA1 answers a rejected interchange, and one that asks for it in ISA14. */
    public static boolean isDue(Envelope interchange) {
        return canAnswer(interchange)
                && (!interchange.accepted()
                        || interchange.fields().text("ISA14").equals("1"));
    }

    public static void write(Envelope interchange, Reply reply) {
        Fields isa = interchange.fields();
        String control = isa.text("ISA13");
        byte[] date = isa.text("ISA09").getBytes(StandardCharsets.ISO_8859_1);
        byte[] time = isa.text("ISA10").getBytes(StandardCharsets.ISO_8859_1);
        boolean dated = date.length == 6 && X12Dates.isDate(date, 0, 6);
        boolean timed = time.length == 4 && X12Dates.isTime(time, 0, 4);
        reply.segments()
                .segment(
                        "TA1",
                        EnvelopeWriter.zeroPadded(control.matches("[0-9]{1,9}") ? Long.parseLong(control) : 0, 9),
                        dated ? isa.text("ISA09") : reply.envelopes().date().substring(2),
                        timed ? isa.text("ISA10") : reply.envelopes().time(),
                        interchange.accepted() ? "A" : "R",
                        note(interchange));
    }

    /** TA105. */
    public static String note(Envelope interchange) {
        if (interchange.accepted()) {
            return "000";
        }
        return interchange.findings().stream()
                .filter(Finding::isError)
                .map(finding -> finding.code(AckCodes.INTERCHANGE))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse("024");
    }
}
