package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.write.BatchWriter;
import org.claimgate.ncpdp.write.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Medicare Part D: a supplemental payer's reports, and the transfer of balances to a plan. */
class PartDIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final LocalDate DAY = LocalDate.now(ZoneOffset.UTC).minusDays(3);

    private final String sender = Gateway.unique("S");
    private final String cardholder = Gateway.unique("C");

    @Test
    void reportsAreMatchedCapturedAndReversed() throws IOException {
        Programme supplemental = new Programme(GATEWAY, "part-d-supplemental");
        Programme.Login payer = supplemental.enrol(sender);
        supplemental.load(
                "coverage", "bin,cardholder_id,birth_date,beneficiary_id\n100001," + cardholder + ",1948-04-11,B1");

        Programme.Judged first = payer.send(
                "10000120120125180432S.txt",
                batch(
                        "TROOPBATCH",
                        report("N1"),
                        report("N1").set("insurance.otherPayerCardholderId", "NOBODY"),
                        report("N1").set("claim.fillNumber", "")));
        assertThat(first.rules()).containsExactlyInAnyOrder("beneficiary-found", "ncpdp-required");
        assertThat(first.names()).containsExactly("10000120120125180432R.txt");
        assertThat(first.responses().get("ncpdp-response")).containsSubsequence("ANC", "ANC", "ANR", "FB17");

        Programme.Judged second =
                payer.send("10000120120125180433S", batch("TROOPBATCH", report("N3"), report("N2"), report("N2")));
        assertThat(second.accepted()).isEqualTo(2);
        assertThat(second.rules()).containsExactly("reversal-matches");
        assertThat(second.names()).containsExactly("10000120120125180433S.Troop.response");
    }

    @Test
    void balancesThatComeInAFileAreReturnedInRealTime() throws IOException {
        Programme plan = new Programme(GATEWAY, "part-d-fir");
        Programme.Login facilitator = plan.enrol(sender);
        plan.load("enrollments", "cardholder_id,bin,contract,benefit_package\n" + cardholder + ",100002,S1234,001");
        plan.load(
                "balances",
                "cardholder_id,year,contract,benefit_package,month,out_of_pocket,gross_cost\n" + cardholder + ","
                        + DAY.getYear() + ",S1234,001,2,10.00,40.00");

        assertThat(ask(facilitator, transfer("F1"))).startsWith("12F11A").endsWith("|S71|S62|S3100{|S4400{");
        assertThat(facilitator
                        .send("updates.ncpdp", batch("PLAN", update("F2", "1.01")))
                        .status())
                .isEqualTo("accepted");
        assertThat(ask(facilitator, transfer("F1"))).endsWith("|S3110A|S4450{");
        assertThat(ask(facilitator, update("F3", "-11.01"))).endsWith("|S310J|S4450{");
        assertThat(ask(facilitator, transfer("F1").set("insurance.cardholderId", "NOBODY")))
                .contains("|ANR", "|FB52");
    }

    private Draft report(String code) {
        Draft report = Draft.request(Dictionaries.standard().nearest("D0"), code)
                .set("header.bin", "011735")
                .set("header.providerQualifier", "01")
                .set("header.providerId", "1234567893")
                .set("header.dateOfService", DAY.toString())
                .set("insurance.firstName", "ISOLDE")
                .set("insurance.lastName", "MARCHBANK")
                .set("insurance.otherPayerBin", "100001")
                .set("insurance.otherPayerCardholderId", cardholder)
                .set("patient.birthDate", "1948-04-11")
                .set("claim.prescriptionQualifier", "1")
                .set("claim.prescriptionNumber", "700001")
                .set("claim.productQualifier", "03")
                .set("claim.productId", "99999010101")
                .set("claim.fillNumber", "0");
        return code.equals("N2") ? report : report.set("pricing.patientPaid", "1.01");
    }

    private Draft transfer(String code) {
        return Draft.request(Dictionaries.standard().nearest("12"), code)
                .set("header.bin", "100002")
                .set("header.accumulatorYear", Integer.toString(DAY.getYear()))
                .set("header.transactionId", "SERIES1")
                .set("header.softwareId", "MEDDFTROOP")
                .set("insurance.cardholderId", cardholder)
                .set("insurance.contractId", "S1234")
                .set("insurance.benefitPackage", "001");
    }

    private Draft update(String code, String outOfPocket) {
        return transfer(code)
                .set("requestReference.dateTime", "20260120090000000")
                .set("financial.months[0].month", "2")
                .set("financial.months[0].outOfPocket", outOfPocket)
                .set("financial.months[0].grossCost", "5.00");
    }

    private byte[] batch(String receiver, Draft... transmissions) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Map<String, String> header = Map.of(
                "type",
                "T",
                "sender",
                sender,
                "number",
                "1",
                "date",
                DAY.toString(),
                "time",
                "0900",
                "fileType",
                "P",
                "version",
                "12",
                "receiver",
                receiver);
        BatchWriter batch = new BatchWriter(Dictionaries.standard(), header, file);
        for (int i = 0; i < transmissions.length; i++) {
            batch.detail("R" + i, transmissions[i]);
        }
        batch.finish("");
        return file.toByteArray();
    }

    private static String ask(Programme.Login facilitator, Draft request) {
        return new String(facilitator.ask(request.bytes()), StandardCharsets.ISO_8859_1).replace('\u001C', '|');
    }
}
