package org.claimgate.packs.payrun;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The table {@code fees}: what each item pays, from and to which day. */
public final class FeeSchedule {
    public static final ReferenceTable TABLE = new ReferenceTable(
            "fees",
            "fee items",
            1,
            Column.id("item").required(),
            Column.amount("fee").required(),
            Column.yesNo("hold"),
            Column.text("description"),
            ReferenceTable.FROM,
            ReferenceTable.TO);

    /**
     * An item on one day.
     *
     * @param rate for one unit
     * @param isHeld whether an analyst must see each claim for it
     */
    public record Fee(BigDecimal rate, boolean isHeld) {
        public Price times(BigDecimal units) {
            return Price.of(units, rate);
        }
    }

    private FeeSchedule() {}

    public static Optional<Fee> find(Office office, LocalDate serviceDate, String item) {
        return TABLE.row(office, serviceDate, item)
                .map(row -> new Fee(row.amount("fee"), Boolean.parseBoolean(row.text("hold"))));
    }
}
