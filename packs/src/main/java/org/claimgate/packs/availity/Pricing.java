package org.claimgate.packs.availity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.claimgate.packs.x12.routing.Adjudication;

/** The adjudication of a claim in an EBR: line 3a of 9.8.1, and fields 32 to 40 of 9.8.2. */
record Pricing(String billType, Adjudication decided) {

    /** Each amount with its label, in the order of both layouts. */
    private static final List<Map.Entry<String, String>> AMOUNTS = List.of(
            Map.entry("allowed", "Allowed Amt"),
            Map.entry("notCovered", "Non-Covered Amt"),
            Map.entry("deductible", "Deductible Amt"),
            Map.entry("coPay", "Co-Pay Amt"),
            Map.entry("coInsurance", "Co-Insurance Amt"),
            Map.entry("withheld", "Withhold Amt"),
            Map.entry("payment", "Estimated Payment Amt"),
            Map.entry("patientLiability", "Patient Liability Amt"));

    void writeDelimited(Sheet sheet) throws IOException {
        List<String> fields = new ArrayList<>(List.of("3a", Sheet.orNa(billType)));
        AMOUNTS.forEach(amount ->
                fields.add(decided.amount(amount.getKey()).map(Sheet::decimal).orElse("NA")));
        fields.addAll(List.of(decided.status(), message(), ""));
        sheet.record(fields.toArray(String[]::new));
    }

    void writeText(Sheet sheet) throws IOException {
        sheet.fields("Bill Type", billType, "Message Code", decided.status());
        for (Map.Entry<String, String> amount : AMOUNTS) {
            sheet.field(
                    amount.getValue(),
                    decided.amount(amount.getKey()).map(Sheet::money).orElse(""));
        }
        sheet.message("Message", message());
    }

    private String message() {
        return switch (decided.status()) {
            case "4" -> "The payer has denied this claim";
            case "25" -> "The payer has priced this claim, and has not paid it";
            default -> "The payer has adjudicated this claim";
        };
    }
}
