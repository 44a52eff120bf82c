package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.datacall.Quarter;
import org.claimgate.packs.flatfile.FlatFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The guide's worked examples, moved to the last whole quarter. */
class DelawareIT {

    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String PACK = "de-medical-call";
    private static final String GROUP = "71717";
    private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);
    private static final Quarter QUARTER = Quarter.of(TODAY).previous();
    private static final LocalDate POLICY = QUARTER.firstDay().minusYears(1);
    private static final List<String> DRG_BILL =
            List.of("0111 1291.38", "0250 1962.55", "0270 1472.65", "0360 5519.00", "0370 3459.00", "0710 1338.00");

    private final Layouts layouts =
            FlatFormat.of(PackCatalog.of(null).pack(PACK).definition()).submitted();
    private final Programme bureau = new Programme(GATEWAY, PACK);
    private final Programme.Login provider = bureau.enrol(GROUP);
    private int files;

    @Test
    void billsAreCancelledReplacedRekeyedAndTheirFileIsReplacedAndDeleted() {
        bureau.load(
                "data-providers",
                "partner,carrier_group,certified_on\n" + provider.partnerId() + "," + GROUP + "," + POLICY);
        bureau.load("carriers", "carrier_code,carrier_group\n71712," + GROUP + "\n71718," + GROUP);
        List<Draft> first = new ArrayList<>(List.of(line("0006", "01", 10, "100.00"), line("0001", "01", 10, "89.99")));
        for (String row : DRG_BILL) {
            first.add(line("6789543", "01", 10, first.size() == 2 ? "4683.72" : "0")
                    .set("lineId", first.size() - 1)
                    .set("paidProcedureCode", "508")
                    .set("secondaryProcedureCode", row.substring(0, 4))
                    .set("amountCharged", row.substring(5)));
        }
        Programme.Judged original = send("MC", "O", "FIRST", first);
        assertThat(original.status()).isEqualTo("accepted");
        assertThat(original.names()).containsExactlyInAnyOrder("MCEP_1.notice.txt", "MCEP_1.quality.txt");
        assertThat(totals("71712", "6789543")).isEqualTo("6 15042.58 4683.72");

        Draft stray = line("0404", "02", 17, "100.00");
        Programme.Judged changes = send(
                "MC",
                "O",
                "CHANGES",
                List.of(line("0006", "02", 17, "100.00"), line("0001", "03", 17, "99.99"), stray));
        assertThat(changes.responses().get("returned")).isEqualTo(stray.text() + "\r\n");
        assertThat(totals("71712", "0006")).isEqualTo("0 0.00 0.00");
        assertThat(totals("71712", "0001")).isEqualTo("1 100.00 99.99");

        Draft keyChange = keyed("keyChange", "0006789543")
                .set("carrierCode", "71718")
                .set("previousCarrierCode", "71712")
                .set("previousPolicyNumber", "WC12345")
                .set("previousPolicyEffectiveDate", POLICY)
                .set("previousClaimNumber", "6789543");
        assertThat(send("MK", "O", "KEYS", List.of(keyChange)).status()).isEqualTo("accepted");
        assertThat(totals("71712", "6789543")).isEqualTo("0 0.00 0.00");
        assertThat(totals("71718", "0006789543")).isEqualTo("6 15042.58 4683.72");
        assertThat(quarterEnd()).isEqualTo("7 4783.71");

        assertThat(send("MC", "R", "CHANGES", List.of(stray)).status()).isEqualTo("rejected");
        assertThat(quarterEnd()).isEqualTo("7 4783.71");

        assertThat(send("MC", "R", "CHANGES", List.of(line("0001", "03", 17, "95.00")))
                        .status())
                .isEqualTo("accepted");
        assertThat(totals("71712", "0006")).isEqualTo("1 100.00 100.00");
        assertThat(quarterEnd()).isEqualTo("8 4878.72");

        assertThat(send("MC", "R", "FIRST", List.of()).responses().get("notice"))
                .contains("The earlier file is deleted.");
        assertThat(quarterEnd()).isEqualTo("1 95.00");
    }

    private Draft keyed(String type, String claim) {
        return layouts.type(type)
                .draft()
                .set("carrierCode", "71712")
                .set("policyNumber", "WC12345")
                .set("policyEffectiveDate", POLICY)
                .set("claimNumber", claim);
    }

    private Draft line(String claim, String code, int day, String paid) {
        return keyed("billLine", claim)
                .set("transactionCode", code)
                .set("transactionDate", QUARTER.firstDay().plusDays(day))
                .set("billId", "1001")
                .set("lineId", "1")
                .set("jurisdictionState", "07")
                .set("accidentDate", POLICY.plusMonths(9))
                .set("serviceDate", QUARTER.firstDay())
                .set("paidProcedureCode", "99213")
                .set("amountCharged", "100.00")
                .set("paidAmount", paid)
                .set("placeOfService", "11");
    }

    private Programme.Judged send(String prefix, String type, String identifier, List<Draft> records) {
        Draft control = layouts.type("control")
                .draft()
                .set("fileType", type)
                .set("carrierGroup", GROUP)
                .set("quarter", QUARTER.number())
                .set("year", QUARTER.year())
                .set("fileIdentifier", identifier)
                .set("submissionDate", TODAY)
                .set("submissionTime", "00000" + ++files)
                .set("recordTotal", records.size());
        String file = Stream.concat(records.stream(), Stream.of(control))
                .map(Draft::text)
                .collect(Collectors.joining("\r\n"));
        return provider.send(prefix + "EP_" + files + ".txt", file.getBytes(StandardCharsets.US_ASCII));
    }

    private String totals(String carrier, String claim) {
        Fields sums = provider.call(
                        "show-claim",
                        Map.of(
                                "carrierCode",
                                carrier,
                                "policyNumber",
                                "WC12345",
                                "policyEffectiveDate",
                                POLICY.toString(),
                                "claimNumber",
                                claim))
                .ok()
                .fields();
        return String.join(" ", sums.text("lines"), sums.text("amountCharged"), sums.text("paidAmount"));
    }

    private String quarterEnd() {
        Fields totals = provider.call(
                        "show-quarter-end",
                        Map.of(
                                "group",
                                GROUP,
                                "year",
                                Integer.toString(QUARTER.year()),
                                "quarter",
                                Integer.toString(QUARTER.number())))
                .ok()
                .tables()
                .get("totals")
                .get(0);
        return totals.text("records") + " " + totals.text("paidAmount");
    }
}
