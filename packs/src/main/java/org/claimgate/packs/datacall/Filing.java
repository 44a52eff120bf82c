package org.claimgate.packs.datacall;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.PartnerLedger;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * An accepted file, as the register keeps it.
 *
 * @param submission its number, under which {@link PartnerLedger#file} gives its versions
 * @param undone the day on which it was replaced or deleted
 */
public record Filing(
        String partner,
        long submission,
        String fileName,
        Control control,
        LocalDate received,
        long returned,
        Fields quality,
        Optional<LocalDate> undone) {

    private static final Shape SHAPE = Shape.of("fileName", Control.FIELD, "received", "returned", "quality", "undone");
    private static final int PARTNER = 3;
    private static final int SUBMISSION = 5;

    /** A group's files for a quarter that an operator may see, by partner and identifier. */
    public static Stream<Filing> all(Operation.Call call, String group, Quarter quarter) {
        return after(call, key(group, quarter), key(group, quarter));
    }

    static Stream<Filing> after(Operation.Call call, Key prefix, Key after) {
        return call.register()
                .under(prefix, after)
                .map(Filing::of)
                .filter(filing -> call.operator().sees(filing.partner));
    }

    /** The last of a partner's files with this control record's group, quarter and identifier. */
    static Optional<Filing> latest(Register register, String partner, Control control) {
        return register.last(key(control.group(), control.quarter()).plus(partner, control.identifier()), 1).stream()
                .findFirst()
                .map(Filing::of);
    }

    static Key key(String group, Quarter quarter) {
        return Key.of("file", group, quarter);
    }

    private static Filing of(Register.Item item) {
        Fields stored = item.fields();
        return new Filing(
                item.key().part(PARTNER),
                item.key().number(SUBMISSION),
                stored.text("fileName"),
                Control.of(stored).orElseThrow(),
                stored.date("received").orElseThrow(),
                stored.amount("returned").longValue(),
                stored.group("quality"),
                stored.date("undone"));
    }

    /** Whether it had come by the end of a day, and had been neither replaced nor deleted. */
    public boolean standsOn(LocalDate day) {
        return !received.isAfter(day) && undone.map(day::isBefore).orElse(true) && !control.deletes();
    }

    Filing undoneOn(LocalDate day) {
        return new Filing(partner, submission, fileName, control, received, returned, quality, Optional.of(day));
    }

    Key key() {
        return key(control.group(), control.quarter()).plus(partner, control.identifier(), submission);
    }

    void store(Register register) {
        register.put(
                key(),
                SHAPE.with(
                        fileName,
                        control.toFields(),
                        received.toString(),
                        Long.toString(returned),
                        quality,
                        undone.map(LocalDate::toString).orElse("")));
    }
}
