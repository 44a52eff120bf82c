package org.claimgate.packs.datacall;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatCode;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.flatfile.FlatJudge;
import org.claimgate.packs.reference.ReferenceTable;

/** The base of a data call's Java. A programme gives its own judge, versioning, aggregates and generator. */
public abstract class CallCode implements FlatCode {

    private final CallSettings settings;
    private final String title;
    private final ZoneId zone;
    private final List<Aggregate> aggregates;

    /** @param title heads its responses */
    protected CallCode(Setting settings, String title, ZoneId zone, List<Aggregate> aggregates) {
        this.settings = new CallSettings(settings);
        this.title = title;
        this.zone = zone;
        this.aggregates = aggregates;
    }

    protected abstract Versioning versioning(DataCall call);

    protected abstract Generator generator(DataCall call);

    /** Those beyond the tables, the files, the quarter's end and the due dates. */
    protected abstract List<Operation> operations(DataCall call);

    protected final DataCall call(Layouts layouts) {
        return new DataCall(title, zone, settings, aggregates, layouts);
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new CallJudge(file, call(file.layouts()));
    }

    @Override
    public Map<String, String> settings() {
        return settings.describe();
    }

    @Override
    public List<RuleInfo> rules() {
        List<RuleInfo> rules = new ArrayList<>(CallRules.OF_THE_FILE);
        settings.rejectAbove().ifPresent(limit -> rules.add(CallRules.TOLERANCE));
        if (settings.limitsReplacements()) {
            rules.add(CallRules.REPLACEMENT_TOO_LATE);
        }
        return rules;
    }

    @Override
    public List<String> responseKinds() {
        return List.of(Notice.NOTICE, Notice.RETURNED, Notice.QUALITY);
    }

    @Override
    public void respond(FlatFormat format, Results results, Responding responding, ResponseSink sink)
            throws IOException {
        new Notice(call(format.submitted()), results, responding).write(sink);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        DataCall call = call(FlatFormat.of(definition).submitted());
        settings.checkElements(call.layouts());
        Versioning versioning = versioning(call);
        Duties duties = Duties.NONE
                .in(zone)
                .withClerk(
                        (judging, office) -> new CallClerk(call, judging.submission(), office), CallRules.OF_THE_CLERK)
                .offering(new FileOperations(settings).operations())
                .offering(List.of(new QuarterEnd(call).operation()))
                .offering(operations(call))
                .offering(ReferenceTable.operations(Authority.PROVIDERS, Authority.CARRIERS));
        return new WrappedPack(inner) {
            @Override
            public Versioning versioning() {
                return versioning;
            }

            @Override
            public Duties duties() {
                return duties;
            }

            @Override
            public boolean handsOver(String kind) {
                return false;
            }

            @Override
            public Optional<Generator> generator() {
                return Optional.of(CallCode.this.generator(call));
            }
        };
    }
}
