package org.claimgate.packs.x12.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.syntax.Party;

/**
 * Puts the gateway's trace number into a request in place of the submitter's own, and the other way round in the
 * answer. An answer is only ever matched by a place that the submitter cannot fill.
 */
final class Tracing {

    private static final Shape OWN = Shape.of("requestId", "traces");

    /** The segments of loop 2300 up to its REFs. */
    private static final Set<String> CLAIM_HEAD = Set.of("CLM", "DTP", "DN1", "DN2", "CL1", "PWK", "CN1", "AMT", "REF");

    private Tracing() {}

    /** The submitter's own numbers, which {@link #restored} needs. */
    static Fields own(Traffic traffic, Unit request) {
        Predicate<LooseSegment> replaced = segment ->
                traffic == Traffic.CLAIM ? segment.is("REF", "D9") : traffic != Traffic.REVIEW && segment.is("TRN");
        return OWN.with(
                LooseSegment.first(request.above(), "BHT", "").text(3),
                request.own().stream()
                        .filter(replaced)
                        .map(LooseSegment::toText)
                        .toList());
    }

    static List<LooseSegment> traced(Traffic traffic, Unit request, String trace, Party self, Payer payer) {
        List<LooseSegment> own = new ArrayList<>(request.own());
        List<LooseSegment> all = new ArrayList<>(request.above());
        switch (traffic) {
            case CLAIM -> {
                own.removeIf(segment -> segment.is("REF", "D9"));
                int head = (int) own.stream()
                        .takeWhile(segment -> CLAIM_HEAD.contains(segment.text(0)))
                        .count();
                own.add(head, LooseSegment.of("REF", "D9", trace));
            }
            case ELIGIBILITY -> {
                all.removeIf(segment -> segment.is("TRN"));
                own.removeIf(segment -> segment.is("TRN"));
                own.add(1, LooseSegment.of("TRN", "1", trace, ("9" + self.id() + "0".repeat(9)).substring(0, 10)));
            }
            case STATUS -> own.set(0, own.get(0).with(2, trace));
            default -> {}
        }
        all.addAll(own);
        all.replaceAll(segment -> readdressed(segment, trace, payer));
        return all;
    }

    /** The numbers in an answer that may be ours, the most exact first. */
    static List<String> candidates(Traffic traffic, Unit answer) {
        String requestId = LooseSegment.first(answer.above(), "BHT", "").text(3);
        Stream<String> found = switch (traffic) {
            case CLAIM ->
                Stream.of(
                        LooseSegment.first(answer.own(), "REF", "D9").text(2),
                        LooseSegment.first(answer.level("21"), "TRN", "").text(2));
            case ELIGIBILITY, STATUS ->
                Stream.concat(
                        Stream.concat(answer.own().stream(), answer.above().stream())
                                .filter(segment -> segment.is("TRN"))
                                .map(trn -> trn.text(2)),
                        Stream.of(requestId));
            default -> Stream.of(requestId);
        };
        return found.filter(text -> Submission.parseId(text) > 0).distinct().toList();
    }

    static Unit restored(Traffic traffic, Unit answer, String trace, Fields own) {
        UnaryOperator<List<LooseSegment>> restore = segments -> segments.stream()
                .flatMap(segment -> restored(traffic, segment, trace, own))
                .toList();
        return new Unit(answer.offset(), restore.apply(answer.above()), restore.apply(answer.own()));
    }

    private static Stream<LooseSegment> restored(Traffic traffic, LooseSegment segment, String trace, Fields own) {
        Stream<LooseSegment> traces = own.texts("traces").stream().map(LooseSegment::fromText);
        if (segment.is("BHT") && segment.text(3).equals(trace)) {
            return Stream.of(segment.with(3, own.text("requestId")));
        }
        if (!segment.text(2).equals(trace)) {
            return Stream.of(segment);
        }
        if (segment.is("TRN")) {
            return switch (traffic) {
                case CLAIM -> Stream.of(segment.with(2, own.text("requestId")));
                case ELIGIBILITY -> traces.map(trn -> trn.with(1, "2"));
                case STATUS -> traces.map(trn -> trn.with(1, segment.text(1)));
                default -> Stream.of(segment);
            };
        }
        boolean hadOwn = traffic == Traffic.CLAIM && !own.texts("traces").isEmpty();
        return hadOwn && segment.is("REF", "D9") ? traces : Stream.of(segment);
    }

    private static LooseSegment readdressed(LooseSegment segment, String trace, Payer payer) {
        if (segment.is("BHT")) {
            return segment.with(3, trace);
        }
        if (segment.is("NM1", "40")) {
            return segment.with(3, payer.name()).with(9, payer.id());
        }
        boolean isTaxNumber = segment.is("REF", "EI") || segment.is("REF", "SY");
        return isTaxNumber ? segment.with(2, segment.text(2).replace("-", "")) : segment;
    }
}
