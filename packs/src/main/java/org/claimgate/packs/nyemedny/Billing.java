package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.result.Fields;

/** A claim, a rebill, a request for a DVS number or a report of a fill, from its edits to its place on file. */
final class Billing {
    private static final String DVS_NOT_INVOKED = "130";
    private static final String DVS_APPROVED = "131";

    private final Visit visit;
    private final Request request;
    private final Fill fill;
    private final Recipient recipient;
    private final MemberFile file;
    private final List<Fill> recent;

    Billing(Visit visit, Recipient recipient) {
        this.visit = visit;
        this.request = visit.request();
        this.fill = visit.fill();
        this.recipient = recipient;
        this.file = MemberFile.lock(visit.office(), recipient.cin());
        file.prefetch(fill, Recipient.benefitYear(recipient.facts(), fill.date()));
        // Asked for at once, so that it shares that round trip.
        this.recent = file.history(fill.date().minusDays(daysOfHistory()));
    }

    Decided serve() {
        Optional<Claim> identical = file.identical(fill);
        Optional<Claim> replaced = Optional.empty();
        if (request.transaction().rebills()) {
            replaced = identical.or(this::original);
            checkRebill(replaced);
            if (replaced.isEmpty() || !visit.accepted()) {
                return Decided.NONE;
            }
        } else if (identical.isPresent() && !identical.get().partner().isEmpty()) {
            noteIfReported();
            return Decided.of(identical.get().answer());
        }
        RecipientEdits.checkIdentity(visit, recipient);
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        RecipientEdits.checkEligibility(visit, recipient);
        RecipientEdits.checkPrescriber(visit);
        List<Fill> history = history(replaced);
        return fill.kind() == Fill.Kind.REPORTED ? report(history, replaced) : bill(history, replaced);
    }

    private Decided report(List<Fill> history, Optional<Claim> replaced) {
        visit.rejectPends();
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        Decided answer = Decided.rejection("", shown(new DrugUseReview(visit).run(recipient, history, file)));
        noteIfReported();
        replaced.ifPresent(file::remove);
        file.add(claim("", Claim.Payment.of(Claim.State.AUTHORISED, BigDecimal.ZERO), Claim.Units.NONE, answer));
        return answer;
    }

    private Decided bill(List<Fill> history, Optional<Claim> replaced) {
        RecipientEdits.checkService(visit, recipient);
        ProductEdits.check(visit, recipient, history);
        PharmacyEdits.checkService(visit, recipient, file);
        ProductEdits.checkValidation(visit, history);
        boolean captured = false;
        String approval = "";
        if (request.isBilling()) {
            Duplicates.check(
                    visit,
                    Stream.concat(
                            history.stream(),
                            without(replaced, file.claims(fill).stream().map(Claim::fill))));
            approval = ApprovalEdits.check(visit, file, payable(), replaced);
            captured = chartCaptures()
                    && request.asksCapture()
                    && replaced.map(Claim::isPaid).orElse(visit.isCurrent());
        }
        if (!captured) {
            visit.rejectPends();
        }
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        ServiceUnits units = units(replaced);
        if (!visit.accepted()) {
            return Decided.rejection(units.code(), List.of());
        }
        List<Fields> alerts = shown(new DrugUseReview(visit).run(recipient, history, file));
        if (!visit.accepted()) {
            return Decided.rejection("XX", alerts);
        }
        return accept(captured, units, approval, alerts, replaced);
    }

    private Decided accept(
            boolean captured, ServiceUnits units, String approval, List<Fields> alerts, Optional<Claim> replaced) {
        List<Edit> pends = visit.holdPends();
        if (!visit.accepted()) {
            return Decided.NONE;
        }
        String dvsNumber = visit.isValidated() ? file.newDvsNumber() : "";
        Messages.Codes codes = new Messages.Codes(
                pends.isEmpty()
                        ? recipient.eligibilityCode()
                        : visit.policy().edits().mevs(pends.get(0)),
                units.code(),
                visit.product().amount("unit_price"),
                recipient.copayCode(request.overrides().copay()),
                recipient.copayMet());
        String detail = new Messages(visit.policy().separator())
                .claim(codes, dvsNumber.isEmpty() ? DVS_NOT_INVOKED : DVS_APPROVED, recipient.facts(), dvsNumber);
        Decided answer = new Decided(
                captured, Messages.recipient(recipient), detail, "", copay().toPlainString(), alerts, dvsNumber);
        String drawnOn = request.isBilling() && !dvsNumber.isEmpty() ? dvsNumber : approval;
        Claim claim = claim(
                dvsNumber,
                payment(captured, pends, replaced),
                new Claim.Units(units.benefitYear(), units.orderedBy(), drawnOn),
                answer);
        replaced.ifPresent(file::remove);
        replaced.filter(Claim::isPaid).ifPresent(old -> file.announce("replaced", old));
        file.add(claim);
        if (captured) {
            file.announce(pends.isEmpty() ? "captured" : "pended", claim);
        }
        return answer;
    }

