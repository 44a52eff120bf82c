package org.claimgate.packs.maindemnitycall;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Generator;
import org.claimgate.packs.datacall.Aggregate;
import org.claimgate.packs.datacall.CallCode;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;
import org.claimgate.packs.wcio.IndemnityGenerator;

/** The Java of {@code ma-indemnity-call}. */
public final class MassachusettsCode extends CallCode {
    private static final String STATE = "20";

    private static final List<Aggregate> AGGREGATES = List.of(
            new Aggregate(
                    Claims.TRANSACTION,
                    List.of("amount"),
                    List.of(
                            by("benefitType", "Benefit type"),
                            by("lumpSum", "Lump sum"),
                            by("jurisdictionState", "Jurisdiction"))),
            new Aggregate(
                    Claims.QUARTERLY,
                    Snapshots.AMOUNTS,
                    List.of(
                            new Aggregate.Distribution("status", "Claim status", Snapshots::status),
                            by("attorney", "Attorney"),
                            by("act", "Act"),
                            by("partOfBody", "Part of body"))));

    public MassachusettsCode(Setting settings) {
        super(settings, "Massachusetts Indemnity Data Call", ZoneId.of("America/New_York"), AGGREGATES);
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new QuarterJudge(file, call(file.layouts()));
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(super.rules().stream(), QuarterJudge.RULES.stream())
                .toList();
    }

    @Override
    protected Versioning versioning(DataCall call) {
        return new ClaimVersions(call, new Payments(call), new Snapshots(call));
    }

    @Override
    protected Generator generator(DataCall call) {
        return new IndemnityGenerator(call.layouts(), STATE);
    }

    @Override
    protected List<Operation> operations(DataCall call) {
        return List.of(ClaimPage.operation(), Completeness.operation());
    }

    private static Aggregate.Distribution by(String field, String title) {
        return new Aggregate.Distribution(
                field,
                title,
                record -> Optional.of(record.text(field))
                        .filter(code -> !code.isEmpty())
                        .orElse("unknown"));
    }
}
