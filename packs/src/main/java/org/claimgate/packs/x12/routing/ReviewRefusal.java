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

/** The 278 with which the gateway itself answers a review that it does not send on. */
final class ReviewRefusal {

    private static final Set<String> ECHOED = Set.of("HL", "NM1", "DMG");
    private static final String INPUT_ERRORS = "33";
    private static final int MAX_MESSAGE = 264;

    private ReviewRefusal() {}

    static Unit of(Unit request, JudgedRecord record, Guide guide) {
        boolean notifies = guide.name().equals("278n");
        List<LooseSegment> above = new ArrayList<>();
        above.add(LooseSegment.first(request.above(), "BHT", "")
                .with(2, notifies ? "53" : "11")
                .with(6, notifies ? "" : "18"));
        request.above().stream().filter(one -> ECHOED.contains(one.text(0))).forEach(above::add);

        List<LooseSegment> event = request.level("EV");
        List<LooseSegment> own = new ArrayList<>(List.of(request.own().get(0).with(4, "0")));
        event.stream().filter(one -> one.is("TRN")).forEach(trn -> own.add(trn.with(1, "2")));
        own.add(LooseSegment.of("AAA", "N", "", INPUT_ERRORS, "C"));
        event.stream().filter(one -> one.is("UM")).forEach(own::add);
        String message = record.findings().stream()
                .filter(Finding::isError)
                .map(Finding::message)
                .collect(Collectors.joining(" "));
        own.add(LooseSegment.of(
                "MSG",
                message.substring(0, Math.min(MAX_MESSAGE, message.length())).strip()));
        return new Unit(request.offset(), above, own);
    }
}
