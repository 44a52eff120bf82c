package org.claimgate.packs.x12.routing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.directory.Lookups;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.directory.Registry;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.x12.judge.AckCodes;

/** Finds each request's payer in the directory. */
public final class KnownPayer implements DirectoryRule {

    public static final RuleInfo RULE = RuleInfo.error(
            "payer-unknown",
            7,
            "A request names a payer that takes it through this gateway.",
            "Send the payer's id from the payer list in NM109.");

    @Override
    public RuleInfo info() {
        return RULE;
    }

    @Override
    public Registry needs() {
        return Registry.PAYERS;
    }

    @Override
    public List<String> asks(JudgedRecord record) {
        Fields address = address(record);
        return address.text("guide").isEmpty() ? List.of() : List.of(address.text("id"));
    }

    @Override
    public List<Finding> check(JudgedRecord record, Lookups found, Judging judging) {
        Fields address = address(record);
        String guide = address.text("guide");
        Payer payer = found.payer(address.text("id")).orElse(null);
        String fault;
        if (payer == null) {
            fault = "is not in the payer list";
        } else if (!payer.takes(guide)) {
            fault = "takes no " + guide.toUpperCase(Locale.ROOT) + " through this gateway";
        } else if (judging.submission().mode() == Submission.Mode.REAL_TIME && !payer.realTime()) {
            fault = "answers only files, not in real time";
        } else {
            return List.of();
        }
        return List.of(RULE.finding(
                        "The payer " + PartnerText.quote(address.text("id")) + " " + fault + ".",
                        AddressedJudge.place(address))
                .withCode(
                        AckCodes.STATUS,
                        Traffic.askedBy(guide, "").orElseThrow().wrongPayerCode()));
    }

    @Override
    public Map<String, Fields> describe(JudgedRecord record, Lookups found) {
        return found.payer(address(record).text("id"))
                .map(payer -> Map.of(RouteFields.PAYER, payer.toFields()))
                .orElse(Map.of());
    }

    private static Fields address(JudgedRecord record) {
        return record.fields().group(RouteFields.ADDRESS);
    }
}
