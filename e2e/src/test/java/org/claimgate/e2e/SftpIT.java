package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Sftp;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.definition.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programmes whose partners drop a file in one folder and poll another. */
class SftpIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final PackCatalog PACKS = PackCatalog.of(null);

    @ParameterizedTest
    @CsvSource({
        "pa-promise,      .*\\.277ca,                       ST*277*",
        "va-encounters,   .*\\.report\\.csv,                PASS",
        "va-claim-status, .*\\.277,                         ST*277*",
        "blueshield-ca,   SIERRACLEAR_[0-9]{19}X279A1\\.271, ST*271*"
    })
    void aSampleIsAnsweredInTheOutboundFolderUnderTheGuidesNames(String pack, String name, String content)
            throws IOException {
        Demo demo = demo(pack);
        Demo.File sample = demo.good().get(0);
        try (Sftp sftp = new Sftp(partnerLike(demo))) {
            Submitted sent = sftp.submit("inbound/" + sample.name(), sample.bytes());

            List<String> responses = sftp.names("outbound");
            assertThat(responses).isEqualTo(sent.responseNames()).anyMatch(one -> one.matches(name));
            String answer = responses.stream()
                    .filter(one -> one.matches(name))
                    .findFirst()
                    .orElseThrow();
            assertThat(sftp.text("outbound/" + answer)).contains(content);
            assertThat(sftp.names("inbound")).isEmpty();
        }
    }

    @Test
    void tennesseeLeavesWhatItDoesNotPickUpWhereItWasPut() throws IOException {
        Demo demo = demo("tn-encounters");
        Demo.File archive = demo.good().get(0);
        String stem = archive.name().replace(".zip", "");
        try (Sftp sftp = new Sftp(partnerLike(demo))) {
            Submitted first = sftp.submit("inbound/" + archive.name(), archive.bytes());
            sftp.submit("inbound/" + archive.name(), archive.bytes());
            sftp.submit("inbound/week.zip", archive.bytes());
            sftp.put("inbound/" + stem + ".txt", archive.bytes());

            assertThat(first.status()).isEqualTo("accepted");
            assertThat(sftp.names("outbound")).contains(stem + ".999", stem + ".277ca");
            assertThat(sftp.names("inbound"))
                    .containsExactly(stem + ".dup00.not.got", "week.bad.not.got", stem + ".txt.not.got");
            assertThat(sftp.text("inbound/week.bad.not.got")).contains("was not picked up");
        }
    }

    private static Demo demo(String pack) {
        return Demo.of(PACKS.pack(pack).definition()).orElseThrow();
    }

    private static Partner partnerLike(Demo demo) {
        return GATEWAY.enrol(Map.of(
                "packs", List.of(demo.pack()), "senderIds", demo.partner().senderIds()));
    }
}
