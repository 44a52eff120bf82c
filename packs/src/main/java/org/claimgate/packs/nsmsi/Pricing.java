package org.claimgate.packs.nsmsi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Period;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.payrun.Price;

/** Finds one encounter's service, checks its restrictions, and works out its price. The claimed amount plays no part. */
final class Pricing {
    static final String HELD = "CG301";
    static final String AS_CLAIMED = "CG302";

    private static final BigDecimal MAX_UNITS = new BigDecimal("9999999.99");
    private static final int MAX_MODIFIERS = 10;

    /** @param modifiers those that chose the service, each as its type and value */
    record Priced(Price price, boolean isHeld, List<String> modifiers, List<String> explanations) {}

    private final Review review;
    private final Office office;
    private final Fields sent;
    private final LocalDate day;

    Pricing(Review review) {
        this.review = review;
        office = review.office;
        sent = review.fields;
        day = sent.date("serviceDate").orElseThrow();
    }

    static boolean isReciprocal(Fields encounter) {
        return encounter.text("responsibility").length() == 2;
    }

    /** Whether it has no price of its own, so that an analyst must decide. */
    static boolean isUnlisted(Fields encounter) {
        return List.of("EC", "IC", "IF").contains(encounter.text("service"));
    }

    /** Empty once it has reported that there is no price. */
    Optional<Priced> price(Recipients recipients, boolean isShadow, List<String> variables) {
        Fields service = isUnlisted(sent) ? Fields.NONE : service().orElse(null);
        if (service == null) {
            return Optional.empty();
        }
        restrictions(service, recipients);
        BigDecimal units = isUnlisted(sent)
                ? sent.amount("claimedUnits")
                : service.amount("unit_value").multiply(sent.amount("multiples").max(BigDecimal.ONE));
        boolean less = !sent.text("claimsLess").isEmpty()
                && sent.amount("claimedUnits").compareTo(units) < 0;
        units = (less ? sent.amount("claimedUnits") : units).setScale(2, RoundingMode.HALF_UP);
        String type = service.text("unit_type").isEmpty() ? "MSU" : service.text("unit_type");
        Optional<Fields> rate = Tables.RATES
                .row(office, day, type, sent.text("responsibility"))
                .or(() -> Tables.RATES.row(office, day, type, "MSI"));
        if (rate.isEmpty() || units.signum() < 0 || units.compareTo(MAX_UNITS) > 0) {
            review.report(
                    Edit.SERVICE_UNKNOWN,
                    "service",
                    rate.isEmpty()
                            ? "Units of the type " + type + " have no rate on " + day + "."
                            : "The service comes to " + units + " units, which a response cannot hold.");
            return Optional.empty();
        }
        Price price = withPremiums(Price.of(units, rate.get().amount("rate")), variables);
        boolean held = isUnlisted(sent)
                || Boolean.parseBoolean(service.text("hold"))
                || !sent.text("paperDocuments").isEmpty();
        List<String> used = Stream.of("explicit_modifiers", "implicit_modifiers")
                .flatMap(column -> Tables.listed(service, column).stream())
                .map(modifier -> modifier.replace("=", ""))
                .limit(MAX_MODIFIERS)
                .toList();
        return Optional.of(new Priced(
                isShadow ? price.shadow() : price,
                held,
                used,
                held ? List.of(HELD) : less ? List.of(AS_CLAIMED) : List.of()));
    }

    /** The row with just the explicit modifiers that were sent, and the most of those that other fields imply. */
    private Optional<Fields> service() {
        Set<String> explicit = sent.groups("modifiers").stream()
                .filter(modifier -> !modifier.text("kind").isEmpty())
                .map(modifier -> modifier.text("kind") + "=" + modifier.text("value"))
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> implied = Stream.of(
                        "LO=" + sent.text("location"), "FN=" + sent.text("centre"), "SP=" + sent.text("specialty"))
                .filter(modifier -> !modifier.endsWith("="))
                .toList();
        Optional<Fields> found = Tables.SERVICES.rows(office, sent.text("service")).stream()
                .filter(row -> Tables.isInForce(row, day)
                        && Tables.allows(row, "program", sent.text("program").isEmpty() ? "MC" : sent.text("program"))
                        && explicit.equals(new HashSet<>(Tables.listed(row, "explicit_modifiers")))
                        && implied.containsAll(Tables.listed(row, "implicit_modifiers")))
                .max(Comparator.comparing((Fields row) ->
                                Tables.listed(row, "implicit_modifiers").size())
                        .thenComparing(Tables::from));
        if (found.isEmpty()) {
            String modifiers =
                    Stream.concat(explicit.stream(), implied.stream()).collect(Collectors.joining(" "));
            review.report(
                    Edit.SERVICE_UNKNOWN,
                    "service",
                    "The service " + review.quoted("service") + " is not listed with the modifiers " + modifiers
                            + " on " + day + ".");
        }
        return found;
    }

    private void restrictions(Fields service, Recipients recipients) {
        Fields person = sent.group(Transaction.PERSON);
        String gender = isReciprocal(sent)
                ? person.text("gender")
                : recipients.find(sent.text("healthCard")).map(Member::gender).orElse("");
        Optional<BigDecimal> age = sent.date("birthDate")
                .or(() -> person.date("birthDate"))
                .map(born -> BigDecimal.valueOf(Period.between(born, day).getYears()));
        if (!Tables.allows(service, "specialties", sent.text("specialty"))) {
            refuse("specialty", "is not allowed under the specialty " + review.quoted("specialty"));
        }
        if (!service.text("gender").isEmpty() && gender.isEmpty()) {
            review.notRun(Edit.SERVICE_RESTRICTED, "The recipient's gender is not known.");
        } else if (!Tables.allows(service, "gender", gender)) {
            refuse("healthCard", "is not allowed for the recipient's gender");
        }
        age.filter(years -> years.compareTo(service.amount("min_age")) < 0
                        || (!service.text("max_age").isEmpty() && years.compareTo(service.amount("max_age")) > 0))
                .ifPresent(years -> refuse("birthDate", "is not allowed at the age of " + years));
        List<String> needs = Tables.listed(service, "needs");
        if (needs.contains("anesthetist-times") && sent.text("nextAnesthetist").isEmpty()) {
            refuse("nextAnesthetist", "needs the start times of both anesthetists");
        }
        if (needs.contains("authorization") && sent.text("authorization").isEmpty()) {
            review.report(
                    Edit.AUTHORIZATION_INVALID,
                    "authorization",
                    "The service " + review.quoted("service") + " needs an authorization.");
        }
    }

    private void refuse(String field, String why) {
        review.report(Edit.SERVICE_RESTRICTED, field, "The service " + review.quoted("service") + " " + why + ".");
    }

    private Price withPremiums(Price plain, List<String> variables) {
        Price price = plain;
        for (String variable : variables) {
            Optional<Fields> row = Tables.VARIABLES.row(office, day, variable);
            if (row.isPresent()) {
                String total = row.get().text("total").toLowerCase(Locale.ROOT);
                BigDecimal percent = row.get().amount("percent").movePointRight(2);
                price = total.isEmpty()
                        ? price
                        : price.withPremium(total, percent.add(price.percents().getOrDefault(total, BigDecimal.ZERO)));
            } else if (review.has(Tables.VARIABLES, Edit.VARIABLE_UNKNOWN)) {
                review.report(
                        Edit.VARIABLE_UNKNOWN,
                        "variables",
                        "The compensation variable " + PartnerText.quote(variable) + " is not in force on " + day
                                + ".");
            }
        }
        return price;
    }
}
