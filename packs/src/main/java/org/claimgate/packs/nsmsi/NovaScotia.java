package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Results;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatCode;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.flatfile.FlatJudge;
import org.claimgate.packs.payrun.PayRun;

/** The Java of the pack {@code ns-msi}. */
public final class NovaScotia implements FlatCode {
    static final ZoneId ZONE = ZoneId.of("America/Halifax");

    private final MsiSettings settings;

    public NovaScotia(Setting settings) {
        this.settings = MsiSettings.of(settings);
    }

    @Override
    public Map<String, String> settings() {
        return settings.describe();
    }

    @Override
    public List<RuleInfo> rules() {
        return Edit.rules(false);
    }

    @Override
    public List<String> responseKinds() {
        return List.of(Replies.ADJUDICATION, Replies.ELIGIBILITY);
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new BatchJudge(file);
    }

    @Override
    public void respond(FlatFormat format, Results results, Responding responding, ResponseSink sink)
            throws IOException {
        new Replies(format).write(results, responding, sink);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        FlatFormat format = FlatFormat.of(definition);
        Replies replies = new Replies(format);
        PayRun run = new PayRun(new MsiPaymaster(replies));
        Accounts accounts = new Accounts(settings);
        Duties duties = Duties.NONE
                .withClerk(
                        (judging, office) -> new BatchClerk(format, settings, run, judging.submission(), office),
                        Edit.rules(true))
                .offering(new Exchange(settings, accounts, replies, new Downloads(definition)).operations())
                .offering(accounts.operations())
                .offering(List.of(SupportingText.operation()))
                .offering(run.operations())
                .offering(Tables.operations())
                .in(ZONE);
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }

            @Override
            public Versioning versioning() {
                return new EncounterVersions();
            }

            @Override
            public boolean handsOver(String kind) {
                return false;
            }

            @Override
            public Optional<Generator> generator() {
                return Optional.of(new BatchGenerator(format.submitted()));
            }
        };
    }
}
