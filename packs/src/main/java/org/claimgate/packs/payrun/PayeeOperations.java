package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** A payee's account: its totals and its adjustments. */
final class PayeeOperations {
    static final ReferenceTable TYPES = new ReferenceTable(
            "adjustment-types", "adjustment types", 1, Column.id("code").required(), Column.text("description"));

    private static final int SHOWN = 100;
    private static final int MAX_ADJUSTMENTS = 100;
    private static final int MAX_DESCRIPTION = 60;
    private static final BigDecimal MAX_AMOUNT = new BigDecimal("9999999.99");
    private static final BigDecimal MAX_PERCENT = new BigDecimal("100");
    private static final Parameter PAYEE =
            Parameter.text("payee", "Payee", PayRun.MAX_ID).required();
    private static final Shape OPEN = Shape.of("openApprovals", "openReversals", "openFees", "balance");
    private static final Shape STATEMENT = Shape.of(
            "paymentDate",
            "cutOff",
            "billed",
            "fees",
            "premiums",
            "adjustments",
            "balanceForward",
            "payment",
            "balance");
    private static final List<String> ADJUSTMENT =
            List.of("number", "provider", "code", "description", "method", "value", "recurring", "outstanding");

    private final Paymaster paymaster;

    PayeeOperations(Paymaster paymaster) {
        this.paymaster = paymaster;
    }

