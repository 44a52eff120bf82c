package org.claimgate.packs.x12.routing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Status;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Router;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.SetReader;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.extract.Units;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;
import org.claimgate.x12.syntax.Party;
import org.claimgate.x12.syntax.RawSegment;
import org.claimgate.x12.syntax.SegmentId;
import org.claimgate.x12.syntax.SegmentReader;

/** Asks a payer one inquiry while its sender waits. Nothing is stored: the answer comes back on the same line. */
record Relaying(Party self, Responding responding, Router.PayerLine line, ResponseSink sink) {

    Router.Relay relay(byte[] request, Results results) throws IOException {
        boolean isOne = results.status() == Status.ACCEPTED && results.counts().received() == 1;
        try (SetReader reader = new SetReader(() -> new ByteArrayInputStream(request))) {
            for (Envelope interchange : results.file().envelopes()) {
                for (AcceptedSet from : AcceptedSet.in(interchange)) {
                    Traffic traffic = RouteFields.request(from.set()).orElse(null);
                    Iterator<JudgedRecord> records = from.set().records().iterator();
                    if (traffic != null && isOne && records.hasNext()) {
                        JudgedRecord inquiry = records.next();
                        Unit unit = reader.units(interchange, from.set()).of(inquiry);
                        return ask(
                                traffic,
                                from,
                                unit,
                                RouteFields.payer(inquiry),
                                results.usage().orElse(Usage.TEST));
                    } else if (traffic == Traffic.REVIEW) {
                        refuseReviews(from, reader.units(interchange, from.set()));
                    }
                }
            }
        }
        return Router.Relay.NOT_FORWARDED;
    }

    /** A pack writes no 278, since that takes the request's own segments. */
    private void refuseReviews(AcceptedSet from, Units units) throws IOException {
        for (JudgedRecord review : from.set().records()) {
            Unit unit = units.of(review);
            reply(
                    from,
                    from.guide(),
                    review.accepted()
                            ? ReviewRefusal.of(
                                    unit, from.guide(), "Send one review, and nothing else, in a real-time request.")
                            : ReviewRefusal.of(unit, review, from.guide()));
        }
    }

    private Router.Relay ask(Traffic traffic, AcceptedSet from, Unit unit, Payer payer, Usage usage)
            throws IOException {
        long control = responding.controlNumbers().getAsLong();
        String trace = Submission.formatId(control);
        ByteArrayOutputStream asked = new ByteArrayOutputStream();
        new Outbound(self, payer, from.guide(), usage, control, responding.now())
                .write(asked, Origin.Body.of(Tracing.traced(traffic, unit, trace, self, payer)));

        Guide guide =
                traffic == Traffic.REVIEW ? from.guide() : Guides.named(traffic == Traffic.ELIGIBILITY ? "271" : "277");
        Optional<byte[]> said = line.ask(payer.id(), self.id(), from.guide().name(), asked.toByteArray());
        Unit answer = new Unit(0, said.isPresent() ? firstSet(said.get(), guide) : List.of(), List.of());
        // An answer to some other question must never reach this sender.
        if (!Tracing.candidates(traffic, answer).contains(trace)) {
            if (traffic == Traffic.REVIEW) {
                reply(from, guide, ReviewRefusal.unanswered(unit, guide));
            }
            return Router.Relay.PAYER_UNAVAILABLE;
        }
        reply(from, guide, Tracing.restored(traffic, answer, trace, Tracing.own(traffic, unit)));
        return Router.Relay.ANSWERED;
    }

    private void reply(AcceptedSet from, Guide guide, Unit answer) throws IOException {
        try (OutputStream out = sink.open(Replies.response(responding, guide.name(), Replies.MEDIA_TYPE))) {
            from.origin().reply(out, responding, guide, guide.edition(), Origin.Body.of(answer.segments()));
        }
    }

    /** What stands between ST and SE; nothing unless there is such a set, and it is whole. */
    private static List<LooseSegment> firstSet(byte[] answer, Guide guide) throws IOException {
        SegmentReader reader = new SegmentReader(new ByteArrayInputStream(answer), false);
        List<LooseSegment> body = null;
        for (RawSegment raw = reader.next(); raw != null; raw = reader.next()) {
            if (body != null && SegmentId.isEnvelope(raw.id())) {
                return raw.id() == SegmentId.SE ? body : List.of();
            } else if (body != null) {
                body.add(LooseSegment.of(raw));
            } else if (raw.id() == SegmentId.ST && raw.text(1).equals(guide.transaction())) {
                body = new ArrayList<>();
            }
        }
        return List.of();
    }
}
