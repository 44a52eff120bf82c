package org.claimgate.packs.nyemedny;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The operations by which card terminals, prescribers and the fiscal agent reach what the teller keeps. */
final class BackOffice {
    private static final Parameter MEMBER =
            Parameter.text("member", "Recipient's CIN", 8).required();
    private static final Parameter PHARMACY =
            Parameter.text("pharmacy", "Pharmacy's provider id", 8).required();
    private static final Parameter DAY = Parameter.of("serviceDate", "Date of service", Parameter.Type.DATE);
    private static final Shape USE = Shape.of("benefitYear", "unitsUsed", "unitLimit");
    private static final int MOST_UNITS = 99;

    private BackOffice() {}

    static List<Operation> operations() {
        return List.of(
                Operation.named(
                                "record-swipe",
                                "Record a card swipe",
                                "One swipe serves all of a recipient's claims at a pharmacy for a day.")
                        .by(Role.SUBMITTER, Role.SERVICE, Role.ADMIN)
                        .takes(PHARMACY, MEMBER, DAY)
                        .changes(BackOffice::swipe),
                Operation.named(
                                "post-order",
                                "Post an order",
                                "Each claim for this recipient and prescriber clears one unit.")
                        .by(Role.ANALYST, Role.SERVICE, Role.ADMIN)
                        .takes(
                                Parameter.text("prescriber", "Prescriber's id", 11)
                                        .required(),
                                MEMBER,
                                Parameter.of("units", "Prescriptions and refills", Parameter.Type.NUMBER)
                                        .required())
                        .changes(BackOffice::post),
                Operation.named(
                                "record-paper-claim",
                                "Record a claim that was paid on paper",
                                "It joins the drug history, and can be reversed or rebilled online.")
                        .by(Role.ANALYST, Role.SERVICE, Role.ADMIN)
                        .takes(
                                PHARMACY,
                                MEMBER,
                                DAY.required(),
                                Parameter.text("prescription", "Prescription number", 7)
                                        .required(),
                                Parameter.of("fill", "Fill number", Parameter.Type.NUMBER, 1),
                                Parameter.text("product", "NDC or HCPCS code", 11)
                                        .required(),
                                Parameter.of("quantity", "Quantity", Parameter.Type.AMOUNT)
                                        .required(),
                                Parameter.of("daysSupply", "Days' supply", Parameter.Type.NUMBER, 3)
                                        .required())
                        .changes(BackOffice::paper),
                Operation.named(
                                "show-drug-history",
                                "Show a recipient's drug history",
                                "The fills of the last year, and the service units used.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(MEMBER)
                        .reads(BackOffice::history),
                Operation.named(
                                "export-cycle",
                                "Export a daily cycle",
                                "Every claim that was captured, pended, released, denied, replaced or reversed in it, as CSV. A pharmacy gets those that it sent.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.SERVICE, Role.ADMIN)
                        .takes(Parameter.of(
                                "day",
                                "The day on which it ends, at 5 PM; the open one if left out",
                                Parameter.Type.DATE))
                        .reads(BackOffice::export));
    }

    private static Outcome swipe(Operation.Call call) {
        String pharmacy = id(call, "pharmacy", "\\d{8}", "eight digits");
        if (!call.operator().isStaff() && !PharmacyEdits.actsFor(call.operator().enrolled(), pharmacy, call.office())) {
            throw Refusal.notFound("pharmacy");
        }
        LocalDate day = call.input().date("serviceDate").orElse(call.today());
        MemberFile.lock(call.office(), member(call)).swiped(pharmacy, day);
        return Outcome.of("The swipe is recorded for " + day + ".");
    }

    private static Outcome post(Operation.Call call) {
        String prescriber =
                id(call, "prescriber", "\\d{8}|[0-9A-Z]{11}", "a provider id or a licence, as 411-DB has it");
        long units = call.input().amount("units").longValue();
        if (units < 1 || units > MOST_UNITS) {
            throw Refusal.badField("units", "An order is for 1 to " + MOST_UNITS + " units.");
        }
        MemberFile file = MemberFile.lock(call.office(), member(call));
        file.post(prescriber, units);
        return Outcome.of("Units posted and not yet cleared: " + file.unitsOrdered(prescriber) + ".");
    }

    private static Outcome paper(Operation.Call call) {
        Fields input = call.input();
        String product =
                id(call, "product", "\\d{11}|[A-Z]\\d{4}([0-9A-Z]{2})?", "an NDC of eleven digits, or a HCPCS code");
        if (input.amount("quantity").signum() <= 0 || input.amount("quantity").precision() > 9) {
            throw Refusal.badField("quantity", "The quantity must be above zero, and have at most nine digits.");
        }
        Fill fill = new Fill(
                Fill.Kind.BILLED,
                id(call, "pharmacy", "\\d{8}", "eight digits"),
                Digits.padded(id(call, "prescription", "\\d+", "digits"), 7),
                input.amount("fill").intValue(),
                input.date("serviceDate").orElseThrow(),
                product,
                input.amount("quantity"),
                input.amount("daysSupply").intValue(),
                "",
                false,
                "",
                "",
                DrugUseReview.classOf(call.office(), product));
        MemberFile file = MemberFile.lock(call.office(), member(call));
        Optional<Claim> known = file.claims(fill).stream()
                .filter(claim -> claim.fill().kind() == Fill.Kind.BILLED
                        && claim.fill().date().equals(fill.date())
                        && claim.fill().product().equals(product))
                .findFirst();
        if (known.filter(Claim::isPaid).isPresent()) {
            throw Refusal.conflict("already-paid", "This claim has been captured or recorded before.");
        }
        if (known.isPresent()) {
            file.replace(known.get(), known.get().in(Claim.State.BILLED_LATER));
            return Outcome.of("The claim is recorded against its service authorisation.");
        }
        LocalDate year = Recipient.benefitYear(Recipient.facts(call.office(), file.cin(), fill.date()), fill.date());
        Claim.Payment paid = Claim.Payment.of(Claim.State.CAPTURED, BigDecimal.ZERO);
        file.add(new Claim(file.cin(), "", fill, paid, new Claim.Units(year.toString(), "", ""), Fields.NONE));
        return Outcome.of("The claim is recorded, and has used one service unit.");
    }

    private static Outcome history(Operation.Call call) {
        MemberFile file = MemberFile.read(call.office(), member(call));
        Fields facts = Recipient.facts(call.office(), file.cin(), call.today());
        LocalDate year = Recipient.benefitYear(facts, call.today());
        List<Fields> fills = file.history(call.today().minusYears(1)).stream()
                .sorted(Comparator.comparing(Fill::date).reversed())
                .limit(Outcome.MAX_ROWS)
                .map(Fill::toFields)
                .toList();
        String limit = facts.text("unit_limit").isEmpty() ? "" : Tables.plain(facts.amount("unit_limit"));
        return Outcome.of("Fills in the last year: " + fills.size() + ".")
                .with(USE.with(year.toString(), Long.toString(file.unitsUsed(year)), limit))
                .with(Outcome.Table.of("fills", "Fills, the latest first", Fill.SHAPE.names(), fills));
    }

    /** Every value has been checked to be letters, digits, dots and hyphens, so none needs quoting. */
    private static Outcome export(Operation.Call call) {
        LocalDate day =
                call.input().date("day").orElse(Policy.cycle(call.office().now()));
        return Outcome.file(new Response("cycle-" + day + ".csv", "cycle", "text/csv"), out -> {
            Writer csv = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            csv.write("event,at," + String.join(",", ClaimRow.COLUMNS) + "\r\n");
            Key cycle = MemberFile.CYCLES.plus(day);
            List<Register.Item> page = call.register().page(cycle, cycle, Outcome.MAX_ROWS);
            while (!page.isEmpty()) {
                for (Register.Item item : page) {
                    write(item.fields(), call.operator(), csv);
                }
                page = call.register().page(cycle, page.get(page.size() - 1).key(), Outcome.MAX_ROWS);
            }
            csv.flush();
        });
    }

    private static void write(Fields event, Operator operator, Writer csv) throws IOException {
        Claim claim = Claim.of(event.group("claim"));
        if (operator.sees(claim.partner())) {
            Fields row = ClaimRow.of(claim);
            String values = ClaimRow.COLUMNS.stream().map(row::text).collect(Collectors.joining(","));
            csv.write(event.text("event") + "," + event.text("at") + "," + values + "\r\n");
        }
    }

    private static String member(Operation.Call call) {
        return id(call, "member", "[A-Z]{2}\\d{5}[A-Z]", "two letters, five digits and a letter");
    }

    private static String id(Operation.Call call, String name, String pattern, String form) {
        String value = call.input().text(name).toUpperCase(Locale.ROOT);
        if (!value.matches(pattern)) {
            throw Refusal.badField(name, "The " + name + " must be " + form + ".");
        }
        return value;
    }
}
