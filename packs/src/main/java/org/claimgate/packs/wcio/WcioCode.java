package org.claimgate.packs.wcio;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatCode;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.flatfile.FlatJudge;
import org.claimgate.packs.wcio.bureau.Bureau;
import org.claimgate.packs.wcio.bureau.BureauJudge;
import org.claimgate.packs.wcio.criticism.CriticismGenerator;
import org.claimgate.packs.wcio.criticism.CriticismJudge;
import org.claimgate.packs.wcio.criticism.Criticisms;

/** The Java of {@code wcio}. A pack that extends it with a judge of its own takes only the layouts and the data rules. */
public final class WcioCode implements FlatCode {
    private static final String CRITICISMS = "criticisms";
    private static final String PENNSYLVANIA = "37";

    private final Bureau bureau;

    public WcioCode(Setting settings) {
        bureau = new Bureau(settings);
    }

    @Override
    public Map<String, String> settings() {
        return bureau.describe();
    }

    @Override
    public List<Layouts> tables(FlatFormat format) {
        return List.of(format.submitted(), format.table(CRITICISMS));
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return file.layouts().find("criticism").isPresent()
                ? new CriticismJudge(file, bureau)
                : new IndemnityJudge(file, bureau);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        FlatFormat format = FlatFormat.of(definition);
        bureau.checkMarks(format);
        if (definition.code().stream().filter(FlatCode.class::isInstance).count() > 1) {
            return inner;
        }
        Duties duties = Duties.NONE
                .in(ZoneId.of("America/New_York"))
                .offering(Criticisms.operations(format.table(CRITICISMS), bureau, inner));
        return new WrappedPack(inner) {
            @Override
            public List<RuleInfo> rules() {
                return Stream.of(
                                super.rules(),
                                Bureau.RULES,
                                BureauJudge.RULES,
                                IndemnityJudge.OWN_RULES,
                                CriticismJudge.OWN_RULES)
                        .flatMap(List::stream)
                        .toList();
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
                return Optional.of(new CriticismGenerator(
                        new IndemnityGenerator(format.submitted(), PENNSYLVANIA), format.table(CRITICISMS), bureau));
            }
        };
    }
}
