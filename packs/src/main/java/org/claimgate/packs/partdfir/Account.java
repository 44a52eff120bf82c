package org.claimgate.packs.partdfir;

import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** A beneficiary in one benefit package and year: the plan's own balances, and those received from earlier plans. */
record Account(String cardholder, String contract, String benefitPackage, String year) {
    static final ReferenceTable OWN = new ReferenceTable(
            "balances",
            "monthly balances",
            2,
            Column.id("cardholder_id").required(),
            Column.id("year").required(),
            Column.id("contract").required(),
            Column.id("benefit_package").required(),
            Column.id("month").required(),
            Column.amount("out_of_pocket").required(),
            Column.amount("gross_cost").required());

    private static final Shape UPDATE = Shape.of("months", "transactionId", "dateTime", "receivedAt");

    static Operation showing() {
        return Operation.named("show-balances", "Show a beneficiary's balances", "The plan's own, and those received.")
                .by(Role.ANALYST, Role.ADMIN, Role.SERVICE)
                .takes(
                        Parameter.text("cardholder", "Cardholder id", 20).required(),
                        Parameter.text("contract", "Contract", 5).required(),
                        Parameter.text("benefitPackage", "Benefit package", 3).required(),
                        Parameter.of("year", "Year", Parameter.Type.NUMBER, 4).required())
                .reads(Account::show);
    }

    /** Whether a row of a table is of this benefit package. */
    boolean has(Fields row) {
        return row.text("contract").equals(contract)
                && row.text("benefit_package").equals(benefitPackage);
    }

    Balances own(Office office) {
        return Balances.of(OWN.rows(office, cardholder, year).stream()
                .filter(this::has)
                .map(row -> Balances.ROW.with(row.text("month"), row.text("out_of_pocket"), row.text("gross_cost")))
                .toList());
    }

    Balances received(Office office) {
        return Balances.of(lastUpdate(office).groups("months"));
    }

    /** An update is whole, so it replaces the last without reading it, and needs no lock. */
    void receive(Office office, Balances balances, String transactionId, String dateTime) {
        office.register()
                .put(
                        key(),
                        UPDATE.with(
                                balances.rows(),
                                transactionId,
                                dateTime,
                                office.now().toString()));
    }

    private Fields lastUpdate(Office office) {
        return office.register().get(key()).orElse(Fields.NONE);
    }

    private Key key() {
        return Key.of("received", cardholder, contract, benefitPackage, year);
    }

    private static Outcome show(Operation.Call call) {
        Fields input = call.input();
        Office office = call.office();
        Account account = new Account(
                input.text("cardholder"), input.text("contract"), input.text("benefitPackage"), input.text("year"));
        Fields update = account.lastUpdate(office);
        return Outcome.of(
                        update.equals(Fields.NONE) ? "No balances have been received." : "Balances have been received.")
                .with(update.plus("months", ""))
                .with(Outcome.Table.of(
                        "own",
                        "The plan's own",
                        Balances.ROW.names(),
                        account.own(office).rows()))
                .with(Outcome.Table.of(
                        "received", "From earlier plans", Balances.ROW.names(), update.groups("months")));
    }
}
