package org.claimgate.packs.miencounters;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Results;
import org.claimgate.ncpdp.check.NcpdpJudge;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.ncpdp.Pharmacy;

/** The Java of {@code mi-encounters}. A finding with an edit number belongs to processing, and so to the 5066. */
public final class MichiganEncounters implements PackCode, Pharmacy, HistoryRule {

    /** The key of a finding's number in the error report. */
    static final String EDIT = "edit";

    private static final String CHILD_GROUPS = "miChildGroups";
    private static final RuleInfo REUSED = RuleInfo.error(
            "submission-number-reused",
            7,
            "A plan does not use a batch number again.",
            "Send the batch under a new number.");

    private final List<String> childGroups;

    public MichiganEncounters(Setting settings) {
        childGroups = settings.get(CHILD_GROUPS).texts();
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(CHILD_GROUPS, String.join(", ", childGroups));
    }

    @Override
    public List<String> responseKinds() {
        return List.of(ErrorReport.KIND);
    }

    @Override
    public boolean isInResponse(Finding error) {
        return error.code(EDIT).isEmpty();
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        return new WrappedPack(inner) {
            @Override
            public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
                super.respond(results, responding, sink);
                new ErrorReport(results, responding, childGroups).write(sink);
            }
        };
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of(this);
    }

    @Override
    public RuleInfo info() {
        return REUSED;
    }

    @Override
    public Optional<String> key(Entry entry) {
        return entry.kind().equals(NcpdpJudge.BATCH)
                ? Optional.of(
                        entry.fields().text("sender") + ":" + entry.fields().text("number"))
                : Optional.empty();
    }

    @Override
    public Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now) {
        String number = entry.fields().text("number");
        return earlier.stream()
                .findFirst()
                .map(first -> REUSED.finding(
                                "The batch number " + number + " was that of submission " + first.submission() + ".",
                                entry.location())
                        .withCode(EDIT, "90001")
                        .withCode(Place.REJECT, "83")
                        .withCode(Place.VALUE, number));
    }
}