    /** A rebill does not start a pend's thirty days again. */
    private Claim.Payment payment(boolean captured, List<Edit> pends, Optional<Claim> replaced) {
        if (pends.isEmpty()) {
            return Claim.Payment.of(captured ? Claim.State.CAPTURED : Claim.State.AUTHORISED, payable());
        }
        Optional<LocalDate> expires = replaced.flatMap(old -> old.payment().expires())
                .or(() -> Optional.of(visit.today().plusDays(visit.policy().pendDays())))
                .filter(day -> pends.stream().anyMatch(Edit::expires));
        return new Claim.Payment(
                Claim.State.PENDED, payable(), pends.stream().map(Edit::id).toList(), expires);
    }

    private Claim claim(String dvsNumber, Claim.Payment payment, Claim.Units units, Decided answer) {
        Fill kept = fill.as(fill.kind(), dvsNumber, DrugUseReview.classOf(visit.office(), fill.product()));
        return new Claim(recipient.cin(), visit.sender().partner(), kept, payment, units, answer.toFields());
    }

    /** A rebill keeps its original's units, and an item under dispensing validation takes none (section 2.9). */
    private ServiceUnits units(Optional<Claim> replaced) {
        if (replaced.isPresent()) {
            Claim.Units kept = replaced.get().units();
            return new ServiceUnits(ServiceUnits.NOT_INVOKED.code(), kept.benefitYear(), kept.orderedBy());
        }
        boolean item = visit.product().text("approval").equals("dvs") && !DrugUseReview.isDrug(fill);
        return item || !request.isBilling() ? ServiceUnits.NOT_INVOKED : ServiceUnits.check(visit, recipient, file);
    }

    private boolean chartCaptures() {
        boolean onFile = recipient.hasDrugInsurance();
        OtherCoverage.Outcome outcome = visit.policy().otherCoverage().of(onFile, request);
        outcome.rejection()
                .ifPresent(edit -> visit.report(
                        edit,
                        "308-C8 is " + request.money().otherCoverage() + " and 431-DV is "
                                + request.money()
                                        .otherPaid()
                                        .map(BigDecimal::toPlainString)
                                        .orElse("not sent")
                                + ", for a recipient " + (onFile ? "with" : "without")
                                + " other drug insurance on file."));
        return outcome.captures();
    }

    /** The lesser of the charge and the price, less what others and the recipient pay. */
    private BigDecimal payable() {
        Request.Money money = request.money();
        Fields product = visit.product();
        BigDecimal allowed = product.text("unit_price").isEmpty()
                ? money.charge()
                : money.charge().min(product.amount("unit_price").multiply(fill.quantity()));
        return allowed.subtract(money.otherPaid().orElse(BigDecimal.ZERO))
                .subtract(money.patientPaid()
                        .filter(paid -> request.overrides().eligibility())
                        .orElse(BigDecimal.ZERO))
                .subtract(copay())
                .max(BigDecimal.ZERO)
                .setScale(2, RoundingMode.HALF_UP);
    }

    private BigDecimal copay() {
        boolean due = recipient.copayCode(request.overrides().copay()).isEmpty();
        return (due ? visit.product().amount("copay") : BigDecimal.ZERO).setScale(2, RoundingMode.HALF_UP);
    }

    /** Of this prescription's claims, that of the same day, or else of the same fill. */
    private Optional<Claim> original() {
        return file.claims(fill).stream()
                .filter(claim -> claim.fill().kind() == fill.kind()
                        && (claim.fill().date().equals(fill.date())
                                || claim.fill().number() == fill.number()))
                .max(Comparator.comparing((Claim claim) -> claim.fill().date().equals(fill.date()))
                        .thenComparing(claim -> claim.fill().product().equals(fill.product())));
    }

    private void checkRebill(Optional<Claim> original) {
        String named = "prescription " + fill.prescription();
        if (original.isEmpty()) {
            visit.report(
                    Edit.REBILL_UNMATCHED,
                    "Neither fill " + fill.number() + " of " + named + " nor one of " + fill.date() + " is on file.");
        } else if (!original.get().fill().dvsNumber().isEmpty()) {
            visit.report(Edit.REBILL_OF_DVS, "The claim for " + named + " was given a DVS number.");
        } else if (original.get().isPaid() && !request.control().isSent()) {
            visit.report(Edit.CONTROL_NUMBER_NEEDED, "The claim for " + named + " is paid, and 104-A4 is blank.");
        }
    }

    private int daysOfHistory() {
        Policy policy = visit.policy();
        return Math.max(ProductEdits.periodDays(visit.product()), Math.max(policy.graceDays(), policy.diseaseDays()));
    }

    private List<Fill> history(Optional<Claim> replaced) {
        if (recent.size() == MemberFile.MOST_FILLS) {
            visit.notRun(
                    Set.of(Edit.DUR_CONFLICT), "A recipient has more than " + MemberFile.MOST_FILLS + " recent fills.");
        }
        return without(replaced, recent.stream()).toList();
    }

    private static Stream<Fill> without(Optional<Claim> replaced, Stream<Fill> fills) {
        return replaced.map(claim -> claim.fill().identity())
                .map(own -> fills.filter(other -> !other.identity().equals(own)))
                .orElse(fills);
    }

    private void noteIfReported() {
        visit.reportIf(
                fill.kind() == Fill.Kind.REPORTED,
                Edit.REPORTED_ONLY,
                () -> "The fill is in the recipient's drug history, and no claim is captured.");
    }

    private List<Fields> shown(List<Alert> alerts) {
        return alerts.stream().map(alert -> alert.toFields(fill)).toList();
    }
}
