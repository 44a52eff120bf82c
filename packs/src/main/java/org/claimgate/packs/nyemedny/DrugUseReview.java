package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;

/** Prospective drug-use review: one fill against the loaded drug knowledge and the member's drug history. */
final class DrugUseReview {
    private static final int MOST_ALERTS = 3;
    private static final int NDC_LENGTH = 11;
    private static final String MODERATE = "2";
    private static final Set<Edit> EDITS = EnumSet.range(Edit.DUR_CONFLICT, Edit.DUR_WARNING);

    private final Visit visit;
    private final Fill fill;
    private final Policy policy;

    DrugUseReview(Visit visit) {
        this.visit = visit;
        this.fill = visit.fill();
        this.policy = visit.policy();
    }

    static boolean isDrug(Fill fill) {
        return fill.product().length() == NDC_LENGTH;
    }

    /** Empty for a product that the drug knowledge lacks. */
    static String classOf(Office office, String product) {
        return Tables.DRUGS.row(office, product).map(row -> row.text("class")).orElse("");
    }

    /** Reports what it finds, and gives the alerts for the response: denials first, then the gravest. */
    List<Alert> run(Recipient recipient, List<Fill> history, MemberFile file) {
        if (!isDrug(fill) || fill.compound() || !visit.isCurrent() || !visit.has(Tables.DRUGS, EDITS)) {
            return List.of();
        }
        Optional<Fields> drug = Tables.DRUGS.row(visit.office(), fill.product());
        if (drug.isEmpty()) {
            visit.notRun(EDITS, "The drug knowledge lacks product " + fill.product() + ".");
            return List.of();
        }
        List<Alert> alerts = new ArrayList<>(conflicts(drug.get().text("class"), history));
        alerts.addAll(precautions(drug.get(), recipient));
        alerts.sort(Comparator.comparing(Alert::severity));
        List<Alert> denials = fill.kind() == Fill.Kind.REPORTED ? List.of() : denials(alerts, file);
        denials.forEach(alert -> visit.report(Edit.DUR_CONFLICT, alert.describe()));
        alerts.removeAll(denials);
        alerts.forEach(alert -> visit.report(Edit.DUR_WARNING, alert.describe()));
        return Stream.concat(denials.stream(), alerts.stream())
                .limit(MOST_ALERTS)
                .toList();
    }

    /** A request overrides one reason, and only one that it was denied for. So a claim with two takes two overrides. */
    private List<Alert> denials(List<Alert> alerts, MemberFile file) {
        List<Alert> grave =
                alerts.stream().filter(alert -> alert.denies(policy)).toList();
        if (grave.isEmpty()) {
            return grave;
        }
        MemberFile.Denial earlier = file.denial(fill);
        String override = visit.request().overrides().conflict();
        Set<String> overridden = new TreeSet<>(earlier.overridden());
        if (earlier.reasons().contains(override)) {
            overridden.add(override);
        }
        List<Alert> standing = grave.stream()
                .filter(alert -> !overridden.contains(alert.reason()))
                .toList();
        visit.reportIf(
                !standing.isEmpty() && !override.isEmpty() && !overridden.contains(override),
                Edit.DUR_OVERRIDE_UNMATCHED,
                () -> "439-E4 overrides " + override + ", for which this fill has not been denied.");
        file.remember(
                fill,
                new MemberFile.Denial(
                        grave.stream().map(Alert::reason).distinct().toList(), List.copyOf(overridden)));
        return standing;
    }

    /** One alert for each reason and class, naming the latest fill. */
    private Collection<Alert> conflicts(String own, List<Fill> history) {
        List<Fill> taken = history.stream()
                .filter(other -> other.kind() != Fill.Kind.APPROVED
                        && isDrug(other)
                        && !other.date().isAfter(fill.lastDay())
                        && !other.isOfPrescription(fill))
                .sorted(Comparator.comparing(Fill::date).reversed())
                .toList();
        if (!visit.has(Tables.CONFLICTS, EnumSet.of(Edit.DUR_CONFLICT)) || taken.isEmpty()) {
            return List.of();
        }
        List<Key> keys = new ArrayList<>(List.of(Tables.CONFLICTS.key(own)));
        for (Fill other : taken) {
            keys.add(Tables.DRUGS.key(other.product()));
            keys.add(Tables.CONFLICTS.key(other.drugClass()));
        }
        visit.office().reference().prefetch(keys);
        Map<List<String>, Alert> found = new LinkedHashMap<>();
        for (Fill other : taken) {
            String theirs = classOf(visit.office(), other.product());
            between(own, theirs)
                    .filter(row -> isStillActive(other, row.text("reason")))
                    .sorted(Comparator.comparing(row -> row.text("severity")))
                    .forEach(row -> found.putIfAbsent(
                            List.of(row.text("reason"), theirs),
                            new Alert(
                                    row.text("reason"),
                                    row.text("severity"),
                                    row.text("text").isEmpty() ? theirs : row.text("text"),
                                    Optional.of(other))));
        }
        return found.values();
    }

    /** TD and DD hold whichever drug came first. DC is about the disease that the earlier one implies. */
    private Stream<Fields> between(String own, String theirs) {
        return Stream.concat(
                Tables.CONFLICTS.rows(visit.office(), own).stream()
                        .filter(row -> row.text("other_class").equals(theirs)),
                Tables.CONFLICTS.rows(visit.office(), theirs).stream()
                        .filter(row -> row.text("other_class").equals(own)
                                && !row.text("reason").equals("DC")));
    }

    private boolean isStillActive(Fill other, String reason) {
        int days = reason.equals("DC") ? policy.diseaseDays() : policy.graceDays();
        return !other.lastDay().plusDays(days).isBefore(fill.date());
    }

    private List<Alert> precautions(Fields drug, Recipient recipient) {
        List<Alert> alerts = new ArrayList<>();
        BigDecimal daily = fill.quantity().divide(BigDecimal.valueOf(Math.max(1, fill.days())), MathContext.DECIMAL64);
        if (visit.request().patient().pregnant()
                && !drug.text("pregnancy_severity").isEmpty()) {
            alerts.add(new Alert("PG", drug.text("pregnancy_severity"), "PRECAUTION IN PREGNANCY", Optional.empty()));
        }
        if (recipient.isYoungerThan(drug, "min_age")) {
            alerts.add(precaution("PA", "PRECAUTION UNDER AGE ", drug.amount("min_age")));
        }
        if (recipient.isOlderThan(drug, "max_age")) {
            alerts.add(precaution("PA", "PRECAUTION OVER AGE ", drug.amount("max_age")));
        }
        if (Tables.isBelow(daily, drug, "min_daily")) {
            alerts.add(precaution("LD", "MIN DAILY UNITS ", drug.amount("min_daily")));
        }
        if (Tables.isAbove(daily, drug, "max_daily")) {
            alerts.add(precaution("HD", "MAX DAILY UNITS ", drug.amount("max_daily")));
        }
        return alerts;
    }

    private static Alert precaution(String reason, String text, BigDecimal limit) {
        return new Alert(reason, MODERATE, text + Tables.plain(limit), Optional.empty());
    }
}
