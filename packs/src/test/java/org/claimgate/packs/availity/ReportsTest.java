package org.claimgate.packs.availity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.x12.routing.Clearinghouse.CLAIMS;
import static org.claimgate.packs.x12.routing.Clearinghouse.LARK;
import static org.claimgate.packs.x12.routing.Clearinghouse.TERN;

import java.nio.charset.StandardCharsets;
import org.claimgate.engine.directory.Payer;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.x12.routing.Clearinghouse;
import org.claimgate.packs.x12.routing.Clearinghouse.Mail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The IBR, the IBRP, the EBR and the DPR, with the fields of the guide's examples. */
class ReportsTest {

    private static final String UNBALANCED = CLAIMS.replace("J7002*1210", "J7002*1209");
    private static final String FILE = "1|2026-01-20|10.00.00.000|NA|2026012010000001|000007001|";
    private static final String FIRST = "3|OSTERGILL, MAREN|20260112|20260112|J7001|135.50|1234567893|NA|";

    private final Clearinghouse availity = new Clearinghouse(GatesTest.PACK);

    private static Clearinghouse amended(String yaml) {
        return new Clearinghouse(PackCatalog.of(null).draft("availity", yaml));
    }

    private static Mail answered(Clearinghouse hub, Mail sent, Payer payer, String kind) {
        return hub.answer(payer, hub.answerOf(kind, sent.text(payer.partner(), "routed-837p")));
    }

    @Test
    void theIbrListsEachPayersClaimsWithTheRejectedFirst() {
        Mail mail = availity.prefer("ibr", "ibr", "ibt", "277ibr").submit(UNBALANCED);

        assertThat(mail.names("clinic"))
                .endsWith("IBR-202601201000-001.ibr", "IBT-202601201000-001.ibt", "277-202601201000-001.277ibr");
        assertThat(mail.text("clinic", "ibr").replaceFirst("balance\\|[^|]+", "balance|TEXT"))
                .isEqualTo(FILE + """
                        3|1419.50|2|210.50|1|1209.00|NA|clinic|1-1|claims.txt|
                        2|LARKSPUR HEALTH|NA|NA|NA|NA|NA|NA|LARK1|
                        3|OSTERGILL, MAREN|20260113|20260113|J7002|1209.00|1234567893|VENDOR55|NA|NA|B7001|R|
                        3e|HIPAA|R|claim-balance|TEXT|2300|CLM|02||||5010|
                        %sNA|0000000010000001|B7001|A|
                        2|TERN MUTUAL|NA|NA|NA|NA|NA|NA|TERN2|
                        3|PELLWORTH, IVY|20260114|20260114|J7003|75.00|1234567893|NA|NA|0000000010000003|B7001|A|
                        """.formatted(FIRST));
        assertThat(mail.squeezed("ibt"))
                .containsSubsequence(
                        "Availity Customer ID: clinic",
                        "Immediate Batch Text Response",
                        "Availity Messages: NA",
                        "Date Received: 2026-01-20 Time Received: 10.00.00.000",
                        "Availity Batch ID: 2026012010000001 File Control Number: 000007001",
                        "Availity File ID: 1-1",
                        "Submitted Claims: 3 Total Submitted Charges: 1,419.50",
                        "Rejected Claims: 1 Total Rejected Charges: 1,209.00",
                        "Payer Name: LARKSPUR HEALTH Payer ID: LARK1",
                        "Submitter Batch ID: B7001 Status: R",
                        "Patient Name: OSTERGILL, MAREN Patient Control Number: J7002",
                        "From Date: 2026-01-13 To Date: 2026-01-13",
                        "Charge: 1,209.00 Provider Billing ID: 1234567893",
                        "Clearinghouse Trace #: VENDOR55 Availity Trace #: NA",
                        "Error Initiator: HIPAA Loop: 2300",
                        "Segment ID: CLM Element #: 02",
                        "END OF REPORT");
        assertThat(mail.text("clinic", "277ibr"))
                .containsSubsequence(
                        "NM1*AY*2*AVAILITY LLC*****46*030240928~",
                        "TRN*2*B7001~\nSTC*A1:20*20260120*WQ*1344.5~\nQTY*90*1~\nQTY*AA*1~\nAMT*YU*135.5~\nAMT*YY*1209~",
                        "TRN*1*0~\nREF*TJ*311234567~\nQTY*QA*1~\nQTY*QC*1~",
                        "TRN*2*J7002~\nSTC*A3:448*20260120*U*1209********The claim",
                        "TRN*2*J7001~\nSTC*A1:20*20260120*WQ*135.5~\nREF*D9*0000000010000001~",
                        "DTP*472*RD8*20260112-20260112~",
                        "TRN*2*J7003~");
    }

