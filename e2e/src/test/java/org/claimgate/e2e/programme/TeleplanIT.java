package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** British Columbia, from a data centre's first transmission to its payee's remittance. */
class TeleplanIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String CENTRE = "T4821";
    private static final String PHN = "9698658215";
    private static final LocalDate TODAY = LocalDate.now(ZoneId.of("America/Vancouver"));

    private final Programme teleplan = new Programme(GATEWAY, "bc-teleplan");

    @Test
    void claimsAreRefusedHeldDebitedAndPaid() {
        Programme.Login centre = teleplan.enrol(CENTRE);
        Programme.Login analyst = teleplan.analyst();
        GATEWAY.loadMembers("member_id,last_name,first_name,birth_date,gender,plan,coverage_start,coverage_end\n" + PHN
                + ",Larkspur,Wren,1980-05-17,F,BC-MSP,2020-01-01,");
        teleplan.load("data-centres", "data_centre,partner\n" + CENTRE + "," + centre.partnerId());
        teleplan.load("vendors", "vendor,certified\nV4821,yes");
        teleplan.load("payees", "payee,name,data_centre\n84821,Larch Clinic," + CENTRE);
        teleplan.load("practitioners", "practitioner,name\n74821,Noor Halloway");
        teleplan.load("fees", "item,fee,hold\n04821,234.67,no\n04822,10.00,yes");
        teleplan.load("adjustment-types", "code,description\n50,Annual dues");
        teleplan.load("pay-calendar", "cut_off,payment_date\n" + TODAY.plusDays(1) + "," + TODAY.plusDays(9));

        byte[] first = file(
                vendor(1),
                claim(2, PHN, "048210023467", 3, ""),
                claim(3, PHN, "048210023467", 4, ""),
                claim(4, PHN, "048220001000", 3, ""),
                claim(5, "9698648215", "048210023467", 3, ""),
                "%-80s".formatted("B04" + CENTRE + "000000684821" + PHN + "00W LA" + "0".repeat(16) + "  0000000"));
        Programme.Judged judged = centre.send("first.txt", first);
        assertThat(judged.rules()).containsExactly("registration-check-digit");
        assertThat(judged.responses().get("reply"))
                .startsWith("C12" + CENTRE + "00000058482174821AA")
                .contains("B14" + CENTRE + "0000006W LA", "COVERED", "VTC");
        assertThat(centre.send("again.txt", first).rules()).contains("sequence-start");

        byte[] debit = file(
                vendor(7),
                claim(8, PHN, "048210023467", 4, CENTRE + "0000003"),
                "%-426s".formatted("N01" + CENTRE + "00000098482174821ABILLED IN ERROR"));
        assertThat(centre.send("debit.txt", debit).status()).isEqualTo("accepted");
        assertThat(centre.call("check-eligibility", Map.of("payee", "84821", "registration", PHN, "nameVerify", "W LA"))
                        .ok()
                        .message())
                .isEqualTo("COVERED");

        String held = analyst.call("list-held-claims", Map.of("payee", "84821"))
                .ok()
                .tables()
                .get("claims")
                .get(0)
                .text("claim");
        analyst.call("release-claim", Map.of("claim", held)).ok();
        analyst.call("add-adjustment", Map.of("payee", "84821", "code", "50", "value", "-12.34"))
                .ok();
        Map<String, String> period = Map.of("cutOff", currentCutOff(analyst));
        analyst.call("close-period", period).ok();
        assertThat(analyst.call("close-period", period).refusal()).isEqualTo("period-closed");

        String remittance = centre.mail("remittance", 1).get(0);
        assertThat(remittance.lines().map(line -> line.substring(0, 3)))
                .containsExactly("M01", "S01", "S01", "S02", "S01", "S22", "S23", "S24", "S21", "VRC", "VTC");
        assertThat(remittance).contains("IS $232.33", "002346P", "00000123M");
        assertThat(centre.call("show-payee", Map.of("payee", "84821"))
                        .ok()
                        .tables()
                        .get("statements"))
                .extracting(statement -> statement.text("payment"))
                .containsExactly("232.33");
    }

    /** The demo's calendar may be loaded too, and midnight may have passed. */
    private static String currentCutOff(Programme.Login analyst) {
        String today = LocalDate.now(ZoneId.of("America/Vancouver")).toString();
        return analyst.call("list-periods", Map.of()).ok().tables().get("open").stream()
                .map(period -> period.text("cutOff"))
                .filter(cutOff -> cutOff.compareTo(today) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static byte[] file(String... records) {
        return (String.join("\r\n", records) + "\r\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static String vendor(int sequence) {
        return "VS1%s%07dV4821%-25s%-10s20040628%-40s%-97s"
                .formatted(CENTRE, sequence, "LARCH", "V400.B 01", "LARCH", "(250) 123-4567");
    }

    /** With an original, it is a debit request. */
    private static String claim(int sequence, String phn, String itemAndAmount, int daysAgo, String original) {
        String day = TODAY.minusDays(daysAgo).format(DateTimeFormatter.BASIC_ISO_DATE);
        return "C02%s%07d8482174821%sW LA000010000000%s0%s00%s %-30sL%s%-21sN00000000%s%-76s"
                .formatted(
                        CENTRE,
                        sequence,
                        phn,
                        itemAndAmount,
                        day,
                        original.isEmpty() ? "0" : "E",
                        "V104",
                        "0".repeat(39),
                        original.isEmpty() ? "0" : "N",
                        original.isEmpty() ? "0".repeat(12) : original,
                        "0".repeat(18));
    }
}
