package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.office.Office;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.payrun.PayPeriod;
import org.claimgate.packs.payrun.Paymaster;
import org.claimgate.packs.payrun.Paymaster.Destination;
import org.claimgate.packs.payrun.Price;
import org.claimgate.packs.payrun.Statement;

/** British Columbia's part in the pay run: a file for each data centre, with its payees' advice and statements. */
final class Remittance implements Paymaster {
    private static final Terms TERMS =
            new Terms(Registries.ZONE, Optional.of(BigDecimal.ONE), true, true, 2, "[0-9A-Z]{2}");
    private static final BigDecimal MAX_AMOUNT = new BigDecimal("99999.99");
    private static final BigDecimal MAX_UNITS = new BigDecimal("999");

    private final FlatFormat format;

    Remittance(FlatFormat format) {
        this.format = format;
    }

    /** Whether a claim's record can show a price. */
    static boolean fits(Price price) {
        return price.units().compareTo(MAX_UNITS) <= 0
                && price.units().stripTrailingZeros().scale() <= 0
                && Stream.concat(Stream.of(price.fee()), price.premiums().values().stream())
                        .allMatch(amount -> amount.abs().compareTo(MAX_AMOUNT) <= 0);
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public Optional<Destination> destination(Office office, String payee, LocalDate today) {
        return Registries.centreOf(office, payee, today);
    }

    @Override
    public Optional<String> objection(Price price) {
        return fits(price)
                ? Optional.empty()
                : Optional.of("The units must be a whole number up to 999, and pay no more than " + MAX_AMOUNT + ".");
    }

    @Override
    public void write(Office office, PayPeriod period, Destination to, Iterable<Statement> statements)
            throws IOException {
        String date = period.paymentDate().format(DateTimeFormatter.BASIC_ISO_DATE);
        try (Delivery out = Delivery.posted(format, office, to, "remittance", date)) {
            for (Statement statement : statements) {
                if (Registries.payee(office, statement.payee(), period.cutOff())
                        .filter(payee -> Registries.flag(payee, "pay_patient"))
                        .isEmpty()) {
                    out.message(
                            "PAYEE#" + statement.payee() + " NET PAYMENT ON " + date + " IS $" + statement.payment());
                }
            }
            for (Statement statement : statements) {
                new StatementWriter(out, office, statement).write();
            }
            out.endRemittance(period.paymentDate());
        }
    }
}
