package org.claimgate.packs.bcbsil;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeSet;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The rejected dispositions that wait for a correction. */
final class OpenRejects {
    private static final String NAME = "list-open-rejects";
    private static final Key ALL = Key.of("reject");
    private static final int PAGE = 100;
    private static final Shape ROW =
            Shape.of("partner", "dcnSccf", "split", "adjustmentSuffix", "rules", "file", "received");

    private OpenRejects() {}

    static Key of(String partner) {
        return ALL.plus(partner);
    }

    static Fields row(String partner, String claim, Fields record, List<String> rules, Submission in) {
        return ROW.with(
                partner,
                claim,
                record.text("split"),
                record.text("adjustmentSuffix"),
                String.join(", ", new TreeSet<>(rules)),
                in.fileName(),
                in.receivedAt().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    static Operation operation() {
        return Operation.named(
                        NAME, "List open rejects", "The rejected dispositions that no correction has followed yet.")
                .by(Role.SUBMITTER, Role.ANALYST)
                .takes(Page.CURSOR)
                .reads(OpenRejects::page);
    }

    private static Outcome page(Operation.Call call) {
        Key seen =
                call.operator().isStaff() ? ALL : of(call.operator().enrolled().partner());
        Page<Register.Item> page = Page.under(seen, PAGE, call);
        List<Fields> rows = page.items().stream().map(Register.Item::fields).toList();
        Outcome shown = Outcome.of("Open rejects on this page: " + rows.size() + ".")
                .with(Outcome.Table.of("rejects", "Open rejects", ROW.names(), rows)
                        .opening("show-claim"));
        return page.leadOn(shown, NAME, call);
    }
}
