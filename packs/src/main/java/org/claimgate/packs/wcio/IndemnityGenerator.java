package org.claimgate.packs.wcio;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.claimgate.engine.pack.Generating;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.flatfile.FlatGenerator;
import org.claimgate.packs.flatfile.Invention;

/** Invented WCIND records of the last whole quarter, for the demo's carrier. The files of one seed have the same claims. */
public final class IndemnityGenerator extends FlatGenerator {
    private static final String CARRIER = "99990";
    private static final int PAYMENTS_A_CLAIM = 4;

    private final String state;

    /** @param state the code of the claims' jurisdiction */
    public IndemnityGenerator(Layouts layouts, String state) {
        super(layouts);
        this.state = state;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(new Kind("transaction", true), new Kind("quarterly", true), new Kind("key-change", true));
    }

    @Override
    public String fileName(Generating request) {
        return identifier(request) + ".txt";
    }

    @Override
    protected void write(Invention file) throws IOException {
        Generating request = file.request();
        Quarter quarter = Quarter.of(request.today()).previous();
        LocalDate start = quarter.firstDay();
        file.write(file.draft("transmittal").set("dataProvider", CARRIER).set("processedDate", request.today()));
        for (long i = 0; i < request.count(); i++) {
            Draft record = switch (request.kind()) {
                case "transaction" -> transaction(file, start, i);
                case "quarterly" -> quarterly(file, start, i);
                default -> keyChange(file, start, i);
            };
            file.write(file.isFaulty(i) ? spoiled(record, file) : record);
        }
        file.write(file.draft("control")
                .set("fileType", "O")
                .set("carrierGroup", CARRIER)
                .set("quarter", quarter.number())
                .set("year", start.getYear())
                .set("fileIdentifier", identifier(request))
                .set("submissionDate", request.today())
                .set("submissionTime", "060000")
                .set("recordTotal", request.count()));
    }

    private Draft transaction(Invention file, LocalDate start, long index) {
        LocalDate from = start.plusWeeks(2 * (index % PAYMENTS_A_CLAIM));
        BigDecimal weekly = file.cents(30_000, 140_000);
        return keyed(file.draft("transaction"), file, start, index / PAYMENTS_A_CLAIM)
                .set("transactionCode", "01")
                .set("transactionDate", from.plusWeeks(2))
                .set("transactionId", "T" + index)
                .set("jurisdictionState", state)
                .set("fromDate", from)
                .set("toDate", from.plusDays(13))
                .set("amount", weekly.add(weekly))
                .set("benefitType", file.pick(List.of("05", "05", "05", "11", "03", "04")))
                .set("lumpSum", "N")
                .set("offsetCode", 1)
                .set("weeklyBenefit", weekly);
    }

    private Draft quarterly(Invention file, LocalDate start, long claim) {
        int indemnity = file.random().nextInt(1000, 40_000);
        int medical = file.random().nextInt(500, 60_000);
        boolean closed = file.random().nextInt(4) == 0;
        return keyed(file.draft("quarterly"), file, start, claim)
                .set("transactionDate", file.request().today())
                .set("jurisdictionState", state)
                .set("gender", file.random().nextInt(1, 3))
                .set("birthYear", start.getYear() - file.random().nextInt(25, 64))
                .set("hireDate", (start.getYear() - file.random().nextInt(2, 6)) + "0000")
                .set("employmentStatus", file.pick(List.of("1", "1", "1", "2", "8")))
                .set("closingDate", closed ? start.plusDays(80) : "")
                .set("reportedDate", accident(start, claim).plusDays(2))
                .set("accidentState", state)
                .set("attorney", file.pick(List.of("N", "N", "Y")))
                .set("wageMethod", 1)
                .set("partOfBody", file.pick(List.of("31", "42", "53")))
                .set("natureOfInjury", file.pick(List.of("10", "28", "52")))
                .set("causeOfInjury", file.pick(List.of("29", "56")))
                .set("act", 1)
                .set("indemnityPaid", indemnity)
                .set("medicalPaid", medical)
                .set("indemnityIncurred", closed ? indemnity : 2 * indemnity)
                .set("medicalIncurred", closed ? medical : 2 * medical)
                .set("weeklyWage", file.random().nextInt(500, 2200));
    }

    private static Draft keyChange(Invention file, LocalDate start, long claim) {
        Draft change = keyed(file.draft("keyChange"), file, start, claim);
        FlatRecord keys = change.type().read(change.bytes());
        for (String key :
                List.of("CarrierCode", "PolicyNumber", "PolicyEffectiveDate", "ClaimNumber", "AccidentDate")) {
            change.set("previous" + key, keys.text(Character.toLowerCase(key.charAt(0)) + key.substring(1)));
        }
        return change.set("policyNumber", keys.text("policyNumber") + "A");
    }

    private static Draft keyed(Draft record, Invention file, LocalDate start, long claim) {
        return record.set("carrierCode", CARRIER)
                .set("policyNumber", "WC" + (2000 + claim / 10))
                .set("policyEffectiveDate", start.minusMonths(9))
                .set("claimNumber", Math.floorMod(file.request().seed(), 10_000) + "N" + claim)
                .set("accidentDate", accident(start, claim));
    }

    private static LocalDate accident(LocalDate start, long claim) {
        return start.minusDays(10 + claim * 17 % 240);
    }

    private static Draft spoiled(Draft record, Invention file) {
        return switch (file.random().nextInt(3)) {
            case 0 -> record.raw("policyNumber", "WC 20-01");
            case 1 -> record.raw("claimNumber", "0000");
            default -> record.set("accidentDate", "1999-06-30");
        };
    }

    private static String identifier(Generating request) {
        return request.kind().substring(0, 1).toUpperCase(Locale.ROOT)
                + DateTimeFormatter.BASIC_ISO_DATE.format(request.today()) + "S"
                + Math.floorMod(request.seed(), 1_000_000) + "N" + request.count();
    }
}
