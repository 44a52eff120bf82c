package org.claimgate.engine.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Submission;
import org.jspecify.annotations.Nullable;

/** Gathers one file's differences to the {@link Totals}, as versions enter force and leave it. */
public final class Journal {

    private static final int MAX_OPEN_ACCOUNTS = 5000;

    private final Versioning versioning;
    private final @Nullable Office office;
    private final Submission file;
    private final LocalDate day;
    private final Map<Key, Difference> open = new HashMap<>();

    /** @param office null where no totals are kept */
    public Journal(Versioning versioning, @Nullable Office office, Submission file, ZoneId zone) {
        this.versioning = versioning;
        this.office = versioning.keepsTotals() ? office : null;
        this.file = file;
        this.day = LocalDate.ofInstant(file.receivedAt(), zone);
    }

    /** Takes a version as it is once it has been added or restored. */
    void enters(Version version) {
        count(version, 1);
    }

    /** Takes a version as it was before it was retired or undone. */
    void leaves(Version version) {
        count(version, -1);
    }

    void finish() {
        if (office != null) {
            store(office);
            office.finish();
        }
    }

    private void count(Version version, int sign) {
        if (office == null || !version.isInForce()) {
            return;
        }
        for (Figure figure : versioning.figures(version)) {
            open.computeIfAbsent(figure.account(), absent -> new Difference()).add(figure, sign);
        }
        if (open.size() > MAX_OPEN_ACCOUNTS) {
            store(office);
        }
    }

    private void store(Office into) {
        Map<Key, Total> differences = new HashMap<>();
        open.forEach((account, sum) -> differences.put(account, new Total(sum.count, sum.amounts)));
        Totals.add(into.register(), file, day, differences);
        open.clear();
    }

    private static final class Difference {

        private final Map<String, BigDecimal> amounts = new HashMap<>();
        private long count;

        void add(Figure figure, int sign) {
            count += sign;
            figure.amounts()
                    .forEach((name, amount) ->
                            amounts.merge(name, sign < 0 ? amount.negate() : amount, BigDecimal::add));
        }
    }
}
