package org.claimgate.packs.wcio.criticism;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * Criticisms as the bureau and the carrier see them.
 *
 * @param followsUp whether the bureau uses the subsequent notification record
 */
record Pages(boolean followsUp) {
    private static final String LIST = "list-criticisms";
    private static final String SHOW = "show-criticism";
    private static final String OVERDUE = "overdue";
    private static final int PAGE = 100;
    private static final Shape ROW = Shape.of(
            Criticism.NUMBER,
            "state",
            "carrierCode",
            "policyNumber",
            "insured",
            "product",
            "respondBy",
            "notices",
            "finesInAll");

    List<Operation> operations() {
        return List.of(
                Operation.named(
                                LIST,
                                "List criticisms",
                                "The newest first. A carrier sees those that it has been sent.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(
                                Parameter.text("carrierCode", "Carrier code", 5),
                                Parameter.choice(
                                        "state",
                                        "State",
                                        "recorded",
                                        "Not yet sent",
                                        "sent",
                                        "Sent",
                                        OVERDUE,
                                        "Sent, and past its respond by date",
                                        "follow-up-due",
                                        "To be sent again",
                                        "closed",
                                        "Closed"),
                                Page.CURSOR)
                        .reads(Pages::list),
                Operation.named(SHOW, "Show a criticism", "With its errors, notices and fines.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(Form.NUMBER)
                        .reads(call -> show(
                                "Criticism " + call.input().text(Criticism.NUMBER) + ".",
                                Criticism.named(call),
                                call)));
    }

    Outcome show(String message, Criticism criticism, Operation.Call call) {
        Map<String, Object> shown = criticism.fields().toMap();
        shown.keySet().removeAll(Set.of("errors", "followUp"));
        Outcome page = Outcome.of(message)
                .with(Fields.of(shown))
                .with(Outcome.Table.of(
                        "errors",
                        "Errors",
                        List.of("errorCode", "messageType", "tolerance", "message", "recordIdentifiers"),
                        criticism.fields().groups("errors")));
        Map<String, String> it = Map.of(Criticism.NUMBER, Long.toString(criticism.number()));
        if (!call.operator().isStaff() || criticism.is(Criticism.State.CLOSED)) {
            return page;
        }
        if (criticism.is(Criticism.State.RECORDED)) {
            page = page.then("Add an error", "add-criticism-error", it);
        }
        if (!criticism.is(Criticism.State.SENT)) {
            page = page.then(
                    "Send this carrier's file",
                    Sending.NAME,
                    Map.of("carrierCode", criticism.fields().text("carrierCode")));
        } else if (followsUp) {
            page = page.then("Follow up", "follow-up-criticism", it);
        }
        return page.then("Close", "close-criticism", it);
    }

    private static Outcome list(Operation.Call call) {
        String carrier = call.input().text("carrierCode");
        String state = call.input().text("state");
        Stream<Criticism> found = call.register()
                .under(Criticism.ALL, Page.start(call))
                .map(item -> new Criticism(item.fields()))
                .filter(one -> one.isSeenBy(call.operator())
                        && (carrier.isEmpty() || carrier.equals(one.fields().text("carrierCode"))))
                .filter(one -> state.isEmpty()
                        || state.equals(one.fields().text("state"))
                        || (state.equals(OVERDUE) && isOverdue(one, call.today())));
        Page<Criticism> page = Page.of(found, PAGE, one -> Criticism.key(one.number()));
        List<Fields> rows =
                page.items().stream().map(one -> one.fields().only(ROW.names())).toList();
        Outcome shown = Outcome.of("Criticisms on this page: " + rows.size() + ".")
                .with(Outcome.Table.of("criticisms", "Criticisms", ROW.names(), rows)
                        .opening(SHOW));
        return page.leadOn(shown, LIST, call);
    }

    private static boolean isOverdue(Criticism criticism, LocalDate today) {
        return criticism.is(Criticism.State.SENT)
                && criticism.fields().date("respondBy").filter(today::isAfter).isPresent();
    }
}
