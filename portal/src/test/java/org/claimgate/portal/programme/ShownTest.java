package org.claimgate.portal.programme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.claimgate.portal.api.Pack;
import org.claimgate.portal.chart.Chart;
import org.claimgate.portal.form.Form;
import org.junit.jupiter.api.Test;

class ShownTest {
    private static final Operation VIEW =
            operation("view", true, parameter("claim", "text"), parameter("password", "secret"));
    private static final Operation HOLD =
            operation("hold", false, parameter("claim", "text"), parameter("until", "date"));
    private static final Programme PROGRAMME =
            new Programme(new Pack("heron", "Heron", "1", "text", 1, Map.of()), List.of(VIEW, HOLD));

    @Test
    void aReadingStepRunsAtOnceAChangingOneShowsItsFormAndNeitherCarriesASecret() throws IOException {
        Shown shown = shown("""
                {"fields": {}, "tables": [], "actions": [
                  {"title": "View", "operation": "view", "input": {"claim": "7", "password": "hush"}},
                  {"title": "Hold", "operation": "hold", "input": {"claim": "7"}}]}""");

        assertThat(shown.steps())
                .extracting(Step::values)
                .containsExactly(
                        Map.of("claim", "7", "usage", "test"),
                        Map.of("claim", "7", "usage", "test", Step.FILL, "true"));
    }

    @Test
    void aRowOpensItsOperationAndOnlyItsNumbersAreDrawn() throws IOException {
        Grid grid = shown("""
                {"fields": {}, "actions": [], "tables": [{"title": "Paid", "columns": ["claim", "paid"], "opens": "view", "charted": ["paid"],
                  "rows": [{"claim": "7", "paid": "1250.50"}, {"claim": "8", "paid": "-3.00"}, {"claim": "9"}]}]}""").grids().get(0);

        assertThat(grid.rows().get(1).opens().values())
                .containsEntry("claim", "8")
                .doesNotContainKey("paid");
        assertThat(grid.charts().get(0).marks()).extracting(Chart.Mark::tip).containsExactly("7, Paid: 1,250.5");
    }

    @Test
    void aFormIsReadAsPeopleTypeAndIsKnownOnceItIsDone() {
        Form form = DoneForms.named(Form.parse("claim=7&until=March+14+2026"));

        assertThat(new Entry(PROGRAMME, HOLD, form, true).read(Clock.systemUTC()))
                .isEqualTo(Map.of("claim", "7", "until", "2026-03-14"));
        assertThat(DoneForms.of(null).has(form)).isFalse();
        assertThat(DoneForms.of(DoneForms.of("damaged").with(form).getValue()).has(form))
                .isTrue();
    }

    private static Shown shown(String json) throws IOException {
        return Shown.of(
                new ObjectMapper().readValue(json, Outcome.class),
                new Entry(PROGRAMME, VIEW, Form.parse("usage=test"), true));
    }

    private static Operation operation(String name, boolean readsOnly, Operation.Parameter... parameters) {
        return new Operation(name, name, "", false, readsOnly, false, List.of(parameters));
    }

    private static Operation.Parameter parameter(String name, String type) {
        return new Operation.Parameter(name, name, type, false, 20, Map.of());
    }
}
