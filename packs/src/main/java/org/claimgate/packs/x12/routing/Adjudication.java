package org.claimgate.packs.x12.routing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.hipaa.remittance.Adjustment;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;
import org.claimgate.x12.tree.Value;

/** What a payer's 835 says of one claim. An amount that it does not give is absent from the fields. */
public record Adjudication(Fields fields) {

    private static final Shape SHAPE = Shape.of(
            "status",
            "claimNumber",
            "charge",
            "allowed",
            "notCovered",
            "deductible",
            "coPay",
            "coInsurance",
            "withheld",
            "payment",
            "patientLiability");

    /** CLP02 of a reversal, and of a claim that was passed to another payer. */
    private static final Set<String> UNDECIDED = Set.of("22", "23");

    /** @param claim loop 2100 */
    static Adjudication in(Loop claim) {
        Segment clp = claim.first();
        List<Loop> lines = claim.loops("2110");
        List<Adjustment> adjustments = Stream.concat(Stream.of(claim), lines.stream())
                .flatMap(loop -> Adjustment.in(loop).stream())
                .toList();
        String allowed =
                sum(lines.stream().map(line -> line.segment("AMT", "B6").element(2)));
        return new Adjudication(SHAPE.with(
                clp.text(2),
                clp.text(7),
                sum(Stream.of(clp.element(3))),
                allowed.isEmpty() ? sum(Stream.of(claim.segment("AMT", "AU").element(2))) : allowed,
                adjusted(adjustments, "96"),
                adjusted(adjustments, "1"),
                adjusted(adjustments, "3"),
                adjusted(adjustments, "2"),
                adjusted(adjustments, "104"),
                sum(Stream.of(clp.element(4))),
                sum(Stream.of(clp.element(5)))));
    }

    /** CLP02; empty if no 835 has spoken of the claim. */
    public String status() {
        return fields.text("status");
    }

    public Optional<BigDecimal> amount(String name) {
        return Optional.of(fields.text(name)).filter(text -> !text.isEmpty()).map(BigDecimal::new);
    }

    /** A patient account may be billed again, so the charge must agree too. */
    boolean decides(BigDecimal charge) {
        return !UNDECIDED.contains(status()) && fields.amount("charge").compareTo(charge) == 0;
    }

    private static String adjusted(List<Adjustment> all, String reason) {
        return sum(all.stream().filter(one -> one.reason().is(reason)).map(Adjustment::amount));
    }

    private static String sum(Stream<Value> amounts) {
        return amounts.filter(Value::present)
                .map(Value::amount)
                .reduce(BigDecimal::add)
                .map(BigDecimal::toPlainString)
                .orElse("");
    }
}
