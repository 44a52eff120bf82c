package org.claimgate.packs.demedicalcall;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Generator;
import org.claimgate.packs.datacall.Aggregate;
import org.claimgate.packs.datacall.CallCode;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatJudge;

/** The Java of the pack {@code de-medical-call}. */
public final class DelawareCode extends CallCode {

    private static final String UNKNOWN = "unknown";

    private static final Aggregate LINES = new Aggregate(
            "bill-line",
            List.of("amountCharged", "paidAmount"),
            List.of(
                    coded("placeOfService", "Place of service"),
                    coded("networkService", "Network service"),
                    coded("jurisdictionState", "Jurisdiction"),
                    coded("gender", "Claimant gender"),
                    new Aggregate.Distribution(
                            "procedureType",
                            "Type of paid procedure code",
                            line -> ProcedureType.of(line.text("paidProcedureCode"))
                                    .label())));

    public DelawareCode(Setting settings) {
        super(settings, "Delaware Medical Data Call", ZoneId.of("America/New_York"), List.of(LINES));
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new BillJudge(file, call(file.layouts()));
    }

    @Override
    public void declare(Vocabulary words) {
        words.variable(BillJudge.COMPOUND, Type.BOOL);
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.of(super.rules(), BillJudge.RULES, CodeEdits.RULES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected Versioning versioning(DataCall call) {
        return new LineVersions(call);
    }

    @Override
    protected Generator generator(DataCall call) {
        return new BillGenerator(call.layouts());
    }

    @Override
    protected List<Operation> operations(DataCall call) {
        return List.of(ClaimBills.operation());
    }

    private static Aggregate.Distribution coded(String field, String title) {
        return new Aggregate.Distribution(
                field, title, line -> line.text(field).isEmpty() ? UNKNOWN : line.text(field));
    }
}
