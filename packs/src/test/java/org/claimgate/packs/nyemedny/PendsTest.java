package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.Rehearsal;
import org.junit.jupiter.api.Test;

class PendsTest {
    private static final String SPENT = "C9=2 DX=20{";

    private final NewYork state = new NewYork();

    @Test
    void aSpendDownPendsForThirtyDaysAndIsThenDeniedWithItsDrugStillKnown() throws IOException {
        state.recipient("eligibility_code=104").gateway.runDaily();
        assertThat(state.brief(SPENT + " D5=090 E7=90000 D7=" + NewYork.IXOPARIN))
                .isEqualTo("C 317 NN");
        assertThat(state.brief(SPENT + " D2=2 D7=" + NewYork.JUNOFEN)).isEqualTo("R 88 XX");

        state.on("2026-02-19").gateway.runDaily();
        assertThat(pends())
                .extracting(row -> row.text("codes") + " " + row.text("expires"))
                .containsExactly("317 2026-02-19");
        state.on("2026-02-20").gateway.runDaily();

        assertThat(pends()).isEmpty();
        assertThat(state.cycle("2026-02-20")).containsExactly("denied 22.00");
        assertThat(state.unitsUsed()).isEqualTo("0");
        assertThat(state.brief(SPENT + " D2=2 D7=" + NewYork.JUNOFEN)).isEqualTo("R 88 XX");
    }

    @Test
    void anUpdateOfTheRecipientReleasesTheClaim() {
        assertThat(state.recipient("eligibility_code=104 facility=in-state").brief(SPENT))
                .isEqualTo("C 310 NN");

        assertThat(state.recipient("eligibility_code=104")
                        .call("review-pends", "")
                        .fields()
                        .text("released"))
                .isEqualTo("0");
        assertThat(state.recipient("").call("review-pends", "").fields().text("released"))
                .isEqualTo("1");

        assertThat(state.cycle("2026-01-20")).containsExactly("pended 5.25", "released 5.25");
        assertThat(state.unitsUsed()).isEqualTo("1");
    }

    @Test
    void anOverrideSkipsEligibilityAndPendsOnlyWhereItWasNeeded() {
        state.member("NY00101A", "1961-03-15", "F", "2026-02-01");

        assertThat(state.brief(SPENT + " C2=NY00101A")).isEqualTo("C 317 NN");
        assertThat(state.brief(SPENT)).isEqualTo("C 002 NN");
        assertThat(state.call("review-pends", "").fields().text("released")).isEqualTo("0");
    }

    @Test
    void anAnalystPricesOrDeniesAClaimThatWaitsWithoutEnd() {
        NewYork.Reply two = state.ask("D7=00000001301", "D2=2 D6=2 D7=99999999999");
        assertThat(two.all("FQ")).allMatch(detail -> detail.startsWith("301"));
        state.on("2026-06-01").call("review-pends", "");
        List<String> ids =
                pends().stream().map(row -> "pend=" + row.text("pend")).toList();

        assertThatThrownBy(() -> state.call("resolve-pend", ids.get(0) + " decision=release amount=-1"))
                .hasMessageContaining("negative");
        state.call("resolve-pend", ids.get(0) + " decision=release amount=12.5");
        state.call("resolve-pend", ids.get(1) + " decision=deny");

        assertThat(state.cycle("2026-06-01")).containsExactly("released 12.50", "denied 25.00");
        assertThatThrownBy(() -> state.call("resolve-pend", ids.get(0) + " decision=deny"))
                .hasMessage("There is no such pend.");
    }

    @Test
    void aRebillKeepsTheLastDayAndAReversalEndsThePend() {
        state.recipient("facility=in-state").ask("C9=2");

        assertThat(state.on("2026-02-01").brief("code=B3 C9=2 D5=015")).isEqualTo("C 310 NN");
        assertThat(pends()).extracting(row -> row.text("expires")).containsExactly("2026-02-19");
        assertThat(state.gateway
                        .call(Rehearsal.loginOf(Rehearsal.partner("other")), "list-pends", Map.of())
                        .tables()
                        .get(0)
                        .rows())
                .isEmpty();
        assertThat(state.brief("code=B2")).isEqualTo("A 021");
        assertThat(pends()).isEmpty();
    }

    private List<Fields> pends() {
        return state.call("list-pends", "").tables().get(0).rows();
    }
}
