package org.claimgate.packs.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;

/** Shows a reference table, a page at a time. */
final class TableListing {

    private static final int PAGE = 100;

    private TableListing() {}

    static Operation operation(ReferenceTable table) {
        return Operation.named("list-" + table.name(), "List the " + table.title(), "In the order of their keys.")
                .by(Role.ANALYST, Role.ADMIN)
                .takes(Page.CURSOR)
                .reads(call -> page(table, call));
    }

    private static Outcome page(ReferenceTable table, Operation.Call call) {
        if (!table.isLoaded(call.office())) {
            return Outcome.of(table.notLoaded());
        }
        Key after = Page.start(call);
        List<Register.Item> items = call.office().reference().page(table.key(), after, PAGE + 1);
        List<Fields> rows = new ArrayList<>();
        int shown = 0;
        for (Register.Item item : items) {
            List<Fields> ofKey = item.fields().groups(ReferenceTable.ROWS);
            if (shown > 0 && rows.size() + ofKey.size() > PAGE) {
                break;
            }
            rows.addAll(ofKey);
            shown++;
        }
        Outcome page = Outcome.of("These " + table.title() + " are loaded.")
                .with(Outcome.Table.of(ReferenceTable.ROWS, "Rows", table.columnNames(), rows));
        Optional<Key> last = shown == items.size()
                ? Optional.empty()
                : Optional.of(items.get(shown - 1).key());
        return new Page<>(rows, last).leadOn(page, "list-" + table.name(), call);
    }
}
