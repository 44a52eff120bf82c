package org.claimgate.packs.bcbsil.transmittal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;

/** Selections 6 and 7: what the side that made a request can do to it until the business day ends. */
record SameDay(BusinessDays days) {
    private static final String NO_NAME = "-";

    List<Operation> operations() {
        return List.of(
                Conversation.about(
                                "edit-transmittal",
                                "Edit a request of today",
                                "What you leave out stays, and a hyphen empties a name. A deleted request is undeleted too.")
                        .by(Role.SUBMITTER)
                        .takes(Screen.EDITABLE.toArray(Parameter[]::new))
                        .changes(call -> change(call, "Edited", Request.OPEN, Set.of(Request.OPEN, Request.DELETED))),
                Conversation.about(
                                "delete-transmittal",
                                "Delete a request of today",
                                "It can be undeleted on the same business day.")
                        .by(Role.SUBMITTER)
                        .changes(call -> change(call, "Deleted", Request.DELETED, Set.of(Request.OPEN))),
                Conversation.about("undelete-transmittal", "Undelete a request of today", "It is then open again.")
                        .by(Role.SUBMITTER)
                        .changes(call -> change(call, "Undeleted", Request.OPEN, Set.of(Request.DELETED))));
    }

    private Outcome change(Operation.Call call, String kind, String status, Set<String> from) {
        Requests requests = Requests.toChange(call);
        Request request = requests.named();
        if (request.origin() != Side.of(call.operator())) {
            throw Refusal.forbidden(
                    "not-the-requestor",
                    "The " + request.origin().title + " made this request, and only it can change it.");
        }
        if (!request.isOf(days.of(call.today()))) {
            throw Refusal.conflict(
                    "not-same-day",
                    "The request could be changed only until the end of "
                            + request.fields().text("businessDay") + ". Respond to it with what has changed.");
        }
        if (from.stream().noneMatch(request::is)) {
            throw Conversation.wrongStatus(request);
        }
        List<String> changed = new ArrayList<>();
        for (Parameter field : Screen.EDITABLE) {
            String given = call.input().text(field.name());
            String value = given.equals(NO_NAME) && Screen.NAMES.contains(field) ? "" : given;
            if (!given.isEmpty() && !value.equals(request.fields().text(field.name()))) {
                request = request.with(field.name(), value);
                changed.add(field.label());
            }
        }
        Request saved = requests.save(request.with("status", status).checked(), kind, String.join(", ", changed));
        return new Detail(days).show(kind + ".", saved, call);
    }
}
