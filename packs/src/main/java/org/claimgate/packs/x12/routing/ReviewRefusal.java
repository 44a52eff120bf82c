package org.claimgate.packs.x12.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.guide.Guide;

/** The 278 with which the gateway itself answers a review that no payer answers. */
final class ReviewRefusal {

    private static final Set<String> ECHOED = Set.of("HL", "NM1", "DMG");
    private static final String INPUT_ERRORS = "33";
    private static final String UNABLE_TO_RESPOND = "42";
    private static final int MAX_MESSAGE = 264;

    private ReviewRefusal() {}

    /** For a review that was rejected. */
    static Unit of(Unit request, JudgedRecord record, Guide guide) {
        String message = record.findings().stream()
                .filter(Finding::isError)
                .map(Finding::message)
                .collect(Collectors.joining(" "));
        return of(request, guide, message);
    }

    /** For a review that the requester must correct. */
    static Unit of(Unit request, Guide guide, String message) {
        return new Unit(
                request.offset(),
                above(request, guide),
                event(request, List.of(LooseSegment.of("AAA", "N", "", INPUT_ERRORS, "C")), message));
    }

    /** For a sound review whose payer gave no answer. The code for that belongs to the first level. */
    static Unit unanswered(Unit request, Guide guide) {
        List<LooseSegment> above = above(request, guide);
        above.add(2, LooseSegment.of("AAA", "Y", "", UNABLE_TO_RESPOND, "P"));
        return new Unit(
                request.offset(), above, event(request, List.of(), "The payer has not answered. Ask again later."));
    }

    private static List<LooseSegment> above(Unit request, Guide guide) {
        boolean notifies = guide.name().equals("278n");
        List<LooseSegment> above = new ArrayList<>();
        above.add(LooseSegment.first(request.above(), "BHT", "")
                .with(2, notifies ? "53" : "11")
                .with(6, notifies ? "" : "18"));
        request.above().stream().filter(one -> ECHOED.contains(one.text(0))).forEach(above::add);
        return above;
    }

    private static List<LooseSegment> event(Unit request, List<LooseSegment> rejections, String message) {

        List<LooseSegment> event = request.level("EV");
        List<LooseSegment> own = new ArrayList<>(List.of(request.own().get(0).with(4, "0")));
        event.stream().filter(one -> one.is("TRN")).forEach(trn -> own.add(trn.with(1, "2")));
        own.addAll(rejections);
        event.stream().filter(one -> one.is("UM")).forEach(own::add);
        own.add(LooseSegment.of(
                "MSG",
                message.substring(0, Math.min(MAX_MESSAGE, message.length())).strip()));
        return own;
    }
}
