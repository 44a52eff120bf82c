package org.claimgate.flatfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.claimgate.engine.definition.PackException;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a 1-3 text; b 5-9 text            | t.txt:3: b starts at column 5, which leaves a gap
            a 1-3 text; b 3-9 text            | t.txt:3: b starts at column 3, which overlaps
            a 1-3 text                        | t.txt:1: The fields end at column 3, which leaves a gap up to 9
            a 1-10 text                       | t.txt:2: a ends at column 10, past the last
            a 1-9 txet                        | t.txt:2: "txet" is not known here. The nearest is "text"
            a 1-9 date                        | t.txt:2: The form of a takes 8 columns, not 9
            a 1-9 text repeat=2               | t.txt:2: The 9 columns of a cannot be divided by 2
            a 1-9 group repeat=3; b 1-2 text  | t.txt:2: The fields end at column 2, which leaves a gap up to 3
            a 1-3 text; a 4-9 text            | t.txt:3: The record r has two fields named a
            a 1-9 digits values=X             | t.txt:2: The value "X" of a is not all digits
            a 1-9 text requird                | t.txt:2: "requird" is not known here
            """)
    void aBrokenTableIsRefusedWithFileLineAndCause(String rows, String error) {
        assertThatThrownBy(() -> Layouts.parse("t.txt", "record r 9\n " + rows.replace(';', '\n')))
                .isInstanceOf(PackException.class)
                .hasMessageStartingWith(error);
    }

    @Test
    void aLaterTableAmendsAnEarlierOne() {
        Layouts amended = Layouts.parse(List.of(
                new Layouts.Source("a", "record r 2\n a 1 text required\n b 2 text values=X,Y"),
                new Layouts.Source("b", "amend r\n a optional\n b values=Z")));
        assertThat(amended.check(amended.read(new byte[] {' ', 'Z'}))).isEmpty();
        assertThat(amended.check(amended.read(new byte[] {' ', 'X'})))
                .extracting(Fault::kind)
                .containsExactly(Fault.Kind.VALUE);
    }

    @Test
    void valuesAreExact() {
        FlatRecord sale = Samples.record(Samples.SALE);
        assertThat(Samples.TABLE.check(sale)).isEmpty();
        assertThat(sale.key()).isEqualTo("0042");
        assertThat(sale.fields().toMap())
                .hasToString("{type=SA, id=0042, name=ANNA, state=O, total=-12.50, due=2024-12-31,"
                        + " items=[{sku=AB1, price=-12.34}], credits=[-120]}");
        assertThat(sale.type().draft().setAll(sale.fields()).text()).isEqualTo(Samples.SALE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id           | ''      | field-required | id (3-6)
            id           | 42      | field-format   | id (3-6)
            state        | X       | field-value    | state (15)
            total        | 012.50  | field-format   | total (16-21)
            due          | 2025366 | field-format   | due (22-28)
            items.1.sku  | A B     | field-format   | items.1.sku (29-33)
            items.2.price| 00100   | field-required | items.2.sku (39-43)
            credits.2    | 12A     | field-format   | credits.2 (52-54)
            """)
    void aFaultNamesItsFieldAndColumns(String path, String sent, String rule, String element) {
        FlatRecord sale = Samples.record(
                Samples.record(Samples.SALE).draft().raw(path, sent).text());
        assertThat(Samples.TABLE.check(sale).stream().map(fault -> fault.toFinding(sale)))
                .extracting(Finding::rule, finding -> finding.location().element())
                .containsExactly(tuple(rule, element));
    }

    @Test
    void aFindingHasTheCodesAndSeverityOfItsRow() {
        FlatRecord sale = Samples.record(Samples.SALE.replace("O-", "X-"));
        Finding finding = Samples.TABLE.check(sale).get(0).toFinding(sale);
        assertThat(finding.message()).isEqualTo("State (column 15) is \"X\", but must be one of O, C.");
        assertThat(finding.codes()).isEqualTo(Map.of("code", "ST", "class", "low"));
        assertThat(finding.severity()).isEqualTo(Severity.WARNING);
    }

    @Test
    void aShiftedOrCutRecordHasOneFault() {
        for (String line :
                List.of(Samples.SALE.replace("ANNA ", "ANNA"), Samples.SALE.substring(0, 18), Samples.HEADER + " ")) {
            assertThat(Samples.TABLE.check(Samples.record(line)))
                    .extracting(Fault::kind)
                    .containsExactly(Fault.Kind.LENGTH);
        }
    }

    @Test
    void aWrongLengthComesWithItsLikelyCause() {
        Map.of("  ", "extra columns are blank", "\t", "a tab", "é", "outside ASCII")
                .forEach((added, cause) -> assertThat(Samples.TABLE
                                .check(Samples.record(Samples.HEADER + added))
                                .get(0)
                                .message())
                        .contains(cause));
    }

    @Test
    void aTableCanForbidOtherLineEndsAndTrimming() throws IOException {
        Layouts strict = Layouts.parse("t", "line-end crlf required\ntrimmed refused\nrecord r 2\n a 1-2 text");
        FlatReader reader =
                new FlatReader(strict, new ByteArrayInputStream("AB\nA\r\n".getBytes(StandardCharsets.UTF_8)));
        assertThat(strict.check(reader.next())).extracting(Fault::kind).containsExactly(Fault.Kind.LINE_END);
        assertThat(strict.check(reader.next())).extracting(Fault::kind).containsExactly(Fault.Kind.LENGTH);
    }

    @Test
    void everyNumberAndDateComesBackAsWritten() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Numeric.Sign sign = Numeric.Sign.values()[random.nextInt(4)];
            Numeric type = new Numeric(random.nextInt(5), false, sign);
            BigDecimal amount =
                    BigDecimal.valueOf(random.nextInt(sign == Numeric.Sign.NONE ? 0 : -99_999, 99_999), type.scale());
            assertComesBack(type, amount, 6);
            String form = List.of("CCYYMMDD", "MM/DD/YY", "YYDDD", "DD.MM.YYYY").get(i % 4);
            assertComesBack(new DateForm(form), LocalDate.ofEpochDay(random.nextInt(-7000, 29_000)), form.length());
        }
    }

    private static void assertComesBack(FieldType type, Object value, int width) {
        byte[] columns = type.write(value.toString(), width).getBytes(StandardCharsets.US_ASCII);
        assertThat(type.fits(columns, 0, width)).isTrue();
        assertThat(type.read(columns, 0, width)).isEqualTo(value);
    }
}
