package org.claimgate.packs.tnencounters;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.hipaa.generate.Tailor;
import org.claimgate.packs.ncpdp.Pharmacy;

/** The Java of {@code tn-encounters}. */
public final class TnEncounters implements PackCode, Pharmacy {

    private static final String UNZIPPED_BYTES = "unzippedBytes";

    private static final String UNZIPPED_PHARMACY_BYTES = "unzippedPharmacyBytes";

    private final long unzippedBytes;
    private final long unzippedPharmacyBytes;
    private final long mostPharmacyEncounters;
    private final long mostEncounters;

    public TnEncounters(Setting settings) {
        unzippedPharmacyBytes = settings.get(UNZIPPED_PHARMACY_BYTES).number(1, Integer.MAX_VALUE, Integer.MAX_VALUE);
        mostPharmacyEncounters = settings.get("ncpdp")
                .get("batch")
                .get("details")
                .number(1, Submission.MAX_RECORDS, Submission.MAX_RECORDS);
        unzippedBytes = settings.get(UNZIPPED_BYTES).number(1, Integer.MAX_VALUE, Integer.MAX_VALUE);
        mostEncounters =
                settings.get("limits").get("records").number(1, Submission.MAX_RECORDS, Submission.MAX_RECORDS);
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                UNZIPPED_BYTES,
                String.format(Locale.ROOT, "%,d bytes", unzippedBytes),
                UNZIPPED_PHARMACY_BYTES,
                String.format(Locale.ROOT, "%,d bytes", unzippedPharmacyBytes)));
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.of(ZipFault.RULES, List.of(ZippedPack.MEMBER_NAME), PaymentDates.RULES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of(EarlierNames.values());
    }

    @Override
    public FileWatch openFile(Scope file, ResultsBuilder results) {
        return datedName(file.judging(), results)
                .<FileWatch>map(parsed -> new PaymentDates(parsed, mostEncounters, unzippedBytes, results))
                .orElseGet(() -> new FileWatch() {});
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        return new ZippedPack(inner, unzippedBytes, unzippedPharmacyBytes);
    }

    @Override
    public Tailor tailor(Generating request) {
        return new PlanPayments(request);
    }

    @Override
    public byte[] asSent(byte[] sample, String fileName) {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream member = new ZipWriter(zipped, fileName)) {
            member.write(sample);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return zipped.toByteArray();
    }

    @Override
    public Pharmacy forFile(Judging judging, ResultsBuilder results) {
        return datedName(judging, results)
                .<Pharmacy>map(name -> new PharmacyPayments(
                        new PaymentDates(name, mostPharmacyEncounters, unzippedPharmacyBytes, results)))
                .orElse(this);
    }

    @Override
    public void invent(Draft draft, Generating request, long index, SplittableRandom random) {
        draft.set(
                        "otherPayments.payers[0].date",
                        PlanPayments.paidOn(request, index).toString())
                .set("otherPayments.payers[0].payments[0].amount", draft.get("pricing.grossAmountDue"));
    }

    /** Notes the file's name, and gives it if its dates are to be checked. */
    private static Optional<EncounterName> datedName(Judging judging, ResultsBuilder results) {
        Optional<EncounterName> name = EncounterName.parse(judging.submission().fileName());
        name.ifPresent(parsed -> results.describeFile(Fields.NONE.plus(EarlierNames.FIELD, parsed.stem())));
        return name.filter(parsed -> judging.snip() == Judging.ALL_SNIP_TYPES);
    }
}
