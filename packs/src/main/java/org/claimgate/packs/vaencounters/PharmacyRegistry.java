package org.claimgate.packs.vaencounters;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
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
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.ncpdp.Rx;

/** One of the 837s' checks of members and providers, made of a pharmacy billing. */
record PharmacyRegistry(RuleInfo info) implements DirectoryRule {

    private static final String PROVIDER = "provider-unknown";
    private static final String UNKNOWN = "member-unknown";
    private static final String NOT_COVERED = "member-not-covered";

    /** These rules, and a twin for each that applies to a pharmacy billing. */
    static List<DirectoryRule> besides(List<DirectoryRule> rules) {
        Stream<DirectoryRule> twins = rules.stream()
                .map(DirectoryRule::info)
                .filter(info -> List.of(PROVIDER, UNKNOWN, NOT_COVERED).contains(info.id()))
                .map(PharmacyRegistry::new);
        return Stream.concat(rules.stream(), twins).toList();
    }

    @Override
    public Registry needs() {
        return info.id().equals(PROVIDER) ? Registry.PROVIDERS : Registry.MEMBERS;
    }

    @Override
    public List<String> asks(JudgedRecord record) {
        String id = Rx.of(record).text(path());
        if (!Rx.isOne(record) || !Rx.of(record).code().equals("B1") || id.isEmpty()) {
            return List.of();
        }
        return needs() == Registry.MEMBERS && EncounterFile.NEWBORN.matcher(id).matches()
                ? EncounterFile.mothers(id)
                : List.of(id);
    }

    @Override
    public List<Finding> check(JudgedRecord record, Lookups found, Judging judging) {
        List<String> ids = asks(record);
        String named = PartnerText.quote(Rx.of(record).text(path()));
        if (needs() == Registry.PROVIDERS) {
            return fault(
                    found.provider(ids.get(0)).filter(Provider::active).isEmpty(),
                    "The pharmacy " + named + " is not registered and active.",
                    record,
                    "50");
        }
        List<Member> members = ids.stream()
                .flatMap(id -> found.households(id).stream())
                .flatMap(Household::members)
                .filter(member -> ids.contains(Names.id(member.memberId())))
                .toList();
        if (info.id().equals(UNKNOWN)) {
            return fault(members.isEmpty(), "No member on file has the id " + named + ".", record, "52");
        }
        LocalDate day = Rx.of(record).date("header.dateOfService").orElse(judging.today());
        boolean covered = members.stream()
                .flatMap(member -> member.coverages().stream())
                .anyMatch(span -> span.overlaps(day, day));
        return fault(
                !members.isEmpty() && !covered,
                "The patient has no coverage on " + day + ", the date of service.",
                record,
                "65");
    }

    private List<Finding> fault(boolean isFault, String message, JudgedRecord record, String reject) {
        return isFault ? List.of(Rx.finding(info, message, record, path(), reject)) : List.of();
    }

    private String path() {
        return needs() == Registry.PROVIDERS ? "header.providerId" : "insurance.cardholderId";
    }
}
