package org.claimgate.packs.x12.routing;

import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.definition.WrappedJudge;
import org.claimgate.x12.judge.Faults;
import org.claimgate.x12.judge.Rule;
import org.claimgate.x12.judge.SetHeader;
import org.claimgate.x12.judge.TransactionJudge;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;

/** Notes where each request of a set must go, and keeps all but payers from sending answers. */
final class AddressedJudge extends WrappedJudge {

    static final RuleInfo NOTHING_TO_ROUTE = RuleInfo.error(
            "review-event-missing",
            7,
            "A 278 that is sent on to a payer has a patient event.",
            "Add loop 2000E, with the UM segment that says what is to be reviewed.");

    static final RuleInfo NOT_A_PAYER = RuleInfo.error(
            "review-answer-not-permitted",
            7,
            "Only a payer sends the answer to a 278.",
            "Send 13 in BHT02 of a request.");

    private static final Shape ADDRESS = Shape.of("id", "guide", "loop", "offset", "line", "position");
    private static final Shape PAYEE = Shape.of("npi", "taxId");

    private final String guide;
    private boolean hasRecords;

    AddressedJudge(SetHeader header, TransactionJudge inner) {
        super(inner);
        this.guide = header.guide().name();
    }

    /** The place of the payer's id in a request. */
    static Location place(Fields address) {
        return new Location(
                address.amount("offset").longValue(),
                address.amount("line").longValue(),
                address.text("loop"),
                "NM1",
                address.amount("position").intValue(),
                "NM109");
    }

    @Override
    public Optional<String> permission() {
        boolean onlyAnswers = guide.equals("999")
                || (Traffic.answeredBy(guide).isPresent()
                        && Traffic.askedBy(guide, "").isEmpty());
        return onlyAnswers ? Optional.of(Sender.PAYER) : super.permission();
    }

    @Override
    public Fields describe(Loop record) {
        hasRecords = true;
        Fields usual = super.describe(record);
        if (guide.equals("835")) {
            return usual.plus(RouteFields.ADJUDICATION, Adjudication.in(record).fields());
        }
        return request(record.enclosing(""))
                .map(traffic -> usual.plus(RouteFields.ADDRESS, address(traffic.payer(record))))
                .orElse(usual);
    }

    @Override
    public void checkSet(Loop set, Faults faults) {
        super.checkSet(set, faults);
        if (Traffic.answeredBy(guide).orElse(null) == Traffic.REVIEW) {
            faults.run(
                    List.of(
                            new Rule<Loop>(NOTHING_TO_ROUTE, "", this::checkEvent),
                            new Rule<Loop>(NOT_A_PAYER, "", this::checkAnswerer)),
                    set);
        }
    }

    @Override
    public Fields describeSet(Loop set) {
        Fields header = super.describeSet(set)
                .plus(RouteFields.PURPOSE, set.segment("BHT").text(2));
        return guide.equals("835") ? header.plus(RouteFields.PAYEE, payee(set.loop("1000B"))) : header;
    }

    private void checkEvent(Loop set, Faults faults) {
        if (!hasRecords && request(set).isPresent()) {
            faults.report(set.segment("HL"), "The request has no patient event, so nothing is asked.");
        }
    }

    private void checkAnswerer(Loop set, Faults faults) {
        Sender sender = faults.judging().submission().sender();
        if (request(set).isEmpty() && sender != null && !sender.permissions().contains(Sender.PAYER)) {
            faults.report(set.segment("BHT").element(2), "BHT02 marks this 278 as a payer's answer.");
        }
    }

    private Optional<Traffic> request(Loop set) {
        return Traffic.askedBy(guide, set.segment("BHT").text(2));
    }

    private Fields address(Segment name) {
        Location at = name.location();
        return ADDRESS.with(
                name.text(9).strip(),
                guide,
                at.loop(),
                Long.toString(at.offset()),
                Long.toString(at.line()),
                Integer.toString(at.position()));
    }

    private static Fields payee(Loop payee) {
        Segment name = payee.segment("N1");
        return name.element(3).is("FI")
                ? PAYEE.with("", name.text(4))
                : PAYEE.with(name.text(4), payee.segment("REF", "TJ").text(2));
    }
}
