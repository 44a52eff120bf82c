package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.claimgate.engine.pack.Sender;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Duplicates, reversals and rebills. */
class HistoryTest {
    private static final String PAPER = "pharmacy=00990001 member=NY00001A serviceDate=2026-01-20 prescription=1"
            + " product=00000000101 quantity=30 daysSupply=30";

    private final NewYork state = new NewYork();

    @Test
    void anExactDuplicateGetsTheFirstResponseEvenIfItNowAsksForCapture() {
        NewYork.Reply first = state.ask("pcn=");
        state.recipient("county=55 anniversary_month=3 eligibility_code=104");

        assertThat(state.ask("C2=6000000000001 D2=1 E7=60000").text().replace("D21", "D20000001"))
                .isEqualTo(first.text());
        assertThat(first.brief()).isEqualTo("C 002 NN NO CLAIM TO FA");
        assertThat(state.unitsUsed()).isEqualTo("1");
        assertThat(state.cycle("2026-01-20")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D7=00000000501                         | R 83
            D2=2                                   | R 83
            date=20260119                          | R 83 707
            D3=02                                  | R 83
            pharmacy=00990002 pcn=                 | R 83 316
            D3=02 date=20260119                    | C 002 NN
            D2=2 date=20260119                     | C 002 NN
            D7=00000001201 EU=01 EV=70000001000    | C 002 NN
            C2=NY00003A C4=19630315                | C 002 NN
            """)
    void aPartialMatchIsRejectedUnlessOnlyOneHasAnApproval(String changes, String response) {
        state.row("pharmacies", "provider_id=00990002").ask("D3=01");

        assertThat(state.brief("D3=01 " + changes)).isEqualTo(response);
    }

    @Test
    void theIngredientsOfACompoundShareItsNumberAndAreReversedOneByOne() {
        assertThat(state.ask("D6=2", "D6=2 D7=00000000501").all("AN")).containsExactly("C", "C");

        assertThat(state.brief("code=B2 D7=")).isEqualTo("R 87 045");
        assertThat(state.brief("code=B2")).isEqualTo("A 021");
        assertThat(state.brief("code=B2 D7= D3= GS=")).isEqualTo("A 021");
    }

    @Test
    void reversingAPaidClaimNeedsTheControlNumberAndFreesItsUnit() {
        state.ask("");

        assertThat(state.brief("code=B2 pcn=")).isEqualTo("R 04 323");
        assertThat(state.brief("code=B2 pcn=YAB0000DMO")).isEqualTo("R 04 703");
        assertThat(state.brief("code=B2 segments=04,07 C2=NY00002A")).isEqualTo("R 87 045");
        assertThat(state.brief("code=B2")).isEqualTo("A 021");
        assertThat(state.brief("code=B2")).isEqualTo("R 87 045");
        assertThat(state.unitsUsed()).isEqualTo("0");
        assertThat(state.cycle("2026-01-20")).containsExactly("captured 7.25", "reversed 7.25");
    }

    @Test
    void theControlNumberOfAReversalIsIgnoredIfNothingWasCaptured() {
        state.ask("pcn=");

        assertThat(state.brief("code=B2 pcn=ANYTHING")).isEqualTo("A 021");
    }

    @Test
    void anotherPartnerNeitherReversesNorSeesAClaim() {
        state.ask("");
        Sender other = Rehearsal.partner("other", "00990002");

        Verdict refused =
                state.gateway.ask(other, NewYork.transmission("code=B2").getBytes(StandardCharsets.ISO_8859_1));

        assertThat(refused.rules()).containsExactly("pharmacy-not-yours");
        assertThat(Rehearsal.bytes(state.gateway.call(Rehearsal.loginOf(other), "export-cycle", Map.of())))
                .asString(StandardCharsets.UTF_8)
                .hasLineCount(1);
    }

    @Test
    void aRebillReplacesItsOriginalWithNoNewUnitEvenAfterNinetyDays() {
        state.recipient("unit_limit=1").ask("");
        state.on("2027-06-01");

        assertThat(state.brief("code=B3 pcn=")).isEqualTo("R 04 323");
        assertThat(state.brief("code=B3 E7=999000")).isEqualTo("R 76 710");
        assertThat(state.brief("code=B3 E7=60000")).isEqualTo("C 002 NN");
        assertThat(state.cycle("2027-06-01")).containsExactly("replaced 7.25", "captured 15.50");
        assertThat(state.on("2026-01-20").unitsUsed()).isEqualTo("1");
        assertThat(state.on("2028-01-21").brief("code=B2")).startsWith("R 81");
    }

    @Test
    void aRebillNeverCapturesWhatWasNotCaptured() {
        state.ask("pcn=");

        assertThat(state.brief("code=B3 D7=00000000501")).isEqualTo("C 002 NN NO CLAIM TO FA");
        assertThat(state.brief("code=B2 D7=00000000501")).isEqualTo("A 021");
    }

    @Test
    void voidingALaterPaperClaimLeavesItsAuthorisation() {
        state.ask("pcn=");
        state.call("record-paper-claim", PAPER);

        assertThat(state.brief("code=B2 pcn=")).isEqualTo("R 04 323");
        assertThat(state.brief("code=B2")).isEqualTo("A 021");
        assertThat(state.unitsUsed()).isEqualTo("1");
        assertThat(state.brief("code=B2 pcn=")).isEqualTo("A 021");
        assertThat(state.unitsUsed()).isEqualTo("0");
    }

    @Test
    void aPaperClaimIsNotPaidAgainButCanBeRebilledAndReversed() {
        state.call("record-paper-claim", PAPER);

        assertThatThrownBy(() -> state.call("record-paper-claim", PAPER)).hasMessageContaining("recorded before");
        assertThatThrownBy(() -> state.call("record-paper-claim", PAPER + " product==1+1"))
                .hasMessageContaining("NDC");
        assertThat(state.brief("")).isEqualTo("R 83");
        assertThat(state.brief("code=B3")).isEqualTo("C 002 NN");
        assertThat(state.brief("code=B2")).isEqualTo("A 021");
        assertThat(state.unitsUsed()).isEqualTo("0");
    }
}
