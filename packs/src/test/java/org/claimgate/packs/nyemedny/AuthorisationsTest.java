package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Service units, prior approvals and dispensing validation. */
class AuthorisationsTest {
    private static final String STRIPS = "E1=09 D7=Z9001__ D6=0 E7=100000";
    private static final String ASKING = " PA=1 PB=20260120 PC=20260120 PD=PR";

    private final NewYork state = new NewYork();

    @Test
    void eachClaimUsesAUnitUntilTheLimitWhichAnOverridePasses() {
        state.recipient("unit_limit=4 anniversary_month=2");

        NewYork.Reply four = state.ask("", "D2=2 D7=00000000501", "D2=3 D7=00000000601", "D2=4 E1=09 D7=Z2500 D6=0");

        assertThat(four.all("FQ").stream().map(detail -> detail.substring(4, 6)))
                .containsExactly("AN", "LN", "LN", "LN");
        assertThat(state.brief("code=E1")).isEqualTo("A 002 DN");
        assertThat(state.brief("D2=5 D7=00000000701 DK=05")).isEqualTo("R 76 DN");
        assertThat(state.brief("D2=5 D7=00000000701 DK=02")).isEqualTo("C 002 AN");
        assertThat(state.unitsUsed()).isEqualTo("5");
        assertThat(state.on("2026-02-01").brief("D2=6 date=20260201")).isEqualTo("C 002 AN");
    }

    @Test
    void aClaimClearsAPostedOrderAndItsReversalPostsItAgain() {
        state.call("post-order", "prescriber=00880002 member=NY00001A units=1");
        String next = "DB=00880002 D2=2 D7=00000000501";

        assertThat(state.brief("DB=00880002")).isEqualTo("C 002 NA");
        assertThat(state.brief(next)).isEqualTo("R 85 ND");
        state.ask("code=B2");
        assertThat(state.brief(next)).isEqualTo("C 002 NA");
    }

    @Test
    void anApprovalOfEightDigitsIsUsedUpAndGivenBack() {
        String approved = "D7=00000001201 EU=01 EV=70000001000 ";

        assertThat(state.brief(approved + "E7=60000 date=20260110")).isEqualTo("C 002 NN");
        assertThat(state.brief(approved + "code=B3 E7=70000 date=20260110")).isEqualTo("C 002 NN");
        assertThat(state.brief(approved + "D3=01")).isEqualTo("R 76 307");
        state.ask(approved + "code=B2 date=20260110");
        assertThat(state.brief(approved + "D3=01")).isEqualTo("C 002 NN");
    }

    @Test
    void anItemGetsItsNumberWithNoServiceUnit() {
        state.recipient("unit_limit=0");

        String detail = state.ask(STRIPS + " DB=00880002").field("FQ");

        assertThat(detail).startsWith("002 NN").endsWith("}90000000001");
        assertThat(detail.substring(29, 32)).isEqualTo("131");
        assertThat(state.brief("D2=2 D7=00000001101")).isEqualTo("R 76 DN");
        assertThat(state.brief(STRIPS + " code=B3")).isEqualTo("R 85 322");
    }

    @Test
    void anItemsLimitsAreGivenInTheCodesOfTableNine() {
        assertThat(state.ask(STRIPS + " E7=101000").field("FQ")).isEqualTo("           710");
        assertThat(state.ask("", STRIPS + " D2=2").claim(2).brief()).isEqualTo("R 85 130");
        state.ask(STRIPS + " D2=2");
        state.on("2026-01-21").ask(STRIPS + " D2=3 date=20260121");

        assertThat(state.on("2026-02-18").brief(STRIPS + " D2=4 date=20260218")).isEqualTo("R 76 136");
        assertThat(state.on("2026-02-19").brief(STRIPS + " D2=4 date=20260219")).isEqualTo("C 002 NN");
    }

    @Test
    void aRequestAloneGetsANumberThatALaterClaimUses() {
        NewYork.Reply approved = state.ask("code=P4 " + STRIPS + ASKING);
        assertThat(approved.brief()).isEqualTo("A 002 NN NO CLAIM TO FA");
        assertThat(approved.field("PY")).isEqualTo("90000000001");
        assertThat(state.ask("code=P4 " + STRIPS + ASKING).text()).isEqualTo(approved.text());

        assertThat(state.brief(STRIPS)).isEqualTo("R 83 129");
        assertThat(state.brief(STRIPS + " EU=01 EV=90000000001")).isEqualTo("C 002 NN");
        assertThat(state.on("2026-01-21").brief(STRIPS + " date=20260121 D3=01 EU=01 EV=90000000001"))
                .isEqualTo("R 76 307");
        assertThat(state.brief("code=P4 D2=9" + ASKING)).isEqualTo("R 85 130");
    }

    @Test
    void aReversalCancelsTheNumber() {
        state.ask("code=P4 " + STRIPS + ASKING);
        assertThat(state.brief("code=P2 pcn= " + STRIPS)).isEqualTo("A 021");
        assertThat(state.brief(STRIPS + " pcn= EU=01 EV=90000000001")).isEqualTo("R EV 319");

        assertThat(state.ask("code=P1 " + STRIPS + ASKING).field("FQ")).endsWith("90000000002");
        assertThat(state.brief("code=P2 " + STRIPS)).isEqualTo("A 021");
        assertThat(state.cycle("2026-01-20")).containsExactly("captured 24.00", "reversed 24.00");
    }
}
