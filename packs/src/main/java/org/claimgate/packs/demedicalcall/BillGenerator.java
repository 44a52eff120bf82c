package org.claimgate.packs.demedicalcall;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.pack.Generating;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.flatfile.FlatGenerator;
import org.claimgate.packs.flatfile.Invention;

/** Invented bills of the last whole quarter, for the demo's carrier group. Its key changes fit the bills of the same seed. */
final class BillGenerator extends FlatGenerator {

    private static final String GROUP = "99990";
    private static final int LINES_A_CLAIM = 12;

    /** A kind of provider, and what it bills. */
    private record Care(
            String place, String taxonomy, String network, String modifier, int mostCents, List<String> procedures) {}

    private static final Care OFFICE =
            new Care("11", "207X00000X", "Y", "RT", 40_000, List.of("99203", "99213", "73030", "20610"));
    private static final List<Care> CARE = List.of(
            OFFICE,
            OFFICE,
            new Care("11", "225100000X", "P", "GP", 15_000, List.of("97110", "97140", "97530", "G0283")),
            new Care("22", "282N00000X", "N", "LT", 190_000, List.of("73221", "29827", "L3670")),
            new Care("23", "282N00000X", "H", "25", 120_000, List.of("99283", "12001")),
            new Care("01", "333600000X", "B", "", 9000, List.of("00904585361", "00093014901")));
    private static final List<String> DIAGNOSES = List.of("S42.001D", "S39.012A", "S93.401A", "M75.101", "S61.411A");

    /** Each returns its record. They take turns, so that no one field soon passes its tolerance. */
    private static final List<Map.Entry<String, String>> MISTAKES = List.of(
            Map.entry("policyNumber", "WC-1001"),
            Map.entry("transactionDate", "20261341"),
            Map.entry("transactionCode", "09"),
            Map.entry("lineId", ""));

    BillGenerator(Layouts layouts) {
        super(layouts);
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("bill-line", true), new Kind(DataCall.KEY_CHANGE, false));
    }

    @Override
    public String fileName(Generating request) {
        return (changesKeys(request) ? "MK" : "MC") + "EP_" + GROUP + "_" + identifier(request) + ".txt";
    }

    @Override
    protected void write(Invention file) throws IOException {
        Generating request = file.request();
        Quarter quarter = Quarter.of(request.today()).previous();
        if (changesKeys(request)) {
            for (long claim = 0; claim < request.count(); claim++) {
                file.write(keyChange(file, quarter, claim));
            }
        } else {
            writeBills(file, quarter);
        }
        file.write(file.draft("control")
                .set("fileType", "O")
                .set("carrierGroup", GROUP)
                .set("quarter", quarter.number())
                .set("year", quarter.year())
                .set("fileIdentifier", identifier(request))
                .set("submissionDate", request.today())
                .set("submissionTime", "080000")
                .set("recordTotal", request.count()));
    }

    private static void writeBills(Invention file, Quarter quarter) throws IOException {
        long index = 0;
        long faults = 0;
        while (index < file.request().count()) {
            long claim = index / LINES_A_CLAIM;
            long end = Math.min(
                    file.request().count(),
                    Math.min((claim + 1) * LINES_A_CLAIM, index + file.random().nextInt(1, 7)));
            Care care = index == 0 ? OFFICE : file.pick(CARE);
            Draft header = header(file, quarter, claim, care).set("billId", "B" + index);
            for (int number = 1; index < end; number++, index++) {
                int charged = file.random().nextInt(1000, care.mostCents());
                Draft line = header.type()
                        .read(header.bytes())
                        .draft()
                        .set("lineId", number)
                        .set("paidProcedureCode", file.pick(care.procedures()))
                        .set("amountCharged", BigDecimal.valueOf(charged, 2))
                        .set("paidAmount", file.cents(charged / 2, charged))
                        .set("quantity", file.random().nextInt(1, 4));
                if (file.isFaulty(index)) {
                    Map.Entry<String, String> mistake = MISTAKES.get((int) (faults++ % MISTAKES.size()));
                    line.raw(mistake.getKey(), mistake.getValue());
                }
                file.write(line);
            }
        }
    }

    private static Draft header(Invention file, Quarter quarter, long claim, Care care) {
        LocalDate processed = quarter.firstDay().plusDays(file.random().nextInt(89));
        return keyed(file.draft("billLine"), file, quarter, claim)
                .set("transactionCode", LineVersions.ORIGINAL)
                .set("jurisdictionState", claim % 50 == 49 ? "59" : "07")
                .set("gender", 1 + claim % 2)
                .set("birthYear", quarter.year() - 22 - claim * 7 % 40)
                .set("accidentDate", quarter.firstDay().minusDays(40 + claim * 13 % 200))
                .set("transactionDate", processed)
                .set("serviceDate", processed.minusDays(file.random().nextInt(5, 35)))
                .set("modifiers.1", care.modifier())
                .set("primaryDiagnosis", DIAGNOSES.get((int) (claim % DIAGNOSES.size())))
                .set("secondaryDiagnosis", claim % 3 == 0 ? "M62.81" : "")
                .set("providerTaxonomy", care.taxonomy())
                .set("providerId", "DE" + care.place() + file.random().nextInt(1000, 1400))
                .set("providerZip", file.random().nextInt(197, 200))
                .set("networkService", care.network())
                .set("placeOfService", care.place());
    }

    private static Draft keyChange(Invention file, Quarter quarter, long claim) {
        return keyed(file.draft("keyChange"), file, quarter, claim)
                .set("previousCarrierCode", GROUP)
                .set("previousPolicyNumber", policy(claim))
                .set("previousPolicyEffectiveDate", quarter.firstDay().minusYears(1))
                .set("previousClaimNumber", claimNumber(file, claim))
                .set("carrierCode", "99998");
    }

    private static Draft keyed(Draft record, Invention file, Quarter quarter, long claim) {
        return record.set("carrierCode", GROUP)
                .set("policyNumber", policy(claim))
                .set("policyEffectiveDate", quarter.firstDay().minusYears(1))
                .set("claimNumber", claimNumber(file, claim));
    }

    private static String policy(long claim) {
        return "WC" + (1000 + claim / 20);
    }

    private static String claimNumber(Invention file, long claim) {
        return Math.floorMod(file.request().seed(), 10_000) + "C" + claim;
    }

    private static String identifier(Generating request) {
        return request.today().format(DateTimeFormatter.BASIC_ISO_DATE) + (changesKeys(request) ? "K" : "C")
                + Math.floorMod(request.seed(), 1_000_000_000) + "N" + request.count();
    }

    private static boolean changesKeys(Generating request) {
        return request.kind().equals(DataCall.KEY_CHANGE);
    }
}
