package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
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

/** The Java of the pack {@code bc-teleplan}. */
public final class Teleplan implements FlatCode {
    private final List<String> plans;

    public Teleplan(Setting settings) {
        plans = settings.get("plans").texts();
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("plans", String.join(", ", plans));
    }

    @Override
    public List<RuleInfo> rules() {
        return Edit.rules(true);
    }

    @Override
    public List<String> responseKinds() {
        return List.of(Replies.KIND);
    }

    @Override
    public void declare(Vocabulary words) {
        words.function("isPhn", Type.BOOL, List.of(Type.TEXT), a -> Identifiers.isPhn(a.text(0)))
                .function(
                        "isIdentityNumber", Type.BOOL, List.of(Type.TEXT), a -> Identifiers.isIdentityNumber(a.text(0)))
                .function(
                        "isBornBy",
                        Type.BOOL,
                        List.of(Type.TEXT, Type.DATE),
                        a -> Identifiers.isBornBy(a.text(0), a.date(1)));
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new Transmission(file);
    }

    @Override
    public void respond(FlatFormat format, Results results, Responding responding, ResponseSink sink)
            throws IOException {
        Replies.write(format, results, responding, sink);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        FlatFormat format = FlatFormat.of(definition);
        PayRun run = new PayRun(new Remittance(format));
        Duties duties = Duties.NONE
                .withClerk(
                        (judging, office) -> new TeleplanClerk(format, run, plans, judging.submission(), office),
                        Edit.rules(false))
                .offering(new Requests(format, run, plans).operations())
                .offering(run.operations())
                .offering(Sites.operations())
                .offering(new Notices(format, run).operations())
                .offering(Registries.operations())
                .in(Registries.ZONE);
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }

            @Override
            public Versioning versioning() {
                return new Debits();
            }

            /** The pay run pays the claims. */
            @Override
            public boolean handsOver(String kind) {
                return false;
            }

            @Override
            public Optional<Generator> generator() {
                return Optional.of(new TeleplanGenerator(format.submitted()));
            }
        };
    }
}
