package org.claimgate.packs.bcbsil;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.bcbsil.claim.Funds;
import org.claimgate.packs.bcbsil.claim.SentClaims;
import org.claimgate.packs.bcbsil.transmittal.BusinessDays;
import org.claimgate.packs.bcbsil.transmittal.Transmittals;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatCode;
import org.claimgate.packs.flatfile.FlatFile;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.flatfile.FlatJudge;
import org.claimgate.packs.reference.ReferenceTable;

/** The Java of {@code bcbs-il}. */
public final class LaborFunds implements FlatCode {
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");

    private final BusinessDays days;
    private final RejectFile rejects;

    public LaborFunds(Setting settings) {
        days = new BusinessDays(settings.get("holidays").items().stream()
                .map(day -> day.date(LocalDate.EPOCH))
                .collect(Collectors.toSet()));
        rejects = new RejectFile(settings.get("rejectCodes"));
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                "holidays",
                days.holidays().isEmpty() ? "none" : new TreeSet<>(days.holidays()).toString(),
                "rejectCodes",
                rejects.describe()));
    }

    @Override
    public List<String> responseKinds() {
        return List.of(RejectFile.KIND);
    }

    @Override
    public FlatJudge open(FlatFile file) {
        return new FlatJudge(file) {
            @Override
            protected void take(FlatRecord record) {
                FindingList findings = FindingList.forRecord();
                check(record, findings::add);
                Fields fields = findings.hasError() ? RejectFile.withText(record) : record.fields();
                results.record(record.type().kind(), record.key(), record.location(), fields, findings);
            }
        };
    }

    @Override
    public void respond(FlatFormat format, Results results, Responding responding, ResponseSink sink)
            throws IOException {
        rejects.write(format.submitted(), results, sink);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        Layouts layouts = FlatFormat.of(definition).submitted();
        Duties duties = Duties.NONE
                .in(CHICAGO)
                .withClerk(
                        (judging, office) -> new Dispositions(layouts.type("disposition"), judging, office),
                        DispositionRules.ALL)
                .offering(Transmittals.operations(days))
                .offering(List.of(OpenRejects.operation()))
                .offering(ReferenceTable.operations(SentClaims.TABLE, Funds.TABLE));
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }

            @Override
            public Optional<Generator> generator() {
                return Optional.of(new DispositionGenerator(layouts, definition));
            }
        };
    }
}
