package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.claimgate.packs.nyemedny.NewYork.IXOPARIN;
import static org.claimgate.packs.nyemedny.NewYork.JUNOFEN;

import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.Status;
import org.junit.jupiter.api.Test;

class DrugUseReviewTest {
    private static final String SECOND = "D2=2 D7=" + JUNOFEN;

    private final NewYork state = new NewYork();

    @Test
    void aGraveInteractionIsDeniedUntilItIsOverridden() {
        state.ask("date=20260110 D7=" + IXOPARIN);

        NewYork.Reply denied = state.ask(SECOND + " EZ=08 DB=06000987654");

        assertThat(denied.brief()).isEqualTo("R 88 XX");
        assertThat(denied.text().substring(denied.text().indexOf("AM24")).replace('\u001c', '|'))
                .isEqualTo("AM24|J61|E4DD|FS1|FT1|FU20260110|FV30000|FW1|FX2|FYINVENTED: IXOPARIN + JUNOFEN");
        assertThat(state.unitsUsed()).isEqualTo("1");
        assertThat(state.brief(SECOND + " 7E=1 E4=TD E6=1G")).isEqualTo("R E4,88 XX");
        assertThat(state.brief(SECOND + " 7E=1 E4=DD E6=1G")).isEqualTo("C 002 NN");
        assertThat(state.brief(SECOND + " code=B3 D5=015")).isEqualTo("C 002 NN");
    }

    @Test
    void anOverrideCannotComeBeforeItsDenial() {
        state.ask("D7=" + JUNOFEN);

        assertThat(state.brief("D2=2 7E=1 E4=DD E6=1B D7=" + IXOPARIN)).isEqualTo("R E4,88 XX");
    }

    @Test
    void twoReasonsTakeTwoOverridesAndOnlyTheFirstSetOfEachCounts() {
        state.ask("code=N1 date=20260110 D7=" + IXOPARIN);
        state.ask("code=N1 " + SECOND);
        String third = "D2=3 D7=" + IXOPARIN;

        assertThat(state.ask(third).all("E4")).containsExactlyInAnyOrder("TD", "DD");
        assertThat(state.brief(third + " 7E=1 E4=TD E6=1A\u001c7E2\u001cE4DD\u001cE61A"))
                .isEqualTo("R 88 XX");
        assertThat(state.brief(third + " 7E=1 E4=DD E6=1A")).isEqualTo("C 002 NN");
    }

    @Test
    void aDrugCountsWhileItsSupplyLastsAndNoLongerOnceReversed() {
        state.row("pharmacies", "provider_id=00990002");
        state.ask("pharmacy=00990002 pcn= date=20260110 D5=010 D7=" + IXOPARIN);

        assertThat(state.ask(SECOND + " date=20260119").field("FT")).isEqualTo("3");
        assertThat(state.ask(SECOND).all("E4")).isEmpty();
        state.ask("code=B2 " + SECOND);
        assertThat(state.ask("D2=3 D7=" + IXOPARIN).all("E4")).isEmpty();
    }

    @Test
    void aRefillIsNoDuplicationAndEarlierClaimsOfATransmissionCount() {
        state.ask("date=20260110 D7=" + IXOPARIN);

        assertThat(state.ask("D3=01 D7=" + IXOPARIN).all("E4")).isEmpty();
        assertThat(state.ask("C2=NY00003A C4=19630315 D2=5 D7=" + IXOPARIN, SECOND)
                        .all("AN"))
                .containsExactly("C", "R");
    }

    @Test
    void aDiseaseOutlastsItsDrugAndIsOnlyAWarning() {
        state.ask("date=20260101 D5=010 D7=00000000401");

        NewYork.Reply warned = state.ask("D2=2 D7=00000000301");

        assertThat(warned.brief()).isEqualTo("C 002 NN");
        assertThat(warned.all("E4")).containsExactly("DC");
        assertThat(warned.verdict().rules()).containsExactly("dur-warning");
        assertThat(state.ask("D2=3 D7=00000000401").all("E4")).isEmpty();
    }

    @Test
    void precautionsNameNoEarlierFillAndThreeAlertsAreTheMost() {
        state.row(
                "drug-knowledge",
                "product=" + JUNOFEN + " class=INVENTED-J max_age=60 min_daily=2 max_daily=3 pregnancy_severity=1");
        NewYork.Reply warned = state.ask("2C=2 D7=" + JUNOFEN);
        assertThat(warned.all("E4")).containsExactly("PG", "PA", "LD");
        assertThat(warned.text()).doesNotContain("\u001cFT", "\u001cFU", "\u001cFV");

        state.ask("code=N1 D2=2 D7=" + IXOPARIN);
        NewYork.Reply denied = state.ask("2C=2 D2=3 date=20260119 D5=005 D7=" + JUNOFEN);

        assertThat(denied.all("E4")).containsExactly("DD", "PG", "PA");
        assertThat(denied.verdict().findings().stream().map(Finding::message))
                .contains("HD, severity 2: MAX DAILY UNITS 3.");
    }

    @Test
    void compoundsOldClaimsAndThoseOverTheThresholdAreNotReviewed() {
        state.ask("date=20251021 DE=20251021 D5=120 E7=120000 D7=" + IXOPARIN);

        assertThat(state.brief(SECOND + " date=20251021 DE=20251021")).isEqualTo("C 002 NN NO CLAIM TO FA");
        assertThat(state.brief("D2=3 date=20251022 DE=20251021 D7=" + JUNOFEN)).isEqualTo("R 88 XX");
        assertThat(state.brief("D2=4 D6=2 D7=" + JUNOFEN)).isEqualTo("C 002 NN");
        assertThat(state.recipient("unit_limit=0")
                        .ask("D2=5 date=20260119 D7=" + JUNOFEN)
                        .all("E4"))
                .isEmpty();
    }

    @Test
    void aReportOnlyUpdatesTheHistory() {
        NewYork.Reply reported = state.ask("code=N1 D7=00000999901");
        assertThat(reported.brief()).isEqualTo("R 84");
        assertThat(reported.verdict().status()).isEqualTo(Status.ACCEPTED);

        assertThat(state.brief("code=N3 D7=" + IXOPARIN)).isEqualTo("R 84");
        assertThat(state.brief(SECOND)).isEqualTo("R 88 XX");
        assertThat(state.brief("code=B2 D7=" + IXOPARIN)).isEqualTo("R 87 045");
        assertThat(state.brief("code=N2 pcn= D7=" + IXOPARIN)).isEqualTo("A 021");

        assertThat(state.call("show-drug-history", "member=ny00001a")
                        .tables()
                        .get(0)
                        .rows())
                .isEmpty();
        assertThat(state.unitsUsed()).isEqualTo("0");
        assertThat(state.cycle("2026-01-20")).isEmpty();
    }
}
