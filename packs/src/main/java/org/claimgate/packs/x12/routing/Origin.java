package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.x12.ack.Reply;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.judge.X12Envelopes;
import org.claimgate.x12.syntax.EnvelopeWriter;

/** The envelopes in which a request came, and so those of its answers. */
public record Origin(Fields interchange, Fields group, Fields set) {

    private static final Shape SHAPE = Shape.of("interchange", "group", "set");

    /** Writes what stands between ST and SE. */
    @FunctionalInterface
    public interface Body {

        void writeTo(EnvelopeWriter envelopes) throws IOException;

        static Body of(List<LooseSegment> segments) {
            return envelopes -> segments.forEach(segment -> segment.writeTo(envelopes.segments()));
        }
    }

    public static Origin of(RoutedBatch batch) {
        Fields kept = batch.header();
        return new Origin(kept.group("interchange"), kept.group("group"), kept.group("set"));
    }

    Fields toFields() {
        return SHAPE.with(interchange, group, set);
    }

    /**
     * Writes an interchange of one set back to the sender.
     *
     * @param edition GS08
     */
    public void reply(OutputStream out, Responding responding, Guide guide, String edition, Body body)
            throws IOException {
        Envelope asked = new Envelope(
                X12Envelopes.INTERCHANGE,
                Location.FILE,
                interchange,
                List.of(),
                false,
                true,
                false,
                Counts.of(0, 0),
                List.of());
        long control = responding.controlNumbers().getAsLong();
        EnvelopeWriter envelopes = new Reply(asked, responding, out, control).envelopes();
        envelopes.openGroup(
                guide.functionalId(),
                group.text("GS03").strip(),
                group.text("GS02").strip(),
                control,
                edition);
        finish(envelopes, guide, body);
    }

    /** Writes the one set of an open group, and the trailers. */
    static void finish(EnvelopeWriter envelopes, Guide guide, Body body) throws IOException {
        envelopes.openSet(guide.transaction(), guide.transaction().equals("835") ? "" : guide.edition());
        body.writeTo(envelopes);
        envelopes.closeSet();
        envelopes.closeGroup();
        envelopes.closeInterchange();
    }
}
