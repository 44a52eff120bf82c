package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.finding.NotRun;
import org.claimgate.packs.InMemoryDirectory;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edit against stored data: the demo's claim passes them all, and fails with one thing changed. */
class EditsTest {
    private final NewYork state = new NewYork();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pharmacy-not-yours | R 50 054 | pharmacy=00990003 | pharmacies | provider_id=00990003
            pharmacy-unknown | R 50 052 | pharmacy=00990002 | |
            pharmacy-ineligible | R 50 055 | | pharmacies | status=ineligible
            pharmacy-not-enrolled | R 50 302 | | pharmacies | effective_to=2026-01-19
            pharmacy-qmb-only | R 65 314 | | pharmacies | status=qmb-only
            pharmacy-no-category | R 70 142 | | pharmacies | categories=0161
            recipient-not-medicare | R 65 315 | | pharmacies | status=medicare-only
            card-not-swiped | R 85 050 | | pharmacies | card_swipe=yes
            capture-not-certified | R 04 702 | | certifications | etin=DMO pin=1234 effective_from=2025-01-20
            capture-pin | R 04 703 | pcn=YAB4321DMO | |
            capture-etin | R 04 704 | pcn=YAB1234XYZ | |
            access-number-unknown | R 52 061 | C2=6000000000002 | |
            recipient-unknown | R 52 065 | C2=ZZ99999Z | |
            card-not-current | R 08 033 | C3=02 | |
            card-expired | R 65 030 | | recipients | card_status=expired
            card-invalid | R 65 031 | | recipients | card_status=invalid
            birth-year-differs | R 09 700 | C4=19620315 | |
            sex-differs | R 10 701 | C5=1 | |
            pregnancy-unlikely | R 10 312 | C2=NY00002A C4=19620101 C5=1 2C=2 | |
            recipient-pending | R 65 103 | | recipients | eligibility_code=103
            recipient-excess-income | R 65 104 | | recipients | eligibility_code=104
            spend-down-amount | R DX | C9=2 | recipients | eligibility_code=104
            recipient-restricted | R 35 101 | | recipients | restricted_pharmacy=00990002
            recipient-restricted | R 35 101 | 2E=05 DL=00880003 | recipients | primary_provider=00880002
            recipient-mccp | R 35 118 | | recipients | primary_provider=00880002 mccp=yes
            recipient-in-facility | R 70 325 | | recipients | facility=in-state
            recipient-out-of-state | R 70 321 | C9=2 | recipients | facility=out-of-state
            recipient-in-child-care | R 41 305 | | recipients | facility=child-care
            medicare-approval-needed | R 41 105 | | recipients | eligibility_code=009
            prescriber-unknown | R 25 068 | DB=00889999 | |
            prescriber-disqualified | R 25 066 | | prescribers | status=disqualified
            prescriber-deceased | R 25 067 | | prescribers | status=deceased
            prescriber-inactive | R 25 318 | | prescribers | status=inactive
            product-not-covered | R 70 705 | D7=00000999901 | |
            product-discontinued | R 77 705 | | products | status=discontinued
            product-sex | R 61 133 | | products | gender=M
            product-max-age | R 66 134 | | products | max_age=63
            product-min-age | R 70 135 | | products | min_age=65
            product-max-quantity | R 76 710 | | products | max_quantity=29.99
            product-max-days | R 76 709 | | products | max_days=29
            product-min-days | R 19 720 | | products | min_days=31
            product-frequency | R 76 136 | | products | period_quantity=29 period_days=30
            product-not-family-planning | R 70 719 | | recipients | eligibility_code=018
            product-not-family-health-plus | R 70 722 | | recipients | eligibility_code=017
            approval-needed | R 75 | | products | approval=prior
            approval-denied | R 75 303 | EU=01 EV=70000002000 | prior-approvals | status=denied
            approval-other-recipient | R EV 304 | EU=01 EV=70000002000 | prior-approvals | cin=NY00002A
            approval-other-class | R EV 309 | EU=01 EV=70000002000 | prior-approvals | class=other
            approval-other-class | R EV 309 | EU=01 EV=70000001000 | |
            approval-dates | R EV 308 | EU=01 EV=70000002000 | prior-approvals | effective_from=2026-01-21
            approval-used-up | R 76 307 | EU=01 EV=70000002000 | prior-approvals | amount=7.00
            threshold-reached | R 76 DN | | recipients | unit_limit=0
            threshold-not-reached | R 34 712 PN | DK=07 | recipients | unit_limit=1
            service-not-ordered | R 85 ND | DB=00880002 | |
            dvs-not-today | R 15 139 | date=20260119 E1=09 D7=Z9001 | |
            reversal-unmatched | R 87 045 | code=B2 | |
            rebill-unmatched | R 85 045 | code=B3 | |
            pend-manual-price | R 85 301 | pcn= D7=00000001301 | |
            pend-manual-review | R 85 306 | pcn= | products | status=manual-review
            pend-facility | R 70 310 | pcn= C9=2 | recipients | facility=in-state
            pend-plan-unlisted | R 65 311 | code=E1 | recipients | plan_unlisted=yes
            pend-spend-down | R 65 317 | pcn= C9=2 DX=0{ | recipients | eligibility_code=104
            pend-approval-unknown | R EV 319 | pcn= EU=01 EV=70000009000 | |
            """)
    void oneChangeFailsOneEdit(String rule, String response, String changes, String table, String cells) {
        if (table != null) {
            state.row(table, key(table) + " " + cells);
        }

        NewYork.Reply reply = state.ask(changes == null ? "" : changes);

        assertThat(reply.verdict().rules()).containsExactly(rule);
        assertThat(reply.brief()).isEqualTo(response);
        assertThat(state.unitsUsed()).isEqualTo("0");
    }

    @Test
    void aClaimAtEveryLimitPassesWithEveryEditRun() {
        state.row(
                        "products",
                        key("products")
                                + " gender=F min_age=64 max_age=64 max_quantity=30 min_days=30 max_days=30 period_quantity=30")
                .row("certifications", key("certifications") + " etin=DMO pin=1234 effective_from=2025-01-21")
                .recipient("unit_limit=1 restricted_pharmacy=00990001 primary_provider=00880002");

        NewYork.Reply reply = state.ask("C2=6000000000001 C4=19611231 2C=2 2E=05 DL=00880002");

        assertThat(reply.brief()).isEqualTo("C 002 LN");
        assertThat(reply.verdict().findings()).isEmpty();
        assertThat(reply.verdict().notRun()).isEmpty();
    }

    @Test
    void anEditWithoutItsTableIsNotRun() {
        Rehearsal bare = new Rehearsal(NewYork.PACK);
        bare.directory()
                .with(InMemoryDirectory.member(
                        NewYork.CIN,
                        "Ashgrove",
                        "Ines",
                        "1961-03-15",
                        "18",
                        new Coverage("ANY", LocalDate.EPOCH, null)));

        Verdict verdict = bare.ask(NewYork.PHARMACY, NewYork.transmission("").getBytes(StandardCharsets.ISO_8859_1));

        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.notRun().stream().map(NotRun::rule))
                .contains(
                        "pharmacy-unknown",
                        "capture-pin",
                        "card-not-current",
                        "prescriber-unknown",
                        "product-not-covered",
                        "dur-conflict",
                        "threshold-reached");
    }

    @Test
    void theDirectorySaysWhenARecipientWasBornAndCovered() {
        state.member("NY00100A", "2026-01-20", "F", "2020-01-01").member("NY00101A", "1961-03-15", "F", "2026-01-20");

        assertThat(state.brief("C2=NY00100A C4=20260101 date=20260119")).isEqualTo("R 15 300");
        assertThat(state.brief("C2=NY00101A date=20260119")).isEqualTo("R 65 001");
        assertThat(state.brief("C2=NY00101A")).isEqualTo("C 002 NN");
    }

    @Test
    void someEditsNeedAFactOfBothTheRecipientAndTheProduct() {
        state.row("products", key("products") + " no_rebate=yes part_d=yes");
        assertThat(state.recipient("eligibility_code=016").brief("")).isEqualTo("R 70 718");
        assertThat(state.recipient("part_d=yes").brief("")).isEqualTo("R 41 724");
        assertThat(state.row("products", key("products") + " part_d=yes approval=dvs")
                        .brief(""))
                .isEqualTo("R 41 723");
        assertThat(state.row("products", key("products") + " category=0442").brief(""))
                .startsWith("R 70 140");
    }

    @Test
    void aPharmacyForMedicareReportsWhatMedicarePaid() {
        state.recipient("medicare=AB eligibility_code=009")
                .row("pharmacies", key("pharmacies") + " status=medicare-only");

        assertThat(state.ask("").verdict().rules()).contains("pharmacy-medicare-only");
        assertThat(state.brief("C8=02 4C=1 5C=01 6C=99 7C=13 HB=1 HC=08 DV=50{"))
                .isEqualTo("C 009 NN");
        assertThat(state.cycle("2026-01-20")).containsExactly("captured 2.25");
    }

    @Test
    void aSwitchActsForThePharmaciesThatNameIt() {
        state.row("pharmacies", "provider_id=00990003 partners=lantern");

        assertThat(state.brief("pharmacy=00990003 pcn=")).isEqualTo("C 002 NN NO CLAIM TO FA");
    }

    @Test
    void anEtinOfFourCharactersTakesTheFlagsPlace() {
        state.row("certifications", key("certifications") + " etin=DEMO pin=1234 effective_from=2026-01-01");

        assertThat(state.brief("pcn=NY1234DEMO")).isEqualTo("C 002 NN");
        assertThat(NewYork.PACK.duties().operation("list-certifications")).isEmpty();
    }

    @Test
    void oneSwipeServesARecipientForADay() {
        state.row("pharmacies", key("pharmacies") + " card_swipe=yes");
        Map<String, String> swipe = NewYork.values("pharmacy=00990001 member=NY00001A");
        assertThatThrownBy(() -> state.gateway.call(
                        Rehearsal.loginOf(Rehearsal.partner("other", "00990009")), "record-swipe", swipe))
                .hasMessage("There is no such pharmacy.");

        state.gateway.call(Rehearsal.loginOf(NewYork.PHARMACY), "record-swipe", swipe);

        assertThat(state.ask("", "D2=2 D7=00000000501").all("AN")).containsExactly("C", "C");
        assertThat(state.brief("D2=3 D7=00000000601 date=20260119")).isEqualTo("R 85 050");
    }

    @Test
    void aPharmacistIsToldAtOnceThatTheDirectoryIsDown() {
        state.gateway.directory().down();

        assertThat(state.brief("")).isEqualTo("R 92 324");
    }

    private static String key(String table) {
        return switch (table) {
            case "recipients" -> "cin=NY00001A card_sequence=01";
            case "prescribers" -> "prescriber_id=00880001";
            case "products" -> "product=" + NewYork.DRUG;
            case "prior-approvals" -> "number=70000002 cin=NY00001A";
            default -> "provider_id=00990001";
        };
    }
}