    @Test
    void aPayersWarningIsOnlyInTheIbrpAndRejectsNothing() {
        Mail mail = amended("""
                        rules:
                          - id: ap9999
                            subject: line
                            severity: warning
                            require: "!('25' in line.modifiers)"
                            message: 25 modifier requires additional information
                            fix: Attach a note.
                        """)
                .prefer("ibr", "ibr")
                .prefer("ibrp", "ibrp", "ibtp", "277ibrp")
                .submit(CLAIMS);

        assertThat(mail.text("clinic", "ibr")).doesNotContain("3w", "|W|");
        assertThat(mail.text("clinic", "ibrp"))
                .contains("|3|1420.50|3|1420.50|0|0.00|")
                .contains("|B7001|W|\n3w|PSW|W|ap9999|25 modifier requires additional information|NA|NA|NA||||5010A1|");
        assertThat(mail.squeezed("ibtp"))
                .containsSubsequence("Text Plus Response", "Status: W", "Warning Initiator: PSW Loop: NA");
        assertThat(mail.text("clinic", "277ibrp")).contains("*WQ*135.5********25 modifier requires");
    }

    @Test
    void payerEditsNameTheirPayerAndHaveTheGuidesTextsWrappedAt88() {
        String file = Verdict.changed(CLAIMS, "PI*TERN2~", "PI*TERN2~REF*G2*77001~");
        Mail legacy = availity.prefer("ibr", "ibr", "ibt").submit(file);
        Mail npi = availity.submit(CLAIMS.replace("1234567893", "1234567890"));

        assertThat(legacy.text("clinic", "ibr"))
                .contains("3e|TERN2-PSE|R|legacy-identifier|The legacy identifier, G2, may not be used for this payer");
        assertThat(legacy.text("clinic", "ibt").lines()).allMatch(line -> line.length() <= 24 + 88);
        assertThat(npi.text("clinic", "ibr")).contains("(NPI) submitted is not in the valid NPI format.");
        assertThat(npi.names("clinic")).contains("IBR-202601201000-002.ibr");
    }

    @Test
    void eachInterchangeHasAnIbrOfItsOwnAndAPipeInAValueStaysInItsField() {
        Mail mail = availity.prefer("ibr", "ibr").submit(CLAIMS + CLAIMS.replace("7001", "7009"));

        assertThat(mail.names("clinic")).endsWith("IBR-202601201000-001.ibr", "IBR-202601201000-002.ibr");
        assertThat(availity.submit(CLAIMS.replace("J7001", "J|7001")).text("clinic", "ibr"))
                .contains("|J 7001|135.50|");
    }

    @Test
    void theEbrComesOnceThePayerHasAnsweredAndFollowsThePreferencesOfThen() {
        Mail sent = availity.prefer("ebr", "ebr", "ebt", "277ebr")
                .prefer("ebr-detail", "ebr")
                .submit(CLAIMS);
        availity.prefer("ebr");

        assertThat(answered(availity, sent, LARK, "999").names("clinic")).isEmpty();
        Mail mail = answered(availity, sent, LARK, "277ca");

        assertThat(mail.names("clinic"))
                .containsExactly(
                        "EBR-LARKSPUR-202601201000-001.ebr",
                        "EBT-LARKSPUR-202601201000-001.ebt",
                        "277-202601201000000001.277ebr");
        assertThat(mail.text("clinic", "ebr")).isEqualTo(FILE + """
                clinic|1-1|claims.txt|||
                2|LARKSPUR HEALTH|2|1|1345.50|135.50|1|1210.00|LARK1|
                3|OSTERGILL, MAREN|20260113|20260113|J7002|1210.00|1234567893|VENDOR55|NA|0000000010000002||
                3e|LARKSPUR HEALTH|R|A7:42|Invalid use of Null|NA|NA|NA||||5010|
                %s0000009000000001|0000000010000001||
                3c|LARKSPUR HEALTH|NA|NA|This claim has been accepted for further processing|NA|NA|NA|
                """.formatted(FIRST));
        assertThat(mail.squeezed("ebt"))
                .containsSubsequence(
                        "Availity Electronic Batch Report",
                        "Payer: LARKSPUR HEALTH Payer ID: LARK1",
                        "Claim Responses Returned: 2 Charges: 1,345.50",
                        "Accepted Claims: 1 Charges: 135.50",
                        "From Date: 20260113 To Date: 20260113",
                        "Patient Control Number: J7002 Charge: 1,210.00",
                        "Payer Claim #: NA Availity Trace #: 0000000010000002",
                        "Error Initiator: LARKSPUR HEALTH Message Type: R",
                        "Error Message: Invalid use of Null",
                        "Version: 5010 Loop: NA")
                .doesNotContain("J7001");
        assertThat(mail.text("clinic", "277ebr"))
                .containsSubsequence(
                        "NM1*PR*2*LARKSPUR HEALTH*****PI*LARK1~", "*U*1210********Invalid use", "*WQ*135.5~");
    }

