package org.claimgate.benchmarks;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.x12.syntax.EnvelopeWriter;
import org.claimgate.x12.syntax.X12Dates;

/**
 * Invented Medicaid members and drugs, and an endless series of distinct claims. Each member gets one drug after
 * another, and each drug has a minor interaction with the one before it, so a claim is captured with a warning.
 */
final class Prescriptions {
    static final String PHARMACY = "00990001";
    static final int MEMBERS = 20_000;

    /** After so many claims, every member has two fills. */
    static final int HISTORY = 2 * MEMBERS;

    static final String CAPTURED = "\u001cANC\u001cF3" + " ".repeat(20) + "\u001cFQ002 A";
    static final String INTERACTION = "\u001cE4DD";

    private static final int DRUGS = 500;
    private static final String PRESCRIBER = "00880001";

    private final LocalDate day = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    private final String served = X12Dates.format(day);

    byte[] members() {
        return table(
                        "member_id,last_name,first_name,birth_date,gender,plan,coverage_start,coverage_end",
                        MEMBERS,
                        member -> cin(member) + ",ASHGROVE" + member + ",INES,1970-03-15,F," + Members.PLAN
                                + ",2020-01-01,")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** All that the pack's edits read, by the table's name. */
    Map<String, String> tables() {
        return Map.of(
                "pharmacies", "provider_id\n" + PHARMACY,
                "certifications", "provider_id,etin,pin,effective_from\n" + PHARMACY + ",BEN,1234," + day,
                "prescribers", "prescriber_id\n" + PRESCRIBER,
                "recipients", table("cin,card_sequence,unit_limit", MEMBERS, member -> cin(member) + ",01,1000"),
                "products", table("product,unit_price,copay", DRUGS, drug -> ndc(drug) + ",0.50,1.00"),
                "drug-knowledge", table("product,class,max_daily", DRUGS, drug -> ndc(drug) + ",C" + drug + ",4"),
                "drug-conflicts",
                        table(
                                "class,other_class,reason,severity",
                                DRUGS,
                                drug -> "C" + (drug + 1) + ",C" + drug + ",DD,3"));
    }

    String claim(int number) {
        int drug = number / MEMBERS;
        return ("00474051B1YAB1234BEN105" + PHARMACY + "       " + served + "          "
                        + "~|AM04|C2" + cin(number % MEMBERS) + "|C301~|AM01|C419700315|C52"
                        + "^~|AM07|EM1|D2" + (number + 1) + "|E103|D7" + ndc(drug)
                        + "|E730000|D30|D530|D61|D80|DE" + served + "|DF5|EKEEEEEEEE"
                        + "~|AM03|EZ05|DB" + PRESCRIBER + "~|AM11|DQ250{")
                .replace('|', '\u001c')
                .replace('^', '\u001d')
                .replace('~', '\u001e');
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static String cin(int member) {
        return "BN" + EnvelopeWriter.zeroPadded(member, 5) + "A";
    }

    private static String ndc(int drug) {
        return EnvelopeWriter.zeroPadded(100 * (drug + 1), 11);
    }
}
