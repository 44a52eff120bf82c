package org.claimgate.packs.ncpdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Status;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.Drafts;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The format and its responses, under the pack that asks for the least. */
class ReadingTest {

    static final Pack PACK = PackCatalog.of(null).pack("relayhealth");
    static final String SAMPLE = Wire.readable(Verdict.resource("packs/relayhealth/samples/claims.ncpdp"));

    static Verdict judge(byte[] file) {
        return Verdict.of(PACK, file, Verdict.OFFLINE);
    }

    private static Verdict changed(String old, String replacement) {
        assertThat(SAMPLE).contains(old);
        return judge(Wire.bytes(SAMPLE.replaceFirst(Pattern.quote(old), replacement)));
    }

    @Test
    void eachDetailIsAnsweredUnderItsReferenceAndTheIdsAreSwapped() {
        assertThat(Wire.answer(judge(Wire.bytes(SAMPLE))))
                .isEqualTo("<00RRELAYHEALTH             0000017202601201500T11DEMORELAY               >"
                        + "<G1REF0000001D0B11A011234567893     20260115~^|AM21|ANC^|AM22|EM1|D27001234>"
                        + "<G1REF000000251B21A011234567893     20260115~^|AM21|ANC^|AM22|EM1|D27001101>"
                        + "<G1REF0000003D0E11A011234567893     20260115~^|AM21|ANA>"
                        + "<9900000170000000005" + " ".repeat(35) + ">");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <00T;          <00R;          ncpdp-not-a-request;  M/I TRANSMISSION TYPE
            T11RELAY;      T12RELAY;      ncpdp-version;        M/I VERSION/RELEASE IN BATCH HEADER
            T11RELAY;      X11RELAY;      ncpdp-field-format;   M/I FILE TYPE IN BATCH HEADER
            202601190900;  202602300900;  ncpdp-field-format;   M/I CREATION DATE IN BATCH HEADER
            'DEMORELAY ';  DEMORELAY;     ncpdp-fixed-length;   M/I LENGTH IN BATCH HEADER
            <990000017;    <990000018;    ncpdp-batch-number;   BATCH NUMBERS DO NOT MATCH
            0000000005;    0000000003;    ncpdp-batch-count;    M/I RECORD COUNT IN BATCH TRAILER
            DU574E>;       DU574E;        ncpdp-batch-records;  MISSING END OF TEXT IN RECORD
            <G1REF0000002; G1REF0000002;  ncpdp-batch-records;  DATA OUTSIDE OF A RECORD
            <G1REF0000002; <G2REF0000002; ncpdp-batch-records;  M/I SEGMENT IDENTIFIER IN DETAIL
            REF0000002;    '          ';  ncpdp-required;       M/I TRANSACTION REFERENCE NUMBER
            <00T;          00T;           ncpdp-format;         NOT AN NCPDP BATCH
            """)
    void aFaultOfTheBatchGivesOneFindingAndAnErrorFile(String old, String wrong, String rule, String message) {
        Verdict verdict = changed(old, wrong);

        assertThat(verdict.rules()).containsExactly(rule);
        assertThat(Wire.answer(verdict)).startsWith("<00E").hasSize(75 + 56).contains("0000000002" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |D530;      |D53X;                  ncpdp-field-format;       19;  405-D5
            |D9557{;    |D955.70;               ncpdp-field-format;       23;  409-D9
            |C419710304; |C419710230;           ncpdp-field-format;       09;  304-C4
            |CCADA;     |CCADAADAADAADAADA;     ncpdp-field-format;       CC;  312-CC
            |D799999010130; '';                 ncpdp-required;           21;  407-D7
            |AM11;      |AM13;                  ncpdp-required;           PP;  ''
            |D30;       |D30|D31;               ncpdp-repeats;            17;  403-D3
            |DQ;        |H72|H801|H91{|DQ;      ncpdp-repeats;            H7;  478-H7
            |AM03;      |AM77;                  ncpdp-unknown-segment;    AM;  ''
            ^|AM03;     ^AM03;                  ncpdp-separators;         AM;  ''
            ~^|AM07;    ^|AM07;                 ncpdp-separators;         R8;  ''
            D0B1;       C4B1;                   ncpdp-version;            02;  102-A2
            D0B1;       D0F1;                   ncpdp-transaction-code;   03;  103-A3
            ' 101';     ' 201';                 ncpdp-transaction-count;  A9;  109-A9
            999999D0B1; 999999D0B1X;            ncpdp-fixed-length;       PS;  ''
            """)
    void aFaultOfATransmissionRejectsItAloneWithItsCode(
            String old, String wrong, String rule, String code, String field) {
        Verdict verdict = changed(old, wrong);

        assertThat(verdict.findings().stream().filter(Finding::isError))
                .extracting(
                        Finding::rule,
                        found -> found.code(Place.REJECT),
                        found -> found.location().element())
                .containsExactly(tuple(rule, code, field));
        assertThat(verdict.counts().accepted()).isEqualTo(2);
        assertThat(Wire.answer(verdict)).contains("|ANR|FA1|FB" + code);
    }

