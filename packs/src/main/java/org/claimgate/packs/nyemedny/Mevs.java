package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import org.claimgate.engine.directory.DirectoryUnavailableException;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.pack.Submission;
import org.claimgate.packs.ncpdp.Rx;

/** The Medicaid Eligibility Verification System: the teller that serves each request. */
final class Mevs implements Teller {
    private final Policy policy;

    Mevs(Policy policy) {
        this.policy = policy;
    }

    @Override
    public void serve(Turn turn) {
        Visit visit = new Visit(turn, Requests.of(Rx.of(turn.record())), policy);
        try {
            turn.answer(answer(visit).toFields());
        } catch (DirectoryUnavailableException e) {
            // A file can wait until the members are back. A pharmacist cannot.
            if (turn.submission().mode() == Submission.Mode.BATCH) {
                throw e;
            }
            visit.report(Edit.SYSTEM_UNAVAILABLE, "The recipients cannot be looked up now.");
        }
    }

    private Decided answer(Visit visit) {
        Request request = visit.request();
        Transaction transaction = request.transaction();
        PharmacyEdits.check(visit);
        if (visit.accepted() && transaction.reverses()) {
            return Reversal.serve(visit);
        }
        if (visit.accepted() && request.asksCapture()) {
            PharmacyEdits.checkControlNumber(visit);
        }
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        return RecipientEdits.identify(visit)
                .map(recipient -> transaction == Transaction.E1
                        ? eligibility(visit, recipient)
                        : new Billing(visit, recipient).serve())
                .orElse(Decided.NONE);
    }

    private Decided eligibility(Visit visit, Recipient recipient) {
        RecipientEdits.checkIdentity(visit, recipient);
        RecipientEdits.checkEligibility(visit, recipient);
        visit.rejectPends();
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        Messages.Codes codes = new Messages.Codes(
                recipient.eligibilityCode(),
                ServiceUnits.threshold(recipient, MemberFile.read(visit.office(), recipient.cin()), policy) + "N",
                BigDecimal.ZERO,
                recipient.copayCode(false),
                recipient.copayMet());
        return Decided.of(
                Messages.recipient(recipient), new Messages(policy.separator()).eligibility(codes, recipient.facts()));
    }
}
