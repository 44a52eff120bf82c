package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;

/** Makes one payee's statement: moves its lines into the period, applies its adjustments and carries its balance. */
final class Settlement {
    private static final int CHUNK = 500;

    /** Additions come first, so that there is more to deduct from, and percentages of the net last. */
    private static final Comparator<Adjustment> ORDER = Comparator.comparing(
                    (Adjustment one) -> one.method() == Adjustment.Method.NET)
            .thenComparing(one -> one.value().signum() <= 0)
            .thenComparingLong(Adjustment::number);

    private final Register register;
    private final PayBook book;
    private final Paymaster.Terms terms;
    private final PayPeriod period;
    private final String payee;
    private final SortedMap<String, Totals> providers = new TreeMap<>();
    private Totals totals = Totals.NONE;

    Settlement(Register register, Paymaster.Terms terms, PayPeriod period, String payee) {
        this.register = register;
        this.book = new PayBook(register, period.cutOff());
        this.terms = terms;
        this.period = period;
        this.payee = payee;
    }

    /** Stores the statement. There is none if it would have no line and no adjustment. */
    Optional<Statement> settle() {
        takeOpenLines();
        if (terms.showsUnpaid()) {
            register.under(PayKeys.HELD.plus(payee))
                    .map(item -> Assessment.of(item.fields()))
                    .filter(this::isDue)
                    .forEach(this::state);
        }
        BigDecimal forward = register.last(PayKeys.STATEMENTS.plus(payee), 1).stream()
                .map(item -> item.fields().amount("balance"))
                .findFirst()
                .orElse(Money.ZERO);
        BigDecimal payable = forward.add(gross(totals));
        boolean hasLines = !providers.isEmpty();
        List<Adjustment.Applied> applied = new ArrayList<>();
        for (Adjustment adjustment : adjustments()) {
            Totals own = adjustment.provider().isEmpty()
                    ? totals
                    : providers.getOrDefault(adjustment.provider(), Totals.NONE);
            Adjustment.Applied one = adjustment.apply(gross(own), payable);
            // One that comes to nothing, such as a percentage of no fees, waits for a period in which it does.
            if (one.made().signum() != 0 || (hasLines && one.outstanding().signum() != 0)) {
                applied.add(one);
                payable = payable.add(one.made());
                keep(one);
            }
        }
        return hasLines || !applied.isEmpty() ? Optional.of(store(applied, forward, payable)) : Optional.empty();
    }

    private void takeOpenLines() {
        Key open = PayKeys.OPEN.plus(payee);
        for (List<Register.Item> page = register.page(open, open, CHUNK);
                !page.isEmpty();
                page = page.size() < CHUNK
                        ? List.of()
                        : register.page(open, page.get(CHUNK - 1).key(), CHUNK)) {
            List<Assessment> due = page.stream()
                    .map(item -> Assessment.of(item.fields()))
                    .filter(this::isDue)
                    .toList();
            book.prefetch(due.stream().map(line -> line.bill().id()).toList());
            due.forEach(this::take);
        }
    }

    private void take(Assessment line) {
        register.remove(PayKeys.line(PayKeys.OPEN, line));
        if (line.result() == Assessment.Result.APPROVED) {
            book.notePaid(line.bill().id(), period.paymentDate());
        }
        if (terms.showsUnpaid() || line.result() != Assessment.Result.REFUSED) {
            state(line);
        }
    }

    private void state(Assessment line) {
        register.put(PayKeys.line(PayKeys.STATED.plus(period.cutOff()), line), line.toFields());
        totals = totals.plus(line);
        String provider = line.bill().provider();
        providers.put(provider, providers.getOrDefault(provider, Totals.NONE).plus(line));
    }

    private boolean isDue(Assessment line) {
        return !line.day().isAfter(period.cutOff());
    }

    private BigDecimal gross(Totals of) {
        return terms.paysPremiums() ? of.fees().add(of.allPremiums()) : of.fees();
    }

    private List<Adjustment> adjustments() {
        return register.under(PayKeys.ADJUSTMENTS.plus(payee))
                .filter(item ->
                        !item.fields().date("from").orElse(period.cutOff()).isAfter(period.cutOff()))
                .map(item -> Adjustment.of(item.fields()))
                .sorted(ORDER)
                .toList();
    }

    private void keep(Adjustment.Applied applied) {
        Adjustment adjustment = applied.adjustment();
        Key key = PayKeys.ADJUSTMENTS.plus(payee, adjustment.number());
        applied.rest().ifPresentOrElse(rest -> register.put(key, rest.toFields()), () -> register.remove(key));
        if (!adjustment.provider().isEmpty()) {
            providers.putIfAbsent(adjustment.provider(), Totals.NONE);
        }
    }

    private Statement store(List<Adjustment.Applied> applied, BigDecimal forward, BigDecimal payable) {
        boolean isCarried = terms.minimumPayment()
                .filter(minimum -> payable.compareTo(minimum) < 0)
                .isPresent();
        BigDecimal payment = isCarried ? Money.ZERO : payable;
        Statement statement =
                new Statement(period, payee, totals, providers, applied, forward, payment, payable.subtract(payment));
        register.put(PayKeys.STATEMENTS.plus(payee, period.cutOff()), statement.toFields());
        return statement;
    }
}
