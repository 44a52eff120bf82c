package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.claimgate.e2e.browser.Browser;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Partner;
import org.claimgate.stack.identity.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The pages that are made from a pack's operations, with the transmittals of bcbs-il. */
class PortalOperationsIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    @RegisterExtension
    static final Browser BROWSER = new Browser(GATEWAY);

    private static final String PROGRAMME = "/portal/programmes/bcbs-il";

    @Test
    void aFundStartsARequestAndAnAnalystAnswersItOnce() {
        Partner fund = GATEWAY.enrol(Map.of("packs", List.of("bcbs-il")));
        String member = Gateway.unique("M");

        BROWSER.signIn(fund).click("Programmes").sees("bcbs-il").review("programmes");
        BROWSER.open(PROGRAMME)
                .review("programme")
                .click("Start a transmittal request")
                .sees("Request description");
        BROWSER.type("Member number", member)
                .type("Group number", "P10001")
                .type("DCN, or SCCF number for BlueCard", "02026005000000010");
        BROWSER.choose("Request code", "12")
                .choose("Claim type", "0")
                .choose("Claim location", "L")
                .choose("Request type", "R");
        BROWSER.type("Request description", "Please send <b>the EOB</b>.").type("Member's SSN", "12");
        BROWSER.type("Subscriber's first name", "ADA").type("Subscriber's last name", "OKAFOR");
        BROWSER.type("Patient's first name", "ADA").type("Patient's last name", "OKAFOR");
        BROWSER.click("Start a transmittal request").sees("must be nine digits").review("operation-form");
        assertThat(BROWSER.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("memberSsn");
        BROWSER.type("Member's SSN", "")
                .click("Start a transmittal request")
                .sees("RECORD ADDED", "Please send <b>the EOB</b>.");
        assertThat(BROWSER.text()).doesNotContain("Pend");

        BROWSER.signIn(Role.ANALYST).open(PROGRAMME).click("List transmittal requests");
        BROWSER.type("Member number", member)
                .click("Show")
                .sees("Requests on this page: 1.")
                .review("operation-list");
        BROWSER.find("tbody button").click();
        BROWSER.click("Respond").type("Response description", "Mailed today.");
        Object posted = BROWSER.driver()
                .executeScript(
                        "return new URLSearchParams(new FormData(document.querySelector('form.card'))).toString()");
        BROWSER.click("Respond to a request")
                .sees("Response added.", "Mailed today.")
                .review("operation-outcome");

        assertThat(BROWSER.driver().getCurrentUrl()).endsWith(PROGRAMME + "/respond-to-transmittal");
        Object again = BROWSER.driver()
                .executeAsyncScript(
                        "fetch(location.href, {method: 'POST', body: new URLSearchParams(arguments[0])}).then(page => page.text()).then(arguments[1])",
                        posted);
        assertThat(again).asString().contains("has not been done again");
    }

    @Test
    void anAdminLoadsATableAndListsIt(@TempDir Path folder) throws IOException {
        String fund = Gateway.unique("F");
        Path bad = Files.writeString(folder.resolve("bad.csv"), "fund_id\n" + fund);
        Path good = Files.writeString(folder.resolve("funds.csv"), "fund_id,partner\n" + fund + ",nobody");

        BROWSER.signIn(Role.ADMIN).open(PROGRAMME).click("Load the labor funds");
        BROWSER.choose("Keep the rows whose key is not in the file", "true");
        BROWSER.attach(bad).click("Load the labor funds").sees("Something needs changing");
        BROWSER.attach(good)
                .click("Load the labor funds")
                .sees("Rows of labor funds loaded: 1.")
                .review("operation-upload");

        assertThat(BROWSER.find("#keepOthers").getDomProperty("value")).isEqualTo("true");
        BROWSER.open(PROGRAMME).click("List the labor funds").click("Show").sees(fund);
    }
}
