package org.claimgate.packs.availity;

import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.WrappedJudge;
import org.claimgate.packs.x12.routing.Traffic;
import org.claimgate.x12.judge.Faults;
import org.claimgate.x12.judge.Rule;
import org.claimgate.x12.judge.SetHeader;
import org.claimgate.x12.judge.TransactionJudge;
import org.claimgate.x12.judge.X12Envelopes;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;
import org.claimgate.x12.tree.Value;

/** The guide's edits that rule files cannot state. */
final class Edits implements FileWatch {

    static final RuleInfo TEST_FILE = RuleInfo.error(
            "test-file",
            7,
            "A partner that is enrolled for production sends no test data on to payers.",
            "Send P in ISA15 once you mean the payer to process it.");
    private static final RuleInfo LEADING_ZERO = RuleInfo.warning(
            "amount-leading-zero", 1, "A charge has no leading zero.", "Nothing needs correcting. Write .1 for 0.10.");
    private static final RuleInfo HOME_CARE = RuleInfo.error(
            "home-care-details",
            4,
            "A review of home health care or private duty nursing has a CR6.",
            "Add the CR6 segment to loop 2000E.");

    static final List<RuleInfo> RULES = List.of(TEST_FILE, LEADING_ZERO, HOME_CARE, AttachmentLimits.RULE);

    /** UM03 for home health care, home health visits and private duty nursing. */
    private static final String[] HOME_SERVICES = {"42", "44", "74"};

    /** The element that holds the charge, by segment. */
    private static final Map<String, Integer> CHARGES = Map.of("CLM", 2, "SV1", 2, "SV2", 3, "SV3", 2);

    private final ResultsBuilder results;
    private final AttachmentLimits attachments = new AttachmentLimits();

    Edits(ResultsBuilder results) {
        this.results = results;
    }

    /** A wrong partner in the GS is for the TA1, not the 999 (9.5). */
    @Override
    public void group(Segment gs, Faults faults) {
        if (results.hasRejected("envelope-gs03") && !gs.element(3).is(Availity.ID)) {
            results.reject(X12Envelopes.INTERCHANGE);
        }
    }

    @Override
    public TransactionJudge set(SetHeader header, TransactionJudge inner) {
        String guide = header.guide().name();
        boolean isReview = header.guide().transaction().equals("278");
        return new WrappedJudge(guide.equals("275") ? attachments.around(inner) : inner) {
            @Override
            public String key(Loop record) {
                return isReview
                        ? record.enclosing("2000C").loop("2010C").first().text(9)
                        : super.key(record);
            }

            @Override
            public void check(Loop record, Faults faults) {
                super.check(record, faults);
                Traffic.askedBy(guide, record.enclosing("").segment("BHT").text(2))
                        .ifPresent(traffic -> faults.run(rules(traffic, header), record));
            }
        };
    }

    private static List<Rule<Loop>> rules(Traffic traffic, SetHeader header) {
        Rule<Loop> testFile = new Rule<>(
                TEST_FILE,
                traffic == Traffic.ELIGIBILITY ? "41" : traffic == Traffic.STATUS ? "E0:0" : "A3:448",
                (record, faults) -> checkUsage(header, record, faults));
        return switch (traffic) {
            case CLAIM -> List.of(testFile, new Rule<>(LEADING_ZERO, "", Edits::checkCharges));
            case REVIEW -> List.of(testFile, new Rule<>(HOME_CARE, "", Edits::checkHomeCare));
            default -> List.of(testFile);
        };
    }

    /** A partner that may only test is the guide's QA account, whose files reach the payer as tests. */
    private static void checkUsage(SetHeader header, Loop record, Faults faults) {
        Sender sender = faults.judging().submission().sender();
        if (header.isa().element(15).is("T")
                && sender != null
                && sender.usages().contains(Usage.PRODUCTION)
                && !sender.testOnly().contains(header.guide().name())
                && !sender.testOnly().contains(header.guide().transaction())) {
            faults.report(record.first(), "ISA15 marks this as test data, so it was not sent to the payer.");
        }
    }

    private static void checkCharges(Loop loop, Faults faults) {
        for (Segment segment : loop.segments()) {
            Integer element = CHARGES.get(segment.id());
            Value charge = element == null ? null : segment.element(element);
            if (charge != null && charge.length() > 1 && charge.startsWith("0")) {
                faults.report(charge, charge.label() + " is " + charge.quoted() + ", which starts with a zero.");
            }
        }
        loop.loops("2400").forEach(line -> checkCharges(line, faults));
    }

    private static void checkHomeCare(Loop event, Faults faults) {
        Value service = event.segment("UM").element(3);
        if (service.isAny(HOME_SERVICES) && !event.segment("CR6").present()) {
            faults.report(service, "UM03 is " + service.text() + ", which is care at home, but there is no CR6.");
        }
    }
}
