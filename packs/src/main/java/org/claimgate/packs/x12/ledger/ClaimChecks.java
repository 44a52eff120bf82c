package org.claimgate.packs.x12.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.directory.Household;
import org.claimgate.engine.directory.Lookups;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.Names;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.x12.judge.AckCodes;

/** The checks of a claim against members and providers that a pack can turn on. */
public final class ClaimChecks {

    /** The field that holds the member id to look up, where a programme's is not simply the one billed, or a list of those that it could be. */
    public static final String MEMBER_ID = "memberOnFile";

    static final List<DirectoryRule> ALL = List.of(
            new Check(
                    RuleInfo.error(
                            "member-unknown",
                            7,
                            "The member id is that of a member on file.",
                            "Copy the id from the member's card, or ask a 270 for it."),
                    "A7:33:IL",
                    Registry.MEMBERS,
                    ClaimChecks::memberUnknown),
            new Check(
                    RuleInfo.error(
                            "member-birth-date",
                            7,
                            "The patient's birth date is that of someone under the member id.",
                            "Correct the birth date, or the member id."),
                    "A7:158:QC",
                    Registry.MEMBERS,
                    ClaimChecks::birthDate),
            new Check(
                    RuleInfo.error(
                            "member-not-covered",
                            7,
                            "The patient is covered on the first day of service.",
                            "Check the dates of service, and ask a 270 for the coverage on that day."),
                    "A7:88:QC",
                    Registry.MEMBERS,
                    ClaimChecks::covered),
            new Check(
                    RuleInfo.error(
                            "provider-unknown",
                            7,
                            "The billing provider's NPI is that of an active, registered provider.",
                            "Correct the NPI, or have the provider enrolled."),
                    "A7:26:85",
                    Registry.PROVIDERS,
                    ClaimChecks::provider));

    /** @param fault gives the message for a claim, if there is a fault */
    private record Check(
            RuleInfo info, String status, Registry needs, BiFunction<ClaimRecord, Lookups, Optional<String>> fault)
            implements DirectoryRule {

        @Override
        public List<String> asks(JudgedRecord record) {
            if (!record.kind().equals(ClaimRecord.KIND)) {
                return List.of();
            }
            ClaimRecord claim = ClaimRecord.of(record.fields());
            List<String> ids = needs == Registry.MEMBERS
                    ? memberIds(claim)
                    : List.of(claim.billingProvider().npi());
            return ids.contains("") ? List.of() : ids;
        }

        @Override
        public List<Finding> check(JudgedRecord record, Lookups found, Judging judging) {
            return fault.apply(ClaimRecord.of(record.fields()), found).stream()
                    .map(message -> info.finding(message, record.location()).withCode(AckCodes.STATUS, status))
                    .toList();
        }
    }

    private ClaimChecks() {}

    private static Optional<String> memberUnknown(ClaimRecord claim, Lookups found) {
        return message(
                households(claim, found).isEmpty(),
                "No member on file has the id " + PartnerText.quote(memberId(claim)) + ".");
    }

    private static Optional<String> birthDate(ClaimRecord claim, Lookups found) {
        boolean differs =
                !households(claim, found).isEmpty() && patients(claim, found).isEmpty();
        return message(
                differs,
                "No one under the member id " + PartnerText.quote(memberId(claim)) + " has the patient's birth date.");
    }

    private static Optional<String> covered(ClaimRecord claim, Lookups found) {
        List<Member> patients = patients(claim, found);
        return claim.serviceFrom()
                .filter(day -> !patients.isEmpty()
                        && patients.stream()
                                .flatMap(patient -> patient.coverages().stream())
                                .noneMatch(span -> span.overlaps(day, day)))
                .map(day -> "The patient has no coverage on " + day + ", the first day of service.");
    }

    private static Optional<String> provider(ClaimRecord claim, Lookups found) {
        String npi = claim.billingProvider().npi();
        Optional<Provider> provider = found.provider(npi);
        return message(
                provider.filter(Provider::active).isEmpty(),
                "The billing provider " + PartnerText.quote(npi) + " is "
                        + (provider.isPresent() ? "no longer active." : "not registered."));
    }

    /** Who the patient could be. A newborn billed under the mother's id is not on file yet, so she stands in. */
    private static List<Member> patients(ClaimRecord claim, Lookups found) {
        boolean standsIn = !claim.fields().text(MEMBER_ID).isEmpty()
                || !claim.fields().texts(MEMBER_ID).isEmpty();
        LocalDate born = standsIn ? null : claim.patient().birthDate().orElse(null);
        List<String> ids = memberIds(claim).stream().map(Names::id).toList();
        return households(claim, found).stream()
                .flatMap(Household::members)
                .filter(member -> claim.isForDependent() || ids.contains(Names.id(member.memberId())))
                .filter(member -> born == null || member.birthDate() == null || born.equals(member.birthDate()))
                .toList();
    }

    private static List<Household> households(ClaimRecord claim, Lookups found) {
        return memberIds(claim).stream()
                .flatMap(id -> found.households(id).stream())
                .toList();
    }

    private static List<String> memberIds(ClaimRecord claim) {
        List<String> possible = claim.fields().texts(MEMBER_ID);
        return possible.isEmpty() ? List.of(memberId(claim)) : possible;
    }

    private static String memberId(ClaimRecord claim) {
        String own = claim.fields().text(MEMBER_ID);
        return own.isEmpty() ? claim.subscriber().memberId() : own;
    }

    private static Optional<String> message(boolean isFault, String message) {
        return isFault ? Optional.of(message) : Optional.empty();
    }
}