    static Stream<byte[]> sameFiles() {
        String plain = new String(Wire.bytes(SAMPLE), StandardCharsets.UTF_8);
        return Stream.of(
                Wire.bytes(SAMPLE.replace(">", ">\r\n") + "\r\n\u001A"),
                Wire.bytes("\uFEFF" + SAMPLE.replace(">", ">\n")),
                plain.getBytes(StandardCharsets.UTF_16),
                Wire.bytes(SAMPLE.replace("|D30|D530", "|D530|D30").replace("|CCADA", "|CCADA  |C1|FO ")));
    }

    @ParameterizedTest
    @MethodSource("sameFiles")
    void theWaysInWhichPartnersSaveAFileChangeNothing(byte[] file) {
        Verdict verdict = judge(file);

        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.records().stream().map(JudgedRecord::fields))
                .containsExactlyElementsOf(judge(Wire.bytes(SAMPLE)).records().stream()
                        .map(JudgedRecord::fields)
                        .toList());
    }

    @Test
    void accentedLettersAreReadInEitherEncodingAlsoInFixedColumns() {
        byte[] utf8 = Wire.bytes(
                SAMPLE.replace("ADA", "ZOÉ").replace("DEMORELAY", "DÉMORELAÉ").replace("REF0000001", "RÉF000000É"));

        for (byte[] file :
                List.of(utf8, new String(utf8, StandardCharsets.UTF_8).getBytes(StandardCharsets.ISO_8859_1))) {
            Verdict verdict = judge(file);
            assertThat(verdict.findings()).isEmpty();
            assertThat(Stream.of("insurance.firstName", "batchSender", "reference")
                            .map(Rx.of(verdict.records().get(0))::text))
                    .containsExactly("ZOÉ", "DÉMORELAÉ", "RÉF000000É");
        }
    }

    @Test
    void aFieldThatTheDictionaryLacksIsReportedByItsId() {
        Verdict verdict = changed("|D30", "|D30|ZZ1");

        assertThat(verdict.status()).isEqualTo(Status.ACCEPTED);
        assertThat(verdict.findings())
                .extracting(found -> found.location().element())
                .containsExactly("ZZ");
    }

    @Test
    void amountsAreExactAndGroupsRepeatInsideGroups() {
        Rx rx = Rx.of(changed("^|AM11", "^|AM05|4C2|5C01|HB2|HC07|DV10A|HC04|DV10J|5C02|HB1|HC07|DV0000143{^|AM11")
                .records()
                .get(0));

        assertThat(rx.groups("otherPayments.payers").stream()
                        .map(payer -> payer.groups("payments").stream()
                                .map(paid -> paid.text("amount"))
                                .toList()))
                .containsExactly(List.of("1.01", "-1.01"), List.of("14.30"));
        assertThat(rx.text("claim.quantity")).isEqualTo("30.000");
    }

    @Test
    void aPartnerSendsOnlyUnderItsOwnIdAndGetsABareAnswerInRealTime() {
        Rehearsal gateway = new Rehearsal(PACK);
        Sender other = Rehearsal.partner("other", "OTHER");

        assertThat(gateway.send(other, "a", Wire.bytes(SAMPLE)).rules()).containsExactly("ncpdp-sender");
        assertThat(Wire.answer(gateway.ask(
                        other, Wire.bytes(SAMPLE.substring(SAMPLE.indexOf("999999D0E1"), SAMPLE.indexOf("><99"))))))
                .isEqualTo("D0E11A011234567893     20260115~^|AM21|ANA");
        assertThat(Wire.answer(gateway.ask(other, Wire.bytes("%PDF-1.7"))))
                .startsWith("D0E11R")
                .contains("a PDF document", "|FBR8");
    }

    @Test
    void aPackAddsAFieldThatItsProfileAndRulesThenSee() {
        Pack pack = Drafts.pack("""
                format: ncpdp
                settings:
                  ncpdp:
                    dictionary: |
                      segment 07 claim request-each PC * Claim
                        999-ZZ tier number(1) = * Tier
                    profile: {B1: {require: [claim.tier], forbid: [prescriber]}}
                rules:
                  - {id: tier, require: rx.claim.tier < 4, at: rx.claim.tier, message: Too high., fix: Lower it.}
                """);

        assertThat(Wire.rejects(Verdict.of(pack, Wire.bytes(SAMPLE), Verdict.OFFLINE)))
                .containsExactly("ZZ", "PN");
        assertThat(Verdict.of(pack, Wire.bytes(SAMPLE.replace("|D30", "|ZZ5")), Verdict.OFFLINE)
                        .rules())
                .containsExactly("tier", "ncpdp-not-used");
        assertThatThrownBy(() ->
                        Drafts.pack("format: ncpdp\nsettings: {ncpdp: {profile: {all: {require: claim.daysSuply}}}}"))
                .hasMessageContaining("claim.daysSupply");
    }

    @Test
    void aRuleAboutATransmissionIsNotRunBesideAMalformedTransaction() {
        Pack pack = Drafts.pack("""
                format: ncpdp
                rules:
                  - id: one-claim
                    subject: transmission
                    require: size(transmission.transactions) == 1
                    message: Too many.
                    fix: Send one.
                """);
        String claim = SAMPLE.substring(SAMPLE.indexOf('~'), SAMPLE.indexOf("><G1REF0000002"));
        String pair = SAMPLE.replace("D0B1          1", "D0B1          2");
        byte[] malformed = Wire.bytes(pair.replace(claim, claim + claim.replace("|D530", "|D5XX")));
        Verdict whole = Verdict.of(pack, Wire.bytes(pair.replace(claim, claim + claim)), Verdict.OFFLINE);
        Verdict skipped = Verdict.of(pack, malformed, Verdict.OFFLINE);

        assertThat(whole.rules()).containsExactly("one-claim");
        assertThat(whole.notRun()).extracting(NotRun::rule).doesNotContain("one-claim");
        assertThat(skipped.rules()).containsExactly("ncpdp-field-format");
        assertThat(skipped.notRun()).contains(new NotRun("one-claim", "A transmission has a malformed transaction."));
        assertThat(Verdict.of(pack, malformed, Verdict.OFFLINE.upToSnip(2)).notRun())
                .extracting(NotRun::rule)
                .doesNotContain("one-claim");
    }

    @Test
    void aSeparatorInDataIsNeverWritten() {
        String text = Draft.response(Dictionaries.standard().nearest("D0"), "B1")
                .set("message.text", "a\u001Cb\u0003")
                .text();

        assertThat(Wire.readable(text)).endsWith("^|AM20|F4a b ");
    }
}
