package org.claimgate.packs.bcbsil;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.claimgate.engine.pack.Generating;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatGenerator;
import org.claimgate.packs.flatfile.Invention;

/** Dispositions of the demo's claims: splits and adjustments of those in the sample, so that each is new. */
final class DispositionGenerator extends FlatGenerator {
    /** Nine splits with a hundred suffixes each. Records past these are informational. */
    private static final int VARIANTS = 900;

    private static final int SUFFIXES = 100;

    private final PackDefinition definition;

    DispositionGenerator(Layouts layouts, PackDefinition definition) {
        super(layouts);
        this.definition = definition;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("edf2", true));
    }

    @Override
    public String fileName(Generating request) {
        return "edf2-" + request.today() + "-" + request.seed() + ".txt";
    }

    @Override
    protected void write(Invention file) throws IOException {
        byte[] sample = definition
                .layers()
                .get(0)
                .files()
                .find("samples/dispositions.txt")
                .orElseThrow();
        List<FlatRecord> claims = new String(sample, StandardCharsets.UTF_8)
                .lines()
                .map(line -> file.layouts().read(line.getBytes(StandardCharsets.UTF_8)))
                .toList();
        int first = file.random().nextInt(VARIANTS);
        for (long i = 0; i < file.request().count(); i++) {
            FlatRecord claim = claims.get((int) (i % claims.size()));
            long round = i / claims.size();
            long variant = (first + round) % VARIANTS;
            Draft record = claim.draft()
                    .set("split", 1 + variant / SUFFIXES)
                    .set("adjustmentSuffix", variant % SUFFIXES)
                    .set("transmissionDate", file.daysAgo(3, 20))
                    .set("pendDate", claim.has("pendDate") ? file.request().today() : "")
                    .set("recordType", round < VARIANTS ? claim.text("recordType") : "3");
            if (!file.request().sender().equals(Generating.DEMO_SENDER)) {
                record.raw("fundId", file.request().sender());
            }
            file.write(file.isFaulty(i) ? spoiled(record, file) : record);
        }
    }

    private static Draft spoiled(Draft record, Invention file) {
        return switch (file.random().nextInt(4)) {
            case 0 -> record.set("memberPayment", file.cents(100, 5000));
            case 1 -> record.set("services.1.coinsurance", file.cents(100, 5000).negate());
            case 2 -> record.set("serviceCount", 9);
            default -> record.raw("transmissionDate", "2026400");
        };
    }
}
