package org.claimgate.intake.partner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Makes a partner of an enrollment, or says everything that is wrong with it at once. */
final class EnrollmentCheck {

    static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private static final int MAX_ERRORS = 20;
    private static final List<String> USAGES =
            Arrays.stream(Usage.values()).map(Usage::label).toList();
    private static final List<String> PERMISSIONS = List.of(Sender.ENROLLMENT, Sender.REMITTANCE, Sender.PAYER);

    private final List<Map<String, String>> errors = new ArrayList<>();

    private EnrollmentCheck() {}

    static Partner partner(String id, Enrollment given, List<String> knownPacks, String defaultPack) {
        return new EnrollmentCheck().check(id, given, knownPacks, defaultPack);
    }

    private Partner check(String id, Enrollment given, List<String> knownPacks, String defaultPack) {
        require(
                ID.matcher(id).matches(),
                "id",
                "must be 1 to 64 letters, digits, dots, hyphens or underscores, and start with a letter or digit");
        require(given.id() == null || id.equals(given.id()), "id", "must be the id in the path, or be left out");
        String name = Objects.requireNonNullElse(given.name(), "").strip();
        require(isText(name, 200), "name", "must be given, as 1 to 200 characters on one line");
        Set<String> clients = each(
                "clients", given.clients(), Set.of(id), client -> isText(client, 255), "must be an OIDC client id");
        require(
                given.senderIds() != null && !given.senderIds().isEmpty(),
                "senderIds",
                "must list the ids that the partner's files name as their sender, such as ISA06");
        Set<String> senderIds = each(
                "senderIds", given.senderIds(), Set.of(), sender -> isText(sender, 80), "must be 1 to 80 characters");
        Set<String> packs = among("packs", given.packs(), Set.of(defaultPack), knownPacks);
        Set<String> usages = among("usages", given.usages(), Set.of(Usage.TEST.label()), USAGES);
        Set<String> permissions = among("permissions", given.permissions(), Set.of(), PERMISSIONS);
        Set<String> providers = each(
                "providers",
                given.providers(),
                Set.of(),
                npi -> npi.matches("\\d{10}"),
                "must be an NPI of ten digits");
        Set<String> testOnly = each(
                "testOnly",
                given.testOnly(),
                Set.of(),
                kind -> kind.matches("[0-9a-z]{2,8}"),
                "must name a transaction in lower case, such as 270 or 837p");
        Integer rate = given.requestsPerSecond();
        require(rate == null || rate > 0, "requestsPerSecond", "must be 1 or more, or be left out for no limit");
        if (!errors.isEmpty()) {
            String detail = errors.stream().map(error -> error.get("message")).collect(Collectors.joining(" "));
            throw Problem.badRequest("invalid-partner", detail).with("errors", errors);
        }
        return new Partner(
                id, name, clients, senderIds, packs, usagesOf(usages), permissions, providers, rate, testOnly);
    }

    static Set<Usage> usagesOf(Collection<String> labels) {
        return Arrays.stream(Usage.values())
                .filter(usage -> labels.contains(usage.label()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<String> among(
            String field, @Nullable List<String> values, Set<String> otherwise, List<String> choices) {
        return each(field, values, otherwise, choices::contains, "must be one of: " + String.join(", ", choices));
    }

    private Set<String> each(
            String field, @Nullable List<String> values, Set<String> otherwise, Predicate<String> valid, String rule) {
        if (values == null) {
            return otherwise;
        }
        Set<String> kept = new LinkedHashSet<>();
        for (int i = 0; i < values.size(); i++) {
            String value = Objects.requireNonNullElse(values.get(i), "").strip();
            require(valid.test(value), field + "[" + i + "]", rule);
            kept.add(value);
        }
        return kept;
    }

    private void require(boolean holds, String field, String rule) {
        if (!holds && errors.size() < MAX_ERRORS) {
            errors.add(Map.of("field", field, "message", "The field " + field + " " + rule + "."));
        }
    }

    private static boolean isText(String text, int maxLength) {
        return !text.isEmpty() && text.length() <= maxLength && text.chars().noneMatch(Character::isISOControl);
    }
}
