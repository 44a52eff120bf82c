package org.claimgate.packs.datacall;

import java.time.LocalDate;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The bureau's two tables: who may report for which carrier group, and which carriers each group has. */
final class Authority {

    private static final Column<String> GROUP = Column.id("carrier_group").required();
    private static final Column<LocalDate> CERTIFIED = Column.date("certified_on");

    static final ReferenceTable PROVIDERS = new ReferenceTable(
            "data-providers",
            "data providers",
            2,
            Column.text("partner").required(),
            GROUP,
            CERTIFIED,
            ReferenceTable.FROM,
            ReferenceTable.TO);
    static final ReferenceTable CARRIERS = new ReferenceTable(
            "carriers", "carriers", 1, Column.id("carrier_code").required(), GROUP, Column.text("name"));

    private Authority() {}

    static String group(Fields row) {
        return row.text(GROUP.name());
    }

    static boolean isCertified(Fields provider, LocalDate day) {
        return provider.date(CERTIFIED.name())
                .filter(since -> !since.isAfter(day))
                .isPresent();
    }

    static boolean isInGroup(Office office, String carrier, String group) {
        return CARRIERS.rows(office, carrier).stream()
                .anyMatch(row -> group(row).equals(group));
    }
}
