package org.claimgate.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest {

    @TempDir
    Path folder;

    /** Reads the cells, which are separated by semicolons, as one column. */
    private String read(Column<?> column, String cells) throws IOException {
        return String.join(";", Tables.read(Tables.write(folder, "sep=|\nvalue\n" + cells.replace(';', '\n')), column));
    }

    @Test
    void aChoiceIsKnownInAnyCaseAndWithoutItsZeros() throws IOException {
        Column<String> status = Column.choice("value", "active", "002");

        assertThat(read(status, "ACTIVE;2;002")).isEqualTo("active;002;002");
        assertThat(read(status, "actve")).contains("must be one of: active, 002.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-25",
                "2024/3/25",
                "20240325",
                "03252024",
                "3/25/2024",
                "25.03.2024",
                "3/25/24",
                "25-Mar-24",
                "25MAR2024",
                "March 25th, 2024",
                "Monday, Mar. 25, 2024",
                "25 March 2024",
                "2024-03-25T23:00:00-05:00",
                "3/25/2024 12:00:00 AM"
            })
    void datesAreReadInAnySpelling(String date) throws IOException {
        assertThat(read(Column.date("value"), date)).isEqualTo("2024-03-25");
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024;13/02/2024, 2024-02-01;2024-02-13",
        "01/02/2024;02/13/2024, 2024-01-02;2024-02-13",
        "01/01/2024;9999-12-31, 2024-01-01;9999-12-31"
    })
    void theWholeColumnSettlesTheDateOrder(String cells, String dates) throws IOException {
        assertThat(read(Column.date("value"), cells)).isEqualTo(dates);
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024;2024-02-13, column value could be month-first or day-first",
        "1/13/2024;13/1/2024, in row 3 and a day-first date in row 4"
    })
    void anUnsettledDateOrderIsRefused(String cells, String message) {
        assertThatThrownBy(() -> read(Column.date("value"), cells)).hasMessageContaining(message);
    }

    @Test
    void theCallerMayGiveTheDateOrder() throws IOException {
        Column<LocalDate> day = Column.date("day");
        Path file = Tables.write(folder, "day\n01/02/2024");
        try (Table table = new TableReader(List.of(day), Tables.CLOCK).open(file, DateOrder.parse("day-first"))) {
            assertThat(((Row) table.next(1).get(0)).find(day)).contains(LocalDate.of(2024, 2, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2023-02-29, no such date",
        "soon, not a date",
        "45376, day number",
        "12/31/99, century",
        "1/1/0024, before 1800",
        "Mar 2024, not a date"
    })
    void aDoubtfulDateIsARowError(String cell, String cause) throws IOException {
        assertThat(read(Column.date("value"), cell))
                .startsWith("Row 3, column value")
                .contains(cause);
    }

    @Test
    void aShortBirthYearIsReadOnlyWhenOneCenturyFits() throws IOException {
        assertThat(read(Column.birthDate("value"), "3/25/45;3/25/05;3/25/24"))
                .startsWith("1945-03-25;2005-03-25;Row 5, column value: The century is not clear.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$1,234.5;1,000;7|1234.50;1000.00;7.00",
                "1.234,50 €;1.000|1234.50;1000.00",
                "1\u202F234,5|1234.50",
                "$1,500|1500.00",
                "($12.00);-$3;4.5-;$ -|-12.00;-3.00;-4.50;0.00"
            })
    void amountsAreExact(String cells, String amounts) throws IOException {
        assertThat(read(Column.amount("value"), cells)).isEqualTo(amounts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234", "1,23,4", "12abc", "1E+9", "$", "20%"})
    void aDoubtfulAmountIsARowError(String cell) throws IOException {
        assertThat(read(Column.amount("value"), cell)).startsWith("Row 3, column value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"20%;0,5 %|0.2;0.005", "20;0;100|0.2;0;1", "0.2;1|0.2;1"})
    void percentagesAreFractions(String cells, String fractions) throws IOException {
        assertThat(read(Column.percent("value"), cells)).isEqualTo(fractions);
    }

    @Test
    void aFractionAmongWholePercentagesIsARowError() throws IOException {
        assertThat(read(Column.percent("value"), "20;0.2"))
                .startsWith("0.2;Row 4")
                .contains("% sign");
    }

    @Test
    void aRoundedIdIsReportedWithoutItsValue() throws IOException {
        assertThat(read(Column.id("value"), "1E10;9.87E+11"))
                .startsWith("1E10;Row 4")
                .contains("rounded")
                .doesNotContain("9.87");
    }

    @Test
    void yesAndNoAreReadInTheUsualWords() throws IOException {
        assertThat(read(Column.yesNo("value"), "Y;FALSE;perhaps")).startsWith("true;false;Row 5");
    }
}
