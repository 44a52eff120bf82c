package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.claimgate.e2e.browser.Browser;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Sftp;
import org.claimgate.stack.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages on which a partner says how its responses reach it. */
class PortalDeliveryIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    @RegisterExtension
    static final Browser BROWSER = new Browser(GATEWAY);

    @Test
    void aPartnerChoosesPreferencesSetsUpSftpAndRestoresAFile() throws SQLException {
        Partner clinic = GATEWAY.enrol();
        String own = "/v1/partners/" + clinic.id();
        clinic.submit(clinic.files().claims(GATEWAY.addMember(), Gateway.unique("A")));
        try (Connection intake = GATEWAY.stack().connect(Part.INTAKE);
                PreparedStatement archive =
                        intake.prepareStatement("update response set archive_at = now() where partner = ?")) {
            archive.setString(1, clinic.id());
            archive.executeUpdate();
        }

        BROWSER.signIn(clinic).click("Preferences").click("06:00").choose("Line ends", "crlf");
        BROWSER.click("Save").sees("Saved").review("preferences");
        assertThat(clinic.api().get(own + "/preferences").text())
                .contains("\"delivery-hours-all\":[\"06\"]", "\"delivery-line-ends\":[\"crlf\"]");

        BROWSER.click("SFTP").type("New password", "short").type("The same again", "short");
        BROWSER.click("Set the password").sees("14 to 128 characters");
        BROWSER.type("New password", Sftp.PASSWORD).type("The same again", Sftp.PASSWORD);
        BROWSER.click("Set the password").sees("Saved", "SHA256:", "inbound").review("sftp");
        assertThat(clinic.api().get(own + "/sftp").json().has("passwordSetAt")).isTrue();

        BROWSER.click("Restore files").click("file.999").review("restore");
        BROWSER.click("Restore in one ZIP").sees("Restored", "mailbox");
        assertThat(clinic.api().get("/v1/mailbox").json().findValuesAsText("name"))
                .singleElement()
                .asString()
                .matches("RestoredFiles-.*-999\\.zip");
    }
}
