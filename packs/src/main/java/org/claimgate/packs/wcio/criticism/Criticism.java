package org.claimgate.packs.wcio.criticism;

import java.util.Locale;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;

/** One criticism, as the register keeps it. Its fields have the names of the layouts'. */
record Criticism(Fields fields) {
    static final String NUMBER = "criticism";
    static final Key ALL = Key.of("criticism");

    /** Under this lie the criticisms that the next file takes, by carrier. */
    static final Key DUE = Key.of("due");

    /** Where a criticism stands. */
    enum State {
        RECORDED,
        SENT,
        FOLLOW_UP_DUE,
        CLOSED;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Criticism named(Operation.Call call) {
        return call.register()
                .get(key(Long.parseLong(call.input().text(NUMBER))))
                .map(Criticism::new)
                .filter(found -> found.isSeenBy(call.operator()))
                .orElseThrow(() -> Refusal.notFound("criticism"));
    }

    /** The newest sorts first. */
    static Key key(long number) {
        return ALL.plus(Long.MAX_VALUE - number);
    }

    long number() {
        return count(NUMBER);
    }

    long count(String field) {
        return fields.amount(field).longValueExact();
    }

    /** A carrier sees it once it has been sent. */
    boolean isSeenBy(Operator operator) {
        return operator.isStaff() || (count("notices") > 0 && operator.sees(fields.text("partner")));
    }

    boolean is(State state) {
        return fields.text("state").equals(state.label());
    }

    /** Refuses a criticism in any other state. */
    Criticism onlyIf(State... allowed) {
        if (Stream.of(allowed).noneMatch(this::is)) {
            throw Refusal.conflict(
                    "wrong-state", "That cannot be done to a criticism whose state is " + fields.text("state") + ".");
        }
        return this;
    }

    Criticism with(String field, Object value) {
        return new Criticism(fields.plus(field, value));
    }

    /** Stores it in a state, and so puts it in the next file or takes it out. */
    Criticism store(State state, Register register) {
        Criticism stored = with("state", state.label());
        register.put(key(number()), stored.fields());
        Key due = DUE.plus(fields.text("carrierCode"), number());
        if (state == State.RECORDED || state == State.FOLLOW_UP_DUE) {
            register.put(due, Fields.NONE.plus(NUMBER, fields.text(NUMBER)));
        } else {
            register.remove(due);
        }
        return stored;
    }
}
