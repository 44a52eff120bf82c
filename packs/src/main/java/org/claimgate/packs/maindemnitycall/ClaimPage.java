package org.claimgate.packs.maindemnitycall;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.datacall.DataCall;

/** The operation {@code show-claim}: a claim's transactions with their net amounts, and its snapshots. */
final class ClaimPage {
    static final String NAME = "show-claim";

    private static final Shape SUMMARY = Shape.of("transactions", "netAmount", "status");
    private static final Shape NET = Shape.of("benefitType", "netAmount");
    private static final List<String> PAYMENT = List.of(
            Claims.DATE, "transactionId", "transactionCode", "benefitType", "fromDate", "toDate", "amount", "lumpSum");
    private static final List<String> SNAPSHOT = Stream.concat(
                    Stream.of("valuedAsOf", Claims.DATE, "status", "jurisdictionState"), Snapshots.AMOUNTS.stream())
            .toList();

    private final List<Fields> payments = new ArrayList<>();
    private final NavigableMap<String, Fields> snapshots = new TreeMap<>();
    private final Map<String, BigDecimal> nets = new TreeMap<>();
    private long count;

    private ClaimPage() {}

    static Operation operation() {
        return Operation.named(NAME, "Show a claim", "What is in force under its five keys, with offsets netted.")
                .by(Role.values())
                .takes(
                        Parameter.text("carrierCode", "Carrier code", 5).required(),
                        Parameter.text("policyNumber", "Policy number", 18).required(),
                        Parameter.of("policyEffectiveDate", "Policy effective date", Parameter.Type.DATE)
                                .required(),
                        Parameter.text("claimNumber", "Claim number", 12).required(),
                        Parameter.of("accidentDate", "Accident date", Parameter.Type.DATE)
                                .required(),
                        Parameter.text("partner", "Data provider", 100))
                .reads(call -> {
                    ClaimPage page = new ClaimPage();
                    call.office()
                            .ledger(DataCall.partner(call))
                            .family(Claims.named(call.input(), Claims.KEYS))
                            .filter(Version::isInForce)
                            .forEach(page::add);
                    return page.outcome();
                });
    }

    private void add(Version version) {
        Fields fields = version.fields();
        if (version.kind().equals(Claims.QUARTERLY)) {
            String valued = Claims.quarter(fields).lastDay().toString();
            snapshots.put(
                    valued,
                    fields.plus("valuedAsOf", valued)
                            .plus("status", Snapshots.status(fields))
                            .only(SNAPSHOT));
        } else if (version.kind().equals(Claims.TRANSACTION)) {
            nets.merge(
                    fields.text("benefitType"),
                    fields.amount("amount").setScale(2, RoundingMode.UNNECESSARY),
                    BigDecimal::add);
            if (++count <= Outcome.MAX_ROWS) {
                payments.add(fields.only(PAYMENT));
            }
        }
    }

    private Outcome outcome() {
        BigDecimal net = nets.values().stream().reduce(new BigDecimal("0.00"), BigDecimal::add);
        List<Fields> byType = nets.entrySet().stream()
                .map(type -> NET.with(type.getKey(), type.getValue().toPlainString()))
                .toList();
        String status =
                snapshots.isEmpty() ? "" : snapshots.lastEntry().getValue().text("status");
        return Outcome.of("In force: " + count + " transactional and " + snapshots.size() + " quarterly records."
                        + (count > payments.size()
                                ? " The first " + payments.size() + " transactions are listed."
                                : ""))
                .with(SUMMARY.with(Long.toString(count), net.toPlainString(), status))
                .with(Outcome.Table.of("benefits", "Net amount by benefit type", NET.names(), byType))
                .with(Outcome.Table.of("transactions", "Transactions", PAYMENT, payments))
                .with(Outcome.Table.of("quarters", "Quarterly records", SNAPSHOT, List.copyOf(snapshots.values())));
    }
}
