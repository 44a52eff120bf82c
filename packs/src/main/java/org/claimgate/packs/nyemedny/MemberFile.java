package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * All that the register keeps of one member, under the member's lock.
 *
 * <pre>
 * prescription / pharmacy / number / member    its claims, and its last denial by the review
 * history / member / last day of supply / ...  a fill; so a scan from a day finds what was still taken then
 * units / member / benefit year                service units used
 * order / member / prescriber                  units posted and not yet cleared
 * swipe / member / pharmacy / day
 * dvs / number, drawn / number                 an approval that was given here, and what is used of any approval
 * pend / id                                    a claim that is held
 * cycle / day / member / n                     what the fiscal agent is told
 * </pre>
 */
final class MemberFile {
    static final Key PENDS = Key.of("pend");
    static final Key CYCLES = Key.of("cycle");

    /** The most fills that one review looks at. */
    static final int MOST_FILLS = 2000;

    private static final Shape PRESCRIPTION = Shape.of("claims", "denials");
    private static final Shape DENIAL = Shape.of("fill", "product", "reasons", "overridden");
    private static final Shape COUNT = Shape.of("units");
    private static final Shape DRAWN = Shape.of("quantity", "amount");
    private static final Shape EVENT = Shape.of("event", "at", "claim");
    private static final Shape APPROVAL = Shape.of("cin", "product", "quantity", "effective_from", "effective_to");
    private static final Key DVS_COUNTER = Key.of("dvs-counter");
    private static final long FIRST_DVS_NUMBER = 90_000_000_000L;

    /** The reasons for which the review denied a fill, and those of them that the pharmacist has overridden. */
    record Denial(List<String> reasons, List<String> overridden) {}

    private final Office office;
    private final Register register;
    private final String cin;

    private MemberFile(Office office, String cin) {
        this.office = office;
        this.register = office.register();
        this.cin = cin;
    }

    /** Waits until no other work has the member. */
    static MemberFile lock(Office office, String cin) {
        office.register().lock("member " + cin);
        return new MemberFile(office, cin);
    }

    /** For work that changes nothing. */
    static MemberFile read(Office office, String cin) {
        return new MemberFile(office, cin);
    }

    /** The claims under a pharmacy's prescription number, since a reversal need not name its member. */
    static Stream<Claim> claimsOfAnyone(Office office, Fill fill) {
        return office.register()
                .under(Key.of("prescription", fill.pharmacy(), fill.prescription()))
                .flatMap(item -> item.fields().groups("claims").stream())
                .map(Claim::of);
    }

    String cin() {
        return cin;
    }

    /** Fetches in one call all that a claim reads or changes, but for the history. */
    void prefetch(Fill fill, LocalDate benefitYear) {
        register.prefetch(List.of(
                prescription(fill),
                units(benefitYear.toString()),
                order(fill.prescriber()),
                swipe(fill.pharmacy(), fill.date()),
                Key.of("dvs", fill.approval()),
                Key.of("drawn", fill.approval()),
                events()));
    }

    /** The fills whose supply lasted to a day or beyond. */
    List<Fill> history(LocalDate from) {
        Key all = Key.of("history", cin);
        return register.under(all, all.plus(from))
                .limit(MOST_FILLS)
                .map(item -> Fill.of(item.fields()))
                .toList();
    }

    /** All under this pharmacy's prescription number. */
    List<Claim> claims(Fill fill) {
        return stored(prescription(fill)).groups("claims").stream()
                .map(Claim::of)
                .toList();
    }

    Optional<Claim> identical(Fill fill) {
        return claims(fill).stream()
                .filter(claim -> claim.fill().identity().equals(fill.identity()))
                .findFirst();
    }

    /** Puts a claim on file, with all that it uses. */
    void add(Claim claim) {
        Fill fill = claim.fill();
        setClaims(fill, Stream.concat(claims(fill).stream(), Stream.of(claim)));
        register.put(inHistory(fill), fill.toFields());
        if (claim.payment().state() == Claim.State.PENDED) {
            register.put(pend(fill), claim.toFields());
        }
        if (!fill.dvsNumber().isEmpty()) {
            LocalDate last = fill.date().plusDays(Policy.CURRENT_DAYS);
            register.put(
                    Key.of("dvs", fill.dvsNumber()),
                    APPROVAL.with(
                            cin,
                            fill.product(),
                            fill.quantity().toPlainString(),
                            fill.date().toString(),
                            last.toString()));
        }
        use(claim, 1);
    }

    /** Takes a claim off the file, gives back all that it used, and cancels its DVS number. */
    void remove(Claim claim) {
        Fill fill = claim.fill();
        setClaims(
                fill,
                claims(fill).stream().filter(other -> !other.fill().identity().equals(fill.identity())));
        register.remove(inHistory(fill));
        if (claim.payment().state() == Claim.State.PENDED) {
            register.remove(pend(fill));
        }
        if (!fill.dvsNumber().isEmpty()) {
            register.remove(Key.of("dvs", fill.dvsNumber()));
        }
        use(claim, -1);
    }

