package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.claimgate.engine.codes.Luhn;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator.Kind;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.flatfile.FlatGenerator;
import org.claimgate.packs.flatfile.Invention;

/** Writes batches for the demo's submitter, providers and members. Each seed starts at other batch and encounter numbers. */
final class BatchGenerator extends FlatGenerator {
    private static final String ELIGIBILITY = "eligibility";
    private static final int BATCH_SIZE = 500;
    private static final List<List<String>> RECIPIENTS =
            List.of(List.of("9900000011", "1984-03-17"), List.of("9900000029", "1957-11-02"));
    private static final List<Map.Entry<String, String>> MISTAKES = List.of(
            Map.entry("facility", ""),
            Map.entry("birthDate", ""),
            Map.entry("diagnosis1", ""),
            Map.entry("serviceDate", "20260231"),
            Map.entry("claimsLess", "Y"),
            Map.entry("responsibility", "QC"));

    BatchGenerator(Layouts layouts) {
        super(layouts);
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("encounters", true), new Kind(ELIGIBILITY, true));
    }

    @Override
    public String fileName(Generating request) {
        return request.kind() + "-" + request.count() + "-seed" + request.seed() + ".txt";
    }

    @Override
    protected void write(Invention file) throws IOException {
        Generating request = file.request();
        boolean asks = request.kind().equals(ELIGIBILITY);
        String submitter = request.sender().matches("[A-Z0-9]{3}") ? request.sender() : "NSD";
        long series = Math.floorMod(request.seed(), 1_000_000) * 2L + (asks ? 1 : 0);
        for (long first = 0; first < request.count(); first += BATCH_SIZE) {
            long batch = (series * 2003 + first / BATCH_SIZE) % 999_000 + 100;
            long count = Math.min(BATCH_SIZE, request.count() - first);
            file.write(file.draft("header")
                    .set("submitter", submitter)
                    .set("batch", batch)
                    .set("date", request.today())
                    .set("time", "060000")
                    .set("software", "CGT")
                    .set("softwareVersion", "1"));
            long before = file.out().count();
            for (long i = first; i < first + count; i++) {
                String sequence = Long.toString((series * 1_000_003 + i) % 9_999_999 + 1);
                UnaryOperator<Draft> numbered = draft -> draft.set("submitter", submitter)
                        .set("year", request.today().getYear())
                        .set("sequence", sequence)
                        .set("checkDigit", Luhn.checkDigit(sequence));
                file.write(numbered.apply(asks ? inquiry(file, i) : encounter(file, i)));
                if (!asks && request.longRecords()) {
                    file.write(numbered.apply(file.draft(Transaction.TEXT))
                            .set("recordSequence", 2)
                            .set("lines.1", "SEEN AGAIN AS PLANNED."));
                }
            }
            file.write(file.draft("trailer")
                    .set("submitter", submitter)
                    .set("batch", batch)
                    .set("transactions", count)
                    .set("records", file.out().count() - before));
        }
    }

    private static Draft inquiry(Invention file, long index) {
        return file.draft(Transaction.ELIGIBILITY)
                .set("providerType", "PH")
                .set("providerNumber", "900001")
                .raw(
                        "healthCard",
                        file.isFaulty(index)
                                ? "99000001"
                                : file.pick(RECIPIENTS).get(0))
                .set(
                        "serviceDate",
                        file.request().today().plusDays(file.random().nextInt(14)));
    }

    private static Draft encounter(Invention file, long index) {
        List<String> recipient = file.pick(RECIPIENTS);
        Draft draft = file.draft(Transaction.ENCOUNTER)
                .set("providerType", "PH")
                .set("providerNumber", file.pick(List.of("900001", "900002")))
                .set("specialty", "GENP")
                .set("healthCard", recipient.get(0))
                .set("birthDate", recipient.get(1))
                .set("service", "99.01")
                .set("serviceDate", file.daysAgo(1, 30))
                .set("diagnosis1", file.pick(List.of("4019", "4659", "V700")))
                .set("facility", "700001")
                .set("location", "OFFC")
                .set("arrangement", "9000002")
                .set("responsibility", "MSI")
                .set("program", "MC")
                .set("chart", "C" + index)
                .set("claimedAmount", file.cents(4000, 7000));
        if (file.random().nextInt(5) == 0) {
            draft.set("modifiers.1.kind", "TI").set("modifiers.1.value", "EVNT");
        }
        if (file.isFaulty(index)) {
            Map.Entry<String, String> mistake = file.pick(MISTAKES);
            draft.raw(mistake.getKey(), mistake.getValue());
        }
        return draft;
    }
}
