package org.claimgate.packs.bcteleplan;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.claimgate.engine.pack.Generating;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.flatfile.FlatGenerator;
import org.claimgate.packs.flatfile.Invention;

/** Writes a transmission with the demo's payee, patients and fees. The seed is its first sequence number. */
final class TeleplanGenerator extends FlatGenerator {
    private static final String REQUESTS = "eligibility";
    private static final String DEMO_CENTRE = "D0002";
    private static final int MINUTES_A_DAY = 1440;
    private static final int NUMBERS = 9_999_999;
    private static final List<List<String>> PATIENTS =
            List.of(List.of("9100001018", "M TH"), List.of("9100002002", "A DH"), List.of("9100003004", "O QU"));
    private static final List<List<String>> FEES = List.of(List.of("00100", "35.50"), List.of("00120", "62.25"));
    private static final List<List<String>> MISTAKES = List.of(
            List.of("registration", "9698648215"), List.of("dependant", "01"), List.of("serviceDate", "20260231"));

    TeleplanGenerator(Layouts layouts) {
        super(layouts);
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("claims", true), new Kind(REQUESTS, true));
    }

    @Override
    public String fileName(Generating request) {
        return centre(request) + "_" + request.kind() + "_" + request.seed() + ".txt";
    }

    @Override
    protected void write(Invention file) throws IOException {
        String centre = centre(file.request());
        String sequence = Sites.sequence(Math.floorMod(file.request().seed() - 1, NUMBERS) + 1);
        file.write(file.draft("vendor")
                .set("dataCentre", centre)
                .set("sequence", sequence)
                .set("vendorNumber", "V0001")
                .set("software", "CLAIMGATE GENERATE")
                .set("version", "1")
                .set("installed", file.request().today())
                .set("company", "TIDEPOOL MEDICAL SOFTWARE")
                .set("phone", "(250) 555-0142"));
        for (long i = 0; i < file.request().count(); i++) {
            sequence = Sites.after(sequence);
            List<String> patient = file.pick(PATIENTS);
            Draft record = (file.request().kind().equals(REQUESTS)
                            ? file.draft("eligibilityRequest")
                            : claim(file, Long.parseLong(sequence)))
                    .set("dataCentre", centre)
                    .set("sequence", sequence)
                    .set("payee", "80002")
                    .set("registration", patient.get(0))
                    .set("nameVerify", patient.get(1));
            if (file.isFaulty(i)) {
                List<String> mistake = file.pick(MISTAKES);
                record.raw(mistake.get(0), mistake.get(1));
            }
            file.write(record);
        }
    }

    /** The day and the minute follow from the sequence number, so that no claim repeats another's service. */
    private static Draft claim(Invention file, long sequence) {
        List<String> fee = file.pick(FEES);
        int units = 1 + file.random().nextInt(2);
        long minute = sequence % MINUTES_A_DAY;
        return file.draft(Transmission.CLAIM)
                .set("practitioner", "70002")
                .set("units", units)
                .set("feeItem", fee.get(0))
                .set("billed", new BigDecimal(fee.get(1)).multiply(BigDecimal.valueOf(units)))
                .set("serviceDate", file.request().today().minusDays(2 + sequence / MINUTES_A_DAY % 60))
                .set("diagnosis", file.pick(List.of("250", "401", "460", "724")))
                .set("location", "L")
                .set("timeStarted", String.format(Locale.ROOT, "%02d%02d", minute / 60, minute % 60));
    }

    private static String centre(Generating request) {
        return request.sender().matches("[A-Z][0-9]{4}") ? request.sender() : DEMO_CENTRE;
    }
}