    void replace(Claim old, Claim changed) {
        remove(old);
        add(changed);
    }

    /** Notes an event for the fiscal agent, in the present daily cycle. */
    void announce(String event, Claim claim) {
        register.put(
                CYCLES.plus(Policy.cycle(office.now()), cin, register.next(events())),
                EVENT.with(event, office.now().toString(), claim.toFields().plus("answer", Fields.NONE)));
    }

    Denial denial(Fill fill) {
        return denials(fill)
                .filter(denial -> isOf(denial, fill))
                .map(denial -> new Denial(denial.texts("reasons"), denial.texts("overridden")))
                .findFirst()
                .orElse(new Denial(List.of(), List.of()));
    }

    void remember(Fill fill, Denial denial) {
        Fields latest =
                DENIAL.with(Integer.toString(fill.number()), fill.product(), denial.reasons(), denial.overridden());
        register.put(
                prescription(fill),
                PRESCRIPTION.with(
                        stored(prescription(fill)).groups("claims"),
                        Stream.concat(denials(fill).filter(other -> !isOf(other, fill)), Stream.of(latest))
                                .toList()));
    }

    long unitsUsed(LocalDate benefitYear) {
        return count(units(benefitYear.toString()));
    }

    long unitsOrdered(String prescriber) {
        return count(order(prescriber));
    }

    void post(String prescriber, long units) {
        change(order(prescriber), units);
    }

    boolean isSwiped(Fill fill) {
        return count(swipe(fill.pharmacy(), fill.date())) > 0;
    }

    void swiped(String pharmacy, LocalDate day) {
        change(swipe(pharmacy, day), 1);
    }

    /** Its fields are named as a loaded approval's are. */
    Optional<Fields> dvsApproval(String number) {
        return register.get(Key.of("dvs", number));
    }

    Fields drawnOn(String approval) {
        return stored(Key.of("drawn", approval));
    }

    /** The counter's lock is taken after the member's, and last. */
    String newDvsNumber() {
        register.lock("dvs numbers");
        return Long.toString(FIRST_DVS_NUMBER + register.next(DVS_COUNTER));
    }

    private void use(Claim claim, int sign) {
        Claim.Units units = claim.units();
        if (!units.benefitYear().isEmpty()) {
            change(units(units.benefitYear()), sign);
        }
        if (!units.orderedBy().isEmpty()) {
            change(order(units.orderedBy()), -sign);
        }
        if (!units.approval().isEmpty()) {
            Fields drawn = drawnOn(units.approval());
            BigDecimal times = BigDecimal.valueOf(sign);
            register.put(
                    Key.of("drawn", units.approval()),
                    DRAWN.with(
                            drawn.amount("quantity")
                                    .add(claim.fill().quantity().multiply(times))
                                    .toPlainString(),
                            drawn.amount("amount")
                                    .add(claim.payment().payable().multiply(times))
                                    .toPlainString()));
        }
    }

    private void setClaims(Fill fill, Stream<Claim> claims) {
        List<Fields> kept = claims.map(Claim::toFields).toList();
        List<Fields> denials = denials(fill).toList();
        if (kept.isEmpty() && denials.isEmpty()) {
            register.remove(prescription(fill));
        } else {
            register.put(prescription(fill), PRESCRIPTION.with(kept, denials));
        }
    }

    private Stream<Fields> denials(Fill fill) {
        return stored(prescription(fill)).groups("denials").stream();
    }

    private static boolean isOf(Fields denial, Fill fill) {
        return denial.amount("fill").intValue() == fill.number()
                && denial.text("product").equals(fill.product());
    }

    private long count(Key key) {
        return stored(key).amount("units").longValue();
    }

    private void change(Key key, long by) {
        register.put(key, COUNT.with(Long.toString(count(key) + by)));
    }

    private Fields stored(Key key) {
        return register.get(key).orElse(Fields.NONE);
    }

    private Key prescription(Fill fill) {
        return Key.of("prescription", fill.pharmacy(), fill.prescription(), cin);
    }

    private Key inHistory(Fill fill) {
        return Key.of("history", cin, fill.lastDay())
                .plus(fill.identity().parts().toArray());
    }

    /** One part, which serves as the pend's id. */
    private Key pend(Fill fill) {
        return PENDS.plus(cin + "-" + String.join("-", fill.identity().parts()));
    }

    private Key units(String benefitYear) {
        return Key.of("units", cin, benefitYear);
    }

    private Key order(String prescriber) {
        return Key.of("order", cin, prescriber);
    }

    private Key swipe(String pharmacy, LocalDate day) {
        return Key.of("swipe", cin, pharmacy, day);
    }

    private Key events() {
        return Key.of("events", cin);
    }
}
