package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.Assessment.Result;
import org.claimgate.packs.payrun.ClaimState;
import org.claimgate.packs.payrun.PayRun;

/** A claim on a remittance: in short as S01 or S04, in full as S02 or S03, or as S00 if its payee has moved. */
final class ClaimLine {
    private static final Shape ADJUSTMENT = Shape.of("code", "amount");

    private final Assessment line;
    private final Fields claim;
    private final boolean hasMoved;
    private final List<String> codes;
    private final Office office;

    ClaimLine(Assessment line, String centre, Office office) {
        this.line = line;
        this.claim = line.bill().details();
        this.hasMoved = !claim.text("dataCentre").equals(centre);
        this.codes = Adjudication.codes(line);
        this.office = office;
    }

    /** @param start begins a remittance record of a type and a line code */
    Draft draft(BiFunction<String, String, Draft> start) {
        String lineCode = line.result() == Result.HELD ? "H" : line.result() == Result.REFUSED ? "R" : "P";
        boolean isAsBilled = line.result() == Result.APPROVED
                && codes.isEmpty()
                && line.paid().fee().compareTo(line.bill().billed()) == 0;
        Draft draft;
        if (!hasMoved && line.result() == Result.HELD) {
            draft = start.apply("inHold", lineCode).set("codes", codes);
        } else if (!hasMoved && isAsBilled) {
            draft = paid(start.apply("paidAsBilled", lineCode));
        } else {
            draft = full(paid(start.apply("fullDetail", lineCode)));
        }
        return draft.set("dataCentre", claim.text("dataCentre"))
                .set("sequence", claim.text("sequence"))
                .set("practitioner", line.bill().provider())
                .set("received", line.result() == Result.REVERSED ? line.day() : claim.text("received"))
                .set("folio", claim.text("folio"))
                .set("insurerClaim", Delivery.cut(claim.text("insurerClaim"), 8))
                .set("responsible", responsible());
    }

    private Draft paid(Draft draft) {
        List<Fields> premiums = line.paid().premiums().entrySet().stream()
                .filter(premium -> premium.getValue().signum() != 0)
                .map(premium ->
                        ADJUSTMENT.with(premium.getKey(), premium.getValue().toPlainString()))
                .toList();
        return draft.set("paid", line.paid().fee()).set("adjustments", premiums);
    }

    private Draft full(Draft draft) {
        boolean isDebit = line.result() == Result.REVERSED;
        String initials =
                Delivery.cut(Delivery.name(claim.text("firstName")) + " ", 1) + Delivery.name(claim.text("secondName"));
        return draft.set("type", hasMoved ? "S00" : line.result() == Result.REFUSED ? "S03" : "S02")
                .raw("initials", initials)
                .raw("surname", Delivery.name(claim.text("surname")))
                .raw("registration", claim.text("registration"))
                .raw("dependant", claim.text("dependant"))
                .set("serviceDate", claim.text("serviceDate"))
                .set("toDay", claim.text("toDay"))
                .set("billedUnits", isDebit ? claim.amount("units").negate() : claim.amount("units"))
                .set("billedClarification", claim.text("clarificationCode"))
                .set("billedItem", claim.text("feeItem"))
                .set("billed", isDebit ? line.billed() : line.bill().billed())
                .set("paidUnits", line.paid().units())
                .set("paidClarification", claim.text("clarificationCode"))
                .set("paidItem", claim.text("feeItem"))
                .set("paid", line.paid().fee())
                .set("codes", codes)
                .set("source", hasMoved ? "A" : "O")
                .set("previouslyPaid", paidOn(isDebit ? line.bill().id() : claim.text(Adjudication.REPEATS)));
    }

    private String paidOn(String id) {
        return id.isEmpty()
                ? ""
                : PayRun.claim(office, id)
                        .flatMap(ClaimState::paidOn)
                        .map(LocalDate::toString)
                        .orElse("");
    }

    private String responsible() {
        return switch (claim.text("insurer")) {
            case "", "IN", "PP" -> claim.text("insurerClaim").isEmpty() ? "MP" : "IP";
            case "NL" -> "NF";
            default -> claim.text("insurer");
        };
    }
}
