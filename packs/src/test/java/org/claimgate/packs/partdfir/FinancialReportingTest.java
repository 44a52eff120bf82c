package org.claimgate.packs.partdfir;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.claimgate.engine.definition.PackFiles;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.ncpdp.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinancialReportingTest {
    private static final String ID = "part-d-fir";
    private static final DefinedPack PACK = PackCatalog.of(null).pack(ID);
    private static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    private static final Sender FACILITATOR = DEMO.partner().asSender();
    private static final String EXCHANGE = Wire.readable(Verdict.resource("packs/" + ID + "/samples/exchange.ncpdp"));
    private static final String UPDATE = EXCHANGE.replace("12F3", "12F2");
    private static final String INQUIRY = EXCHANGE.replace("12F3", "12F1").replaceFirst("\\^\\|AM31.*", "");
    private static final String OWN = "|S72|S63|S3450{|S43102{|S64|S3125{|S4987E";
    private static final String BOTH = "|S73|S61|S3200{|S41500{|S63|S3439I|S43357E|S64|S3125{|S4987E";

    private Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO);

    @Test
    void anInquiryReturnsThePlansMonths() {
        assertThat(ask(INQUIRY)).isEqualTo("12F11A2025SERIES0001           ~^|AM34|ANA^|AM35" + OWN);
    }

    @Test
    void anUpdateIsStoredAndReplacesTheLast() {
        assertThat(ask(UPDATE)).endsWith("~^|AM34|ANA");
        ask(UPDATE);

        assertThat(ask(INQUIRY)).endsWith(BOTH);
        assertThat(Wire.answer(gateway.ask(FACILITATOR.only(Usage.TEST), Wire.bytes(INQUIRY))))
                .endsWith(OWN);
        Outcome shown = gateway.call(
                Rehearsal.ANALYST,
                "show-balances",
                Map.of("cardholder", "PD200001", "contract", "S9999", "benefitPackage", "001", "year", "2025"));
        assertThat(shown.tables().get(1).rows())
                .extracting(row -> row.text("outOfPocket"))
                .containsExactly("20.00", "-1.01");
    }

    @Test
    void anExchangeDoesBothInAnyOrderOfSegments() {
        String insurance = "^|AM30|C2PD200001|ZXS9999|ZY001";

        assertThat(ask(EXCHANGE.replace(insurance, "") + insurance)).endsWith(BOTH);
        assertThat(ask(INQUIRY)).endsWith(BOTH);
    }

    @Test
    void aSettingKeepsReceivedMonthsOutOfInquiries() {
        PackFiles amendment = PackFiles.inMemory(Map.of(PackFiles.MAIN, "settings: {inquiryIncludesReceived: false}"));
        gateway = new Rehearsal(PackCatalog.of(null).withDraft(ID, amendment).pack(ID)).withTablesOf(DEMO);

        assertThat(ask(EXCHANGE)).endsWith(BOTH);
        assertThat(ask(INQUIRY)).endsWith(OWN);
    }

    @Test
    void withNothingToReportTheFirstMonthInThePlanIsReturned() {
        assertThat(ask(INQUIRY.replace("PD200001", "PD200002").replace("^|AM01|C419490702|C52", "")))
                .endsWith("|S71|S66|S3{|S4{");
        assertThat(ask(INQUIRY.replace("12025", "12026"))).endsWith("|S71|S61|S3{|S4{");
    }

    @ParameterizedTest
    @CsvSource({
        "PD200001, PD200009, A, 52",
        "ZY001, ZY002, A, 52",
        "999002, 999003, A, 52",
        "19490702, 19490703, A, 09",
        "12025, 12024, A, 65",
        "|S3200{, |S399999999I, R, S3",
        "|S41500{|S63|S310J, |S41500{|S63|S39999999I, A, 85",
        "|S63, |S613, A, S6",
        "|S72, |S73, R, S7",
        "|C419490702, '', R, 09",
        "MEDDFTROOP, SOMEVENDOR, R, AK",
        "^|AM31|S520260120090000000, '', R, R8",
        "^|AM31, ~^|AM31, R, R8",
        "^|AM31, ^|AM01|C419490702^|AM31, R, PK"
    })
    void aRejectedExchangeHasItsCodeAndStoresNothing(String sound, String faulty, String header, String code) {
        assertThat(EXCHANGE).contains(sound);

        assertThat(ask(EXCHANGE.replace(sound, faulty)))
                .startsWith("12F31" + header)
                .contains("^|AM33|F4", "~^|AM34|ANR", "|FB" + code)
                .doesNotContain("AM35");
        assertThat(ask(INQUIRY)).endsWith(OWN);
    }

    @Test
    void noBalancesAreMadeUpWithoutTheTables() {
        gateway = new Rehearsal(PACK);

        assertThat(ask(INQUIRY)).contains("|FB92");
        assertThat(Wire.answer(Verdict.of(PACK, Wire.bytes(INQUIRY), Verdict.OFFLINE)))
                .contains("No balances were looked up", "AM35");
    }

    @Test
    void theDemoAcceptsGeneratedFiles() throws IOException {
        Generator generator = PACK.generator().orElseThrow();
        for (Generator.Kind kind : generator.kinds()) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            generator.write(Generating.of(kind.id(), 5, 1, LocalDate.of(2026, 1, 20)), file);
            Verdict verdict = gateway.send(FACILITATOR, "transfers", file.toByteArray());

            assertThat(verdict.findings()).isEmpty();
            assertThat(Wire.answer(verdict).contains("AM35"))
                    .isEqualTo(!kind.id().equals("f2"));
        }
    }

    private String ask(String readable) {
        return Wire.answer(gateway.ask(FACILITATOR, Wire.bytes(readable)));
    }
}
