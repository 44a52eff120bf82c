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

class NovaScotiaIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String PASSWORD = "Harbour-light-42";
    private static final String SUBMITTER = "ITA";

    /** The manual's example of a check digit. */
    private static final String FIRST = SUBMITTER + "202613641972";

    private static final String SECOND = SUBMITTER + "202600000018";

    private final Programme msi = new Programme(GATEWAY, "ns-msi");
    private final LocalDate today = LocalDate.now(ZoneId.of("America/Halifax"));
    private final String yesterday = DateTimeFormatter.BASIC_ISO_DATE.format(today.minusDays(1));

    @Test
    void encountersGoFromSubmissionToStatement() {
        Programme.Login clinic = msi.enrol(SUBMITTER);
        load(clinic.partnerId());
        msi.admin()
                .call("set-password", Map.of("submitter", SUBMITTER, "newPassword", PASSWORD))
                .ok();

        String posted = exchange(clinic, "/se", batch(1, visit(FIRST), visit(SECOND)));
        assertThat(posted).startsWith("#ITA000001ACPT\r\n").contains(FIRST + "0001A     A ", SECOND + "0001A     A ");

        Programme.Judged changed = clinic.send(
                "changes.txt",
                batch(
                                2,
                                "3" + FIRST + "CIP1CST10001RTHE VISIT WAS PROLONGED.",
                                "3" + SECOND + "CIP1    0001D",
                                visit(SECOND))
                        .getBytes(StandardCharsets.US_ASCII));
        assertThat(changed.rules()).containsExactly("encounter-duplicate");
        assertThat(changed.responses().get("adjudication")).contains(FIRST + "0002R     H ", SECOND + "0002D     AR");

        msi.analyst()
                .call("release-claim", Map.of("claim", FIRST, "units", "30"))
                .ok();
        assertThat(exchange(clinic, "/ar", SUBMITTER)).contains(FIRST + "0003R     AR", FIRST + "0004R     A ");

        // A period that ends today, whatever other calendar is loaded.
        msi.load("pay-calendar", "cut_off,payment_date\n" + today + "," + today.plusDays(6));
        msi.analyst().call("close-period", Map.of("cutOff", today.toString())).ok();
        String statement = exchange(clinic, "/sr", SUBMITTER);
        assertThat(statement).hasLineCount(6).endsWith(",30.00,60.00,0.00,0.00,0.00,60.00,3,2\r\n");
        assertThat(clinic.mail("statement-detail", 1)).containsExactly(statement);
    }

    private void load(String partner) {
        GATEWAY.loadMembers("member_id,last_name,first_name,birth_date,gender,plan,coverage_start,coverage_end\n"
                + "9911111111,Surette-Lowe,Ansel,1975-06-30,M,NS-MC,2020-01-01,\n");
        msi.load("submitters", "submitter,partner\n" + SUBMITTER + "," + partner);
        msi.load("software", "software,version\nITS,1");
        msi.load("providers", "provider_type,provider_number,specialties\nPH,911111,GENP");
        msi.load(
                "business-arrangements",
                "arrangement,provider_type,provider_number,submitter\n9111111,PH,911111," + SUBMITTER);
        msi.load("services", "service,unit_value,unit_type\n98.01,17,IT");
        msi.load("unit-rates", "unit_type,payer,rate\nIT,MSI,2.00");
        msi.load("diagnosis-codes", "code,description\n7840,Headache");
        msi.load("modifier-values", "type,value\nLO,HOME");
    }

    private String visit(String number) {
        return "%-144sHOME9111111BAPY"
                .formatted(
                        "3" + number + "CIP1CBE10001ARGLRPH911111GENP9911111111  1975063098.01 " + yesterday + "17840");
    }

    private String batch(int number, String... records) {
        return "2%s%06d%s093000ITS1         CIP103\r\n%s\r\n4%s%06d%05d%08d\r\n"
                .formatted(
                        SUBMITTER,
                        number,
                        yesterday,
                        String.join("\r\n", records),
                        SUBMITTER,
                        number,
                        records.length,
                        records.length);
    }

    private static String exchange(Programme.Login clinic, String service, String file) {
        String token = clinic.call("log-on", Map.of("submitter", SUBMITTER, "password", PASSWORD))
                .ok()
                .fields()
                .text("session");
        Map<String, String> session = Map.of("session", token);
        clinic.call("post", Map.of("session", token, "service", service), file.getBytes(StandardCharsets.US_ASCII))
                .ok();
        // The mailbox gets the response of the posted batch too, so that is what to wait for.
        clinic.mail("adjudication", 1);
        assertThat(clinic.call("poll", session).ok().fields().text("progress")).isEqualTo("101");
        String response = clinic.call("fetch", session).ok().message();
        assertThat(clinic.call("fetch", session).ok().message()).contains("Result: Completed");
        clinic.call("log-off", session).ok();
        return response;
    }
}
