package org.claimgate.packs.payrun;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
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
import org.claimgate.engine.result.Shape;

/** What an analyst does with single claims. */
final class ClaimOperations {
    private static final int PAGE = 100;

    private static final BigDecimal MAX_UNITS = new BigDecimal("9999.99");
    private static final Parameter CLAIM =
            Parameter.text("claim", "Claim", PayRun.MAX_ID).required();
    private static final Parameter UNITS = Parameter.of("units", "Units to pay", Parameter.Type.AMOUNT);
    private static final Shape ROW =
            Shape.of("claim", "payee", "provider", "result", "day", "billed", "units", "fee", "explanations");

    private final Paymaster paymaster;
    private final Parameter explanation;

    /** A change to a claim, which gives what it entered. */
    @FunctionalInterface
    private interface Change {
        List<Assessment> make(PayBook book, ClaimState claim, Fields input);
    }

    ClaimOperations(Paymaster paymaster) {
        this.paymaster = paymaster;
        this.explanation = Parameter.text(
                "explanation", "Explanation code", paymaster.terms().explanationLength());
    }

    List<Operation> all() {
        return List.of(
                staff("list-held-claims", "List the held claims", "By payee.")
                        .takes(Parameter.text("payee", "Payee", PayRun.MAX_ID), Page.CURSOR)
                        .reads(ClaimOperations::held),
                staff("show-claim", "Show a claim", "Its last assessment, and when it was paid.")
                        .takes(CLAIM)
                        .reads(call -> shown(find(new PayBook(call.register(), call.today()), call))),
                staff("hold-claim", "Hold a claim", "Keeps an approved claim off the statement until it is released.")
                        .takes(CLAIM, explanation)
                        .changes(call -> change(call, ClaimOperations::hold)),
                staff("release-claim", "Release a held claim", "The next statement pays it, perhaps for fewer units.")
                        .takes(CLAIM, UNITS, explanation)
                        .changes(call -> change(call, (book, claim, input) -> approve(book, held(claim), input))),
                staff("refuse-claim", "Refuse a held claim", "It is not paid.")
                        .takes(CLAIM, explanation.required())
                        .changes(call -> change(call, ClaimOperations::refuse)),
                staff("reassess-claim", "Reassess a claim", "Reverses its approval, and pays it for other units.")
                        .takes(CLAIM, UNITS.required(), explanation.required())
                        .changes(call -> change(call, (book, claim, input) -> approve(book, approval(claim), input))),
                staff("reverse-claim", "Reverse a claim", "The next statement takes back what was approved.")
                        .takes(CLAIM, explanation.required())
                        .changes(call -> change(
                                call,
                                (book, claim, input) ->
                                        List.of(book.reverse(approval(claim).bill(), codes(input))))));
    }

    private static Operation.Builder staff(String name, String title, String summary) {
        return Operation.named(name, title, summary).by(Role.ANALYST, Role.ADMIN);
    }

    private Outcome change(Operation.Call call, Change change) throws IOException {
        call.register().lock(PayKeys.LOCK);
        PayBook book = new PayBook(call.register(), call.today());
        paymaster.decided(call.office(), change.make(book, find(book, call), call.input()));
        return shown(find(book, call));
    }

    private static List<Assessment> hold(PayBook book, ClaimState claim, Fields input) {
        Assessment approval = approval(claim);
        if (!book.withdraw(claim)) {
            throw Refusal.conflict("already-paid", "The claim is on a statement. Reverse or reassess it instead.");
        }
        return List.of(book.hold(approval.bill(), approval.price(), codes(input)));
    }

    private static List<Assessment> refuse(PayBook book, ClaimState claim, Fields input) {
        Assessment held = held(claim);
        return List.of(book.refuse(held.bill(), held.price(), codes(input)));
    }

    private List<Assessment> approve(PayBook book, Assessment earlier, Fields input) {
        Price price = earlier.price();
        if (!input.text(UNITS.name()).isEmpty()) {
            price = price.withUnits(input.amount(UNITS.name()));
            BigDecimal units = price.units();
            Optional<String> objection = units.signum() < 0
                            || units.compareTo(MAX_UNITS) > 0
                            || units.stripTrailingZeros().scale() > 2
                    ? Optional.of("The units must be from 0 to " + MAX_UNITS + ", with at most two decimals.")
                    : paymaster.objection(price);
            if (objection.isPresent()) {
                throw Refusal.badField(UNITS.name(), objection.get());
            }
        }
        return book.approve(earlier.bill(), price, codes(input));
    }

    private static Assessment held(ClaimState claim) {
        if (!claim.isHeld()) {
            throw Refusal.conflict(
                    "not-held", "The claim is " + claim.latest().result().label() + ", not held.");
        }
        return claim.latest();
    }

    private static Assessment approval(ClaimState claim) {
        return claim.approval()
                .filter(approval -> !claim.isHeld())
                .orElseThrow(() -> Refusal.conflict(
                        "not-approved",
                        "The claim is " + claim.latest().result().label() + ", not approved."));
    }

    private static List<String> codes(Fields input) {
        String code = input.text("explanation").toUpperCase(Locale.ROOT);
        if (!code.matches("[A-Z0-9]*")) {
            throw Refusal.badField("explanation", "An explanation code has only letters and digits.");
        }
        return code.isEmpty() ? List.of() : List.of(code);
    }

    private static ClaimState find(PayBook book, Operation.Call call) {
        return book.find(call.input().text(CLAIM.name())).orElseThrow(() -> Refusal.notFound("claim"));
    }

    private static Outcome shown(ClaimState claim) {
        Assessment latest = claim.latest();
        Map<String, String> input = Map.of(CLAIM.name(), latest.bill().id());
        Outcome shown = Outcome.of("The claim is " + latest.result().label() + ".")
                .with(row(latest)
                        .plus("paidOn", claim.paidOn().map(LocalDate::toString).orElse("")));
        if (claim.isHeld()) {
            return shown.then("Release", "release-claim", input).then("Refuse", "refuse-claim", input);
        }
        return claim.approval().isEmpty()
                ? shown
                : shown.then("Hold", "hold-claim", input)
                        .then("Reassess", "reassess-claim", input)
                        .then("Reverse", "reverse-claim", input);
    }

    private static Outcome held(Operation.Call call) {
        String payee = call.input().text("payee");
        Key under = payee.isEmpty() ? PayKeys.HELD : PayKeys.HELD.plus(payee);
        Page<Register.Item> page = Page.under(under, PAGE, call);
        List<Fields> rows = page.items().stream()
                .map(item -> row(Assessment.of(item.fields())))
                .toList();
        Outcome shown = Outcome.of(rows.isEmpty() ? "No claim is held." : "These claims wait for an analyst.")
                .with(Outcome.Table.of("claims", "Held claims", ROW.names(), rows)
                        .opening("show-claim"));
        return page.leadOn(shown, "list-held-claims", call);
    }

    private static Fields row(Assessment line) {
        Bill bill = line.bill();
        return ROW.with(
                bill.id(),
                bill.payee(),
                bill.provider(),
                line.result().label(),
                line.day().toString(),
                bill.billed().toPlainString(),
                line.price().units().toPlainString(),
                line.price().fee().toPlainString(),
                String.join(" ", line.explanations()));
    }
}
