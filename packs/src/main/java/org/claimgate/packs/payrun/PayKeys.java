package org.claimgate.packs.payrun;

import org.claimgate.engine.office.Key;

/** Where the pay run keeps things in a pack's register. */
final class PayKeys {
    /** Files share this lock. A close, and an analyst's change, take it for themselves. */
    static final String LOCK = "pay run";

    /** By claim. */
    static final Key CLAIMS = Key.of("pay-claim");

    /** Lines that no statement has had yet: by payee, then in the order of the statement. */
    static final Key OPEN = Key.of("pay-open");

    /** By payee and claim. */
    static final Key HELD = Key.of("pay-held");

    /** By payee and number. */
    static final Key ADJUSTMENTS = Key.of("pay-adjustment");

    static final Key ADJUSTMENT_NUMBER = Key.of("pay-adjustment-number");

    /** Closed periods, by cut-off. */
    static final Key PERIODS = Key.of("pay-period");

    /** By payee and cut-off. */
    static final Key STATEMENTS = Key.of("pay-statement");

    /** The lines of statements: by cut-off, and then as the open ones. */
    static final Key STATED = Key.of("pay-line");

    /** The payees that had a statement: by cut-off, partner, address and payee. */
    static final Key SENT = Key.of("pay-sent");

    private PayKeys() {}

    static Key line(Key under, Assessment line) {
        Bill bill = line.bill();
        return under.plus(bill.payee(), bill.provider(), bill.order(), bill.id(), line.tag());
    }
}
