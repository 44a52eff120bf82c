package org.claimgate.packs.bcbsil.transmittal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.result.Fields;

/** A request as a page: its fields, its history, and what the caller can do with it now. */
record Detail(BusinessDays days) {
    private static final List<Parameter> CODED =
            List.of(Screen.STATUS, Screen.AWAITS, Screen.ORIGIN, Screen.TYPE, Screen.CLAIM_TYPE, Screen.LOCATION);
    private static final List<String> ORDER = List.of(
            "requestNumber",
            "status",
            "mustRespond",
            "requestCode",
            "request",
            "description",
            "fastTrack",
            "followUpDate",
            "origin",
            "requestType",
            "requestDate",
            "requestorId",
            "requestor",
            "fundId",
            "fundRequestNumber",
            "fundClaimNumber",
            "groupNumber",
            "memberNumber",
            "memberSsn",
            "dcnSccf",
            "claimType",
            "claimLocation");

    /** A request's fields, with meanings in place of codes. */
    static Fields inWords(Request request) {
        Fields worded = request.fields().plus("request", request.asks());
        for (Parameter coded : CODED) {
            worded = worded.plus(coded.name(), Screen.meaning(coded, request.fields()));
        }
        return worded;
    }

    /** Only these fields, in this order. */
    Outcome show(String message, Request request, Operation.Call call) {
        List<String> names = Stream.concat(ORDER.stream(), Screen.NAMES.stream().map(Parameter::name))
                .toList();
        Outcome page = Outcome.of(message)
                .with(inWords(request).only(names))
                .with(Outcome.Table.of(
                        "history",
                        "Responses, comments and changes",
                        List.of("at", "from", "by", "kind", "text"),
                        Requests.toRead(call).historyOf(request)));
        return withSameDayActions(withActions(page, request, Side.of(call.operator())), request, call);
    }

    private static Outcome withActions(Outcome page, Request request, Side side) {
        Map<String, String> it = Map.of("requestNumber", request.number());
        if (request.is(Request.DELETED)) {
            return page;
        }
        Outcome next = request.is(Request.CLOSED) ? page : page.then("Respond", "respond-to-transmittal", it);
        next = next.then("Comment", "comment-on-transmittal", it);
        if (!request.is(Request.OPEN)) {
            next = next.then("Open again", "open-transmittal", it);
        }
        if (side == Side.FUND || request.is(Request.CLOSED)) {
            return next;
        }
        return (request.is(Request.OPEN) ? next.then("Pend", "pend-transmittal", it) : next)
                .then("Close", "close-transmittal", it)
                .then(
                        "Fast track or follow up",
                        "track-transmittal",
                        Screen.values(
                                request.fields(),
                                List.of(Screen.NUMBER, Conversation.FAST_TRACK, Conversation.FOLLOW_UP)));
    }

    private Outcome withSameDayActions(Outcome page, Request request, Operation.Call call) {
        Map<String, String> it = Map.of("requestNumber", request.number());
        if (request.origin() != Side.of(call.operator()) || !request.isOf(days.of(call.today()))) {
            return page;
        }
        if (request.is(Request.DELETED)) {
            return page.then("Undelete", "undelete-transmittal", it);
        }
        Map<String, String> present = Screen.values(request.fields(), Screen.EDITABLE);
        present.putAll(it);
        return request.is(Request.OPEN)
                ? page.then("Edit", "edit-transmittal", present).then("Delete", "delete-transmittal", it)
                : page;
    }
}
