package org.claimgate.packs.demedicalcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.codes.CodeSet;
import org.claimgate.engine.codes.CodeSets;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Status;
import org.claimgate.flatfile.Draft;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityTest extends Bureau {

    private static final Map<String, String> QUARTER = Map.of("group", "99990", "year", "2025", "quarter", "4");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "primaryDiagnosis; 942 942.0 372.61 043.9 005.9 E111 S42 S42.0 S42.001D V12.3; ''",
                "primaryDiagnosis; 942. S42. 5.9 7999 s42 S42001D 999.9; diagnosis-form",
                "paidProcedureCode; 99213 0001F D0120 E0114 0904585361 00904585361 508 0116 MM001 MM002; ''",
                "paidProcedureCode; 0904-5853-61 16 MM003; procedure-form",
                "paidProcedureCode; PER-DIEM; per-diem",
                "placeOfService; DS 09 99; ''",
                "placeOfService; 9 10 35; field-value",
                "jurisdictionState; 20; field-value",
                "paidAmount; -0000001000 00000123.45; field-format",
                "transactionDate; 20260102; outside-quarter"
            })
    void theseValuesAreCountedAndNeverReturned(String field, String values, String rule) {
        for (String value : values.split(" ", -1)) {
            Verdict verdict = send(original().raw(field, value).set("billId", value));
            assertThat(String.join(",", verdict.rules())).as(value).isEqualTo(rule);
            assertThat(verdict.status()).isEqualTo(Status.ACCEPTED);
        }
    }

    @Test
    void codesAreLookedUpInTheListsThatTheirFormsPointTo() {
        assertThat(send(original()).notRun())
                .extracting(NotRun::rule)
                .contains("procedure-code", "diagnosis-code", "modifier-code", "taxonomy-code");
        Set<String> known = Set.of(
                "CPT 99213",
                "ICD-10-CM S42001D",
                "ICD-10-CM M6281",
                "CPT-MODIFIER 25",
                "TAXONOMY 207X00000X",
                "NDC 00904585361",
                "DE-PROCEDURE DE-77");
        CodeSets sets = id -> Optional.of(
                (code, day) -> known.contains(id + " " + code) ? CodeSet.Standing.IN_EFFECT : CodeSet.Standing.UNKNOWN);
        bureau.with(sets);

        assertThat(send(original()
                                .set("billId", "2")
                                .set("paidProcedureCode", "DE-77")
                                .set("secondaryProcedureCode", "0904585361"))
                        .rules())
                .isEmpty();
        assertThat(send(original()
                                .set("billId", "3")
                                .set("paidProcedureCode", "99999")
                                .set("modifiers.2", "ZZ")
                                .set("secondaryDiagnosis", "942.0")
                                .set("providerTaxonomy", "175F00000X"))
                        .rules())
                .containsExactlyInAnyOrder("procedure-code", "modifier-code", "diagnosis-code", "taxonomy-code");
    }

    @Test
    void marijuanaIsReportedWithItsOwnCodesAndPlace() {
        Draft line = original()
                .set("paidProcedureCode", "MM001")
                .set("providerTaxonomy", "175F00000X")
                .set("placeOfService", "DS");
        assertThat(send(line).rules()).isEmpty();
        assertThat(rows(quarterEnd(Rehearsal.ANALYST, ""), "procedureType", "value", "records"))
                .containsExactly("marijuana 1");
    }

    @Test
    void aBillsLinesAgreeOnItsHeaderEvenWhenTheyStandApart() {
        Verdict verdict = send(
                original(),
                original().set("billId", "2").set("gender", 2),
                original().set("lineId", 2).set("gender", 2));
        assertThat(verdict.findings())
                .extracting(Finding::message)
                .containsExactly("Claimant gender is \"2\", but \"1\" at line 1 of the same bill.");
    }

    @Test
    void aRecordCountsOnceForAnElementAndExactlyTheToleranceIsWithinIt() {
        List<Draft> lines = originals(20);
        lines.forEach(line -> line.set("secondaryDiagnosis", ""));
        lines.get(0).raw("modifiers.1", "?").raw("modifiers.2", "?").set("amountCharged", 0);
        lines.get(2).set("lineId", 2);

        Verdict verdict = send("O", "A", lines);

        assertThat(verdict.rules()).contains("missing-on-every-record");
        assertThat(verdict.responses().get("quality"))
                .containsPattern("amountCharged +critical +1 +5.00 +95.00 +0.1 +fail");
        Map<String, String> asked = new HashMap<>(QUARTER);
        asked.put(
                "file",
                rows(bureau.call(Rehearsal.ANALYST, "list-files", QUARTER), "files", "file")
                        .get(0));
        Outcome quality = bureau.call(Rehearsal.loginOf(PROVIDER), "show-file-quality", asked);
        assertThat(rows(quality, "elements", "element", "failed", "result"))
                .contains("modifiers 1 pass", "secondaryDiagnosis 20 fail", "transactionCode 1 fail", "gender 0 pass");
        assertThat(rows(quality, "classes", "class", "elements", "passed"))
                .containsExactly("required 8 7", "critical 4 3", "priority 9 9", "low 3 2", "relational 4 4");
        assertThat(rows(quality, "edits", "edit", "occurrences"))
                .contains("duplicate-line 1", "nothing-charged 1", "field-format 1");
        assertThatThrownBy(() -> bureau.call(Rehearsal.loginOf(Rehearsal.partner("other")), "show-file-quality", asked))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void theQuarterIsSummedOverItsProvidersEachOfWhichSeesItsOwnPart() {
        bureau.call(
                Rehearsal.ADMIN,
                "load-data-providers",
                Map.of("keepOthers", "true"),
                "partner,carrier_group,certified_on\npharmacy,99990,2025-01-01\n".getBytes(StandardCharsets.UTF_8));
        Sender pharmacy = Rehearsal.partner("pharmacy");
        send(original().set("gender", "").set("amountCharged", 0));
        List<Draft> drugs = originals(9);
        drugs.forEach(line -> line.set("placeOfService", "01"));
        sendText(pharmacy, "MC", text(drugs) + control("O", "A", 9).text());

        Outcome all = quarterEnd(Rehearsal.ANALYST, "");

        assertThat(values(all.fields(), "providers", "files", "due")).isEqualTo("2 2 2026-03-31");
        assertThat(rows(all, "placeOfService", "value", "records", "percent", "paidAmount", "expected", "result"))
                .containsExactly("01 9 90.00 900.00", "11 1 10.00 100.00 the most common fail");
        assertThat(all.tables()).filteredOn(table -> !table.charted().isEmpty()).hasSize(5);
        assertThat(rows(all, "elements", "element", "failed", "percentFailed"))
                .contains("gender 1", "amountCharged 1 10.00");
        assertThat(rows(quarterEnd(Rehearsal.loginOf(pharmacy), ""), "totals", "records"))
                .containsExactly("9");
        assertThatThrownBy(() -> bureau.call(
                        Rehearsal.loginOf(pharmacy),
                        "show-claim",
                        Map.of(
                                "partner",
                                PROVIDER.partner(),
                                "carrierCode",
                                "99990",
                                "policyNumber",
                                "WC1001",
                                "policyEffectiveDate",
                                "2024-10-01",
                                "claimNumber",
                                "0001")))
                .hasMessage("There is no such data provider.");
    }

    @Test
    void dueDatesSayWhoHasYetToReport() {
        assertThat(dueDates("2025")).containsExactly("4 2026-03-31 due");
        bureau.at(Instant.parse("2026-04-02T15:00:00Z"));
        assertThat(dueDates("2025")).containsExactly("4 2026-03-31 overdue");
        send(original());
        assertThat(dueDates("2025")).containsExactly("4 2026-03-31 received late");
        assertThat(dueDates(""))
                .containsExactly(
                        "1 2026-06-30 due",
                        "2 2026-09-30 not yet due",
                        "3 2026-12-31 not yet due",
                        "4 2027-03-31 not yet due");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tolerances: {low: 120}; must be a percentage",
                "tolerances: {birthDay: 5}; birthDay",
                "elements: {bill-line: {low: [height]}}; has no field",
                "expected: {gender: {1: half}}; An expected share"
            })
    void aMistakeInTheMatrixIsRefusedAtLoad(String setting, String cause) {
        assertThatThrownBy(
                        () -> PackCatalog.of(null).draft("de-medical-call", "settings: {dataCall: {" + setting + "}}"))
                .hasMessageContaining(cause);
    }

    private List<String> dueDates(String year) {
        return rows(
                bureau.call(Rehearsal.loginOf(PROVIDER), "list-due-dates", Map.of("year", year)),
                "quarters",
                "quarter",
                "due",
                "state");
    }
}
