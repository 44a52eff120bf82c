package org.claimgate.packs.nyemedny;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.claimgate.packs.PackCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row of the two charts of section 2.10, as printed, and then the cases that they lack. */
class OtherCoverageTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 0 1 4 7     | none            | plain      | R 13 717
            1 | 0 1 7       | none            | ecca       | R 13 717
            1 | 0 1 4 7     | zero more       | ecca plain | R 13 717
            1 | 2 8         | none            | ecca plain | C 002 NN NO CLAIM TO FA
            1 | 2 8         | zero            | ecca plain | R 13 715
            1 | 2 8         | more            | ecca       | C 002 NN
            1 | 2 8         | more            | plain      | C 002 NN NO CLAIM TO FA
            1 | 3 5 6       | zero blank none | ecca       | C 002 NN
            1 | 3 5 6       | zero            | plain      | C 002 NN NO CLAIM TO FA
            1 | 3 5 6       | more            | ecca plain | R 13 716
            2 | 2 8         | none            | plain      | C 002 NN NO CLAIM TO FA
            2 | 2 8         | none            | ecca       | C 002 NN
            2 | 0 1 7       | none            | ecca       | C 002 NN
            2 | 0 1 7       | none            | plain      | C 002 NN NO CLAIM TO FA
            2 | 0 1 3 5 6 7 | zero            | plain      | C 002 NN NO CLAIM TO FA
            2 | 0 1 7       | zero            | ecca       | C 002 NN
            2 | 3 5 6       | zero blank none | ecca       | C 002 NN
            2 | 3 5 6       | none            | plain      | C 002 NN NO CLAIM TO FA
            2 | 0 1 3 5 6 7 | more            | ecca plain | R DV 320
            2 | 4           | more            | plain      | R DV 320
            2 | 4           | none zero       | plain      | C 002 NN NO CLAIM TO FA
            2 | 2 8         | more            | plain      | C 002 NN NO CLAIM TO FA
            2 | 2 8         | more            | ecca       | C 002 NN
            2 | 2 8         | zero            | ecca plain | R 13 715
            1 | 3 5 6       | none            | plain      | C 002 NN NO CLAIM TO FA
            1 | 4           | none            | ecca       | R 13 702
            2 | 4           | none zero more  | ecca       | R 13 702
            """)
    void aRowDecidesEachOfItsCases(int chart, String codes, String amounts, String modes, String response) {
        NewYork state = new NewYork().recipient("carrier_1=K00042 coverage_1=" + (chart == 1 ? "BK" : "AB"));
        Map<String, String> sent =
                Map.of("none", "", "blank", "DV=________", "zero", "DV=0000000{", "more", "DV=0000050{");
        for (String code : codes.split(" ")) {
            for (String amount : amounts.split(" ")) {
                for (String mode : modes.split(" ")) {
                    String claim = "C8=0" + code + (mode.equals("ecca") ? " " : " pcn= ")
                            + (amount.equals("none") ? "" : "4C=1 5C=01 HB=1 HC=07 " + sent.get(amount));
                    assertThat(state.brief(claim)).as(claim).isEqualTo(response);
                    state.ask("code=B2");
                }
            }
        }
    }

    @Test
    void theOtherPaymentIsSubtractedAndItsDeductibleIsNot() {
        NewYork state = new NewYork().recipient("carrier_2=K00042 coverage_2=ALL");

        assertThat(state.brief("")).isEqualTo("R 13 717");
        state.ask("C8=02 4C=1 5C=01 HB=2 HC=07 DV=30{\u001cHC99\u001cDV20{");

        assertThat(state.cycle("2026-01-20")).containsExactly("captured 4.25");
    }

    @Test
    void aChartWithAGapIsRefusedAtLoad() {
        String amendment = "settings: {otherCoverage: {onFile: [{codes: 0, amount: none, then: capture}]}}";

        assertThatThrownBy(() -> PackCatalog.of(null).draft("ny-emedny", amendment))
                .hasMessageContaining("must have a row for each code");
    }
}
