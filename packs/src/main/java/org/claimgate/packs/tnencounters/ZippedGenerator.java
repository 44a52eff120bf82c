package org.claimgate.packs.tnencounters;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;

/** Names a generated file by its payment dates, and zips it as it is written. */
record ZippedGenerator(Generator plain) implements Generator {

    private static final String PLAN = "004";
    private static final int SEQUENCES = 99;

    @Override
    public List<Kind> kinds() {
        return plain.kinds();
    }

    /** The seed is the sequence number, so that one day's files do not repeat a name. */
    @Override
    public String fileName(Generating request) {
        String source = (request.kind().startsWith("837")
                        ? request.kind().substring("837".length()) + "837"
                        : EncounterName.PHARMACY)
                + PLAN;
        int sequence = Math.floorMod(request.seed() - 1, SEQUENCES) + 1;
        return new EncounterName(
                                source,
                                PlanPayments.firstDay(request),
                                PlanPayments.lastDay(request),
                                'a',
                                'n',
                                sequence)
                        .stem()
                + ".zip";
    }

    @Override
    public void write(Generating request, OutputStream file) throws IOException {
        try (OutputStream member = new ZipWriter(file, fileName(request))) {
            plain.write(request, member);
        }
    }
}
