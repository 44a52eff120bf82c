package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The worked examples of section V, with the guide's own dates: Massachusetts takes late files and replacements at any time. */
class MaIndemnityCallIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private final Programme massachusetts = new Programme(GATEWAY, "ma-indemnity-call");
    private final String group =
            Integer.toString(10_000 + Math.floorMod(UUID.randomUUID().hashCode(), 80_000));
    private final Map<String, String> quarter = Map.of("group", group, "year", "2020", "quarter", "4");
    private Programme.Login provider;
    private int files;

    @Test
    void theGuidesExamplesGiveTheirResults() {
        provider = massachusetts.enrol(group);
        massachusetts.load(
                "data-providers",
                "partner,carrier_group,certified_on\n" + provider.partnerId() + "," + group + ",2020-04-01\n");
        massachusetts.load("carriers", "carrier_code,carrier_group\n" + group + "," + group + "\n");

        send(
                "O",
                "ORIGINALS",
                payment("01", "01", "AE1", "CANCEL", 1000),
                payment("01", "01", "AE1", "REPLACE", 1000),
                payment("01", "01", "AE1", "1006", 1000),
                payment("01", "01", "", "VOID", 1000),
                payment("01", "01", "", "UNDER", 1000),
                payment("01", "01", "", "OVER", 2000));
        Programme.Judged changes = send(
                "O",
                "CHANGES",
                "010220201217%-20s%s".formatted("AE1", keys("CANCEL")),
                payment("03", "15", "AE1", "REPLACE", 1500),
                payment("02", "15", "AE1", "1006", 0),
                payment("01", "15", "AE1", "0006", 1000),
                payment("01", "17", "", "VOID", -1000),
                payment("01", "15", "", "UNDER", 500),
                payment("01", "15", "", "OVER", -500));

        assertThat(changes.names()).containsExactlyInAnyOrder("MA2.notice.txt", "MA2.quality.txt");
        assertThat(Stream.of("CANCEL", "REPLACE", "1006", "0006", "VOID", "UNDER", "OVER")
                        .map(this::net))
                .containsExactly("0.00", "1500.00", "0.00", "1000.00", "0.00", "1500.00", "1500.00");

        send("O", "QUARTERLY", snapshot("20210101", 5000), snapshot("20210117", 7000));
        send("O", "KEYS", "04" + keys("UNDER") + keys("MOVED"));
        assertThat(net("UNDER")).isEqualTo("0.00");
        assertThat(claim("MOVED").tables().get("quarters"))
                .extracting(row -> row.text("medicalPaid"))
                .containsExactly("7000");
        assertThat(provider.call("show-completeness", quarter).ok().tables().get("claims"))
                .extracting(row -> row.text("claimNumber"))
                .contains("OVER")
                .doesNotContain("MOVED", "UNDER");

        send("R", "CHANGES");
        assertThat(Stream.of("CANCEL", "REPLACE", "0006", "MOVED").map(this::net))
                .containsExactly("1000.00", "1000.00", "0.00", "1000.00");
        assertThat(massachusetts
                        .analyst()
                        .call("show-quarter-end", quarter)
                        .ok()
                        .tables()
                        .get("transaction-totals")
                        .get(0)
                        .text("amount"))
                .isEqualTo("7000.00");
    }

    private String keys(String claim) {
        return "%s%-18s20180925%-12s20190101".formatted(group, "WC1001", claim);
    }

    private String payment(String code, String day, String identifier, String claim, int dollars) {
        return "01%s202012%s%-20s%s202020120120201214%012d03N100000000000000050000"
                .formatted(code, day, identifier, keys(claim), dollars * 100);
    }

    private String snapshot(String date, int medicalPaid) {
        return "%-135s%09d%09d%09d%09d".formatted("02" + date + keys("UNDER") + "20", 1000, medicalPaid, 1000, 25_000);
    }

    private Programme.Judged send(String type, String identifier, String... records) {
        String control =
                "03%s%s42020%-30s202101201200%02d%011d".formatted(type, group, identifier, ++files, records.length);
        String file = "%-350s\r\n".formatted("$!+WORKCOMP+!$")
                + Stream.concat(Stream.of(records), Stream.of(control))
                        .map("%-300s\r\n"::formatted)
                        .collect(Collectors.joining());
        Programme.Judged judged = provider.send("MA" + files + ".txt", file.getBytes(StandardCharsets.US_ASCII));
        assertThat(judged.status()).as("%s", judged.rules()).isEqualTo("accepted");
        return judged;
    }

    private String net(String number) {
        return claim(number).fields().text("netAmount");
    }

    private Programme.Answer claim(String number) {
        return provider.call(
                        "show-claim",
                        Map.of(
                                "carrierCode",
                                group,
                                "policyNumber",
                                "WC1001",
                                "policyEffectiveDate",
                                "2018-09-25",
                                "claimNumber",
                                number,
                                "accidentDate",
                                "2019-01-01"))
                .ok();
    }
}
