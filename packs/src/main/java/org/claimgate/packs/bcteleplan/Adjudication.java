package org.claimgate.packs.bcteleplan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.Bill;
import org.claimgate.packs.payrun.ClaimState;
import org.claimgate.packs.payrun.FeeSchedule;
import org.claimgate.packs.payrun.PayBook;
import org.claimgate.packs.payrun.Price;

/** Enters a claim that has passed its edits in the pay run: approved, held, refused as a duplicate, or as a debit. */
final class Adjudication {
    /** The field, of a record and of its details, that names the claim which a duplicate repeats. */
    static final String REPEATS = "repeats";

    private static final String HELD = "BH";
    private static final String OTHER_INSURER = "FX";
    private static final int MAX_PREMIUMS = 7;
    private static final int RATE_SCALE = 8;
    private static final Shape DETAILS = Shape.of(
            "dataCentre",
            "sequence",
            "folio",
            "received",
            "serviceDate",
            "toDay",
            "units",
            "feeItem",
            "clarificationCode",
            "registration",
            "dependant",
            "firstName",
            "secondName",
            "surname",
            "birthDate",
            "insurer",
            "insurerClaim");

    private final Office office;
    private final PayBook book;
    private final Submission submission;
    private final LocalDate today;

    Adjudication(Office office, PayBook book, Submission submission, LocalDate today) {
        this.office = office;
        this.book = book;
        this.submission = submission;
        this.today = today;
    }

    static boolean isDebit(Fields claim) {
        return claim.text("submissionCode").equals("E");
    }

    void prepare(List<JudgedRecord> claims) {
        if (claims.isEmpty()) {
            return;
        }
        Services.lock(office.register());
        List<Key> keys = claims.stream()
                .map(JudgedRecord::fields)
                .map(claim -> isDebit(claim) ? Services.original(claim) : Services.of(claim))
                .toList();
        office.register().prefetch(keys);
        book.prefetch(Stream.concat(
                        claims.stream().map(claim -> submission.recordId(claim.number())),
                        keys.stream().flatMap(key -> Services.claimsAt(office.register(), key).stream()))
                .toList());
    }

    void debit(Reviewed request, ReferenceEdits edits) {
        Fields fields = request.fields();
        Optional<Bill> target = live(Services.original(fields)).stream()
                .filter(bill -> mayDebit(fields, bill))
                .findFirst();
        if (target.isEmpty()) {
            edits.report(
                    Edit.DEBIT_TARGET,
                    "originalCentre",
                    "The payee has no approved or held claim " + fields.text("originalCentre") + "/"
                            + fields.text("originalSequence") + " to debit.");
        } else if (request.accepted()) {
            book.reverse(target.get(), List.of());
            request.addField("debits", target.get().id());
        }
    }

    void enter(Reviewed record, ReferenceEdits edits, Optional<FeeSchedule.Fee> fee, Optional<Member> patient) {
        Fields claim = record.fields();
        List<Bill> ofService = live(Services.of(claim));
        Optional<Bill> earlier = ofService.stream().findFirst();
        boolean isRepeat = earlier.isPresent() && claim.text("note").isEmpty();
        if (isRepeat) {
            edits.report(
                    Edit.DUPLICATE_SERVICE, "feeItem", "Claim " + earlier.get().id() + " bills the same service.");
        }
        if (!record.accepted()) {
            return;
        }
        Fields details = details(claim, patient);
        Bill bill = new Bill(
                submission.recordId(record.number()),
                partner(),
                claim.text("payee"),
                claim.text("practitioner"),
                "",
                claim.amount("billed"),
                details);
        Price price = price(claim, fee);
        List<String> codes = new ArrayList<>(edits.tolerated());
        if (isRepeat) {
            record.addField(REPEATS, earlier.get().id());
            book.refuse(bill.with(details.plus(REPEATS, earlier.get().id())), price, codes);
        } else if (!Remittance.fits(price)) {
            book.refuse(bill, price, List.of(Edit.FEE_AMOUNT.code()));
        } else if (fee.isEmpty()
                || fee.get().isHeld()
                || !claim.text("correspondence").isEmpty()) {
            codes.add(0, HELD);
            book.hold(bill, price, codes);
        } else {
            book.approve(bill, price, codes);
        }
        Services.indexByNumber(office.register(), bill.id(), claim);
        if (!isRepeat) {
            Services.indexByService(office.register(), bill.id(), claim, ofService);
        }
    }

