package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;

/** The prior approval in 462-EV: one that was loaded, or one that dispensing validation gave. */
final class ApprovalEdits {
    private static final String FILL = "000";

    private ApprovalEdits() {}

    /**
     * Gives the number on which the claim draws; empty if there is none on file.
     *
     * @param replaced the claim that this one rebills, whose share comes free
     */
    static String check(Visit visit, MemberFile file, BigDecimal payable, Optional<Claim> replaced) {
        Fill fill = visit.fill();
        String number = fill.approval();
        if (number.isEmpty()) {
            return "";
        }
        Optional<Fields> found = file.dvsApproval(number).or(() -> loaded(visit.office(), number));
        String named = "Prior approval " + number;
        if (found.isEmpty()) {
            visit.has(Tables.APPROVALS, EnumSet.range(Edit.APPROVAL_DENIED, Edit.APPROVAL_USED_UP));
            visit.pend(Edit.PEND_APPROVAL_UNKNOWN, named + " is not on file.");
            return "";
        }
        Fields approval = found.get();
        if (!approval.text("cin").equalsIgnoreCase(file.cin())) {
            visit.report(Edit.APPROVAL_OTHER_RECIPIENT, named + " is for another recipient.");
        } else if (approval.text("status").equals("denied")) {
            visit.report(Edit.APPROVAL_DENIED, named + " was denied.");
        } else if (approval.text("class").equals("other")
                || !List.of("", fill.product()).contains(approval.text("product"))) {
            visit.report(Edit.APPROVAL_OTHER_CLASS, named + " is not for product " + fill.product() + ".");
        } else if (fill.date()
                        .isBefore(approval.date(ReferenceTable.FROM.name()).orElse(LocalDate.MIN))
                || fill.date().isAfter(approval.date(ReferenceTable.TO.name()).orElse(LocalDate.MAX))) {
            visit.report(Edit.APPROVAL_DATES, named + " does not cover " + fill.date() + ".");
        } else {
            Fields used = file.drawnOn(number);
            Optional<Claim> freed =
                    replaced.filter(claim -> claim.units().approval().equals(number));
            BigDecimal quantity = used.amount("quantity")
                    .add(fill.quantity())
                    .subtract(freed.map(claim -> claim.fill().quantity()).orElse(BigDecimal.ZERO));
            BigDecimal amount = used.amount("amount")
                    .add(payable)
                    .subtract(freed.map(claim -> claim.payment().payable()).orElse(BigDecimal.ZERO));
            visit.reportIf(
                    Tables.isAbove(quantity, approval, "quantity") || Tables.isAbove(amount, approval, "amount"),
                    Edit.APPROVAL_USED_UP,
                    () -> named + " does not allow a quantity of " + Tables.plain(quantity) + " for " + amount
                            + " in all.");
        }
        return number;
    }

    /** A number of eight digits is sent with three zeros after it. */
    private static Optional<Fields> loaded(Office office, String number) {
        return Tables.APPROVALS
                .row(office, number)
                .or(() -> number.endsWith(FILL)
                        ? Tables.APPROVALS.row(office, number.substring(0, number.length() - FILL.length()))
                        : Optional.empty());
    }
}