    /** An 835 that prices the claim J7001. */
    private static String priced() {
        String claim = Verdict.changed(
                Clearinghouse.check("J7001"),
                "CLP*J7001*1*10*10**12*P1~",
                "CLP*J7001*1*135.5*10*115*12*P1~CAS*CO*96*10.5~CAS*PR*1*90**2*5**3*20~");
        return Verdict.changed(claim, "MAREN~", "MAREN~AMT*AU*125~");
    }

    @Test
    void aClaimThatAn835HasAdjudicatedHasItsAmountsEvenInTheSummary() {
        Mail sent = availity.prefer("ebr", "ebr", "ebt").submit(CLAIMS);

        assertThat(availity.answer(LARK, priced()).names("clinic"))
                .containsExactly("ERA-LARKSPUR-202601201000-001.era");
        Mail mail = answered(availity, sent, LARK, "277ca");

        assertThat(mail.text("clinic", "ebr"))
                .containsSubsequence("|J7002|", "3e|", "|J7001|")
                .endsWith(
                        "3a|NA|125.00|10.50|90.00|20.00|5.00|NA|10.00|115.00|1|The payer has adjudicated this claim|\n");
        assertThat(mail.squeezed("ebt"))
                .containsSubsequence(
                        "J7001", "Allowed Amt: 125.00", "Withhold Amt: NA", "Patient Liability Amt: 115.00");
    }

    @Test
    void an835AnswersAClaimOnlyWithItsChargeAndOnlyOnce() {
        availity.prefer("ebr", "ebr").submit(CLAIMS.replace("J7002*1210", "J7002*1"));

        assertThat(availity.answer(LARK, Clearinghouse.check("J7001")).names("clinic"))
                .hasSize(1);
        assertThat(availity.answer(LARK, priced()).text("clinic", "ebr")).contains("|P1|0000000010000001||\n3a|");
        assertThat(availity.answer(LARK, priced()).names("clinic")).hasSize(1);
    }

    @Test
    void aPayersOwnReportReachesTheSubmitterThatItsNameTracesUntouched() {
        String report = "DMERC REPORT\r\n\fpage 2\n";
        String name = "DME-0000000010000002.RPT";
        availity.submit(CLAIMS);

        Mail mail = availity.answer(LARK, name, report);

        assertThat(mail.names("clinic")).containsExactly(name);
        assertThat(mail.text("clinic", "rpt")).isEqualTo(report);
        assertThat(mail.names("lark")).singleElement().asString().endsWith("-success");
        assertThat(availity.answer(TERN, name, report).names("clinic")).isEmpty();
        assertThat(availity.answer(LARK, "week.rpt", report).rules()).containsExactly("payer-report-name");
        assertThat(availity.submit(availity.submitter("clinic"), name, report).rules())
                .containsExactly("file-start");
    }

    @Test
    void theEbrRepeatsWhatTheIbrRejected() {
        Mail sent = availity.prefer("ebr", "ebr").submit(UNBALANCED);

        assertThat(answered(availity, sent, LARK, "277ca").text("clinic", "ebr"))
                .containsSubsequence("|2|1|1344.50|135.50|1|1209.00|", "|VENDOR55|NA|NA||\n3e|HIPAA|R|");
    }

