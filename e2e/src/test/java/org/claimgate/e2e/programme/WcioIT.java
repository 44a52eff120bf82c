package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WcioIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private final Programme wcio = new Programme(GATEWAY, "wcio");

    @Test
    void aCriticismAndItsFollowUpReachTheCarrierAndReadBack() {
        String code = Integer.toString(10_000 + Math.floorMod(UUID.randomUUID().hashCode(), 80_000));
        Programme.Login carrier = wcio.enrol(code);
        Programme.Login analyst = wcio.analyst();
        wcio.load(
                "carrier-contacts",
                "carrier_code,partner,company\n" + code + "," + carrier.partnerId() + ",KEYSTONE\n");
        Map<String, String> criticism = new HashMap<>(Map.of(
                "carrierCode",
                code,
                "policyNumber",
                "WC1001",
                "policyEffectiveDate",
                "2024-01-01",
                "product",
                "S",
                "exposureState",
                "37",
                "reportLevel",
                "1",
                "corrections",
                "3",
                "insured",
                "TIDEWATER BAKERY LLC"));
        criticism.putAll(
                Map.of("errorStatus", "3", "errorCode", "04043001", "messageType", "S", "message", "No such class."));

        String number =
                analyst.call("record-criticism", criticism).ok().fields().text("criticism");
        analyst.call("send-criticisms", Map.of("carrierCode", code)).ok();
        analyst.call("follow-up-criticism", Map.of("criticism", number, "notificationType", "F", "fine", "50"))
                .ok();
        analyst.call("send-criticisms", Map.of("carrierCode", code)).ok();
        List<String> files = carrier.mail("wccrit", 2);

        assertThat(files.get(0)).contains("S1003", "No such class.").doesNotContain("8020100050F");
        assertThat(files.get(1)).contains("8020100050F");
        assertThat(carrier.send("back.txt", files.get(1).getBytes(StandardCharsets.UTF_8))
                        .accepted())
                .isEqualTo(1);
        assertThat(carrier.call("show-criticism", Map.of("criticism", number))
                        .ok()
                        .fields()
                        .text("finesInAll"))
                .isEqualTo("50");
    }

    @Test
    void aBenefitTypeThatTheBureauDoesNotUseIsRejected() {
        String payment = "010120251215%-20s99990%-18s20250101%-12s20250310372025120120251214000000100000%sN1";
        String file = Stream.of("05", "15")
                        .map(benefit -> payment.formatted("T" + benefit, "WC1001", "1006", benefit) + "\n")
                        .collect(Collectors.joining())
                + "03O9999042025%-30s2026011512423300000000002\n".formatted("TRANS");

        Programme.Judged judged = wcio.enrol("99990").send("indemnity.txt", file.getBytes(StandardCharsets.UTF_8));

        assertThat(judged.status()).isEqualTo("partially-accepted");
        assertThat(judged.rules()).containsExactly("code-not-for-bureau");
    }
}
