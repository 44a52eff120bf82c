package org.claimgate.packs.flatfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.claimgate.engine.definition.PackFiles;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Examples;
import org.junit.jupiter.api.Test;

class FlatPackTest {
    private static final String TABLE = """
            record header 9 envelope when type=H
              type     1     text
              sent     2-9   date required
            record billLine 21 sees=header
              id       1-3   digits required key
              served   4-11  date required service-date code=D1
              items    12-21 group repeat=2
                code   12-13 text
                paid   14-16 amount(2)
              end
            """;
    private static final String SAMPLE = "H20260120\n00120260110A1150  000\n00220260111A1150B2250\n";
    private static final String YAML = """
            title: Bills
            format: flatfile
            settings: {layouts: {submitted: bills.txt}, limits: {records: 3}}
            examples: {sample: sample.txt, asOf: 2026-01-20}
            rules:
              - id: served-late
                subject: billLine
                require: billLine.served <= header.sent
                at: billLine.served
                message: It was served on {billLine.served}.
                fix: Wait.
                pass: {}
                fail: [{set: {served: 2026-01-21}}, {set: {header.sent: 2026-01-10}}]
              - id: paid-too-much
                subject: billLine
                require: billLine.items.all(item, item.paid < 5)
                at: billLine.items.filter(item, item.paid >= 5).map(item, item.paid)
                message: Too much.
                fix: Pay less.
                pass: {}
                fail: {set: {'billLine#2.items.2.paid': 5.00}}
            """;
    private static final DefinedPack PACK = pack(TABLE);

    private static DefinedPack pack(String table) {
        PackFiles files = PackFiles.inMemory(Map.of(PackFiles.MAIN, YAML, "bills.txt", table, "sample.txt", SAMPLE));
        return PackCatalog.of(null).withDraft("bills", files).pack("bills");
    }

    private static Verdict judge(String file) {
        return Verdict.of(PACK, file.getBytes(StandardCharsets.UTF_8), Verdict.OFFLINE);
    }

    @Test
    void aPackOfDataAloneJudgesRecordsAndRunsItsExamples() {
        assertThat(Examples.run(PACK))
                .hasSize(2)
                .flatMap(Examples.Outcome::problems)
                .isEmpty();
        Verdict verdict = judge(SAMPLE.replace("B2250", "B2950"));
        assertThat(verdict.records())
                .extracting(JudgedRecord::kind, JudgedRecord::key, JudgedRecord::accepted)
                .containsExactly(tuple("bill-line", "001", true), tuple("bill-line", "002", false));
        assertThat(verdict.findings().get(0).location())
                .isEqualTo(new Location(32, 3, "", "billLine", 0, "items.2.paid (19-21)"));
        assertThat(verdict.records().get(0).fields().groups("items").get(0).text("paid"))
                .isEqualTo("1.50");
    }

    @Test
    void aFaultyFieldHasOneFindingWithItsCode() {
        assertThat(judge(SAMPLE.replace("20260110", "20260230")).findings())
                .extracting(Finding::rule, finding -> finding.code("code"))
                .containsExactly(tuple("field-format", "D1"));
    }

    @Test
    void aFileOfAnotherKindOrOfTooManyRecordsIsRefused() {
        assertThat(judge("%PDF-1.7\nobj\n").findings())
                .extracting(Finding::message)
                .containsExactly("The file is a PDF document.");
        assertThat(judge("\n").findings()).extracting(Finding::message).containsExactly("The file is empty.");
        assertThat(judge(SAMPLE + SAMPLE).rules()).containsExactly("record-limit");
    }

    @Test
    void aTableIsPartOfThePacksVersionAndFailsItsLoad() {
        assertThat(pack(TABLE + "# changed").info().version())
                .isNotEqualTo(PACK.info().version());
        assertThatThrownBy(() -> pack(TABLE.replace("4-11", "5-11")))
                .hasMessageStartingWith("bills/bills.txt:6: served");
    }
}
