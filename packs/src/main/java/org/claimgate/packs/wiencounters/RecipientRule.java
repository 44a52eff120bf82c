package org.claimgate.packs.wiencounters;

import static org.claimgate.engine.text.PartnerText.quote;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.directory.Household;
import org.claimgate.engine.directory.Lookups;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.expression.Values;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;

/**
 * An edit that compares a record with the recipient master, which is the gateway's members.
 *
 * @param field where its finding points
 * @param fault the message for a record and its recipient, if one is found and they disagree
 */
record RecipientRule(
        Layout layout, Edit edit, String field, BiFunction<Fields, Optional<Member>, Optional<String>> fault)
        implements DirectoryRule {
    private static final String ID = "recipientId";
    private static final String BORN = "recipientBirthDate";
    private static final String DIED = "recipientDeathDate";

    /** @param ssiPlans the plans whose coverage is SSI managed care eligibility */
    static List<DirectoryRule> all(Layout layout, List<String> ssiPlans) {
        return List.of(
                new RecipientRule(
                        layout,
                        Edit.D030D,
                        ID,
                        (sent, member) -> member.isPresent()
                                ? Optional.empty()
                                : Optional.of("No recipient has the id " + quote(sent.text(ID)) + ".")),
                new RecipientRule(
                        layout,
                        Edit.D030I,
                        ID,
                        (sent, member) -> member.flatMap(known -> uncoveredDay(sent, known, ssiPlans))
                                .map(day -> "The recipient has no SSI managed care eligibility on " + day + ".")),
                new RecipientRule(
                        layout,
                        Edit.D071D,
                        BORN,
                        (sent, member) -> differs("birth", sent.date(BORN), member.map(Member::birthDate))),
                new RecipientRule(
                        layout,
                        Edit.D072D,
                        DIED,
                        (sent, member) -> differs("death", sent.date(DIED), member.flatMap(RecipientRule::died))),
                new RecipientRule(
                        layout,
                        Edit.D072E,
                        DIED,
                        (sent, member) -> member.flatMap(RecipientRule::died)
                                .filter(day -> sent.text(DIED).isEmpty())
                                .map(day -> "The recipient master has a date of death, but the record has none.")));
    }

    @Override
    public RuleInfo info() {
        return edit.info();
    }

    @Override
    public Registry needs() {
        return Registry.MEMBERS;
    }

    @Override
    public List<String> asks(JudgedRecord record) {
        String id = record.fields().text(ID);
        return id.isEmpty() ? List.of() : List.of(id);
    }

    @Override
    public List<Finding> check(JudgedRecord record, Lookups found, Judging judging) {
        String id = record.fields().text(ID);
        Optional<Member> member = found.households(id).stream()
                .flatMap(Household::members)
                .filter(MemberSearch.byId(id)::finds)
                .findFirst();
        return fault.apply(record.fields(), member).stream()
                .map(message ->
                        edit.finding(message, layout.place(record.location().line(), field)))
                .toList();
    }

    private static Optional<LocalDate> uncoveredDay(Fields sent, Member member, List<String> ssiPlans) {
        return Stream.of("serviceDateFrom", "serviceDateTo")
                .flatMap(name -> sent.date(name).stream())
                .filter(day -> member.coverages().stream()
                        .noneMatch(span -> ssiPlans.contains(span.plan()) && span.overlaps(day, day)))
                .findFirst();
    }

    /** The master's own date is not told: the id may be someone else's. */
    private static Optional<String> differs(String event, Optional<LocalDate> sent, Optional<LocalDate> master) {
        return sent.filter(day -> master.isPresent() && !master.get().equals(day))
                .map(day -> "The " + event + " date " + day + " is not that of the recipient master.");
    }

    private static Optional<LocalDate> died(Member member) {
        return Values.readDate(member.attributes().getOrDefault("deathDate", ""));
    }
}
