package org.claimgate.engine.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationTest {

    private static final ZoneId ZONE = ZoneId.of("America/Chicago");
    private static final Operator ANALYST = new Operator("analyst", Set.of(Role.ANALYST), null);

    private final MemoryStorage storage = new MemoryStorage();
    private final List<LocalDate> days = new ArrayList<>();
    private final Operation report = Operation.named("report", "Report", "Of one day.")
            .by(Role.ANALYST)
            .takes(
                    Parameter.of("day", "Day", Parameter.Type.DATE).required(),
                    Parameter.choice("kind", "Kind", "F", "Full"))
            .dailyAt(LocalTime.of(18, 0))
            .changes(call -> {
                days.add(call.today());
                return Outcome.of("Done.").with(call.input());
            });

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind | F          | Day (day) must be given.
            day  | 2026-02-30 | Day (day) must be a date such as 2026-01-31.
            dya  | 2026-02-03 | is no parameter of report. It takes: day, kind.
            """)
    void aWrongValueIsNamed(String name, String value, String message) {
        assertThatThrownBy(() -> call(ANALYST, Map.of(name, value))).hasMessageEndingWith(message);
        assertThat(days).isEmpty();
    }

    @Test
    void onlyItsRolesMayCallIt() throws IOException {
        Map<String, String> input = Map.of("day", " 2026-02-03 ");

        assertThat(call(ANALYST, input).fields().text("day")).isEqualTo("2026-02-03");
        assertThatThrownBy(() -> call(Operator.CLAIMGATE, input)).hasMessage("report is for the roles: analyst.");
    }

    @Test
    void pagesGiveEachItemOnceAndKeepTheOtherValues() throws IOException {
        Key all = Key.of("item");
        List<Long> seen = new ArrayList<>();
        Operation list = Operation.named("list-items", "List the items", "Two at a time.")
                .by(Role.ANALYST)
                .takes(Parameter.text("kind", "Kind", 1), Page.CURSOR)
                .reads(call -> {
                    Page<Register.Item> page = Page.under(all, 2, call);
                    page.items().forEach(item -> seen.add(item.key().number(2)));
                    return page.leadOn(Outcome.of("Items."), "list-items", call);
                });
        Office office = office("2026-03-02T23:00:00Z");
        List.of(1, 2, 3, 4).forEach(number -> office.register().put(all.plus("é".repeat(700), number), Fields.NONE));

        Map<String, String> next = list.call(ANALYST, Map.of("kind", "F"), InputStream.nullInputStream(), ZONE, office)
                .actions()
                .get(0)
                .input();
        Outcome last = list.call(ANALYST, next, InputStream.nullInputStream(), ZONE, office);

        assertThat(next).containsEntry("kind", "F");
        assertThat(seen).containsExactly(1L, 2L, 3L, 4L);
        assertThat(last.actions()).isEmpty();
    }

    @Test
    void eachMissedDayIsRunOnce() throws IOException {
        assertThat(DailyRuns.runNext(report, ZONE, office("2026-03-02T23:00:00Z")))
                .isFalse();

        for (int attempt = 0; attempt < 5; attempt++) {
            DailyRuns.runNext(report, ZONE, office("2026-03-05T23:59:00Z"));
        }

        assertThat(days).extracting(LocalDate::getDayOfMonth).containsExactly(2, 3, 4);
    }

    private Outcome call(Operator operator, Map<String, String> input) throws IOException {
        return report.call(operator, input, InputStream.nullInputStream(), ZONE, office("2026-03-02T12:00:00Z"));
    }

    private Office office(String now) {
        return new Office(Usage.TEST, Instant.parse(now), new Register(storage), new Register(storage), null, null);
    }
}