    @Test
    void aFileForUnknownPayersGetsAnEbrAtOnceAndNoIbr() {
        Mail mail = availity.prefer("ibr", "ibr").prefer("ebr").submit(CLAIMS.replaceAll("LARK1|TERN2", "NOBODY"));

        assertThat(mail.names("clinic")).hasSize(2).endsWith("EBT-UNKNOWN-202601201000-001.ebt");
        assertThat(mail.squeezed("ebt")).contains("Payer: UNKNOWN Payer ID: NOBODY", "Error Initiator: Availity");
    }

    @Test
    void a277ebrComesOnlyBesideAnotherForm() {
        Mail sent = availity.prefer("ebr", "277ebr").submit(CLAIMS);

        assertThat(answered(availity, sent, LARK, "277ca").names("clinic")).isEmpty();
    }

    @Test
    void whatA999OnlyPayerSaysAfterItsEbrIsADpr() {
        Mail sent = availity.prefer("dpr", "dpr", "dpt", "277dpr")
                .prefer("dpr-detail", "dpt")
                .submit(CLAIMS);

        assertThat(answered(availity, sent, TERN, "999").squeezed("ebt"))
                .contains("Accepted Claims: 1")
                .doesNotContain("Patient Name");
        Mail late = answered(availity, sent, TERN, "277ca");

        assertThat(late.names("clinic"))
                .containsExactly(
                        "DPR-TERN-202601201000-001.dpr",
                        "DPT-TERN-202601201000-001.dpt",
                        "277-202601201000000001.277dpr");
        assertThat(late.text("clinic", "dpr")).isEqualTo("""
                DPR|20260120100000000|clinic-2026012010000001|000007001|clinic|1-1|claims.txt|
                CST|2026012010000001|J7003|TERN2|1234567893|PELLWORTH, IVY|20260114|75.00|2026-01-20|\
                A^^This claim has been accepted for further processing^^|NA|ACK|0000009000000001|\
                JUNIPER HOLLOW CLINIC|JUNIPER HOLLOW CLINIC|TERN MUTUAL|NA||
                """);
        assertThat(late.squeezed("dpt"))
                .containsSubsequence(
                        "Availity Delayed Payer Report",
                        "Patient Account Number: J7003 Total Charges: 75.00",
                        "Patient Name: PELLWORTH, IVY Process Date: 2026-01-20",
                        "From Date: 20260114 Status: ACK",
                        "Payer ID: TERN2 Payer Seq Number: NA",
                        "Message Type: A Message Code: NA",
                        "Message Text: This claim has been accepted for further processing");
    }

    @Test
    void somePayersHaveNoDpr() {
        Clearinghouse hub = amended("settings: {noDelayedReports: [TERN2]}");
        Mail sent = hub.submit(CLAIMS);
        answered(hub, sent, TERN, "999");

        assertThat(answered(hub, sent, TERN, "277ca").names("clinic")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "organization, MULTIPAYER-202601201000-001, MULTIPAYER-202601201000-001",
        "provider-payer, LARKSPUR-202601201000-001-311234567-1234567893, LARKSPUR-202601201000-001-311234567-1234567893",
        "provider, MULTIPAYER-202601201000-001-311234567-1234567893, MULTIPAYER-202601201000-001-311234567"
    })
    void namesFollowTheGrouping(String grouping, String ebt, String era) {
        Mail sent = availity.prefer("grouping-ebr", grouping)
                .prefer("grouping-era", grouping)
                .submit(CLAIMS);

        assertThat(answered(availity, sent, LARK, "277ca").names("clinic")).containsExactly("EBT-" + ebt + ".ebt");
        assertThat(availity.answer(LARK, Clearinghouse.check("J7001")).names("clinic"))
                .containsExactly("ERA-" + era + ".era");
    }

    @Test
    void erasAreSplitAndLabelledAsAsked() {
        availity.prefer("era-limit", "checks-10")
                .prefer("era-version", "5010")
                .prefer("era-customer-id", "yes")
                .submit(CLAIMS);

        Mail mail = availity.answer(LARK, Clearinghouse.check("J7001").repeat(11));

        assertThat(mail.names("clinic"))
                .containsExactly(
                        "ERA-clinic-LARKSPUR-202601201000-001.era", "ERA-clinic-LARKSPUR-202601201000-002.era");
        assertThat(mail.letters().get(2).bytes().toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("BPR*")
                .contains("*X*005010X221~");
    }
}