    List<Operation> all() {
        return List.of(
                Operation.named("show-payee", "Show a payee", "Its statements' totals, and what is yet to be paid.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .takes(PAYEE)
                        .reads(this::show),
                Operation.named("add-adjustment", "Adjust a payee's payment", "From the next statement on.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(
                                PAYEE,
                                Parameter.text("provider", "Provider", PayRun.MAX_ID),
                                Parameter.text("code", "Adjustment code", PayRun.MAX_ID)
                                        .required(),
                                Parameter.text("description", "Description", MAX_DESCRIPTION),
                                Parameter.choice(
                                        "method", "Method",
                                        "amount", "An amount",
                                        "gross", "A percentage of the gross payment",
                                        "net", "A percentage of the net payment"),
                                Parameter.of("value", "Amount or percentage, negative to deduct", Parameter.Type.AMOUNT)
                                        .required(),
                                Parameter.of("recurring", "On every statement", Parameter.Type.FLAG))
                        .changes(this::add),
                Operation.named("end-adjustment", "End an adjustment", "What is outstanding of it is written off.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(
                                PAYEE,
                                Parameter.of("number", "Adjustment number", Parameter.Type.NUMBER)
                                        .required())
                        .changes(PayeeOperations::end));
    }

    private Outcome show(Operation.Call call) {
        String payee = call.input().text(PAYEE.name());
        Register register = call.register();
        if (!call.operator().isStaff()
                && destination(call)
                        .filter(to -> call.operator().sees(to.partner()))
                        .isEmpty()) {
            throw Refusal.notFound("payee");
        }
        List<Statement> statements = register.last(PayKeys.STATEMENTS.plus(payee), SHOWN).stream()
                .map(item -> Statement.of(item.fields()))
                .toList();
        Totals open = Totals.NONE;
        for (Register.Item item : (Iterable<Register.Item>) register.under(PayKeys.OPEN.plus(payee))::iterator) {
            open = open.plus(Assessment.of(item.fields()));
        }
        if (statements.isEmpty()
                && open.equals(Totals.NONE)
                && destination(call).isEmpty()) {
            throw Refusal.notFound("payee");
        }
        List<Fields> adjustments = register.under(PayKeys.ADJUSTMENTS.plus(payee))
                .map(Register.Item::fields)
                .toList();
        return Outcome.of("The account of payee " + payee + ".")
                .with(OPEN.with(
                        Long.toString(open.approvals()),
                        Long.toString(open.reversals()),
                        open.fees().toPlainString(),
                        (statements.isEmpty() ? Money.ZERO : statements.get(0).balance()).toPlainString()))
                .with(Outcome.Table.of(
                        "statements",
                        "Statements, the latest first",
                        STATEMENT.names(),
                        statements.stream().map(PayeeOperations::row).toList()))
                .with(Outcome.Table.of("adjustments", "Adjustments to come", ADJUSTMENT, adjustments));
    }

    private Outcome add(Operation.Call call) {
        Fields input = call.input();
        Register register = call.register();
        if (destination(call).isEmpty()) {
            throw Refusal.notFound("payee");
        }
        Adjustment.Method method = input.text("method").isEmpty()
                ? Adjustment.Method.AMOUNT
                : Adjustment.Method.valueOf(input.text("method").toUpperCase(Locale.ROOT));
        BigDecimal value = value(input, method == Adjustment.Method.AMOUNT ? MAX_AMOUNT : MAX_PERCENT);
        String description = description(call);
        register.lock(PayKeys.LOCK);
        Key own = PayKeys.ADJUSTMENTS.plus(input.text(PAYEE.name()));
        if (register.under(own).count() >= MAX_ADJUSTMENTS) {
            throw Refusal.conflict(
                    "too-many-adjustments", "A payee has at most " + MAX_ADJUSTMENTS + " adjustments to come.");
        }
        Adjustment adjustment = new Adjustment(
                register.next(PayKeys.ADJUSTMENT_NUMBER),
                input.text("provider"),
                input.text("code"),
                description,
                method,
                value,
                Boolean.parseBoolean(input.text("recurring")),
                Money.ZERO);
        register.put(
                own.plus(adjustment.number()),
                adjustment.toFields().plus("from", call.today().toString()));
        return Outcome.of("Adjustment " + adjustment.number() + " is entered.").with(adjustment.toFields());
    }

    private static Outcome end(Operation.Call call) {
        call.register().lock(PayKeys.LOCK);
        Key key = PayKeys.ADJUSTMENTS.plus(
                call.input().text(PAYEE.name()), Long.parseLong(call.input().text("number")));
        Fields ended = call.register().get(key).orElseThrow(() -> Refusal.notFound("adjustment"));
        call.register().remove(key);
        return Outcome.of("The adjustment is ended.").with(ended);
    }

    /** Checks the code on the way. */
    private String description(Operation.Call call) {
        String code = call.input().text("code");
        String form = paymaster.terms().adjustmentCode();
        Optional<Fields> type = TYPES.row(call.office(), code);
        if (!code.matches(form)) {
            throw Refusal.badField("code", "An adjustment code has the form " + form + ".");
        }
        if (type.isEmpty() && TYPES.isLoaded(call.office())) {
            throw Refusal.badField("code", "The code " + code + " is none of the loaded adjustment types.");
        }
        String given = call.input().text("description");
        return given.isEmpty() ? type.map(row -> row.text("description")).orElse("") : given;
    }

    private static BigDecimal value(Fields input, BigDecimal most) {
        BigDecimal value = input.amount("value");
        if (value.signum() == 0
                || value.abs().compareTo(most) > 0
                || value.stripTrailingZeros().scale() > 2) {
            throw Refusal.badField(
                    "value", "The value must not be zero, more than " + most + " either way, or finer than 0.01.");
        }
        return Money.cents(value);
    }

    private Optional<Paymaster.Destination> destination(Operation.Call call) {
        return paymaster.destination(call.office(), call.input().text(PAYEE.name()), call.today());
    }

    private static Fields row(Statement statement) {
        return STATEMENT.with(
                statement.period().paymentDate().toString(),
                statement.period().cutOff().toString(),
                statement.totals().billed().toPlainString(),
                statement.totals().fees().toPlainString(),
                statement.totals().allPremiums().toPlainString(),
                statement.adjusted().toPlainString(),
                statement.balanceForward().toPlainString(),
                statement.payment().toPlainString(),
                statement.balance().toPlainString());
    }
}
