package org.claimgate.packs.bcbsil.transmittal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.bcbsil.claim.Funds;
import org.claimgate.packs.bcbsil.claim.SentClaims;

/** Selection 1: starting a request, with what is known of its claim filled in. */
record Creation(BusinessDays days) {
    private static final String ADDED = "RECORD ADDED SUCCESSFULLY. TO CONTINUE ADD, PRESS F9";
    private static final String CREATE = "create-transmittal";

    /** The fields that a claim fills in. Its columns have their names, with underscores. */
    private static final List<Parameter> OF_CLAIM = Stream.concat(
                    Stream.of(Screen.CLAIM, Screen.FUND, Screen.GROUP, Screen.MEMBER, Screen.SSN, Screen.CLAIM_TYPE),
                    Screen.NAMES.stream())
            .toList();

    List<Operation> operations() {
        return List.of(
                Operation.named(
                                "show-claim",
                                "Show a claim",
                                "Shows its patient and subscriber, and starts a request from them.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(Screen.CLAIM.required())
                        .reads(Creation::find),
                Operation.named(
                                CREATE,
                                "Start a transmittal request",
                                "Names, the SSN and the Fund are taken from the claim where you leave them out.")
                        .by(Role.SUBMITTER, Role.ANALYST)
                        .takes(Stream.of(
                                        Screen.CLAIM,
                                        Screen.GROUP,
                                        Screen.MEMBER,
                                        Screen.CODE,
                                        Screen.CLAIM_TYPE,
                                        Screen.LOCATION,
                                        Screen.TYPE,
                                        Screen.DESCRIPTION)
                                .map(Parameter::required)
                                .toArray(Parameter[]::new))
                        .takes(Screen.REQUESTOR, Screen.FUND, Screen.FUND_REQUEST, Screen.FUND_CLAIM, Screen.SSN)
                        .takes(Screen.NAMES.toArray(Parameter[]::new))
                        .changes(this::create));
    }

    private static Outcome find(Operation.Call call) {
        Fields claim = claim(call).orElseThrow(() -> Refusal.notFound("claim"));
        Map<String, String> filled = Screen.values(claim, OF_CLAIM);
        filled.put("requestType", Side.of(call.operator()).requestType);
        return Outcome.of("This is the claim as it now stands.")
                .with(claim)
                .then("Start a request", CREATE, filled)
                .then("Its requests", "list-transmittals", Screen.values(claim, List.of(Screen.CLAIM)));
    }

    private Outcome create(Operation.Call call) {
        if (!call.input().text("memberSsn").matches("([0-9]{9})?")) {
            throw Refusal.badField("memberSsn", "The member's SSN (memberSsn) must be nine digits.");
        }
        Requests requests = Requests.toChange(call);
        Side side = Side.of(call.operator());
        String named = call.input().text("fundId");
        Fields claim = claim(call)
                .filter(found -> named.isEmpty() || found.text("fundId").equals(named))
                .orElse(Fields.NONE);
        Fields given = SentClaims.overlaid(claim, call.input());
        String fund = side == Side.FUND
                ? ownFund(given.text("fundId"), call.operator().enrolled())
                : given.text("fundId");
        Request request = requests.add(new Request(given)
                .with("fundId", fund)
                .with(
                        "partner",
                        side == Side.FUND ? call.operator().enrolled().partner() : partnerOf(fund, call.office()))
                .with("origin", side.code)
                .with("status", Request.OPEN)
                .with("requestorId", call.operator().name())
                .with("requestDate", call.today().toString())
                .with("businessDay", days.of(call.today()).toString())
                .awaiting(side.other())
                .checked());
        return new Detail(days)
                .show(ADDED, request, call)
                .then("Add another (F9)", CREATE, Map.of("requestType", side.requestType));
    }

    private static Optional<Fields> claim(Operation.Call call) {
        return SentClaims.TABLE
                .row(call.office(), call.input().text("dcnSccf"))
                .filter(claim -> call.operator().isStaff()
                        || call.operator().enrolled().senderIds().contains(claim.text("fund_id")))
                .map(claim -> onScreen(SentClaims.corrected(claim, call.office())));
    }

    private static Fields onScreen(Fields claim) {
        Fields shown = Fields.NONE;
        for (Parameter field : OF_CLAIM) {
            String column = field.name().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
            shown = shown.plus(field.name(), claim.text(column));
        }
        return shown;
    }

    private static String ownFund(String named, Sender sender) {
        if (named.isEmpty() && sender.senderIds().size() == 1) {
            return sender.senderIds().iterator().next();
        }
        if (!sender.senderIds().contains(named)) {
            throw Refusal.badField(
                    "fundId",
                    "The Labor Fund ID (fundId) must be one of your sender ids: " + new TreeSet<>(sender.senderIds())
                            + ".");
        }
        return named;
    }

    private static String partnerOf(String fund, Office office) {
        return Funds.partnerOf(fund, office)
                .orElseThrow(
                        () -> Refusal.badField(
                                "fundId",
                                "The Labor Fund ID (fundId) must be that of a Fund which an admin has loaded with load-funds."));
    }
}
