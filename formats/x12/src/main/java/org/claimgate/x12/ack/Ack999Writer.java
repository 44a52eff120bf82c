package org.claimgate.x12.ack;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;
import org.claimgate.x12.judge.AckCodes;
import org.claimgate.x12.syntax.SegmentWriter;

/** Writes the 999: for each group, which sets were accepted, and the syntax errors of those that were not. */
public final class Ack999Writer {

    private static final Guide GUIDE = Guides.named("999");
    private static final int SYNTAX = 2;
    private static final int MAX_CODES = 5;
    private static final int MAX_COUNT = 999_999;

    private final Reply reply;
    private final SegmentWriter out;
    private final Style style;

    /**
     * What a programme may do its own way.
     *
     * @param echoesValue whether IK404 is written, by IK403
     * @param notesWarnings whether a set with a warning on its syntax gets E in place of A
     * @param businessUnits further names for CTX, by transaction, of what its records are keyed by
     */
    public record Style(Predicate<String> echoesValue, boolean notesWarnings, Map<String, String> businessUnits) {

        static final Style USUAL = new Style(code -> true, false, Map.of());
    }

    private Ack999Writer(Reply reply, Style style) {
        this.style = style;
        this.reply = reply;
        this.out = reply.segments();
    }

    /** A 999 answers an interchange whose envelope was accepted, unless it holds only acknowledgements. */
    public static boolean isDue(Envelope interchange) {
        return interchange.accepted() && Reply.inside(interchange).anyMatch(Ack999Writer::isAnswered);
    }

    /** Whether the interchange's 999 would report a rejection. */
    public static boolean isNegative(Envelope interchange) {
        return Reply.inside(interchange)
                .anyMatch(group -> group.rejected() || Reply.inside(group).anyMatch(Envelope::rejected));
    }

    public static void write(Envelope interchange, Reply reply) {
        write(interchange, reply, Style.USUAL);
    }

    public static void write(Envelope interchange, Reply reply, Style style) {
        Ack999Writer writer = new Ack999Writer(reply, style);
        Reply.inside(interchange).filter(Ack999Writer::isAnswered).forEach(writer::group);
    }

    private static boolean isAnswered(Envelope group) {
        return !group.fields().text("GS01").equals(GUIDE.functionalId());
    }

    private void group(Envelope group) {
        Fields gs = group.fields();
        reply.openGroup(group, GUIDE);
        reply.envelopes().openSet(GUIDE.transaction(), GUIDE.edition());
        out.segment("AK1", gs.text("GS01"), gs.text("GS06"), gs.text("GS08").strip());
        int received = 0;
        int accepted = 0;
        boolean noted = false;
        for (Envelope set : group.envelopes()) {
            received++;
            accepted += set.accepted() ? 1 : 0;
            // A sound set in a rejected group is left out: neither A nor R would be true of it.
            if (set.accepted() || set.rejected()) {
                boolean warned = set.accepted() && isNoted(set);
                noted |= warned;
                set(set, warned);
            }
        }
        String stated = gs.text("GE01").matches("[0-9]{1,6}") ? gs.text("GE01") : count(received);
        out.begin("AK9")
                .add(accepted == 0 ? "R" : accepted < received ? "P" : noted ? "E" : "A")
                .add(count(Integer.parseInt(stated)), count(received), count(accepted));
        codes(group, AckCodes.GROUP).stream().limit(MAX_CODES).forEach(out::add);
        out.end();
        reply.envelopes().closeSet();
        reply.envelopes().closeGroup();
    }

    private boolean isNoted(Envelope set) {
        return style.notesWarnings()
                && StreamSupport.stream(set.allFindings().spliterator(), false)
                        .anyMatch(finding -> finding.snip() <= SYNTAX);
    }

    private void set(Envelope set, boolean noted) {
        Fields st = set.fields();
        out.begin("AK2")
                .add(echo(st.text("ST01"), 3, 3), echo(st.text("ST02"), 4, 9))
                .text(st.text("ST03"), 35)
                .end();
        if (set.accepted()) {
            out.segment("IK5", noted ? "E" : "A");
            return;
        }
        Set<String> codes = codes(set, AckCodes.SET);
        if (new SegmentErrors(out, st.text("ST01"), style).write(set.allFindings()) || codes.isEmpty()) {
            codes.add("5");
        }
        out.begin("IK5").add("R");
        codes.stream().limit(MAX_CODES).forEach(out::add);
        out.end();
    }

    /** A value that must be echoed but may be the fault, made to fit its element. */
    private String echo(String value, int min, int max) {
        StringBuilder plain = new StringBuilder();
        value.strip()
                .chars()
                .filter(c -> c >= ' ' && c < 0x7F && !out.delimiters().contains((char) c))
                .limit(max)
                .forEach(plain::appendCodePoint);
        String kept = plain.toString().strip();
        return "0".repeat(Math.max(0, min - kept.length())) + kept;
    }

    private static Set<String> codes(Envelope envelope, String field) {
        return envelope.findings().stream()
                .filter(Finding::isError)
                .map(finding -> finding.code(field))
                .filter(code -> !code.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String count(int count) {
        return Integer.toString(Math.min(MAX_COUNT, count));
    }
}
