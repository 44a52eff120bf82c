package org.claimgate.packs.nyemedny;

import java.util.List;

/** B2, P2 and N2 (section 6). */
final class Reversal {
    /** Of Table 1. */
    static final String CANCELLED = "021";

    private Reversal() {}

    static Decided serve(Visit visit) {
        Request request = visit.request();
        Fill sent = request.fill();
        String cardholder = request.patient().cardholder();
        String cin = RecipientEdits.cin(visit.office(), cardholder).orElse(cardholder);
        List<String> members = MemberFile.claimsOfAnyone(visit.office(), sent)
                .filter(claim ->
                        fits(request, claim) && (cin.isEmpty() || claim.member().equals(cin)))
                .map(Claim::member)
                .distinct()
                .toList();
        if (members.size() != 1) {
            return unmatched(visit, members.size());
        }
        MemberFile file = MemberFile.lock(visit.office(), members.get(0));
        List<Claim> fitting =
                file.claims(sent).stream().filter(claim -> fits(request, claim)).toList();
        long products =
                fitting.stream().map(claim -> claim.fill().product()).distinct().count();
        if (products != 1) {
            return unmatched(visit, products);
        }
        return reverse(visit, file, fitting.get(fitting.size() - 1));
    }

    private static Decided reverse(Visit visit, MemberFile file, Claim claim) {
        if (claim.isPaid() && visit.request().control().isSent()) {
            PharmacyEdits.checkControlNumber(visit);
        } else if (claim.isPaid()) {
            visit.report(
                    Edit.CONTROL_NUMBER_NEEDED,
                    "The claim for prescription " + claim.fill().prescription() + " is paid, and 104-A4 is blank.");
        }
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        if (claim.payment().state() == Claim.State.BILLED_LATER) {
            file.replace(claim, claim.in(Claim.State.AUTHORISED));
        } else {
            file.remove(claim);
        }
        if (claim.isPaid()) {
            file.announce("reversed", claim);
        }
        return Decided.of("", CANCELLED);
    }

    /** The product, the fill and the approval count where they are sent. */
    private static boolean fits(Request request, Claim claim) {
        Fill sent = request.fill();
        Fill kept = claim.fill();
        boolean ofKind = kept.kind() == sent.kind()
                || (request.transaction() == Transaction.P2 && kept.kind() == Fill.Kind.BILLED);
        return ofKind
                && kept.date().equals(sent.date())
                && (sent.product().isEmpty() || sent.product().equals(kept.product()))
                && (!request.fillSent() || sent.number() == kept.number())
                && List.of("", kept.approval(), kept.dvsNumber()).contains(sent.approval());
    }

    private static Decided unmatched(Visit visit, long found) {
        visit.report(
                Edit.REVERSAL_UNMATCHED,
                (found == 0 ? "Nothing" : "More than one claim") + " is on file for prescription "
                        + visit.fill().prescription() + " on " + visit.fill().date() + ".");
        return Decided.NONE;
    }
}
