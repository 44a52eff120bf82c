package org.claimgate.packs.bcbsil.transmittal;

import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operation;

/** The operations that stand for the guide's screens, in the order of its menu. */
public final class Transmittals {
    private Transmittals() {}

    public static List<Operation> operations(BusinessDays days) {
        return Stream.of(
                        new Creation(days).operations(),
                        new Lists(days).operations(),
                        new Conversation(new Detail(days)).operations(),
                        new SameDay(days).operations(),
                        List.of(ResponseReport.operation()))
                .flatMap(List::stream)
                .toList();
    }
}
