package org.claimgate.packs.nsmsi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Version;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
    private static final List<String> PAYEES =
            List.of("arrangement=9000001", "arrangement=9000002", "arrangement=9000002 providerNumber=900002");

    private final Msi msi = new Msi();

    @Test
    void aStatementHasItsRecordsInTheManualsOrder() {
        msi.send(
                Msi.visit(1, "variables.1=10 variables.2=20"),
                Msi.visit(2, "arrangement=9000002 providerNumber=900002 responsibility=WCB"),
                Msi.visit(3, "arrangement=9000002"),
                Msi.visit(4, "arrangement=9000003 providerNumber=900002"),
                Msi.delete(3));
        msi.analyst("add-adjustment", Map.of("payee", "9000001", "code", "7", "value", "-100"));
        msi.analyst("add-adjustment", Map.of("payee", "9000002", "provider", "PH900002", "code", "8", "value", "5"));
        msi.analyst("add-adjustment", Map.of("payee", "9000002", "code", "9", "value", "-2.70"));
        msi.analyst("close-period", Map.of("cutOff", "2026-01-22"));
        assertThat(msi.mail("statement-detail")).isEqualTo("""
                "D",,"PH",900001,9000001,1,"MSI","9900000011",20260112,"99.01","NSD202600000018","0001","0001","",17.00,2.75,46.75,"","10,20"
                "A",,"PH",900001,9000001,1,1,-46.75,7
                "T",,"PH",900001,9000001,1,20260109,20260122,17.00,46.75,-46.75,2.34,4.68,0.00,1,0
                "D",800001,"PH",900001,9000002,1,"MSI","9900000011",20260112,"99.01","NSD202600000034","0001","0001","",17.00,2.75,46.75,"",""
                "D",800001,"PH",900001,9000002,1,"MSI","9900000011",20260112,"99.01","NSD202600000034","0001","0002","R",-17.00,2.75,-46.75,"",""
                "T",800001,"PH",900001,9000002,1,20260109,20260122,0.00,0.00,0.00,0.00,0.00,0.00,1,1
                "D",800001,"PH",900002,9000002,1,"WCB","9900000011",20260112,"99.01","NSD202600000026","0001","0001","",17.00,3.10,52.70,"",""
                "A",800001,"PH",900002,9000002,2,1,5.00,8
                "T",800001,"PH",900002,9000002,1,20260109,20260122,17.00,52.70,5.00,0.00,0.00,57.70,1,0
                "A",800001,"",,9000002,3,1,-2.70,9
                "G",800001,9000002,1,20260109,20260122,17.00,52.70,2.30,55.00,2,1
                "D",,"PH",900002,9000003,1,"MSI","9900000011",20260112,"99.01","NSD202600000042","0001","0001","",17.00,2.75,46.75,"SH",""
                "T",,"PH",900002,9000003,1,20260109,20260122,0.00,0.00,0.00,0.00,0.00,0.00,1,0
                """.replace("\n", "\r\n"));
        assertThat(msi.mail("statement-text")).containsPattern("TOTAL PAID +55.00\r\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyStatementsTotalsEqualItsLinesAndAllLinesEqualTheLedger(int seed) {
        Random random = new Random(seed);
        Map<String, BigDecimal> stated = new HashMap<>();
        int added = 0;
        for (int period = 0; period < 4; period++) {
            msi.gateway.at(Verdict.NOW.plus(Duration.ofDays(14L * period)));
            List<Draft> records = new ArrayList<>();
            for (int i = 0; i < 25; i++) {
                int choice = added == 0 ? 9 : random.nextInt(10);
                records.add(
                        choice < 2
                                ? Msi.delete(1 + random.nextInt(added))
                                : choice < 4
                                        ? Msi.again(1 + random.nextInt(added))
                                        : Msi.visit(
                                                        ++added,
                                                        PAYEES.get(random.nextInt(3))
                                                                + (choice == 4 ? " facility=" : ""))
                                                .set("multiples", 1 + random.nextInt(9)));
            }
            msi.send(records.toArray(Draft[]::new));
            for (Fields held :
                    msi.analyst("list-held-claims", Map.of()).tables().get(0).rows()) {
                msi.analyst(
                        random.nextBoolean() ? "release-claim" : "refuse-claim",
                        Map.of("claim", held.text("claim"), "explanation", "DM001"));
            }
            msi.analyst(
                    "add-adjustment",
                    Map.of(
                            "payee",
                            "900000" + (1 + random.nextInt(2)),
                            "code",
                            "1",
                            "value",
                            "-" + random.nextInt(1, 900)));
            msi.analyst(
                    "close-period",
                    Map.of(
                            "cutOff",
                            LocalDate.parse("2026-01-22").plusDays(14L * period).toString()));
            assertAddsUp(msi.mail("statement-detail"), stated);
        }
        stated.values().removeIf(fee -> fee.signum() == 0);
        assertThat(stated).isNotEmpty().isEqualTo(feesInForce());
    }

    /** From what was sent: 17 units at 2.75 for each multiple of each chain that is still in force. */
    private Map<String, BigDecimal> feesInForce() {
        List<Version> versions = msi.gateway.ledger(Msi.CLINIC.partner()).versions();
        Map<Long, Version> byId = versions.stream().collect(Collectors.toMap(Version::id, version -> version));
        return versions.stream()
                .filter(Version::isInForce)
                .collect(Collectors.toMap(
                        Version::key,
                        version -> byId.get(version.lineage().chain())
                                .fields()
                                .amount("multiples")
                                .multiply(new BigDecimal("46.75"))));
    }

    private static void assertAddsUp(String statement, Map<String, BigDecimal> stated) {
        List<String[]> rows = statement
                .lines()
                .map(line -> line.replace("\"", "").split(",", -1))
                .toList();
        for (String[] row : rows) {
            if (row[0].equals("D")) {
                assertThat(new BigDecimal(row[16]))
                        .isEqualByComparingTo(new BigDecimal(row[14]).multiply(new BigDecimal(row[15])));
                stated.merge(row[10], new BigDecimal(row[16]), BigDecimal::add);
            } else if (!row[0].equals("A")) {
                boolean group = row[0].equals("G");
                List<String[]> own = rows.stream()
                        .filter(line ->
                                group ? line[4].equals(row[2]) : line[4].equals(row[4]) && line[3].equals(row[3]))
                        .toList();
                int units = group ? 6 : 8;
                long reversals = own.stream()
                        .filter(line -> line[0].equals("D") && line[13].equals("R"))
                        .count();
                long details = own.stream().filter(line -> line[0].equals("D")).count();
                assertThat(List.of(
                                row[units],
                                row[units + 1],
                                row[units + 2],
                                row[row.length - 3],
                                row[row.length - 2],
                                row[row.length - 1]))
                        .isEqualTo(Stream.of(
                                        sum(own, "D", 14),
                                        sum(own, "D", 16),
                                        sum(own, "A", 7),
                                        sum(own, "D", 16).add(sum(own, "A", 7)),
                                        details - reversals,
                                        reversals)
                                .map(Object::toString)
                                .toList());
            }
        }
    }

    private static BigDecimal sum(List<String[]> rows, String type, int column) {
        return rows.stream()
                .filter(row -> row[0].equals(type))
                .map(row -> new BigDecimal(row[column]))
                .reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
