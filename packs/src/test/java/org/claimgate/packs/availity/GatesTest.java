package org.claimgate.packs.availity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.x12.routing.Clearinghouse.CLAIMS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Status;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Sent;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.x12.routing.Clearinghouse;
import org.claimgate.packs.x12.routing.Clearinghouse.Mail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The notification, the ACK, the TA1 and the 999, with the fields of the guide's examples. */
class GatesTest {

    static final Pack PACK = PackCatalog.of(null).pack("availity");

    private static final String BATCH = "2026012010000001";
    private static final String SUCCESS = "claims.txt-" + BATCH + "-success";
    private static final String BAD_CODE = CLAIMS.replace("SBR*P*18", "SBR*Q*18");

    private final Clearinghouse availity = new Clearinghouse(PACK);

    @Test
    void aSoundFileGetsOnlyItsNotificationUnlessMoreIsAskedFor() {
        assertThat(availity.submit(CLAIMS).names("clinic")).containsExactly(SUCCESS);
        assertThat(PACK.mailbox().folders().forKind("notification")).isEqualTo("SendFiles");
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt, '', Empty file received - please review and resubmit",
        "a.JPG, ISA, Invalid file type received - please review and resubmit",
        "a.txt, ' ISA*00', Invalid file format received - please correct and resubmit",
        "a, IS, Invalid file format received - please correct and resubmit"
    })
    void aFileThatIsNoBatchFailsAtTheFirstGate(String name, String content, String text) {
        Mail mail = availity.submit(availity.submitter("clinic"), name, content);

        assertThat(mail.names("clinic")).containsExactly(name + "-" + BATCH + "-FAILED");
        assertThat(mail.text("clinic", "notification")).isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "'AV09311993     ', AV09311993, isa-width",
        "GE*1*7001~, '', trailer-missing",
        "IEA*1*000007001~, '', file-truncated",
        "IEA*1*000007001~, IEA*1*000007001~GS, stray-text",
        "*X*005010X222A1, '*X*0050\n10X222A1', stray-line-break"
    })
    void envelopesThatCannotBePairedStopTheFileWithAnAck(String old, String changed, String rule) {
        Mail mail = availity.submit(CLAIMS.replace(old, changed));

        assertThat(mail.rules()).contains(rule);
        assertThat(mail.letters()).hasSize(2);
        assertThat(mail.names("clinic")).containsExactly(SUCCESS, BATCH + ".ACT");
    }

    @Test
    void theAckAndTheActHaveTheGuidesFields() {
        Mail mail = availity.prefer("file-acknowledgement", "ack", "act").submit("ISA*00*" + CLAIMS.substring(17));
        String error = "Availity does not recognize the interchange data starting at position 0 as valid.";

        assertThat(mail.text("clinic", "ack"))
                .startsWith("1|2026-01-20|10.00.00.000|clinic|" + BATCH + "|000007001\n1E|" + error + "\n1E|ISA02");
        assertThat(mail.squeezed("act"))
                .containsSubsequence(
                        "AVAILITY PROPRIETARY ACKNOWLEDGEMENT",
                        "Customer ID: clinic File Status: REJECTED",
                        "Date Received: 2026-01-20 Time Received: 10:00:00.000",
                        "Filename: claims.txt",
                        "File Control Number: 000007001",
                        "1E - " + error,
                        "END OF REPORT");
    }

    @ParameterizedTest
    @CsvSource({
        "*01*030240928, *01*030240929, 008",
        "JUNIPER1*030240928, JUNIPER1*030240929, 024",
        "'ISA*00*    ', ISA*00*WORD, 011",
        "~, !, 004"
    })
    void aWrongPartnerOrEnvelopeValueGetsATa1AndNothingMore(String old, String changed, String note) {
        Mail mail = availity.prefer("interchange-acknowledgement", "ta1", "tat").submit(CLAIMS.replace(old, changed));

        assertThat(mail.letters()).hasSize(3);
        assertThat(mail.names("clinic")).containsExactly(SUCCESS, BATCH + ".TA1", BATCH + ".TAT");
        assertThat(mail.text("clinic", "ta1")).contains("TA1*000007001*260116*1405*R*" + note);
        assertThat(mail.squeezed("tat"))
                .containsSubsequence(
                        "AVAILITY TA1 INTERCHANGE ACKNOWLEDGEMENT",
                        "File Status: REJECTED",
                        "Interchange Date: 260116 Interchange Time: 1405",
                        "Interchange Status: R",
                        "Interchange Note: " + note,
                        "Error Message:");
    }

    @Test
    void aPositive999HoldsTheTa1WhenBothAreAskedFor() {
        Mail mail = availity.prefer("positive-999", "yes")
                .prefer("include-ta1", "yes")
                .prefer("implementation-acknowledgement", "999", "99t")
                .submit(CLAIMS);

        assertThat(mail.names("clinic")).containsExactly(SUCCESS, BATCH + ".999", BATCH + ".99T");
        assertThat(mail.text("clinic", "999"))
                .containsSubsequence(
                        "*01*030240928      *ZZ*AV09311993     *",
                        "TA1*000007001*260116*1405*A*000~",
                        "GS*FA*030240928*JUNIPER1*",
                        "AK1*HC*7001*005010X222A1~",
                        "AK2*837*0001*005010X222A1~",
                        "IK5*A~",
                        "AK9*A*1*1*1~");
        assertThat(mail.squeezed("99t"))
                .containsSubsequence(
                        "Date Received: 01/20/2026 File Status: ACCEPT",
                        "Time: 1000 Test or Prod: P",
                        "Submitter ID: JUNIPER1",
                        "Group Control#: 7001 Submitter: JUNIPER HOLLOW CLINIC",
                        "Transaction Set#: 0001 Receiver: AVAILITY",
                        "Batch ID: B7001 Receiver ID: 030240928",
                        "Batch Status: ACCEPT Trans Type: 005010X222A1",
                        "BATCH(S) ACCEPT: 1 BATCH(S) REJ: 0 CLAIM(S) REJ: 0");
    }

    @Test
    void aSyntaxErrorRejectsItsWholeSetAndOtherSetsGoOn() {
        String set = BAD_CODE.substring(BAD_CODE.indexOf("ST*837"), BAD_CODE.indexOf("GE*1"))
                .replace("*0001", "*0002");

        Mail mail = availity.prefer("ibr", "ibr")
                .prefer("implementation-acknowledgement", "999", "99t")
                .submit(CLAIMS.replace("GE*1", set + "GE*2"));

        assertThat(mail.text("clinic", "999"))
                .containsSubsequence("IK5*A~", "IK3*SBR*12*2000*8~", "IK4*1*1138*7*Q~", "IK5*R*5~", "AK9*P*2*2*1~");
        assertThat(mail.squeezed("99t"))
                .contains("File Status: PARTIAL", "Segment 12 (SBR)", "BATCH(S) REJ: 1 CLAIM(S) REJ: 3");
        assertThat(mail.text("clinic", "ibr")).contains("|000007001|3|1420.50|3|");
    }

    @Test
    void aValueThatIsTooLongIsNotEchoedAndItsClaimIsNamed() {
        Mail mail = availity.prefer("ibr", "ibr").submit(CLAIMS.replace("VENDOR55", "V".repeat(51)));

        assertThat(mail.text("clinic", "999")).containsSubsequence("CTX*CLM01:J7002~", "IK4*2*127*5~");
        assertThat(mail.letters()).hasSize(2);
    }

    @Test
    void aGroupNumberWithALeadingZeroRejectsTheGroup() {
        assertThat(availity.submit(CLAIMS.replace("*7001*X", "*07001*X").replace("GE*1*7001", "GE*1*07001"))
                        .text("clinic", "999"))
                .contains("AK9*R*1*1*0*6~")
                .doesNotContain("IK5");
    }

    @Test
    void aLeadingZeroInAChargeIsOnlyNoted() {
        Mail mail = availity.prefer("positive-999", "yes").submit(CLAIMS.replace("*75*", "*075*"));

        assertThat(mail.status()).isEqualTo(Status.ACCEPTED);
        assertThat(mail.text("clinic", "999")).contains("IK5*E~", "AK9*E*1*1*1~");
    }

    @Test
    void testDataReachesAPayerOnlyFromAPartnerThatMayOnlyTest() {
        String test = CLAIMS.replace("*1*P*:", "*1*T*:");
        Sender trainee = new Sender("trainee", Set.of("AV09311993"), Set.of(Usage.TEST), Set.of());

        Mail live = availity.prefer("ibr", "ibr").submit(test);

        assertThat(live.names("lark")).isEmpty();
        assertThat(live.text("clinic", "ibr")).contains("3e|Availity|R|test-file|");
        assertThat(availity.submit(trainee, "a.txt", test).text("lark", "routed-837p"))
                .contains("*0*T*:~");
    }

    @ParameterizedTest
    @CsvSource({"1, 41943040, 1", "1, 41943041, 0", "3, 27962027, 0"})
    void attachmentsAreHeldToTheirMaxima(int count, int bytes, int accepted) throws IOException {
        String[] around = Clearinghouse.interchange(
                        "275",
                        """
                BGN*02*A1*20260116
                NM1*PR*2*LARKSPUR HEALTH*****PI*LARK1
                NM1*41*2*JUNIPER HOLLOW CLINIC*****46*JUNIPER1
                NM1*1P*2*JUNIPER HOLLOW CLINIC*****XX*1234567893
                NM1*QC*1*OSTERGILL*MAREN****MI*L100200300
                """
                                + IntStream.rangeClosed(1, count)
                                        .mapToObj(n ->
                                                "LX*%d\nTRN*1*N%d\nDTP*368*D8*20260116\nCAT*AE*MB\nEFI*05\nBIN*%d*@\n"
                                                        .formatted(n, n, bytes))
                                        .collect(Collectors.joining()))
                .split("@", -1);
        byte[] document = new byte[bytes];
        InputStream file = InputStream.nullInputStream();
        for (int at = 0; at < around.length; at++) {
            file = new SequenceInputStream(file, new ByteArrayInputStream(document, 0, at == 0 ? 0 : bytes));
            file = new SequenceInputStream(file, new ByteArrayInputStream(around[at].getBytes(StandardCharsets.UTF_8)));
        }

        try (Results results = Steps.judge(PACK, file, Verdict.OFFLINE)) {
            assertThat(results.counts().accepted()).isEqualTo(accepted);
            assertThat(results.findings())
                    .hasSize(1 - accepted)
                    .allMatch(finding -> finding.rule().equals("attachment-size"));
        }
    }

    @Test
    void dashesAreTakenOutOfTaxNumbers() {
        assertThat(availity.submit(CLAIMS.replace("EI*311234567", "EI*31-1234567"))
                        .text("lark", "routed-837p"))
                .contains("REF*EI*311234567~");
    }

    @ParameterizedTest
    @ValueSource(strings = {"837p", "837i", "837d", "270", "276"})
    void generatedFilesAreAccepted(String kind) throws IOException {
        Sent sent = Sent.generated(PACK, Generating.of(kind, 150, 3, Sent.TODAY));

        assertThat(sent.verdict().findings()).noneMatch(Finding::isError);
        assertThat(sent.response("999")).contains("AK9*A*");
    }
}
