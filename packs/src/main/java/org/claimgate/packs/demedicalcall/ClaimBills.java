package org.claimgate.packs.demedicalcall;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.ledger.Total;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.datacall.DataCall;

/** The operation {@code show-claim}: what is in force under a claim's present keys. */
final class ClaimBills {

    private static final Shape SUM = Shape.of("lines", "amountCharged", "paidAmount");
    private static final Shape LINE = Shape.of(
            "billId",
            "lineId",
            "transactionCode",
            "transactionDate",
            "paidProcedureCode",
            "quantity",
            "amountCharged",
            "paidAmount");

    private ClaimBills() {}

    static Operation operation() {
        return Operation.named(
                        "show-claim", "Show a claim", "The bill lines in force under a claim's keys, and their totals.")
                .by(Role.values())
                .takes(
                        Parameter.text("partner", "Data provider (for staff)", 100),
                        Parameter.text("carrierCode", "Carrier code", 5).required(),
                        Parameter.text("policyNumber", "Policy number", 18).required(),
                        Parameter.of("policyEffectiveDate", "Policy effective date", Parameter.Type.DATE)
                                .required(),
                        Parameter.text("claimNumber", "Claim number", 12).required(),
                        Parameter.text("billId", "Only this bill", 30))
                .reads(ClaimBills::show);
    }

    private static Outcome show(Operation.Call call) {
        String bill = call.input().text("billId");
        List<Fields> rows = new ArrayList<>();
        Total total = call.office()
                .ledger(DataCall.partner(call))
                .family(Keys.claim(call.input()))
                .filter(Version::isInForce)
                .map(Version::fields)
                .filter(line -> bill.isEmpty() || line.text("billId").equals(bill))
                .map(line -> {
                    if (rows.size() < Outcome.MAX_ROWS) {
                        rows.add(LINE.with(LINE.names().stream().map(line::text).toArray()));
                    }
                    return new Total(
                            1, Map.of("charged", line.amount("amountCharged"), "paid", line.amount("paidAmount")));
                })
                .reduce(Total.ZERO, Total::plus);
        String more = total.count() > rows.size()
                ? " The first " + rows.size() + " are listed; name a bill to see others."
                : "";
        return Outcome.of("Lines in force: " + total.count() + "." + more)
                .with(SUM.with(
                        Long.toString(total.count()), money(total.amount("charged")), money(total.amount("paid"))))
                .with(Outcome.Table.of("lines", "Lines", LINE.names(), rows));
    }

    private static String money(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.UNNECESSARY).toPlainString();
    }
}
