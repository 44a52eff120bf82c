package org.claimgate.packs.bcbsil.transmittal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;

/** Selections 2 and 6: lists of requests, the newest first. */
record Lists(BusinessDays days) {
    private static final String ALL = "list-transmittals";
    private static final String TODAY = "list-todays-transmittals";
    private static final int PAGE = 50;

    /** The most requests that one call looks at. The next page goes on from there. */
    private static final int MAX_SCANNED = 2000;

    private static final List<Parameter> FILTERS = List.of(
            Screen.FUND,
            Screen.GROUP,
            Screen.MEMBER,
            Screen.CLAIM,
            Screen.STATUS,
            Screen.AWAITS,
            Screen.ORIGIN,
            Screen.TYPE,
            Screen.SSN,
            Screen.FUND_REQUEST);
    private static final List<String> COLUMNS = List.of(
            "requestNumber",
            "requestDate",
            "status",
            "mustRespond",
            "request",
            "origin",
            "requestorId",
            "groupNumber",
            "memberNumber",
            "dcnSccf",
            "fastTrack",
            "followUpDate");

    List<Operation> operations() {
        return List.of(
                Operation.named(
                                ALL,
                                "List transmittal requests",
                                "Give a Fund, a group, a member or a claim. The other fields narrow the list.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(FILTERS.toArray(Parameter[]::new))
                        .takes(Page.CURSOR)
                        .reads(Lists::all),
                Operation.named(
                                TODAY,
                                "List today's requests",
                                "Those of a group on this business day, deleted ones too.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(Screen.GROUP.required(), Screen.FUND, Page.CURSOR)
                        .reads(call -> page(
                                call,
                                TODAY,
                                Requests.index(
                                        "businessDay", days.of(call.today()).toString()),
                                true)));
    }

    private static Outcome all(Operation.Call call) {
        String field = Requests.INDEXED.stream()
                .filter(name -> !call.input().text(name).isEmpty())
                .findFirst()
                .orElseThrow(() -> Refusal.badField(
                        "fundId", "Give a Labor Fund ID, a group number, a member number, or a DCN or SCCF number."));
        return page(
                call,
                ALL,
                Requests.index(field, call.input().text(field)),
                call.input().text("status").equals(Request.DELETED));
    }

    private static Outcome page(Operation.Call call, String operation, Key index, boolean withDeleted) {
        Map<String, String> wanted = Screen.values(call.input(), FILTERS);
        List<Register.Item> pointers = call.register().page(index, Page.start(call), MAX_SCANNED + 1);
        List<Fields> rows = new ArrayList<>();
        int seen = 0;
        for (; seen < Math.min(pointers.size(), MAX_SCANNED) && rows.size() < PAGE; seen++) {
            if (seen % PAGE == 0) {
                call.register()
                        .prefetch(pointers.stream()
                                .skip(seen)
                                .limit(PAGE)
                                .map(pointer -> Requests.key(number(pointer)))
                                .toList());
            }
            Requests.toRead(call)
                    .find(number(pointers.get(seen)))
                    .filter(request -> withDeleted || !request.is(Request.DELETED))
                    .filter(request ->
                            Screen.values(request.fields(), FILTERS).entrySet().containsAll(wanted.entrySet()))
                    .ifPresent(request -> rows.add(Detail.inWords(request).only(COLUMNS)));
        }
        Outcome page = Outcome.of("Requests on this page: " + rows.size() + ".")
                .with(Outcome.Table.of("requests", "Requests", COLUMNS, rows).opening("show-transmittal"));
        Optional<Key> last = seen == pointers.size()
                ? Optional.empty()
                : Optional.of(pointers.get(seen - 1).key());
        return new Page<>(rows, last).leadOn(page, operation, call);
    }

    private static String number(Register.Item pointer) {
        return pointer.fields().text("requestNumber");
    }
}
