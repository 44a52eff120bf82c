package org.claimgate.packs.demedicalcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.flatfile.FlatFormat;

/** The bureau on 20 January 2026, with the demo's tables, and files for the fourth quarter of 2025. */
abstract class Bureau {

    static final DefinedPack PACK = PackCatalog.of(null).pack("de-medical-call");
    static final Layouts LAYOUTS = FlatFormat.of(PACK.definition()).submitted();
    static final Sender PROVIDER = Rehearsal.partner("demo-delaware");

    private static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();

    final Rehearsal bureau = new Rehearsal(PACK).withTablesOf(DEMO);
    private int files;

    /** A sound line of claim 0001 and bill 1001, with 100.00 charged and paid. */
    static Draft line(String code, String date) {
        byte[] first = Arrays.copyOf(DEMO.good().get(0).bytes(), 350);
        return LAYOUTS.read(first)
                .draft()
                .set("claimNumber", "0001")
                .set("billId", "1001")
                .set("transactionCode", code)
                .set("transactionDate", date)
                .set("amountCharged", "100.00")
                .set("paidAmount", "100.00");
    }

    static Draft original() {
        return line("01", "2025-12-10");
    }

    static List<Draft> originals(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(at -> original().set("lineId", at))
                .toList();
    }

    static Draft keyChange(String from, String to) {
        return LAYOUTS.type("keyChange")
                .draft()
                .set("previousCarrierCode", "99990")
                .set("previousPolicyNumber", "WC1001")
                .set("previousPolicyEffectiveDate", "2024-10-01")
                .set("previousClaimNumber", from)
                .set("carrierCode", "99990")
                .set("policyNumber", "WC1001")
                .set("policyEffectiveDate", "2024-10-01")
                .set("claimNumber", to);
    }

    /** Each is generated a second after the one before. */
    Draft control(String type, String identifier, int total) {
        return LAYOUTS.type("control")
                .draft()
                .set("fileType", type)
                .set("carrierGroup", "99990")
                .set("quarter", 4)
                .set("year", 2025)
                .set("fileIdentifier", identifier)
                .set("submissionDate", "2026-01-15")
                .set("submissionTime", "09%02d%02d".formatted(++files / 60, files % 60))
                .set("recordTotal", total);
    }

    Verdict send(Draft... records) {
        return send("O", "AUTO" + files, List.of(records));
    }

    Verdict send(String type, String identifier, List<Draft> records) {
        return send(records, control(type, identifier, records.size()));
    }

    Verdict send(List<Draft> records, Draft control) {
        boolean changesKeys = !records.isEmpty() && records.get(0).type().name().equals("keyChange");
        return sendText(PROVIDER, changesKeys ? "MK" : "MC", text(records) + control.text());
    }

    Verdict sendText(Sender sender, String prefix, String file) {
        return bureau.send(sender, prefix + "EP_" + ++files + ".txt", file.getBytes(StandardCharsets.UTF_8));
    }

    static String text(List<Draft> records) {
        return records.stream().map(record -> record.text() + "\r\n").collect(Collectors.joining());
    }

    Outcome claim(String carrier, String number) {
        return bureau.call(
                Rehearsal.loginOf(PROVIDER),
                "show-claim",
                Map.of(
                        "carrierCode",
                        carrier,
                        "policyNumber",
                        "WC1001",
                        "policyEffectiveDate",
                        "2024-10-01",
                        "claimNumber",
                        number));
    }

    /** Its lines in force, and the amounts charged and paid. */
    String totals(String claim) {
        return values(claim("99990", claim).fields(), "lines", "amountCharged", "paidAmount");
    }

    Outcome quarterEnd(Operator operator, String asOf) {
        return bureau.call(
                operator, "show-quarter-end", Map.of("group", "99990", "year", "2025", "quarter", "4", "asOf", asOf));
    }

    String quarterTotals() {
        return rows(quarterEnd(Rehearsal.ANALYST, ""), "totals", "records", "amountCharged", "paidAmount")
                .get(0);
    }

    static List<String> rows(Outcome outcome, String table, String... columns) {
        assertThat(outcome.tables()).extracting(Outcome.Table::name).contains(table);
        return outcome.tables().stream()
                .filter(one -> one.name().equals(table))
                .flatMap(one -> one.rows().stream())
                .map(row -> values(row, columns))
                .toList();
    }

    static String values(Fields row, String... columns) {
        return Stream.of(columns)
                .map(row::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
