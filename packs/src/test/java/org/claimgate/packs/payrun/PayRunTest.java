package org.claimgate.packs.payrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.MemoryStorage;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.office.Storage;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PayRunTest {
    private static final Operator STAFF = Rehearsal.ANALYST;
    private static final Paymaster.Terms CARRYING =
            new Paymaster.Terms(ZoneOffset.UTC, Optional.of(BigDecimal.ONE), true, true, 2, "\\d\\d");
    private static final Paymaster.Terms PLAIN =
            new Paymaster.Terms(ZoneOffset.UTC, Optional.empty(), false, false, 2, "\\d\\d");

    private final List<Statement> statements = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> decided = new ArrayList<>();
    private Paymaster.Terms terms = CARRYING;

    private final PayRun run = new PayRun(new Paymaster() {
        @Override
        public Terms terms() {
            return terms;
        }

        @Override
        public Optional<Destination> destination(Office office, String payee, LocalDate today) {
            return payee.equals("lost") ? Optional.empty() : Optional.of(new Destination("clinic", "main"));
        }

        @Override
        public void write(Office office, PayPeriod period, Destination destination, Iterable<Statement> written) {
            for (Statement statement : written) {
                statements.add(statement);
                statement.lines(office).forEach(line -> lines.add(describe(line)));
            }
        }

        @Override
        public void decided(Office office, List<Assessment> entered) {
            entered.forEach(line -> decided.add(describe(line)));
        }
    });

    private final Operation enter = Operation.named("enter", "", "")
            .by(Role.ANALYST)
            .changes(call -> {
                this.work.accept(run.open(call.office()));
                return Outcome.of("");
            });
    private Consumer<PayBook> work = book -> {};

    private final Rehearsal gateway = new Rehearsal(new WrappedPack(Verdict.HIPAA) {
        @Override
        public Duties duties() {
            return Duties.NONE.offering(run.operations()).offering(List.of(enter));
        }
    });

    @BeforeEach
    void loadTheCalendar() {
        String calendar = "cut_off,payment_date\n2026-01-20,2026-01-30\n2026-02-03,2026-02-13\n2026-02-17,2026-02-27";
        gateway.call(Rehearsal.ADMIN, "load-pay-calendar", Map.of(), calendar.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPeriodClosesOnceAndTakesOnlyWhatCameByItsCutOff() throws IOException {
        approve("A", "2.5", "2.49");
        gateway.runDaily();
        assertThat(statements).isEmpty();

        on("2026-01-21");
        approve("B", "1", "10");
        gateway.runDaily();
        call("close-period");

        assertThat(lines).containsExactly("A 1 approved 6.23");
        assertThat(call("show-claim", "claim", "A").fields().text("paidOn")).isEqualTo("2026-01-30");
        assertThat(call("show-payee", "payee", "P").fields().text("openFees")).isEqualTo("10.00");
        assertRefused("period-closed", "close-period", "cutOff", "2026-01-20");
        assertRefused("period-not-due", "close-period", "cutOff", "2026-02-17");
        assertRefused("bad-field", "close-period", "cutOff", "2026-02-04");
        assertThat(call("list-periods").tables())
                .extracting(table -> table.rows().size())
                .containsExactly(1, 2);
    }

    /** As when the close waits for a file that is being entered, and then for another close. */
    @Test
    void aCloseSeesWhatWasCommittedWhileItWaitedForTheLock() throws IOException {
        MemoryStorage rows = new MemoryStorage();
        List<String> locks = new ArrayList<>();
        Deque<Callable<?>> meanwhile = new ArrayDeque<>();
        Storage shared = (Storage) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Storage.class}, (proxy, method, values) -> {
                    if (method.getName().equals("lock")) {
                        locks.add(values[0] + ((boolean) values[1] ? " shared" : ""));
                        while (!meanwhile.isEmpty()) {
                            meanwhile.pop().call();
                        }
                    }
                    return method.invoke(rows, values);
                });
        Operation close =
                Duties.NONE.offering(run.operations()).operation("close-period").orElseThrow();
        work = book -> book.approve(bill("A", "P"), price("1", "10"), List.of());
        meanwhile.add(() -> {
            runOn(shared, enter, "2026-01-20");
            return runOn(shared, close, "2026-01-21");
        });

        assertThat(runOn(shared, close, "2026-01-21").message()).isEqualTo("Periods closed: 0.");
        assertThat(lines).containsExactly("A 1 approved 10.00");
        assertThat(locks).containsExactly("pay run", "pay run shared", "pay run");
    }

    @Test
    void anAnalystHoldsReleasesRefusesAndReassesses() {
        approve("A", "3", "10");
        enter(book -> book.hold(bill("B", "P"), price("1", "5"), List.of()));
        call("hold-claim", "claim", "A");
        assertThat(call("list-held-claims").tables().get(0).rows()).hasSize(2);
        close("2026-01-20");
        call("release-claim", "claim", "A", "units", "2");
        call("refuse-claim", "claim", "B", "explanation", "k4");
        close("2026-02-03");
        assertRefused("already-paid", "hold-claim", "claim", "A");
        assertRefused("not-held", "release-claim", "claim", "B");
        assertRefused("not-approved", "reverse-claim", "claim", "B", "explanation", "K4");
        call("reassess-claim", "claim", "A", "units", "1", "explanation", "K4");
        close("2026-02-17");

        assertThat(lines)
                .containsExactly(
                        "A 2 held 0.00",
                        "B 1 held 0.00",
                        "A 3 approved 20.00",
                        "B 2 refused 0.00",
                        "A 4 reversed -20.00",
                        "A 5 approved 10.00");
        assertThat(decided).hasSize(5).endsWith("A 4 reversed -20.00", "A 5 approved 10.00");
        assertThat(call("list-held-claims").tables().get(0).rows()).isEmpty();
    }

    @Test
    void smallAndNegativeSumsAreCarried() {
        enter(book ->
                book.approve(bill("A", "P"), price("1", "10").withPremium("38", new BigDecimal("12.25")), List.of()));
        close("2026-01-20");
        call("reverse-claim", "claim", "A", "explanation", "K4");
        close("2026-02-03");
        approve("B", "1", "12");
        close("2026-02-17");

        assertThat(statements)
                .extracting(one -> one.payment() + " " + one.balance())
                .containsExactly("11.23 0.00", "0.00 -11.23", "0.00 0.77");
    }

    @Test
    void withNoMinimumAStatementMayBeNegativeButNoAdjustmentMakesItSo() {
        terms = PLAIN;
        approve("A", "1", "30");
        enter(book -> book.approve(bill("S", "P"), price("1", "99").shadow(), List.of()));
        enter(book -> book.refuse(bill("R", "P"), price("1", "99"), List.of()));
        call("add-adjustment", "payee", "P", "code", "60", "value", "-50");
        close("2026-01-20");
        call("reverse-claim", "claim", "A", "explanation", "K4");
        close("2026-02-03");
        approve("B", "1", "25");
        close("2026-02-17");

        assertThat(statements)
                .extracting(one -> one.adjusted() + " " + one.payment())
                .containsExactly("-30.00 0.00", "0.00 -30.00", "-20.00 5.00");
        assertThat(lines).startsWith("A 1 approved 30.00", "S 1 approved 99.00", "A 2 reversed -30.00");
        assertThat(call("show-payee", "payee", "P").tables().get(1).rows()).isEmpty();
    }

    @Test
    void percentagesAreOfTheGrossOrOfWhatIsLeft() {
        approve("A", "1", "200");
        call("add-adjustment", "payee", "P", "code", "33", "method", "net", "value", "-10", "recurring", "true");
        call("add-adjustment", "payee", "P", "code", "34", "method", "gross", "value", "5");
        close("2026-01-20");
        call("end-adjustment", "payee", "P", "number", "1");
        approve("B", "1", "200");
        close("2026-02-03");

        assertThat(statements).extracting(one -> one.payment().toString()).containsExactly("189.00", "200.00");
        assertRefused("bad-field", "add-adjustment", "payee", "P", "code", "33", "value", "0.001");
        assertRefused("bad-field", "add-adjustment", "payee", "P", "code", "333", "value", "1");
        assertRefused("not-found", "add-adjustment", "payee", "lost", "code", "33", "value", "1");
    }

    @Test
    void anApprovalOutlastsAHoldThatEndsInRefusal() {
        approve("A", "1", "30");
        enter(book -> book.hold(bill("A", "P"), price("2", "30"), List.of()));
        call("refuse-claim", "claim", "A", "explanation", "K4");
        close("2026-01-20");

        assertThat(statements.get(0).payment()).isEqualTo("30.00");
    }

    @Test
    void manyLinesArePaidOnceAndAPayeeWithNoDestinationWaits() {
        enter(book -> IntStream.range(0, 1201)
                .forEach(i -> book.approve(bill("C" + i, i == 0 ? "lost" : "P"), price("1", "0.01"), List.of())));

        Fields closed = call("close-period", "cutOff", "2026-01-20")
                .tables()
                .get(0)
                .rows()
                .get(0);
        call("resend-statements", "cutOff", "2026-01-20", "partner", "clinic");

        assertThat(closed.toMap()).containsEntry("payment", "12.00").containsEntry("payeesWaiting", "1");
        assertThat(statements).hasSize(2).containsOnly(statements.get(0));
        assertThat(lines).hasSize(2400);
        assertThat(call("show-payee", "payee", "lost").fields().text("openFees"))
                .isEqualTo("0.01");
    }

    @Test
    void aPartnerSeesOnlyItsOwnPayees() {
        Map<String, String> input = Map.of("payee", "P");

        assertThat(gateway.call(Rehearsal.loginOf(Rehearsal.partner("clinic")), "show-payee", input)
                        .fields()
                        .text("balance"))
                .isEqualTo("0.00");
        assertThatThrownBy(() -> gateway.call(Rehearsal.loginOf(Rehearsal.partner("other")), "show-payee", input))
                .hasMessage("There is no such payee.");
    }

    private static String describe(Assessment line) {
        return line.bill().id() + " " + line.tag() + " " + line.result().label() + " "
                + line.paid().fee();
    }

    private static Bill bill(String id, String payee) {
        return new Bill(id, "clinic", payee, "D1", "", BigDecimal.TEN, Fields.NONE);
    }

    private static Price price(String units, String rate) {
        return Price.of(new BigDecimal(units), new BigDecimal(rate));
    }

    private void approve(String id, String units, String rate) {
        enter(book -> book.approve(bill(id, "P"), price(units, rate), List.of()));
    }

    private void enter(Consumer<PayBook> entries) {
        work = entries;
        call("enter");
    }

    private Outcome runOn(Storage rows, Operation operation, String day) throws IOException {
        on(day);
        Office usual = gateway.office(Usage.PRODUCTION, null);
        Office office =
                new Office(usual.usage(), usual.now(), new Register(rows), usual.reference(), null, usual.post());
        return operation.call(STAFF, Map.of(), InputStream.nullInputStream(), ZoneOffset.UTC, office);
    }

    private void on(String day) {
        gateway.at(Instant.parse(day + "T12:00:00Z"));
    }

    private void close(String cutOff) {
        on(cutOff);
        call("close-period", "cutOff", cutOff);
    }

    private Outcome call(String operation, String... input) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < input.length; i += 2) {
            values.put(input[i], input[i + 1]);
        }
        return gateway.call(STAFF, operation, values);
    }

    private void assertRefused(String code, String operation, String... input) {
        assertThatThrownBy(() -> call(operation, input))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
