package org.claimgate.packs.maindemnitycall;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.wcio.Wcio;

/** The bureau in January 2021, and the records of the guide's carrier 99990. */
final class Bay {
    static final DefinedPack PACK = PackCatalog.of(null).pack("ma-indemnity-call");
    static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    static final Map<String, String> QUARTER = Map.of("group", "99990", "year", "2020", "quarter", "4");

    private static final Layouts LAYOUTS = FlatFormat.of(PACK.definition()).submitted();

    final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO).at(Instant.parse("2021-01-25T15:00:00Z"));

    private int files;

    static Draft payment(String code, String date, String id, String claim, int amount, String benefit) {
        return keyed(sample("transactional", 1), claim)
                .set("transactionCode", code)
                .set("transactionDate", date)
                .set("transactionId", id)
                .set("fromDate", "20201201")
                .set("toDate", "20201214")
                .set("amount", amount)
                .set("benefitType", benefit);
    }

    static Draft cancellation(String date, String id, String claim) {
        return keyed(LAYOUTS.type("transaction").draft(), claim)
                .set("transactionCode", "02")
                .set("transactionDate", date)
                .set("transactionId", id);
    }

    static Draft snapshot(String date, String claim) {
        return keyed(sample("quarterly", 0), claim).set("transactionDate", date);
    }

    static Draft deletion(String date, String claim) {
        return keyed(LAYOUTS.type("quarterly").draft(), claim).set("transactionDate", date);
    }

    static Draft keyChange(String from, String to) {
        return keyed(sample("key-change", 0), to)
                .set("previousPolicyEffectiveDate", "20180925")
                .set("previousClaimNumber", from)
                .set("previousAccidentDate", "20190101");
    }

    Draft control(String type, String identifier) {
        return sample("quarterly", 1)
                .set("fileType", type)
                .set("year", 2020)
                .set("fileIdentifier", identifier)
                .set("submissionDate", "20210120")
                .set("submissionTime", "1200%02d".formatted(files));
    }

    Verdict send(Draft... records) {
        return sendUnder(control("O", "FILE" + files), records);
    }

    Verdict sendUnder(Draft control, Draft... records) {
        String file = Stream.concat(Stream.of(records), Stream.of(control.set("recordTotal", records.length)))
                .map(Draft::text)
                .collect(Collectors.joining("\r\n"));
        return gateway.send(
                DEMO.partner().asSender(), "file" + files++ + ".txt", file.getBytes(StandardCharsets.UTF_8));
    }

    Outcome claim(String number) {
        return call(
                "show-claim",
                Map.of(
                        "carrierCode",
                        "99990",
                        "policyNumber",
                        "WC1001",
                        "policyEffectiveDate",
                        "2018-09-25",
                        "claimNumber",
                        number,
                        "accidentDate",
                        "2019-01-01"));
    }

    /** The net amount of each benefit type, such as {@code 03=1000.00}. */
    String net(String number) {
        return rows(claim(number), "benefits").stream()
                .map(row -> row.text("benefitType") + "=" + row.text("netAmount"))
                .collect(Collectors.joining(" "));
    }

    Outcome call(String operation, Map<String, String> input) {
        return gateway.call(Rehearsal.loginOf(DEMO.partner().asSender()), operation, input);
    }

    static List<Fields> rows(Outcome outcome, String table) {
        return outcome.tables().stream()
                .filter(one -> one.name().equals(table))
                .findFirst()
                .orElseThrow()
                .rows();
    }

    private static Draft keyed(Draft record, String claim) {
        return record.set("carrierCode", "99990")
                .set("policyNumber", "WC1001")
                .set("policyEffectiveDate", "20180925")
                .set("claimNumber", claim)
                .set("accidentDate", "20190101");
    }

    private static Draft sample(String name, int line) {
        return LAYOUTS.read(Wcio.sample(name).lines().toList().get(line).getBytes(StandardCharsets.UTF_8))
                .draft();
    }
}
