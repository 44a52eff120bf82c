package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BcbsIlIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private final Programme illinois = new Programme(GATEWAY, "bcbs-il");
    private final String digits =
            String.format(Locale.ROOT, "%08d", Math.floorMod(UUID.randomUUID().hashCode(), 100_000_000));
    private final String fundId = "L" + digits;
    private final String dcn = "02026005" + digits + "0";
    private Programme.Login fund;

    @BeforeEach
    void sendAClaimToANewFund() {
        fund = illinois.enrol(fundId);
        illinois.load(
                "claims",
                "dcn_sccf,fund_id,group_number,member_number,claim_type,version,patient_last_name\n" + dcn + ","
                        + fundId + ",P10001,M1,0,001,OKAFOR\n");
    }

    @Test
    void aRejectedDispositionComesBackAndItsCorrectionIsAccepted() {
        Programme.Judged first = fund.send("first.txt", disposition("WRONG").getBytes(StandardCharsets.US_ASCII));
        StringBuilder returned = new StringBuilder(first.responses().get("rejects"));
        assertThat(first.rules()).containsExactly("member-number-differs");
        assertThat(first.names()).containsExactly("first.rejects");
        assertThat(returned.substring(114, 120)).isEqualTo("1CG012");
        assertThat(fund.call("list-open-rejects", Map.of()).ok().tables().get("rejects"))
                .hasSize(1);

        returned.replace(114, 115, "2").replace(184, 189, "M1   ");

        assertThat(fund.send("second.txt", returned.toString().getBytes(StandardCharsets.US_ASCII))
                        .status())
                .isEqualTo("accepted");
        assertThat(fund.call("list-open-rejects", Map.of()).ok().tables().get("rejects"))
                .isEmpty();
    }

    @Test
    void aFundsRequestIsAnsweredClosedAndReported() {
        Programme.Login unit = illinois.analyst();
        Programme.Answer added = fund.call(
                        "create-transmittal",
                        Map.of(
                                "dcnSccf",
                                dcn,
                                "groupNumber",
                                "P10001",
                                "memberNumber",
                                "M1",
                                "requestCode",
                                "12",
                                "claimType",
                                "0",
                                "claimLocation",
                                "L",
                                "requestType",
                                "R",
                                "description",
                                "Please send the EOB."))
                .ok();
        String number = added.fields().text("requestNumber");
        Map<String, String> it = Map.of("requestNumber", number);
        assertThat(added.fields().text("patientLastName")).isEqualTo("OKAFOR");
        assertThat(fund.call("close-transmittal", it).refusal()).isEqualTo("forbidden");
        assertThat(illinois.enrol("M" + digits).call("show-transmittal", it).refusal())
                .isEqualTo("not-found");

        Programme.Answer answered = unit.call(
                        "respond-to-transmittal", Map.of("requestNumber", number, "response", "Mailed today."))
                .ok();
        unit.call("close-transmittal", it).ok();
        Instant at = Instant.parse(answered.tables().get("history").get(1).text("at"));
        unit.call(
                        "send-response-report",
                        Map.of(
                                "day",
                                LocalDate.ofInstant(at, ZoneId.of("America/Chicago"))
                                        .toString()))
                .ok();

        assertThat(fund.call("list-transmittals", Map.of("fundId", fundId, "status", "C"))
                        .ok()
                        .tables()
                        .get("requests"))
                .hasSize(1);
        assertThat(fund.mail("xmr", 1).get(0)).contains(number, "Mailed today.");
    }

    private String disposition(String member) {
        StringBuilder record = new StringBuilder(" ".repeat(10_240));
        Map.of(
                        1,
                        "P10001   02026005000000101000" + dcn + "00000020000",
                        68,
                        "0001622333369990001    0011",
                        176,
                        "P10001   " + member,
                        218,
                        "2026007",
                        368,
                        fundId,
                        506,
                        "00000016000" + "00000000000" + "00000016000",
                        572,
                        "001001",
                        593,
                        "00000020000" + "00000020000",
                        681,
                        "00000016000")
                .forEach((column, text) -> record.replace(column - 1, column - 1 + text.length(), text));
        return record + "\r\n";
    }
}
