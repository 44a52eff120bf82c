package org.claimgate.packs.bcbsil.transmittal;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.packs.bcbsil.claim.SentClaims;

/** Selections 3, 4, 5 and 8: a request's detail, its responses and comments, and its status. */
record Conversation(Detail detail) {
    static final Parameter FAST_TRACK = Parameter.of("fastTrack", "Fast track", Parameter.Type.FLAG);
    static final Parameter FOLLOW_UP = Parameter.of("followUpDate", "Follow-up date", Parameter.Type.DATE);

    private static final int RESPONSE_LENGTH = 320;

    List<Operation> operations() {
        return List.of(
                about("show-transmittal", "Show a request", "With its responses, comments and changes.")
                        .by(Role.SUBMITTER)
                        .reads(call -> {
                            Request request = Requests.toRead(call).named();
                            return detail.show(
                                    "Request " + request.number() + ": " + request.asks() + ".", request, call);
                        }),
                about("respond-to-transmittal", "Respond to a request", "It is then the other side's turn.")
                        .by(Role.SUBMITTER)
                        .takes(text("response", "Response description"))
                        .changes(this::respond),
                about(
                                "comment-on-transmittal",
                                "Comment on a request",
                                "Both sides see it. Whose turn it is stays as it is.")
                        .by(Role.SUBMITTER)
                        .takes(text("comment", "Comment"))
                        .changes(call -> change(call, "Comment", call.input().text("comment"), request -> request)),
                about("open-transmittal", "Open a request again", "For one that is pended or closed.")
                        .by(Role.SUBMITTER)
                        .changes(call ->
                                change(call, "Opened", "", request -> opened(request, Side.of(call.operator())))),
                about("pend-transmittal", "Pend a request", "The Full Service Unit sets an open request aside.")
                        .takes(FOLLOW_UP)
                        .changes(call -> change(
                                call,
                                "Pended",
                                "",
                                request -> tracked(unless(unless(request, Request.CLOSED), Request.PENDED), call)
                                        .with("status", Request.PENDED))),
                about(
                                "close-transmittal",
                                "Close a request",
                                "The Full Service Unit ends it. Either side can open it again.")
                        .changes(call -> change(
                                call,
                                "Closed",
                                "",
                                request -> unless(request, Request.CLOSED)
                                        .with("status", Request.CLOSED)
                                        .with("mustRespond", ""))),
                about("track-transmittal", "Fast track or follow up", "What you leave out stays as it is.")
                        .takes(FAST_TRACK, FOLLOW_UP)
                        .changes(call -> change(
                                call,
                                "Tracking changed",
                                "",
                                request -> tracked(unless(request, Request.CLOSED), call))));
    }

    /** An operation on one request, for the Full Service Unit at least. */
    static Operation.Builder about(String name, String title, String summary) {
        return Operation.named(name, title, summary).by(Role.ANALYST).takes(Screen.NUMBER.required());
    }

    /** Refuses a request that has this status. */
    static Request unless(Request request, String status) {
        if (request.is(status)) {
            throw wrongStatus(request);
        }
        return request;
    }

    static Refusal wrongStatus(Request request) {
        return Refusal.conflict(
                "wrong-state",
                "That cannot be done while the request is "
                        + Screen.meaning(Screen.STATUS, request.fields()).toLowerCase(Locale.ROOT)
                        + ". View it to see what can.");
    }

    private Outcome respond(Operation.Call call) {
        return change(
                call,
                Requests.RESPONSE,
                call.input().text("response"),
                request -> unless(request, Request.CLOSED)
                        .awaiting(Side.of(call.operator()).other()));
    }

    private Outcome change(Operation.Call call, String kind, String text, UnaryOperator<Request> change) {
        Requests requests = Requests.toChange(call);
        Request changed = requests.save(change.apply(unless(requests.named(), Request.DELETED)), kind, text);
        return detail.show(text.isEmpty() ? kind + "." : kind + " added.", changed, call);
    }

    private static Request opened(Request request, Side by) {
        Request open = unless(request, Request.OPEN).with("status", Request.OPEN);
        return request.is(Request.CLOSED) ? open.awaiting(by.other()) : open;
    }

    private static Request tracked(Request request, Operation.Call call) {
        if (call.input().date("followUpDate").filter(call.today()::isAfter).isPresent()
                && !call.input().text("followUpDate").equals(request.fields().text("followUpDate"))) {
            throw Refusal.badField("followUpDate", "The follow-up date (followUpDate) must be today or later.");
        }
        return new Request(
                SentClaims.overlaid(request.fields(), call.input().only(List.of("fastTrack", "followUpDate"))));
    }

    private static Parameter text(String name, String label) {
        return Parameter.of(name, label, Parameter.Type.LINES, RESPONSE_LENGTH).required();
    }
}
