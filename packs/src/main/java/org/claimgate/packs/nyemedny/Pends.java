package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The operations on claims that are held: to see them, to resolve one, and to review them all each night. */
final class Pends {
    private static final int PAGE = 100;
    private static final int MAX_ID = 200;
    private static final String RESOLVE = "resolve-pend";
    private static final String LIST = "list-pends";
    private static final Shape REVIEWED = Shape.of("released", "denied");

    private final Policy policy;

    Pends(Policy policy) {
        this.policy = policy;
    }

    List<Operation> operations() {
        return List.of(
                Operation.named(LIST, "List the pended claims", "By recipient. A pharmacy sees those that it sent.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .takes(Page.CURSOR)
                        .reads(this::list),
                Operation.named(
                                RESOLVE,
                                "Resolve a pended claim",
                                "A denied claim gives its units back, and its drug stays in the history.")
                        .by(Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .takes(
                                Parameter.text("pend", "Pend, from the list", MAX_ID)
                                        .required(),
                                Parameter.choice(
                                                "decision",
                                                "Decision",
                                                "release",
                                                "Release it for payment",
                                                "deny",
                                                "Deny it")
                                        .required(),
                                Parameter.of("amount", "Amount to pay, if it is priced by hand", Parameter.Type.AMOUNT))
                        .changes(Pends::resolve),
                Operation.named(
                                "review-pends",
                                "Review the pended claims",
                                "Releases those whose recipient has been updated, and denies those that have waited too long.")
                        .by(Role.ANALYST, Role.ADMIN, Role.SERVICE)
                        .dailyAt(LocalTime.of(1, 0))
                        .changes(this::review));
    }

    private Outcome list(Operation.Call call) {
        Stream<Register.Item> seen = call.register()
                .under(MemberFile.PENDS, Page.start(call))
                .filter(item -> call.operator().sees(item.fields().text("partner")));
        Page<Register.Item> page = Page.of(seen, PAGE, Register.Item::key);
        List<Fields> rows = page.items().stream().map(this::row).toList();
        List<String> columns = Stream.concat(
                        Stream.of("codes", "expires"), Stream.concat(ClaimRow.COLUMNS.stream(), Stream.of("pend")))
                .toList();
        Outcome shown = Outcome.of(rows.isEmpty() ? "No claim is pended." : "These claims are pended.")
                .with(Outcome.Table.of("pends", "Pended claims", columns, rows).opening(RESOLVE));
        return page.leadOn(shown, LIST, call);
    }

    private Fields row(Register.Item item) {
        Claim claim = Claim.of(item.fields());
        String codes = claim.payment().pends().stream()
                .map(id -> policy.edits().mevs(Edit.of(id)))
                .collect(Collectors.joining(" "));
        return ClaimRow.of(claim)
                .plus("codes", codes)
                .plus(
                        "expires",
                        claim.payment().expires().map(LocalDate::toString).orElse(""))
                .plus("pend", item.key().part(1));
    }

    private static Outcome resolve(Operation.Call call) {
        Key key = MemberFile.PENDS.plus(call.input().text("pend"));
        String member = call.register()
                .get(key)
                .orElseThrow(() -> Refusal.notFound("pend"))
                .text("member");
        MemberFile file = MemberFile.lock(call.office(), member);
        Claim claim = call.register().get(key).map(Claim::of).orElseThrow(() -> Refusal.notFound("pend"));
        if (call.input().text("decision").equals("deny")) {
            deny(file, claim);
            return Outcome.of("The claim is denied.");
        }
        BigDecimal amount = call.input().text("amount").isEmpty()
                ? claim.payment().payable()
                : call.input().amount("amount");
        if (amount.signum() < 0 || amount.stripTrailingZeros().scale() > 2) {
            throw Refusal.badField("amount", "The amount must be whole cents, and not negative.");
        }
        release(file, claim, amount.setScale(2, RoundingMode.UNNECESSARY));
        return Outcome.of("The claim is released for payment.");
    }

    /** Members are locked in the order of their ids, which is that of the keys. */
    private Outcome review(Operation.Call call) {
        Map<Boolean, Long> outcomes = new HashMap<>();
        call.register().under(MemberFile.PENDS).forEach(item -> {
            Claim seen = Claim.of(item.fields());
            boolean updated =
                    seen.payment().pends().stream().allMatch(id -> isLifted(Edit.of(id), seen, call.office()));
            if (updated
                    || seen.payment()
                            .expires()
                            .filter(last -> last.isBefore(call.today()))
                            .isPresent()) {
                MemberFile file = MemberFile.lock(call.office(), seen.member());
                if (call.register()
                        .get(item.key())
                        .filter(item.fields()::equals)
                        .isPresent()) {
                    if (updated) {
                        release(file, seen, seen.payment().payable());
                    } else {
                        deny(file, seen);
                    }
                    outcomes.merge(updated, 1L, Long::sum);
                }
            }
        });
        String released = outcomes.getOrDefault(true, 0L).toString();
        String denied = outcomes.getOrDefault(false, 0L).toString();
        return Outcome.of("Claims released: " + released + ". Claims denied: " + denied + ".")
                .with(REVIEWED.with(released, denied));
    }

    /** Whether the recipient's record, for the date of service, no longer gives the reason. No directory is at hand here. */
    private static boolean isLifted(Edit pend, Claim claim, Office office) {
        LocalDate day = claim.fill().date();
        Fields facts = Recipient.facts(office, claim.member(), day);
        return switch (pend) {
            case PEND_FACILITY -> facts.text("facility").isEmpty();
            case PEND_PLAN_UNLISTED -> !Tables.flag(facts, "plan_unlisted");
            case PEND_SPEND_DOWN -> !List.of("103", Recipient.EXCESS_INCOME).contains(facts.text("eligibility_code"));
            default -> false;
        };
    }

    private static void release(MemberFile file, Claim claim, BigDecimal amount) {
        Claim released = claim.with(Claim.Payment.of(Claim.State.CAPTURED, amount));
        file.replace(claim, released);
        file.announce("released", released);
    }

    /** The drug was handed over all the same, so later reviews must know of it. */
    private static void deny(MemberFile file, Claim claim) {
        Fill taken = claim.fill().as(Fill.Kind.REPORTED, "", claim.fill().drugClass());
        file.remove(claim);
        if (file.identical(taken).isEmpty()) {
            Claim.Payment none = Claim.Payment.of(Claim.State.AUTHORISED, BigDecimal.ZERO);
            file.add(new Claim(claim.member(), claim.partner(), taken, none, Claim.Units.NONE, Fields.NONE));
        }
        file.announce("denied", claim);
    }
}
