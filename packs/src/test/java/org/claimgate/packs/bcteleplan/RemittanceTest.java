package org.claimgate.packs.bcteleplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.claimgate.packs.bcteleplan.Province.claim;
import static org.claimgate.packs.bcteleplan.Province.debit;
import static org.claimgate.packs.bcteleplan.Province.note;
import static org.claimgate.packs.bcteleplan.Province.only;
import static org.claimgate.packs.bcteleplan.Province.shown;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.claimgate.engine.ledger.Action;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.pack.Submission;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.Rehearsal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemittanceTest {
    private static final String[] CLAIMS = {"S00", "S01", "S02", "S03"};

    private final Province bc = new Province();

    @Test
    void theSampleIsPaidExplainedAndHeld() {
        bc.gateway.send(bc.sender, "a", Province.DEMO.good().get(0).bytes());
        bc.staff("add-adjustment", "payee", "80001", "code", "50", "value", "-12.34");
        bc.staff("add-broadcast", "practitioner", "70001", "text", "Fees change in April.");
        List<FlatRecord> file = bc.close("2026-01-20");

        assertThat(shown(file, "type"))
                .containsExactly(
                        "M01", "S01", "S02", "S02", "S02", "S04", "S22", "S23", "S23", "S24", "S24", "S21", "S25",
                        "VRC", "VTC");
        assertThat(file.get(0).text("text")).isEqualTo("PAYEE#80001 NET PAYMENT ON 20260130 IS $159.07");
        assertThat(file.get(1).text()).startsWith("S01D0001000000220260130P8000100000170001380000266  0000000");
        assertThat(shown(only(file, "S02"), "registration", "dependant", "codes.1", "responsible", "insurerClaim"))
                .containsExactly("0000123456 78 FX AB", "9100002002 00 FX WC 26001234", "9100003004 00 FX MP");
        assertThat(only(file, "S23").get(1).sent("made")).isEqualTo("00000123M");
        assertThat(shown(only(file, "S21"), "billed", "paid", "cheque")).containsExactly("168.75 168.75 159.07");
        assertThat(shown(only(file, "S25"), "text")).containsExactly("IMOGEN VARGA: Fees change in April.");
        assertThat(shown(only(file, "VRC"), "count", "timestamp")).containsExactly("12 2026-01-20 12:00:00");
    }

    @Test
    void aDuplicateIsRefusedAndADebitIsCarried() {
        bc.send(claim());
        bc.close("2026-01-20");
        assertThat(bc.send(claim(), debit("D0001", "0000002"), note(), debit("D0001", "0000002"), note())
                        .rules())
                .containsExactly("duplicate-service", "debit-target");
        List<FlatRecord> file = bc.close("2026-02-03");

        assertThat(shown(only(file, CLAIMS), "type", "sequence", "paidUnits", "paid", "previouslyPaid", "codes.1"))
                .containsExactly("S02 0000002 -1 -35.50 2026-01-30", "S03 0000004 0 0.00 2026-01-30 HA");
        assertThat(shown(only(file, "S21"), "cheque", "newBalance")).containsExactly("0.00 -35.50");
        bc.send(claim("units", "2", "billed", "71"));
        assertThat(shown(only(bc.close("2026-02-18"), "S21"), "balanceForward", "cheque"))
                .containsExactly("-35.50 35.50");
    }

    @Test
    void aPayeeThatHasMovedGetsEverythingAtItsNewCentre() {
        bc.send(claim(), claim("correspondence", "C", "timeStarted", "0900"));
        bc.load("data-centres", "data_centre,partner\nD0001,demo-teleplan\nE0001,east");
        bc.load("payees", "payee,data_centre,effective_from\n80001,D0001,\n80001,E0001,2026-01-20");
        bc.send(claim());
        bc.sender = Rehearsal.partner("east", "E0001");

        assertThat(shown(only(bc.lastMail(), "C12"), "dataCentre", "sequence", "codes.1"))
                .containsExactly("E0001 0000005 W2");
        List<FlatRecord> file = bc.close("2026-01-20");
        assertThat(shown(only(file, "S00", "S21"), "dataCentre", "sequence", "lineCode"))
                .containsExactly("D0001 0000002 P", "D0001 0000003 H", "E0001 0000000 Z");
        bc.centre = "E0001";
        bc.next = "0000001";
        assertThat(bc.send(debit("D0001", "0000002"), note()).findings()).isEmpty();
    }

    @Test
    void summariesPastTenMillionAreSplit() {
        bc.load("fees", "item,fee\n00100,99999.99");
        bc.send(IntStream.range(0, 101)
                .mapToObj(i -> claim(
                        "billed",
                        "99999.99",
                        "serviceDate",
                        LocalDate.of(2025, 1, 1).plusDays(i).toString()))
                .toArray(Draft[]::new));

        assertThat(shown(only(bc.close("2026-01-20"), "S21", "S22"), "type", "paid"))
                .containsExactly("S22 9999999.99", "S22 99999.00", "S21 9999999.99", "S21 99999.00");
    }

    @Test
    void anEncounterPaysNothingUntilAnAnalystConvertsIt() {
        bc.load("payees", "payee,data_centre,encounters,pay_patient\n80001,D0001,yes,yes");
        bc.send(claim("paymentMode", "E", "billed", "0"));
        List<FlatRecord> file = bc.close("2026-01-20");
        assertThat(shown(only(file, "M01", "S01"), "paid"))
                .as("no advice for a payee whose patients are paid")
                .containsExactly("0.00");

        String id = "0000000010000001";
        assertThatThrownBy(() -> bc.staff("reassess-claim", "claim", id, "units", "1.5", "explanation", "K4"))
                .hasMessageContaining("whole number");
        bc.staff("reassess-claim", "claim", id, "units", "1", "explanation", "K4");
        assertThat(shown(only(bc.close("2026-02-03"), "S21"), "cheque")).containsExactly("35.50");
    }

    @Test
    void paidServicesAnswerRequestsForDemographicsAndEyeExams() {
        bc.send(
                claim("feeItem", "02899", "billed", "48", "serviceDate", "2026-01-05"),
                claim(),
                claim("registration", Province.ARJUN, "nameVerify", "A DH", "serviceDate", "2024-01-01"));
        bc.close("2026-01-20");
        Operator bureau = Rehearsal.loginOf(bc.sender);
        String[] input = {"payee", "80001", "practitioner", "70001"};
        bc.call(bureau, "request-demographics", input);

        assertThat(shown(only(bc.lastMail(), "X02"), "surname", "firstName", "birthDate", "serviceDate", "index"))
                .containsExactly("THORNQUIST MAREN 1984-03-12 2026-01-12 P");
        assertThatThrownBy(() -> bc.call(bureau, "request-demographics", input)).hasMessageContaining("once a month");
        assertThatThrownBy(() -> bc.call(Rehearsal.loginOf(Rehearsal.partner("other")), "request-demographics", input))
                .hasMessage("There is no such payee.");
        bc.send(Province.request("statusRequest", "E"));
        assertThat(bc.lastMail().get(0).text("statusText")).isEqualTo("LAST EYE EXAM 20260105");
    }

    @Test
    void messagesAreWrappedAndDownloadsHaveNoControlRecords() {
        bc.staff("send-message", "dataCentre", "D0001", "text", "Closed for Noël.\nOpen again on Monday.");

        assertThat(bc.lastMail().get(0).text("text"))
                .isEqualTo("Closed for Noel." + " ".repeat(54) + "Open again on Monday.");
        assertThatThrownBy(() -> bc.staff("send-message", "text", "word ".repeat(80)))
                .hasMessageContaining("6 lines");
        assertThat(new String(Rehearsal.bytes(bc.staff("download", "table", "fees")), StandardCharsets.US_ASCII)
                        .lines())
                .hasSize(4)
                .allMatch(line -> line.startsWith("FEE"));
    }

    /** Claims, duplicates, debits, holds and adjustments at random, over three periods. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyStatementsTotalsEqualItsLinesAndTheLedger(long seed) {
        Random random = new Random(seed);
        BigDecimal balance = BigDecimal.ZERO;
        BigDecimal paid = BigDecimal.ZERO;
        for (String cutOff : List.of("2026-01-20", "2026-02-03", "2026-02-18")) {
            bc.send(randomRecords(random));
            bc.staff(
                    "add-adjustment",
                    "payee",
                    "80001",
                    "code",
                    "60",
                    "method",
                    random.nextBoolean() ? "amount" : "net",
                    "value",
                    BigDecimal.valueOf(random.nextInt(-9999, 3000) | 1, 2).toString(),
                    "recurring",
                    "" + random.nextBoolean());
            held().stream().filter(id -> random.nextBoolean()).forEach(id -> bc.staff("release-claim", "claim", id));
            List<FlatRecord> file = bc.close(cutOff);

            List<FlatRecord> lines = only(file, CLAIMS);
            FlatRecord total = only(file, "S21").get(0);
            BigDecimal adjusted = sum(only(file, "S23"), "made");
            assertThat(total.amount("paid")).isEqualTo(sum(lines, "paid")).isEqualTo(sum(only(file, "S22"), "paid"));
            assertThat(total.amount("billed"))
                    .isEqualTo(sum(only(file, "S01"), "paid").add(sum(only(file, "S02", "S03"), "billed")));
            assertThat(sum(only(file, "S24"), "made")).isEqualTo(adjusted);
            assertThat(sum(
                            only(file, "S24").stream()
                                    .filter(code -> code.text("code").equals("38"))
                                    .toList(),
                            "made"))
                    .isEqualTo(sum(lines, "adjustments.1.amount"));
            assertThat(total.amount("balanceForward")).isEqualByComparingTo(balance);
            assertThat(balance.add(total.amount("paid")).add(adjusted))
                    .isEqualTo(total.amount("cheque").add(total.amount("newBalance")));
            assertThat(only(file, "S04")).hasSameSizeAs(held());
            assertThat(only(file, "VRC").get(0).number("count")).isEqualTo(file.size() - 3);
            balance = total.amount("newBalance");
            paid = paid.add(total.amount("paid"));
            assertThat(paid).isEqualByComparingTo(owedByTheLedger());
        }
    }

    private Draft[] randomRecords(Random random) {
        List<Draft> records = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            int units = 1 + random.nextInt(3);
            if (random.nextInt(4) == 0) {
                records.addAll(List.of(
                        debit("D0001", Sites.sequence(1 + random.nextInt(Integer.parseInt(bc.next) + i))), note()));
            } else {
                records.add(claim(
                        "practitioner",
                        random.nextBoolean() ? "70001" : "70002",
                        "serviceDate",
                        LocalDate.of(2025, 11, 1).plusDays(random.nextInt(60)).toString(),
                        "units",
                        Integer.toString(units),
                        "billed",
                        BigDecimal.valueOf(3550L * units + (random.nextInt(10) == 0 ? 1 : 0), 2)
                                .toString(),
                        "clarificationCode",
                        random.nextBoolean() ? "R1" : "",
                        "correspondence",
                        random.nextInt(6) == 0 ? "C" : ""));
            }
        }
        return records.toArray(Draft[]::new);
    }

    /** What its accepted claims bill that no debit has voided, less the duplicates and those still held. */
    private BigDecimal owedByTheLedger() {
        List<String> held = held();
        return bc.gateway.ledger(bc.sender.partner()).versions().stream()
                .filter(version -> version.passed()
                        && version.isActive()
                        && version.lineage().action() == Action.ORIGINAL)
                .filter(version -> version.fields().text(Adjudication.REPEATS).isEmpty())
                .filter(version -> !held.contains(Submission.formatId(version.id())))
                .map(version -> version.fields().amount("billed"))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private List<String> held() {
        return bc.staff("list-held-claims").tables().get(0).rows().stream()
                .map(row -> row.text("claim"))
                .toList();
    }

    private static BigDecimal sum(List<FlatRecord> records, String field) {
        return records.stream().map(record -> record.amount(field)).reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