    /** The codes that a line shows. */
    static List<String> codes(Assessment line) {
        boolean isOther = !line.bill().details().text("insurer").isEmpty();
        return Stream.concat(isOther ? Stream.of(OTHER_INSURER) : Stream.of(), line.explanations().stream())
                .distinct()
                .limit(Replies.CODE_SLOTS)
                .toList();
    }

    private List<Bill> live(Key key) {
        return Services.claimsAt(office.register(), key).stream()
                .flatMap(id -> book.find(id).stream())
                .filter(ClaimState::isLive)
                .map(state -> state.latest().bill())
                .toList();
    }

    /** Only the payee's present centre reaches another partner's claim, even where the edits of the payee did not run. */
    private boolean mayDebit(Fields request, Bill bill) {
        return bill.payee().equals(request.text("payee"))
                && (bill.partner().equals(partner())
                        || Registries.PAYEES
                                .row(office, today, bill.payee())
                                .filter(payee -> payee.text("data_centre").equals(request.text("dataCentre")))
                                .isPresent());
    }

    private String partner() {
        return Objects.requireNonNull(submission.sender()).partner();
    }

    /** An encounter has the item's rate and no units, so that an analyst can turn it into a fee for service. */
    private Price price(Fields claim, Optional<FeeSchedule.Fee> fee) {
        BigDecimal units = claim.amount("units");
        BigDecimal rate = fee.map(FeeSchedule.Fee::rate)
                .orElseGet(() ->
                        claim.amount("billed").divide(units.max(BigDecimal.ONE), RATE_SCALE, RoundingMode.HALF_UP));
        Price price = Price.of(claim.text("paymentMode").equals("E") ? BigDecimal.ZERO : units, rate);
        LocalDate day = claim.date("serviceDate").orElseThrow();
        for (Fields premium : Registries.PREMIUMS.rows(office, day, claim.text("clarificationCode"))) {
            if (price.percents().size() < MAX_PREMIUMS) {
                price = price.withPremium(Delivery.cut(premium.text("adjustment_code"), 2), premium.amount("percent"));
            }
        }
        return price;
    }

    private Fields details(Fields claim, Optional<Member> patient) {
        boolean isOther = !claim.text("insurer").isEmpty();
        Optional<Member> own =
                patient.filter(member -> !isOther && !claim.text("dependant").equals("66"));
        String number = isOther ? claim.text("insuredNumber") : claim.text("registration") + claim.text("dependant");
        String name = (claim.text("nameVerify") + "    ").substring(0, 4);
        return DETAILS.with(
                claim.text("dataCentre"),
                claim.text("sequence"),
                Replies.folio(claim),
                today.toString(),
                claim.text("serviceDate"),
                claim.text("toDay"),
                claim.text("units"),
                claim.text("feeItem"),
                claim.text("clarificationCode"),
                Delivery.cut(number, 10),
                number.substring(Math.min(10, number.length())),
                own.map(Member::firstName).orElse(isOther ? claim.text("firstName") : name.substring(0, 1)),
                own.map(Member::middleName).orElse(isOther ? claim.text("secondInitial") : name.substring(1, 2)),
                own.map(Member::lastName).orElse(isOther ? claim.text("surname") : name.substring(2)),
                own.map(Member::birthDate).map(LocalDate::toString).orElse(claim.text("birthDate")),
                claim.text("insurer"),
                claim.text(claim.text("insurer").equals("WC") ? "address4" : "icbcNumber"));
    }
}
