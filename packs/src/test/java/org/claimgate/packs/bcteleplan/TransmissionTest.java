package org.claimgate.packs.bcteleplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.claimgate.packs.bcteleplan.Province.claim;
import static org.claimgate.packs.bcteleplan.Province.note;
import static org.claimgate.packs.bcteleplan.Province.only;
import static org.claimgate.packs.bcteleplan.Province.read;
import static org.claimgate.packs.bcteleplan.Province.request;
import static org.claimgate.packs.bcteleplan.Province.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.result.Counts;
import org.claimgate.engine.result.Status;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

class TransmissionTest {
    private final Province bc = new Province();

    @Test
    void theSequenceRunsOnAcrossFilesAndARefusedFileUsesNoneOfIt() {
        String first = bc.file(claim(), Province.vendor().set("software", ""));
        assertThat(bc.send(first).responses()).as("no data, no file").isEmpty();
        String second = bc.file(claim("timeStarted", "0900"), claim("timeStarted", "1000"));

        assertThat(bc.send(second.replace("D00010000006", "D00010000007")).rules())
                .containsExactly("sequence");
        Verdict repeated = bc.send(first);
        assertThat(repeated.rules()).containsExactly("sequence-start");
        assertThat(read(repeated.responses().get("reply")).get(0).text("text")).contains("of D0001 is 0000004");
        assertThat(bc.send(second).status()).isEqualTo(Status.ACCEPTED);
        assertThat(bc.staff("show-payee", "payee", "80001").fields().text("openFees"))
                .isEqualTo("106.50");
        assertThat(bc.staff("list-sites", "vendor", "V0001").tables().get(0).rows())
                .extracting(site -> site.text("version") + " " + site.text("lastSequence"))
                .containsExactly("V400.B 01 0000006");
    }

