package org.claimgate.packs.nyemedny;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;

/**
 * A member of the directory, with what the programme knows of them on one day.
 *
 * @param facts their recipient record; no fields if they have none
 */
record Recipient(String cin, Member member, Fields facts, LocalDate day) {
    static final String EXCESS_INCOME = "104";
    static final String IN_STATE = "in-state";

    static Optional<Recipient> find(Office office, String cin, LocalDate day) {
        Map<String, Member> found =
                Objects.requireNonNull(office.directory()).membersById(office.usage(), List.of(cin));
        return Optional.ofNullable(found.get(cin))
                .map(member -> new Recipient(cin, member, facts(office, cin, day), day));
    }

    static Fields facts(Office office, String cin, LocalDate day) {
        return Tables.RECIPIENTS.row(office, day, cin).orElse(Fields.NONE);
    }

    /** The first day of the year in which service units are counted, which starts with the anniversary month. */
    static LocalDate benefitYear(Fields facts, LocalDate day) {
        int month = facts.amount("anniversary_month").intValue();
        LocalDate start = LocalDate.of(day.getYear(), month < 1 || month > 12 ? 1 : month, 1);
        return start.isAfter(day) ? start.minusYears(1) : start;
    }

    boolean isCovered(List<String> plans) {
        return member.coverages().stream()
                .anyMatch(span -> span.overlaps(day, day) && (plans.isEmpty() || plans.contains(span.plan())));
    }

    /** Of Table 1, or one of the two denials that are kept on file. */
    String eligibilityCode() {
        String code = facts.text("eligibility_code");
        return code.isEmpty() ? "002" : code;
    }

    Optional<Integer> age() {
        return Optional.ofNullable(member.birthDate())
                .map(born -> Period.between(born, day).getYears());
    }

    boolean isOlderThan(Fields row, String column) {
        return age().filter(age -> Tables.isAbove(BigDecimal.valueOf(age), row, column))
                .isPresent();
    }

    boolean isYoungerThan(Fields row, String column) {
        return age().filter(age -> Tables.isBelow(BigDecimal.valueOf(age), row, column))
                .isPresent();
    }

    /** Whether the file has a sex, and it is not this one. */
    boolean isOfOtherSex(String sex) {
        return !sex.isEmpty()
                && List.of("F", "M").contains(member.gender())
                && !member.gender().equals(sex);
    }

    /** Whether other insurance covers drugs: the coverage codes K, M, O or ALL. */
    boolean hasDrugInsurance() {
        return Stream.of("coverage_1", "coverage_2")
                .map(column -> facts.text(column).toUpperCase(Locale.ROOT))
                .anyMatch(codes -> codes.equals("ALL") || codes.chars().anyMatch(code -> "KMO".indexOf(code) >= 0));
    }

    /** Of Table 6; empty if a co-payment is due. */
    String copayCode(boolean saidExempt) {
        if (saidExempt
                || Tables.flag(facts, "copay_exempt")
                || age().filter(age -> age < 21).isPresent()) {
            return "128";
        }
        return copayMet().isPresent() ? "127" : "";
    }

    Optional<LocalDate> copayMet() {
        return facts.date("copay_met").filter(met -> !met.isAfter(day));
    }
}
