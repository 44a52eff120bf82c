package org.claimgate.e2e.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Programme;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** NCPDP files under the four packs that take them in batch alone. */
class PharmacyBatchesIT {

    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final String CAPTURED = "\u001CANC";

    private record File(String name, String text) {

        static File generated(String pack, String kind, String sender, double faults) throws IOException {
            Generator generator = PackCatalog.of(null).pack(pack).generator().orElseThrow();
            Generating request = Generating.of(kind, 4, 1, LocalDate.now(ZoneOffset.UTC))
                    .from(sender, Usage.TEST)
                    .withFaults(faults);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            generator.write(request, bytes);
            return new File(generator.fileName(request), bytes.toString(StandardCharsets.ISO_8859_1));
        }

        Programme.Judged sendAs(Programme.Login partner, String... oldAndNew) {
            String changed = oldAndNew.length == 0 ? text : text.replace(oldAndNew[0], oldAndNew[1]);
            return partner.send(name, changed.getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    @Test
    void relayHealthAnswersEachDetailOrRefusesTheBatch() throws IOException {
        Programme.Login pharmacy = new Programme(GATEWAY, "relayhealth").enrol("RELAYIT");
        File file = File.generated("relayhealth", "b1", "RELAYIT", 25);

        Programme.Judged judged = file.sendAs(pharmacy);

        assertThat(judged.accepted()).isEqualTo(3);
        assertThat(judged.responses().get("ncpdp-response")).contains(CAPTURED, "\u001CANR");
        assertThat(file.sendAs(pharmacy, "T11RELAY", "T12RELAY").responses().get("ncpdp-error"))
                .contains("M/I VERSION/RELEASE");
    }

    @Test
    void michiganReportsAReusedSubmissionNumberInThe5066() throws IOException {
        Programme.Login plan = new Programme(GATEWAY, "mi-encounters").enrol("0041");
        File file = File.generated("mi-encounters", "b1", "0041", 0);

        assertThat(file.sendAs(plan).status()).isEqualTo("accepted");
        Programme.Judged again = file.sendAs(plan);

        assertThat(again.names()).contains("5066T");
        assertThat(again.responses().get("5066")).startsWith("HDDRMAMMIS0041").contains("90001RB");
    }

    @Test
    void virginiaCapturesFindsDuplicatesAndReverses() throws IOException {
        Programme.Login plan = new Programme(GATEWAY, "va-encounters").enrol("CP41000");
        File file = File.generated("va-encounters", "ncpdp", "CP41000", 0);

        assertThat(file.sendAs(plan).responses().get("report")).contains("BCPENO", ",PASS,ACTIVE,PAID");
        Programme.Judged duplicates = file.sendAs(plan, "\u001CCYRX", "\u001CCYRY");

        assertThat(duplicates.rules()).contains("duplicate-prescription");
        assertThat(duplicates.responses().get("ncpdp-response"))
                .contains(CAPTURED)
                .doesNotContain("\u001CANR");
        assertThat(file.sendAs(plan, "D0B1", "D0B2").accepted()).isEqualTo(4);
        assertThat(file.sendAs(plan).responses().get("ncpdp-error")).contains("DUPLICATE FILE");
    }

    @Test
    void tennesseeTakesAZippedBatchUnderItsName() throws IOException {
        Programme.Login plan = new Programme(GATEWAY, "tn-encounters").enrol("TNRXIT");
        File file = File.generated("tn-encounters", "ncpdp", "TNRXIT", 0);

        assertThat(file.name()).startsWith("CLME");
        assertThat(file.sendAs(plan).responses().get("ncpdp-response")).contains(CAPTURED);
        assertThat(file.sendAs(plan).responses()).containsOnlyKeys("dup00.not.got");
    }
}
