package org.claimgate.packs.payrun;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.packs.reference.ReferenceTable;

/** A programme's pay run. Its clerk enters claims in the {@linkplain #open book}, and its duties offer the operations. */
public final class PayRun {
    /** The table {@code adjustment-types}, with the columns code and description. */
    public static final ReferenceTable ADJUSTMENT_TYPES = PayeeOperations.TYPES;

    /** The longest id of a claim, payee, provider or partner that an operation takes. */
    static final int MAX_ID = 64;

    private final Paymaster paymaster;

    public PayRun(Paymaster paymaster) {
        this.paymaster = paymaster;
    }

    /** With those of the calendar and the adjustment types. The pack offers those of its fees. */
    public List<Operation> operations() {
        return Stream.of(
                        new ClaimOperations(paymaster).all(),
                        new PayeeOperations(paymaster).all(),
                        new PeriodOperations(paymaster).all(),
                        ReferenceTable.operations(PayCalendar.TABLE, ADJUSTMENT_TYPES))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Opens the book for a file, before the clerk takes any other lock. Until the file's verdict is stored, no period
     * closes and no analyst changes a claim. Other files go on, so a claim must be changed by one partner's files only.
     */
    public PayBook open(Office office) {
        office.register().share(PayKeys.LOCK);
        return new PayBook(office.register(), today(office));
    }

    /** The period in which a claim that is entered now will be paid, if the calendar reaches that far. */
    public Optional<PayPeriod> currentPeriod(Office office) {
        return PayCalendar.current(office, today(office));
    }

    /** Where a claim stands, for work that only reads. */
    public static Optional<ClaimState> claim(Office office, String id) {
        return office.register().get(PayKeys.CLAIMS.plus(id)).map(ClaimState::of);
    }

    /** A payee's statements, the oldest first, from those with a cut-off after a day. */
    public Stream<Statement> statements(Office office, String payee, LocalDate after) {
        return office.register()
                .under(PayKeys.STATEMENTS.plus(payee), PayKeys.STATEMENTS.plus(payee, after))
                .map(item -> Statement.of(item.fields()));
    }

    private LocalDate today(Office office) {
        return LocalDate.ofInstant(office.now(), paymaster.terms().zone());
    }
}
