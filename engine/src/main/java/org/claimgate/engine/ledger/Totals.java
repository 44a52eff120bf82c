package org.claimgate.engine.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * The sums of the {@link Versioning#figures} of the versions in force. Each file leaves its signed difference to each
 * account in the pack's register, so reading costs a row for each file and account, however many records there are.
 */
public final class Totals {

    private static final Key ROOT = Key.of("$totals");
    private static final Shape DIFFERENCE = Shape.of("count", "amounts");

    /** A row's key ends in the day, the partner and the submission. */
    private static final int SOURCE_PARTS = 3;

    private Totals() {}

    /**
     * The accounts that are a key or lie under it, as they stood at the end of a day in the programme's zone. Those with
     * no version in force are left out.
     */
    public static Map<Key, Total> asOf(Register register, Key accounts, LocalDate day, Predicate<String> partners) {
        Map<Key, Total> totals = new LinkedHashMap<>();
        register.under(ROOT.plus(accounts.parts().toArray())).forEach(row -> {
            List<String> parts = row.key().parts();
            int end = parts.size() - SOURCE_PARTS;
            if (end > accounts.parts().size()
                    && !LocalDate.parse(parts.get(end)).isAfter(day)
                    && partners.test(parts.get(end + 1))) {
                totals.merge(new Key(List.copyOf(parts.subList(1, end))), total(row.fields()), Total::plus);
            }
        });
        totals.values().removeIf(total -> total.count() == 0);
        return totals;
    }

    /** Adds to what a file has left so far. Only that file writes these rows, so they need no lock. */
    static void add(Register register, Submission file, LocalDate day, Map<Key, Total> differences) {
        Sender sender = file.sender();
        Map<Key, Total> rows = new HashMap<>();
        differences.forEach((account, difference) -> rows.put(
                ROOT.plus(account.parts().toArray()).plus(day, sender == null ? "" : sender.partner(), file.number()),
                difference));
        register.prefetch(rows.keySet());
        rows.forEach((key, difference) -> register.put(
                key,
                fields(register.get(key).map(Totals::total).orElse(Total.ZERO).plus(difference))));
    }

    private static Total total(Fields row) {
        Fields stored = row.group("amounts");
        Map<String, BigDecimal> amounts = new TreeMap<>();
        stored.toMap().keySet().forEach(name -> amounts.put(name, stored.amount(name)));
        return new Total(Long.parseLong(row.text("count")), amounts);
    }

    private static Fields fields(Total total) {
        Map<String, String> amounts = new TreeMap<>();
        total.amounts().forEach((name, amount) -> amounts.put(name, amount.toPlainString()));
        return DIFFERENCE.with(Long.toString(total.count()), Fields.of(amounts));
    }
}
