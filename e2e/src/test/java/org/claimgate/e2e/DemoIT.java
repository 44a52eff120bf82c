package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Member;
import org.claimgate.e2e.client.Partner;
import org.claimgate.e2e.client.Ran;
import org.claimgate.e2e.client.Submitted;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.definition.Demo;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.demo.Walkthrough;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The demo, run on the shared stack. */
class DemoIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final PackCatalog PACKS = PackCatalog.of(Gateway.PACKS);

    private static String printed;

    @BeforeAll
    static void runTheDemo() {
        printed = demo(Clock.systemUTC());
    }

    @Test
    void showsTheFindingsTheAcknowledgementsAndBothAnswers() {
        assertThat(printed)
                .containsSubsequence(
                        "3 claims, 1 accepted, 2 rejected",
                        "Claim D1002",
                        "Fix: ",
                        "Claim D1003",
                        "Fix: ",
                        "ST*999*",
                        "the syntax is sound",
                        "005010X214",
                        "<- rejected",
                        "ST*271*",
                        "active coverage",
                        "deductible that remains",
                        "co-pay",
                        "005010X212",
                        "STC*A2:20",
                        "sftp -P ",
                        "Try next");
    }

    @Test
    void printsThePortalsAddressAndALoginForEachRole() {
        assertThat(printed).contains(GATEWAY.stack().origin() + "/portal");
        for (String user : List.of("demo-clinic", "demo-analyst", "demo-admin")) {
            assertThat(printed).containsPattern(user + " +password \\w{20} ");
        }
    }

    @Test
    void addsNothingWhenItIsRunAgainOnAnotherDay() {
        List<JsonNode> before = holdings();

        String again = demo(Clock.offset(Clock.systemUTC(), Duration.ofDays(-1)));

        assertThat(again)
                .containsSubsequence("3 claims, 1 accepted, 2 rejected", "active coverage", "005010X212", "STC*A2:20");
        assertThat(holdings())
                .usingElementComparator(Comparator.comparing(JsonNode::size))
                .isEqualTo(before);
    }

    @Test
    void printsCommandsThatWorkAsPasted() throws Exception {
        assumeTrue(Ran.program("sh", "-c", "command -v curl").status() == 0, "curl is not installed");
        String commands = printed.split("Try next.*|Or open.*")[1];

        Ran pasted = Ran.program(
                "sh", "-ec", "curl() { command curl --silent --show-error --fail --noproxy '*' \"$@\"; }" + commands);

        assertThat(pasted.status()).isZero();
        assertThat(pasted.output()).containsSubsequence("claim-balance", "\"received\"", "277ca", "EB*6*", "STC*A2:20");
        String corrected = GATEWAY.as(Walkthrough.CLINIC)
                .get("/v1/submissions")
                .json()
                .at("/items/0/id")
                .asText();
        assertThat(GATEWAY.as(Walkthrough.CLINIC)
                        .awaitVerdict(corrected)
                        .path("status")
                        .asText())
                .isEqualTo("accepted");
    }

    @Test
    void eachPacksPartnerCanSendItsSamples() {
        assertThat(PACKS.demos()).allSatisfy(demo -> {
            Api partner = GATEWAY.as(demo.partner().id());
            assertThat(demo.good())
                    .allSatisfy(
                            file -> assertThat(statusOn(demo, file, partner)).isEqualTo("accepted"));
            assertThat(demo.bad())
                    .allSatisfy(
                            file -> assertThat(statusOn(demo, file, partner)).isNotEqualTo("accepted"));
        });
    }

    @Test
    void loadsTheDataOfAnAdminsPackAndLeavesItsSamples() throws IOException {
        Partner heron = new Partner(GATEWAY, "demo-heron", "", "HERON");
        Path samples = GATEWAY.stack().data().resolve("samples/heron-county");
        Member member = new Member("HERON1", "MARSHBANK", "EDDA", "19660401");

        Submitted good = heron.submit("heron-county", "a.edi", Files.readAllBytes(samples.resolve("good/claims.edi")));
        Submitted bad =
                heron.submit("heron-county", "b.edi", Files.readAllBytes(samples.resolve("bad/unbalanced.edi")));

        assertThat(printed).contains("heron-county/good", "demo-heron");
        assertThat(good.rules()).containsExactly("procedure-not-listed");
        assertThat(good.responseNames()).contains("heron-a.999");
        assertThat(bad.status()).isEqualTo("rejected");
        assertThat(heron.ask("/v1/eligibility?pack=heron-county", heron.files().eligibility(member)))
                .contains("HERON BASIC");
        assertThat(GATEWAY.admin().get("/v1/providers/1888888887").status()).isEqualTo(200);
    }

    /** The samples' dates are fixed, so they are judged as of their day. */
    private static String statusOn(Demo demo, Demo.File file, Api partner) {
        String query = "?pack=" + demo.pack() + "&asOf=" + demo.asOf() + "&filename=" + Api.encode(file.name());
        return partner.post("/v1/validations" + query, "application/octet-stream", file.bytes())
                .ok()
                .json()
                .path("status")
                .asText();
    }

    private static List<JsonNode> holdings() {
        return Stream.of("submissions", "mailbox", "partners", "members", "plans", "providers")
                .map(list -> GATEWAY.admin()
                        .get("/v1/" + list + "?limit=1000")
                        .ok()
                        .json()
                        .path("items"))
                .toList();
    }

    private static String demo(Clock clock) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Walkthrough(GATEWAY.stack(), PACKS, clock, new PrintStream(out, true, StandardCharsets.UTF_8)).run();
        return out.toString(StandardCharsets.UTF_8);
    }
}