    @Test
    void theSequenceWrapsToOne() {
        bc.staff("set-sequence", "dataCentre", "D0001", "next", "9999998");
        bc.next = "9999998";

        assertThat(bc.send(claim(), request()).findings()).isEmpty();
        assertThat(bc.call(Rehearsal.loginOf(bc.sender), "show-sequence", "dataCentre", "D0001")
                        .fields()
                        .text("next"))
                .isEqualTo("0000002");
        assertThatThrownBy(() -> bc.call(Rehearsal.loginOf(bc.sender), "show-sequence", "dataCentre", "D0009"))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aMajorFailureRefusesTheFileWithOneFinding() {
        String file = bc.file(claim());
        bc.load("vendors", "vendor,certified\nV0001,yes\nV0002,no");

        Map.of(
                        file.replace("\r\n", "\n"),
                        "record-end",
                        file.replace("C02", "C03"),
                        "record-type",
                        file.replace(" \r\n", "\r\n"),
                        "record-length",
                        file.substring(202),
                        "vendor-first",
                        file.replace("D0001", "D0009"),
                        "data-centre",
                        file.replace("C02D0001", "C02D0002"),
                        "data-centre",
                        file.replace("V400.B 01", " ".repeat(9)),
                        "field-required",
                        file.replace("V0001", "V0002"),
                        "vendor-approved",
                        file.replace("V0001", "V0003"),
                        "vendor-approved",
                        "",
                        "file-format")
                .forEach((sent, rule) -> {
                    Verdict verdict = bc.send(sent);
                    assertThat(verdict.rules()).containsExactly(rule);
                    assertThat(shown(read(verdict.responses().get("reply")), "type"))
                            .containsExactly("M01", "VTC");
                });
        assertThat(bc.send(file).status()).isEqualTo(Status.ACCEPTED);
    }

    @Test
    void aFileHasAtMostNineThousandRecords() {
        String file = bc.file(Stream.generate(Province::vendor).limit(9000).toArray(Draft[]::new));

        assertThat(bc.send(file).rules()).containsExactly("record-limit");
        assertThat(bc.send(file.substring(0, 9000 * 202)).rules()).isEmpty();
    }

    @Test
    void eachEditGivesItsCodeInARefusal() {
        Verdict verdict = bc.send(
                claim("payee", "89999"),
                claim("payee", "80002"),
                claim("paymentMode", "E", "billed", "0"),
                claim(
                        "practitioner",
                        "79999",
                        "referral1",
                        "B",
                        "referrer1",
                        "79998",
                        "facility",
                        "F0009",
                        "subFacility",
                        "F0009"),
                claim("subFacility", "F0009", "facility", "F0001", "referral2", "T", "referrer2", "70002"),
                claim("registration", "0123456782"),
                claim("nameVerify", "M XX"),
                claim("nameVerify", "Z TH"),
                claim("registration", Province.LAPSED),
                claim("feeItem", "00101"),
                claim("units", "2"),
                claim("correspondence", "N"),
                claim(),
                note(),
                note(),
                claim("correspondence", "B"),
                note("noteType", "Z"),
                claim("insurer", "QC"),
                claim("folio", "42").raw("location", "?").raw("serviceDate", "2026-1-1"),
                Province.debit("D0001", "0000777"),
                note());

        List<FlatRecord> refusals = only(read(verdict.responses().get("reply")), "C12");
        assertThat(shown(refusals, "codes.1", "codes.2", "codes.3", "codes.4"))
                .containsExactly(
                        "W3",
                        "W2",
                        "BJ",
                        "VI VM X2",
                        "X3",
                        "AB",
                        "AQ",
                        "AM",
                        "AF",
                        "VG",
                        "BJ",
                        "ZK",
                        "ZI",
                        "ZI",
                        "W5",
                        "AY ZL X4",
                        "VH Y4",
                        "X1");
        assertThat(refusals.get(0).text())
                .isEqualTo("C12D000100000028999970001W3" + " ".repeat(12) + "0000002" + " ".repeat(24));
        assertThat(refusals.get(16).text("folio")).isEqualTo("0000042");
    }

    @Test
    void eachRequestIsAnswered() {
        bc.load("payees", "payee,data_centre,pbf\n80001,D0001,yes\n80002,D0002,no");
        bc.load(
                "pbf-registrations",
                "phn,payee,status\n" + Province.MAREN + ",80001,R\n" + Province.LAPSED + ",80002,Y");
        Verdict verdict = bc.send(
                request("birthDate", "19840300", "statusRequest", "E"),
                request("registration", Province.LAPSED, "serviceDate", "2025-06-01", "statusRequest", "A"),
                request("registration", Province.ARJUN, "nameVerify", "A DH", "serviceDate", "2026-03-01"),
                request("payee", "80002"),
                request("payee", "89999"),
                request("payee", ""),
                request("registration", "0010000008"),
                request("dependant", "66"),
                request("statusRequest", "Q"),
                request("sex", "X"),
                request("registration", "0123456782"),
                request("birthDate", "19840313"),
                request("nameVerify", "M XX"),
                request("nameVerify", "Z TH"),
                request().raw("dependant", "X"),
                request("dependant", "01"),
                request("registration", "9698648215"),
                request("registration", Province.LAPSED, "serviceDate", "2024-06-01"),
                request("registration", Province.LAPSED));

        List<FlatRecord> replies = only(read(verdict.responses().get("reply")), "B14");
        assertThat(shown(replies.subList(0, 3), "validDate", "statusText", "pbfStatus", "folio"))
                .containsExactly(
                        "2026-01-27 NO EYE EXAM PAID R 0000000", "2025-06-01 PAID IN 2025: 0 O 0000000", "N 0000000");
        assertThat(shown(replies, "code"))
                .containsExactly(
                        "", "", "", "W2", "W3", "VA", "W7", "W8", "XB", "XC", "AB", "AI", "AQ", "AM", "AH", "AJ", "AA",
                        "AL", "AF");
    }

    @Test
    void aPromiseOutlastsTheCoverageForAWeek() {
        List<Coverage> spans = new ArrayList<>(List.of(new Coverage("BC-MSP", LocalDate.of(2020, 1, 1), null)));
        bc.gateway
                .directory()
                .with(new Member(
                        "0123456782",
                        "Thole",
                        "Mika",
                        "",
                        "",
                        null,
                        "F",
                        "18",
                        "",
                        null,
                        spans,
                        List.of(),
                        null,
                        Map.of()));
        Outcome online = bc.call(
                Rehearsal.loginOf(bc.sender),
                "check-eligibility",
                "payee",
                "80001",
                "registration",
                "123456782",
                "nameVerify",
                "M TH");
        assertThat(online.fields().text("validDate")).isEqualTo("2026-01-27");
        spans.clear();

        bc.on("2026-02-03");
        assertThat(bc.send(claim("registration", "0123456782", "serviceDate", "2026-01-27"))
                        .rules())
                .isEmpty();
        assertThat(bc.send(claim("registration", "0123456782", "serviceDate", "2026-01-28"))
                        .rules())
                .containsExactly("patient-covered");
        bc.on("2026-02-04");
        assertThat(bc.send(claim("registration", "0123456782", "serviceDate", "2026-01-26"))
                        .rules())
                .containsExactly("patient-covered");
    }

    @Test
    void withoutTablesTheRulesAreNotRunAndTheClaimIsHeld() {
        Rehearsal empty = new Rehearsal(Province.PACK);
        String file = bc.file(
                claim(
                        "insurer",
                        "AB",
                        "insuredNumber",
                        "000012345678",
                        "insuredBirthDate",
                        "19800200",
                        "firstName",
                        "A",
                        "surname",
                        "B",
                        "sex",
                        "F",
                        "address1",
                        "RR 2",
                        "registration",
                        "",
                        "nameVerify",
                        ""),
                request());
        byte[] bytes = file.getBytes(StandardCharsets.US_ASCII);

        assertThat(empty.send(bc.sender, "a", bytes).notRun())
                .extracting(NotRun::rule)
                .contains("vendor-approved", "payee-active", "practitioner-active", "fee-amount", "diagnosis-known");
        assertThat(empty.call(Rehearsal.ANALYST, "list-held-claims", Map.of())
                        .tables()
                        .get(0)
                        .rows())
                .hasSize(1);
        assertThat(read(Verdict.of(Province.PACK, bytes, Verdict.OFFLINE)
                                .responses()
                                .get("reply"))
                        .get(0)
                        .text("code"))
                .isEqualTo("AV");
    }

    @Test
    void theDemoAcceptsItsSampleAndGeneratedFiles() throws IOException {
        assertThat(bc.gateway
                        .send(bc.sender, "a", Province.DEMO.good().get(0).bytes())
                        .findings())
                .isEmpty();
        assertThat(bc.gateway
                        .send(bc.sender, "b", Province.DEMO.bad().get(0).bytes())
                        .counts())
                .isEqualTo(Counts.of(3, 1));
        long seed = 1;
        Generator generator = Province.PACK.generator().orElseThrow();
        for (Generator.Kind kind : generator.kinds()) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            generator.write(
                    Generating.of(kind.id(), 600, seed, LocalDate.of(2026, 1, 20))
                            .withFaults(5),
                    file);
            Verdict verdict = bc.gateway.send(bc.sender, "c", file.toByteArray());
            assertThat(verdict.counts()).isEqualTo(Counts.of(600, 570));
            assertThat(verdict.findings()).hasSize(30);
            seed += 601;
        }
    }

    @Test
    void damagedFilesGiveFindingsAndSoundReplies() {
        Random random = new Random(11);
        for (int i = 0; i < 60; i++) {
            byte[] file = Province.DEMO.good().get(0).bytes().clone();
            for (int hits = 0; hits < 4; hits++) {
                file[202 + random.nextInt(file.length - 202)] =
                        (byte) (i % 2 == 0 ? '0' + random.nextInt(43) : random.nextInt(256));
            }
            bc.staff("set-sequence", "dataCentre", "D0001", "next", "1");
            bc.gateway.send(bc.sender, "a", file).responses().values().forEach(Province::read);
        }
        assertThat(only(bc.close("2026-01-20"), "S21")).hasSize(1);
    }
}
