package org.claimgate.packs.payrun;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;
import org.claimgate.packs.payrun.Assessment.Result;

/** Enters assessments, which the next close puts on statements. {@link PayRun#open} gives one. */
public final class PayBook {
    private final Register register;
    private final LocalDate today;

    PayBook(Register register, LocalDate today) {
        this.register = register;
        this.today = today;
    }

    /** Fetches the claims of a chunk at once, also those that are new. */
    public void prefetch(Collection<String> claims) {
        register.prefetch(claims.stream().map(PayKeys.CLAIMS::plus).toList());
    }

    public Optional<ClaimState> find(String claim) {
        return register.get(PayKeys.CLAIMS.plus(claim)).map(ClaimState::of);
    }

    /** Gives the approval, after the reversal of an earlier one if there was one. */
    public List<Assessment> approve(Bill bill, Price price, List<String> explanations) {
        List<Assessment> entered = new ArrayList<>();
        find(bill.id())
                .flatMap(ClaimState::approval)
                .ifPresent(earlier -> entered.add(reverse(earlier.bill(), explanations)));
        entered.add(enter(bill, Result.APPROVED, price, explanations));
        return entered;
    }

    /** Keeps it for an analyst. An earlier approval stays in force meanwhile. */
    public Assessment hold(Bill bill, Price price, List<String> explanations) {
        return enter(bill, Result.HELD, price, explanations);
    }

    /** Ends a hold, if there is one. An earlier approval stays in force. */
    public Assessment refuse(Bill bill, Price price, List<String> explanations) {
        return enter(bill, Result.REFUSED, price, explanations);
    }

    /**
     * Takes back the approval in force, and ends a hold. Of a claim that was only held, it is a reversal of no units.
     *
     * @param bill that of a {@linkplain ClaimState#isLive live} claim, perhaps with other details
     */
    public Assessment reverse(Bill bill, List<String> explanations) {
        ClaimState state = find(bill.id()).filter(ClaimState::isLive).orElseThrow();
        Assessment undone = state.approval().orElse(state.latest());
        Price price = undone.paid();
        return enter(
                undone.bill().with(bill.details()),
                Result.REVERSED,
                price.withUnits(price.units().negate()),
                explanations);
    }

    /** Uses up a tag of a known claim, for an event that changes nothing, such as a refused request to delete it. */
    public long nextTag(String claim) {
        ClaimState state = find(claim).orElseThrow();
        store(new ClaimState(state.latest(), state.approval(), state.paidOn(), state.tag() + 1));
        return state.tag() + 1;
    }

    /** Withdraws an approval that no statement has had, and says whether there was one. */
    boolean withdraw(ClaimState state) {
        Optional<Key> line = state.approval()
                .map(approval -> PayKeys.line(PayKeys.OPEN, approval))
                .filter(key -> register.get(key).isPresent());
        if (line.isPresent()) {
            register.remove(line.get());
            Assessment held = new Assessment(
                    state.latest().bill(),
                    state.tag(),
                    Result.HELD,
                    state.latest().price(),
                    List.of(),
                    today);
            store(new ClaimState(held, Optional.empty(), state.paidOn(), state.tag()));
        }
        return line.isPresent();
    }

    void notePaid(String claim, LocalDate day) {
        ClaimState state = find(claim).orElseThrow();
        store(new ClaimState(state.latest(), state.approval(), state.paidOn().or(() -> Optional.of(day)), state.tag()));
    }

    private Assessment enter(Bill bill, Result result, Price price, List<String> explanations) {
        Optional<ClaimState> before = find(bill.id());
        long tag = before.map(ClaimState::tag).orElse(0L) + 1;
        Assessment entered = new Assessment(bill, tag, result, price, List.copyOf(explanations), today);
        before.filter(ClaimState::isHeld)
                .ifPresent(held ->
                        register.remove(PayKeys.HELD.plus(held.latest().bill().payee(), bill.id())));
        register.put(
                result == Result.HELD
                        ? PayKeys.HELD.plus(bill.payee(), bill.id())
                        : PayKeys.line(PayKeys.OPEN, entered),
                entered.toFields());
        Optional<Assessment> approval = switch (result) {
            case APPROVED -> Optional.of(entered);
            case REVERSED -> Optional.empty();
            case HELD, REFUSED -> before.flatMap(ClaimState::approval);
        };
        store(new ClaimState(entered, approval, before.flatMap(ClaimState::paidOn), tag));
        return entered;
    }

    private void store(ClaimState state) {
        register.put(PayKeys.CLAIMS.plus(state.latest().bill().id()), state.toFields());
    }
}
