package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.Bill;
import org.claimgate.packs.payrun.ClaimState;
import org.claimgate.packs.payrun.PayBook;
import org.claimgate.packs.payrun.PayPeriod;
import org.claimgate.packs.payrun.PayRun;

/** Decides one file's encounter transactions, and enters them in the pay run. */
final class Adjudicator {
    private final PayBook book;
    private final Register register;
    private final Replies replies;
    private final Recipients recipients;
    private final Optional<LocalDate> paymentDate;
    private final String partner;
    private final LocalDate today;

    Adjudicator(PayRun run, Office office, Replies replies, Recipients recipients, String partner) {
        book = run.open(office);
        register = office.register();
        this.replies = replies;
        this.recipients = recipients;
        this.partner = partner;
        paymentDate = run.currentPeriod(office).map(PayPeriod::paymentDate);
        today = LocalDate.ofInstant(office.now(), NovaScotia.ZONE);
    }

    void prefetch(List<String> encounters) {
        book.prefetch(encounters);
        register.prefetch(encounters.stream().map(Adjudicator::refusedKey).toList());
    }

    /** Gives the transaction's response records. */
    String decide(Review review, Fields header) {
        String id = review.text("id");
        String action = review.text("action");
        // What another submitter's number stands for is neither shown nor changed.
        boolean isOwn = Boolean.parseBoolean(review.text("numbered"))
                && review.text("submitter").equals(header.text("submitter"));
        Optional<ClaimState> known = isOwn ? book.find(id).filter(this::isOurs) : Optional.empty();
        List<Assessment> entered =
                !isOwn ? List.of() : action.equals("A") ? add(review, header) : change(review, known);
        if (entered.isEmpty()) {
            Fields shown = action.equals("A")
                    ? review.fields
                    : known.map(state -> state.latest().bill().details()).orElse(review.fields);
            return replies.refusal(shown, action, known.isPresent() ? book.nextTag(id) : 1, review.findings(), today);
        }
        SupportingText.keep(
                register, review.fields, entered.get(entered.size() - 1).tag(), today);
        return replies.assessments(entered, paymentDate);
    }

    private List<Assessment> add(Review review, Fields header) {
        String id = review.text("id");
        if (book.find(id).isPresent() || register.get(refusedKey(id)).isPresent()) {
            review.report(
                    Edit.ENCOUNTER_DUPLICATE,
                    "sequence",
                    "The service encounter number " + id + " has been used before.");
            return List.of();
        }
        List<Assessment> entered = review.accepted() ? assess(review, header) : List.of();
        if (entered.isEmpty()) {
            register.put(refusedKey(id), Fields.NONE.plus("day", today.toString()));
        }
        return entered;
    }

    private List<Assessment> assess(Review review, Fields header) {
        String target = review.text("textOf");
        if (!target.isEmpty()
                && !(book.find(target)
                                .filter(this::isOurs)
                                .filter(ClaimState::isLive)
                                .isPresent()
                        && SupportingText.exists(register, target))) {
            review.report(Edit.TEXT_NOT_FOUND, "", "You have no approved or held encounter " + target + " with text.");
        }
        List<String> variables = header.text("version").equals("02")
                ? List.of()
                : review.fields.texts("variables").stream()
                        .filter(code -> !code.isEmpty() && !code.equals("00"))
                        .distinct()
                        .toList();
        Fields arrangement = new ReferenceEdits(review).checkEncounter(recipients);
        Pricing.Priced priced = new Pricing(review)
                .price(recipients, Boolean.parseBoolean(arrangement.text("shadow")), variables)
                .orElse(null);
        if (priced == null || !review.accepted()) {
            return List.of();
        }
        Map<String, Object> details = new LinkedHashMap<>();
        Replies.ECHOED.forEach(name -> details.put(name, review.text(name)));
        details.put("action", "A");
        details.put("responsibility", review.text("responsibility").isEmpty() ? "MSI" : review.text("responsibility"));
        details.put("modifiersUsed", priced.modifiers());
        details.put("variables", variables);
        Bill bill = new Bill(
                review.text("id"),
                partner,
                review.text("arrangement"),
                review.text("providerType") + review.text("providerNumber"),
                review.text("serviceDate"),
                review.fields.amount("claimedAmount"),
                Fields.of(details));
        return priced.isHeld()
                ? List.of(book.hold(bill, priced.price(), priced.explanations()))
                : book.approve(bill, priced.price(), priced.explanations());
    }

    /** A re-adjudication asks for its text to be considered, which takes an analyst. */
    private List<Assessment> change(Review review, Optional<ClaimState> known) {
        if (!review.accepted()) {
            return List.of();
        } else if (known.filter(ClaimState::isLive).isEmpty()) {
            review.report(
                    Edit.ORIGINAL_NOT_ACCEPTED,
                    "sequence",
                    "The service encounter " + review.text("id")
                            + known.map(state -> " has been "
                                            + state.latest().result().label() + ".")
                                    .orElse(" has not been accepted."));
            return List.of();
        }
        Assessment current = known.get().approval().orElse(known.get().latest());
        Bill bill = current.bill().with(current.bill().details().plus("action", review.text("action")));
        return List.of(
                review.text("action").equals("D")
                        ? book.reverse(bill, List.of())
                        : book.hold(bill, current.price(), List.of(Pricing.HELD)));
    }

    private boolean isOurs(ClaimState claim) {
        return claim.latest().bill().partner().equals(partner);
    }

    private static Key refusedKey(String encounter) {
        return Key.of("refused-encounter", encounter);
    }
}
