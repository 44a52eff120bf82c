package org.claimgate.flatfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.view.Bookmark;
import org.claimgate.engine.view.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
    private static final String NAMED = Samples.SALE.replace("ANNA", "ZOËÉ");
    private static final String CLEAN =
            String.join("\r\n", Samples.HEADER, NAMED, Samples.SALE + "A NOTE    ", NAMED, "");
    private static final Converter CONVERTER = new FlatConverter(List.of(Samples.TABLE));

    static List<byte[]> forms() {
        List<byte[]> forms = new ArrayList<>();
        for (String text : List.of(
                CLEAN,
                CLEAN.replace("\r", ""),
                CLEAN.replace("\n", ""),
                CLEAN.replace("\r\n", ""),
                CLEAN.replace("\r\n", "") + "\n",
                CLEAN.replaceAll(" +\r", "\r"),
                CLEAN.substring(0, CLEAN.length() - 2) + "\u001A",
                CLEAN + "\r\n  \r\n\u001A")) {
            forms.add(text.getBytes(Draft.CHARSET));
            forms.add(text.getBytes(StandardCharsets.UTF_8));
            forms.add(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
            forms.add(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
        }
        forms.add(CLEAN.replace("ZOËÉ  ", "ZOËÉ").getBytes(StandardCharsets.UTF_8));
        return forms;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyWayOfSavingAFileGivesTheSameRecordsAndConvertsBack(byte[] file) throws IOException {
        List<FlatRecord> records = Samples.read(file);
        assertThat(records.stream().flatMap(record -> Samples.TABLE.check(record).stream()))
                .isEmpty();
        assertThat(records.stream().map(FlatRecord::fields))
                .containsExactlyElementsOf(
                        CLEAN.lines().map(line -> Samples.record(line).fields()).toList());
        assertThat(records).extracting(FlatRecord::line).containsExactly(1L, 2L, 3L, 4L);
        assertThat(records.get(1).text("name")).isEqualTo("ZOËÉ");
        assertConvertsBack(file);
    }

    @Test
    void damagedFilesAreReadViewedAndConvertedBackWithoutLoss() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String text = new String(Samples.invented(random, 6), StandardCharsets.ISO_8859_1);
            StringBuilder damaged = new StringBuilder(seed % 3 == 0 ? text.replace("\r\n", "") : text);
            for (int i = random.nextInt(6); i > 0; i--) {
                int at = random.nextInt(20, damaged.length());
                String junk = List.of("", "\n", "\r", "Ã©", "ð\u009F\u0098\u0080", "" + (char) random.nextInt(256))
                        .get(random.nextInt(6));
                damaged.replace(at, at + random.nextInt(3), junk);
            }
            byte[] file = damaged.toString().getBytes(StandardCharsets.ISO_8859_1);
            Samples.read(file).forEach(record -> Samples.TABLE.check(record).forEach(fault -> fault.toFinding(record)));
            assertThat(view(file, Bookmark.START)).isNotEmpty();
            assertConvertsBack(file);
        }
    }

    @Test
    void aFileLargerThanTheBufferIsReadWhole() throws IOException {
        byte[] file = Samples.invented(new Random(1), 9000);
        byte[] joined = new String(file, Draft.CHARSET).replace("\r\n", "").getBytes(Draft.CHARSET);
        for (byte[] form : List.of(file, joined)) {
            assertThat(Samples.read(form))
                    .hasSize(9001)
                    .allMatch(record -> Samples.TABLE.check(record).isEmpty());
        }
    }

    @Test
    void theViewerNamesEachFieldFromABookmarkOn() throws IOException {
        Line line = view(CLEAN.getBytes(StandardCharsets.UTF_8), new Bookmark(20, 2, 0, List.of()))
                .get(0);
        assertThat(line.number()).isEqualTo(2);
        assertThat(line.elements())
                .contains(
                        new Line.Element("state (15)", "State", "O", "Open", 14),
                        new Line.Element("total (16-21)", "Total", "-01250", "-12.50", 15));
    }

    @Test
    void aChangedValueIsWrittenAndAMistakeWritesNothing() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        CONVERTER.toJson(source(Samples.SALE.strip() + "\r\n"), json);
        String text = json.toString(StandardCharsets.UTF_8);
        assertThat(text).contains("\"items\":[{\"sku\":\"AB1\",\"price\":\"-12.34\"}]");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertThatThrownBy(() -> CONVERTER.toNative(source(text.replace("-12.50", "1.234")), file))
                .hasMessage("Line 2: The value of total (16-21) has more than 2 decimals.");
        CONVERTER.toNative(source(text.replace("-12.50", "7")), file);
        assertThat(file.toString(StandardCharsets.UTF_8)).isEqualTo(Samples.SALE.replace("-01250", "000700") + "\r\n");
    }

    @Test
    void textNeverBecomesAFormulaInCsv() throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CONVERTER.toCsv(source(Samples.SALE.replace("ANNA", "=1+1")), csv);
        assertThat(csv.toString(StandardCharsets.UTF_8)).contains(",'=1+1,O,-12.50,");
    }

    private static Converter.Source source(String text) {
        return () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Line> view(byte[] file, Bookmark from) throws IOException {
        List<Line> lines = new ArrayList<>();
        new FlatViewer(Samples.TABLE)
                .read(new ByteArrayInputStream(file), from, (offset, number, line) -> lines.add(line.get()));
        return lines;
    }

    private static void assertConvertsBack(byte[] file) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CONVERTER.toJson(() -> new ByteArrayInputStream(file), json);
        CONVERTER.toCsv(() -> new ByteArrayInputStream(file), csv);
        for (ByteArrayOutputStream converted : List.of(json, csv)) {
            ByteArrayOutputStream back = new ByteArrayOutputStream();
            CONVERTER.toNative(() -> new ByteArrayInputStream(converted.toByteArray()), back);
            assertThat(back.toByteArray()).as("%s", converted).isEqualTo(file);
        }
    }
}
