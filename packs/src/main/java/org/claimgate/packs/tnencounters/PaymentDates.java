package org.claimgate.packs.tnencounters;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.WrappedJudge;
import org.claimgate.x12.judge.Faults;
import org.claimgate.x12.judge.Rule;
import org.claimgate.x12.judge.SetHeader;
import org.claimgate.x12.judge.TransactionJudge;
import org.claimgate.x12.judge.X12Envelopes;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;

/** Compares the two dates of a file's name with the payment dates inside: usage clarifications 2 to 4, 8, 9 and 15. */
final class PaymentDates implements FileWatch {

    private static final RuleInfo RANGE = RuleInfo.error(
            "file-name-payment-dates",
            7,
            "The name's dates are the oldest and newest payment dates inside. A resubmission or a part of a split file may lie within them.",
            "Rename the file and its member. From a resubmission or continuation, take out the encounters that were paid on other days.");
    static final RuleInfo MISSING = RuleInfo.warning(
            "payment-date-missing",
            7,
            "An encounter has a payment date.",
            "Send the day on which the plan paid in DTP*573 of loop 2330B or 2430.");

    static final String UNDATED = "The encounter has no payment date, so it cannot be compared with the file's name.";

    static final List<RuleInfo> RULES = List.of(RANGE, MISSING);

    /** A file within this share of a limit may be the first part of a larger one. */
    private static final double NEARLY_FULL = 0.9;

    private final EncounterName name;
    private final long mostEncounters;
    private final long mostBytes;
    private final ResultsBuilder results;
    private LocalDate oldest = LocalDate.MAX;
    private LocalDate newest = LocalDate.MIN;
    private long dated;
    private long bytes;

    /** Groups that were cut short or rejected, whose encounters may not all have been read. */
    private int unsoundGroups;

    PaymentDates(EncounterName name, long mostEncounters, long mostBytes, ResultsBuilder results) {
        this.name = name;
        this.mostEncounters = mostEncounters;
        this.mostBytes = mostBytes;
        this.results = results;
    }

    @Override
    public void group(Segment gs, Faults faults) {
        unsoundGroups++;
    }

    @Override
    public void endGroup(Segment gs, Segment ge) {
        unsoundGroups -= results.isRejected(X12Envelopes.GROUP) ? 0 : 1;
        bytes = ge.location().offset();
    }

    @Override
    public TransactionJudge set(SetHeader header, TransactionJudge inner) {
        List<Rule<Loop>> rules = List.of(new Rule<>(MISSING, "A6:516:PR", this::note));
        return new WrappedJudge(inner) {
            @Override
            public void check(Loop record, Faults faults) {
                super.check(record, faults);
                faults.run(rules, record);
            }
        };
    }

    @Override
    public void finish() {
        if (dated == 0 || results.isRejected(Envelope.FILE)) {
            return;
        }
        boolean split =
                name.letter() != 'a' || dated >= mostEncounters * NEARLY_FULL || bytes >= mostBytes * NEARLY_FULL;
        boolean allKnown = unsoundGroups == 0 && dated == results.recordCount();
        boolean outside = oldest.isBefore(name.firstPaid()) || newest.isAfter(name.lastPaid());
        boolean exact = oldest.equals(name.firstPaid()) && newest.equals(name.lastPaid());
        if (outside || (!exact && allKnown && !split && !name.isResubmission())) {
            Finding finding = RANGE.finding(
                    "The name gives payments from " + name.firstPaid() + " to " + name.lastPaid()
                            + ", but the encounters were paid from " + oldest + " to " + newest + ".",
                    Location.FILE);
            boolean keepsDates = name.isResubmission() || split || !allKnown;
            results.add(
                    Envelope.FILE,
                    keepsDates
                            ? finding
                            : finding.withFix("Name the file and its member "
                                    + name.paidBetween(oldest, newest).stem() + "."));
        }
    }

    private void note(Loop claim, Faults faults) {
        LocalDate paid = lastPayment(claim);
        if (paid.equals(LocalDate.MIN)) {
            faults.report(claim.first(), UNDATED);
            return;
        }
        note(paid, bytes);
    }

    /** Takes the payment date of an encounter that stands so far into the file. */
    void note(LocalDate paid, long offset) {
        bytes = offset;
        dated++;
        oldest = paid.isBefore(oldest) ? paid : oldest;
        newest = paid.isAfter(newest) ? paid : newest;
    }

    /** The plan pays after any other payer, so the latest date is its own. */
    private static LocalDate lastPayment(Loop loop) {
        LocalDate latest = loop.segment("DTP", "573").element(3).date().orElse(LocalDate.MIN);
        for (Loop inner : loop.loops()) {
            LocalDate paid = lastPayment(inner);
            latest = paid.isAfter(latest) ? paid : latest;
        }
        return latest;
    }
}
