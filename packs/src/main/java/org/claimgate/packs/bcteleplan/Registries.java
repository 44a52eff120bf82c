package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.FeeSchedule;
import org.claimgate.packs.payrun.Paymaster;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The tables that the programme loads. */
final class Registries {
    static final ZoneId ZONE = ZoneId.of("America/Vancouver");

    static final ReferenceTable CENTRES = new ReferenceTable(
            "data-centres", "data centres", 1, id("data_centre"), id("partner"), Column.text("name"));

    static final ReferenceTable VENDORS = dated("vendors", "vendor", Column.yesNo("certified"));

    static final ReferenceTable PAYEES = dated(
            "payees",
            "payee",
            id("data_centre"),
            Column.yesNo("encounters"),
            Column.yesNo("pbf"),
            Column.yesNo("pay_patient"));

    static final ReferenceTable PRACTITIONERS = dated("practitioners", "practitioner");

    static final ReferenceTable FACILITIES = dated("facilities", "facility");

    static final ReferenceTable PREMIUMS = new ReferenceTable(
            "premiums",
            "premiums",
            1,
            id("clarification_code"),
            id("adjustment_code"),
            Column.amount("percent").required(),
            ReferenceTable.FROM,
            ReferenceTable.TO);

    static final ReferenceTable STATUS_ITEMS =
            new ReferenceTable("status-items", "items of status requests", 1, id("item"), id("status_request"));

    static final ReferenceTable PBF = new ReferenceTable(
            "pbf-registrations",
            "PBF registrations",
            1,
            id("phn"),
            id("payee"),
            Column.id("status"),
            ReferenceTable.FROM,
            ReferenceTable.TO);

    private Registries() {}

    static List<Operation> operations() {
        return ReferenceTable.operations(
                CENTRES, VENDORS, PAYEES, PRACTITIONERS, FACILITIES, FeeSchedule.TABLE, PREMIUMS, STATUS_ITEMS, PBF);
    }

    /** The row in force, or else the last that was: a payee that has closed is still owed its last statement. */
    static Optional<Fields> payee(Office office, String payee, LocalDate today) {
        return PAYEES.row(office, today, payee)
                .or(() -> PAYEES.rows(office, payee).stream()
                        .filter(row ->
                                row.date(ReferenceTable.TO.name()).orElse(today).isBefore(today))
                        .max(Comparator.comparing(row -> row.text(ReferenceTable.TO.name()))));
    }

    static Optional<Paymaster.Destination> centre(Office office, String centre) {
        return CENTRES.row(office, centre).map(row -> new Paymaster.Destination(row.text("partner"), centre));
    }

    static Optional<Paymaster.Destination> centreOf(Office office, String payee, LocalDate today) {
        return payee(office, payee, today).flatMap(row -> centre(office, row.text("data_centre")));
    }

    static String name(ReferenceTable table, Office office, String id) {
        return table.row(office, id).map(row -> row.text("name")).orElse("");
    }

    static boolean flag(Fields row, String column) {
        return Boolean.parseBoolean(row.text(column));
    }

    private static ReferenceTable dated(String name, String key, Column<?>... more) {
        List<Column<?>> columns = new ArrayList<>(List.of(id(key), Column.text("name")));
        columns.addAll(List.of(more));
        columns.addAll(List.of(ReferenceTable.FROM, ReferenceTable.TO));
        return new ReferenceTable(name, name, 1, columns.toArray(Column<?>[]::new));
    }

    private static Column<String> id(String name) {
        return Column.id(name).required();
    }
}
