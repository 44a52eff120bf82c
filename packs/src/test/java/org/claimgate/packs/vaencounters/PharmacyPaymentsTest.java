package org.claimgate.packs.vaencounters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.ncpdp.Rx;
import org.claimgate.packs.ncpdp.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples of segment 05: one payer, third parties (3.2.10.2) and the allowed amount. */
class PharmacyPaymentsTest {
    private static final String SAMPLE = Wire.readable(Verdict.resource("packs/va-encounters/samples/pharmacy.ncpdp"))
            .replace("CP77000", "CP01000");

    static List<Arguments> examples() {
        return List.of(
                // Its caption says $143.00, but the last two digits are cents, as in all the others.
                Arguments.of("|4C1|5C01|6C99|7CCP01|E820180805|HB1|HC07|DV0000143{", List.of("CP01 14.30")),
                Arguments.of("|4C1|5C01|6C99|7CCP01|E820180214|HB1|HC07|DV0000000{", List.of("CP01 0.00")),
                Arguments.of(
                        "|4C2|5C01|6C99|7CC2021333|E820180805|HB1|HC07|DV0000000{"
                                + "|5C02|6C99|7CCP01|E820180815|HB1|HC07|DV0000125H",
                        List.of("C2021333 0.00", "CP01 12.58")),
                Arguments.of(
                        "|4C2|5C01|6C99|7CC2021333|E820181016|HB1|HC07|DV0000256E"
                                + "|5C02|6C99|7CCP01|E820181025|HB1|HC07|DV0000000{",
                        List.of("C2021333 25.65", "CP01 0.00")),
                Arguments.of(
                        "|4C3|5C01|6C99|7CC2021333|E820180903|HB1|HC07|DV0000256{"
                                + "|5C02|6C99|7CM553|E820180910|HB1|HC07|DV0000106C"
                                + "|5C03|6C99|7CCP01|E820180918|HB1|HC07|DV0000032B",
                        List.of("C2021333 25.60", "M553 10.63", "CP01 3.22")));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesItsAmountsAndPassesOnceItHasTheFieldsThatItLeavesOut(String printed, List<String> paid) {
        Verdict asPrinted = send(printed);
        Verdict completed = send(printed.replace("|HB", "|A7VX1001|HB") + "|NR1|NP06|NQ{");

        assertThat(payments(asPrinted)).isEqualTo(paid);
        assertThat(asPrinted.rules())
                .containsExactlyInAnyOrder("ncpdp-payer-control-number", "pharmacy-patient-responsibility");
        assertThat(Wire.rejects(completed)).isEmpty();
        assertThat(Eps.statuses(completed)).containsExactly("PASS ACTIVE PAID");
    }

    @Test
    void theAllowedAmountExampleIsReadButBreaksTheCompanionGuide() {
        Verdict verdict = send("|4C1|5C01|6C99|7CCP01|E820181016|HB2|HC03|DV0000256E|HC07|DV0000256E"
                + "|NR2|NP03|NQ000000567{|NP06|NQ0000000967{|A7259829999");

        assertThat(payments(verdict)).containsExactly("CP01 25.65", "CP01 25.65");
        assertThat(payers(verdict).get(0).text("controlNumber")).isEqualTo("259829999");
        assertThat(Wire.rejects(verdict)).containsOnly("HC", "NQ");
        assertThat(Wire.answer(verdict)).contains("|ANR");
    }

    private static Verdict send(String otherPayments) {
        String file = SAMPLE.replaceFirst("\\|AM05[^^]*", "|AM05" + otherPayments);
        return new Rehearsal(Eps.PACK).send(Rehearsal.partner("plan", "CP01000"), "week.ncpdp", Wire.bytes(file));
    }

    private static List<Fields> payers(Verdict verdict) {
        return Rx.of(verdict.records().get(0)).groups("otherPayments.payers");
    }

    private static List<String> payments(Verdict verdict) {
        return payers(verdict).stream()
                .flatMap(payer ->
                        payer.groups("payments").stream().map(paid -> payer.text("id") + " " + paid.text("amount")))
                .toList();
    }
}
