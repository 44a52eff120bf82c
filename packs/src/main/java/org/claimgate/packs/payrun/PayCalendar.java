package org.claimgate.packs.payrun;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The loaded calendar, and how far it has been closed. */
final class PayCalendar {
    static final ReferenceTable TABLE = new ReferenceTable(
            "pay-calendar",
            "dates of the pay calendar",
            1,
            Column.date("cut_off").required(),
            Column.date("payment_date").required(),
            Column.date("first_day"));

    private PayCalendar() {}

    /** Those that end after the last closed one, in order. So a calendar that is loaded again reopens none. */
    static List<PayPeriod> open(Office office) {
        Optional<PayPeriod> last = office.register().last(PayKeys.PERIODS, 1).stream()
                .map(item -> PayPeriod.of(item.fields()))
                .findFirst();
        List<PayPeriod> open = new ArrayList<>();
        for (Fields row : TABLE.all(office).toList()) {
            LocalDate cutOff = row.date("cut_off").orElseThrow();
            if (last.isEmpty() || cutOff.isAfter(last.get().cutOff())) {
                last = Optional.of(new PayPeriod(
                        last.map(PayPeriod::number).orElse(0L) + 1,
                        last.map(before -> before.cutOff().plusDays(1))
                                .or(() -> row.date("first_day"))
                                .orElse(cutOff),
                        cutOff,
                        row.date("payment_date").orElseThrow()));
                open.add(last.get());
            }
        }
        return open;
    }

    /** The one that a line entered on this day will fall in. */
    static Optional<PayPeriod> current(Office office, LocalDate today) {
        return open(office).stream()
                .filter(period -> !period.cutOff().isBefore(today))
                .findFirst();
    }
}
