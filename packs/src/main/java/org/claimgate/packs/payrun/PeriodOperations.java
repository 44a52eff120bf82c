package org.claimgate.packs.payrun;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.Paymaster.Destination;

/** Closes pay periods, lists them, and sends their statements. */
final class PeriodOperations {
    private static final LocalTime HOUR = LocalTime.of(0, 30);
    private static final int SHOWN = 100;

    /** Sorts after every part that is stored as it is. */
    private static final String LAST_PART = "\uD7FF";

    private static final Parameter CUT_OFF = Parameter.of("cutOff", "Cut-off date", Parameter.Type.DATE);
    private static final List<String> COLUMNS = List.of("number", "firstDay", "cutOff", "paymentDate");
    private static final List<String> CLOSED_COLUMNS = Stream.concat(
                    COLUMNS.stream(), Stream.of("statements", "payment", "payeesWaiting"))
            .toList();

    private final Paymaster paymaster;

    PeriodOperations(Paymaster paymaster) {
        this.paymaster = paymaster;
    }

    List<Operation> all() {
        return List.of(
                Operation.named(
                                "close-period",
                                "Close pay periods",
                                "Closes those whose cut-off has passed, and sends their statements. Give the"
                                        + " current period's cut-off to close it early.")
                        .by(Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .takes(CUT_OFF)
                        .dailyAt(HOUR)
                        .changes(this::close),
                Operation.named("list-periods", "List the pay periods", "The last that were closed, and those to come.")
                        .by(Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .reads(PeriodOperations::list),
                Operation.named(
                                "resend-statements",
                                "Send statements again",
                                "Those of one closed period that went to one partner. Nothing is paid again.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(
                                CUT_OFF.required(),
                                Parameter.text("partner", "Partner", PayRun.MAX_ID)
                                        .required())
                        .changes(this::resend));
    }

    private Outcome close(Operation.Call call) throws IOException {
        // On most days nothing is due, and then no file need wait for the lock.
        if (due(call).isEmpty()) {
            return Outcome.of(
                    PayCalendar.TABLE.isLoaded(call.office()) ? "No period is due." : PayCalendar.TABLE.notLoaded());
        }
        call.register().lock(PayKeys.LOCK);
        List<Fields> closed = new ArrayList<>();
        for (PayPeriod period : due(call)) {
            closed.add(close(period, call));
        }
        List<Fields> shown = closed.subList(Math.max(0, closed.size() - SHOWN), closed.size());
        return Outcome.of("Periods closed: " + closed.size() + ".")
                .with(Outcome.Table.of("closed", "Closed", CLOSED_COLUMNS, shown));
    }

    private static List<PayPeriod> due(Operation.Call call) {
        List<PayPeriod> open = PayCalendar.open(call.office());
        Optional<LocalDate> asked = call.input().date(CUT_OFF.name());
        LocalDate through = asked.orElse(call.today().minusDays(1));
        List<PayPeriod> due = open.stream()
                .filter(period -> !period.cutOff().isAfter(through))
                .toList();
        if (asked.isPresent()
                && open.stream().noneMatch(period -> period.cutOff().equals(through))) {
            throw call.register().get(PayKeys.PERIODS.plus(through)).isPresent()
                    ? Refusal.conflict("period-closed", "The period that ends on " + through + " is closed already.")
                    : Refusal.badField(CUT_OFF.name(), "No open period of the pay calendar ends on " + through + ".");
        }
        if (due.stream()
                        .filter(period -> !period.cutOff().isBefore(call.today()))
                        .count()
                > 1) {
            throw Refusal.conflict(
                    "period-not-due",
                    "Only the current period can be closed early, and it ends before " + through + ".");
        }
        return due;
    }

    private Fields close(PayPeriod period, Operation.Call call) throws IOException {
        Register register = call.register();
        long statements = 0;
        long waiting = 0;
        BigDecimal paid = Money.ZERO;
        for (String payee : payees(register)) {
            Destination to =
                    paymaster.destination(call.office(), payee, call.today()).orElse(null);
            if (to == null) {
                waiting++;
                continue;
            }
            Optional<Statement> statement = new Settlement(register, paymaster.terms(), period, payee).settle();
            if (statement.isPresent()) {
                register.put(PayKeys.SENT.plus(period.cutOff(), to.partner(), to.address(), payee), Fields.NONE);
                statements++;
                paid = paid.add(statement.get().payment());
            }
        }
        Fields closed = period.toFields()
                .plus("statements", Long.toString(statements))
                .plus("payment", paid.toPlainString())
                .plus("payeesWaiting", Long.toString(waiting));
        register.put(PayKeys.PERIODS.plus(period.cutOff()), closed);
        for (String partner : partsUnder(register, PayKeys.SENT.plus(period.cutOff()))) {
            send(call.office(), period, partner);
        }
        return closed;
    }

    private Outcome resend(Operation.Call call) throws IOException {
        PayPeriod period = call.register()
                .get(PayKeys.PERIODS.plus(call.input().text(CUT_OFF.name())))
                .map(PayPeriod::of)
                .orElseThrow(() -> Refusal.notFound("closed period"));
        if (!send(call.office(), period, call.input().text("partner"))) {
            throw Refusal.notFound("statement");
        }
        return Outcome.of("The statements are on their way.");
    }

    /** Says whether the partner had any. */
    private boolean send(Office office, PayPeriod period, String partner) throws IOException {
        Register register = office.register();
        Key sent = PayKeys.SENT.plus(period.cutOff(), partner);
        List<String> addresses = partsUnder(register, sent);
        for (String address : addresses) {
            List<String> payees = partsUnder(register, sent.plus(address));
            paymaster.write(
                    office,
                    period,
                    new Destination(partner, address),
                    () -> payees.stream()
                            .map(payee -> register.get(PayKeys.STATEMENTS.plus(payee, period.cutOff())))
                            .map(stored -> Statement.of(stored.orElseThrow()))
                            .iterator());
        }
        return !addresses.isEmpty();
    }

    private static Outcome list(Operation.Call call) {
        List<Fields> closed = call.register().last(PayKeys.PERIODS, SHOWN).stream()
                .map(Register.Item::fields)
                .toList();
        List<Fields> open = PayCalendar.open(call.office()).stream()
                .limit(SHOWN)
                .map(PayPeriod::toFields)
                .toList();
        return Outcome.of(
                        open.isEmpty()
                                ? "The calendar has no open period. An admin loads more with load-pay-calendar."
                                : "The next cut-off is on " + open.get(0).text("cutOff") + ".")
                .with(Outcome.Table.of("closed", "Closed", CLOSED_COLUMNS, closed))
                .with(Outcome.Table.of("open", "Open", COLUMNS, open));
    }

    private static Set<String> payees(Register register) {
        Set<String> payees = new TreeSet<>();
        Stream.of(PayKeys.OPEN, PayKeys.HELD, PayKeys.ADJUSTMENTS)
                .forEach(under -> payees.addAll(partsUnder(register, under)));
        return payees;
    }

    /** The distinct parts that follow a key, found by skipping all that lies under each. */
    private static List<String> partsUnder(Register register, Key under) {
        List<String> parts = new ArrayList<>();
        List<Register.Item> next = register.page(under, under, 1);
        while (!next.isEmpty()) {
            String part = next.get(0).key().part(under.parts().size());
            parts.add(part);
            next = register.page(under, under.plus(part, LAST_PART), 1);
        }
        return parts;
    }
}
