package org.claimgate.packs.ncpdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.view.Bookmark;
import org.claimgate.engine.view.Line;
import org.claimgate.ncpdp.read.Pieces;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Sent;
import org.claimgate.packs.Verdict;
import org.junit.jupiter.api.Test;

/** What holds for every file: generated ones, damaged ones and, where their folder is named, public ones. */
class PropertiesTest {

    private static final byte[] SIGNS = {
        2, 3, 0x1C, 0x1D, 0x1E, ' ', '\n', '0', '9', 'A', 'M', '{', (byte) 0xC3, (byte) 0x81
    };

    @Test
    void generatedFilesAreAcceptedButForTheirFaultsAndConvertWithNamesAlone() throws IOException {
        for (String id : List.of("relayhealth", "mi-encounters", "va-encounters", "tn-encounters")) {
            Pack pack = PackCatalog.of(null).pack(id);
            for (Generator.Kind kind : pack.generator().orElseThrow().kinds()) {
                if (!kind.id().matches("837.|bare")) {
                    Generating request = Generating.of(kind.id(), 40, 7, Sent.TODAY);
                    assertThat(Sent.generated(pack, request).verdict().findings())
                            .as(id)
                            .isEmpty();
                    assertThat(Sent.generated(pack, request.withFaults(10))
                                    .verdict()
                                    .counts()
                                    .rejected())
                            .as(id)
                            .isEqualTo(4);
                }
            }
        }
        assertThat(roundTrip(Wire.bytes(ReadingTest.SAMPLE)))
                .contains("\"ingredientCost\" : \"55.70\"")
                .doesNotContain("\"text\"", "\\u00");
        roundTrip(new String(Wire.bytes(ReadingTest.SAMPLE), StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_16));
    }

    @Test
    void damagedFilesGiveCodedFindingsASoundResponseAndTheSameBytesBack() throws IOException {
        Random random = new Random(20_260_120);
        byte[] sample =
                Verdict.resource("packs/va-encounters/samples/pharmacy.ncpdp").getBytes(StandardCharsets.UTF_8);
        List<Pack> packs = List.of(ReadingTest.PACK, PackCatalog.of(null).pack("va-encounters"));
        for (int round = 0; round < 800; round++) {
            byte[] file = damaged(round % 2 == 0 ? Wire.bytes(ReadingTest.SAMPLE) : sample, random);
            Verdict verdict =
                    new Rehearsal(packs.get(round % 2)).send(Rehearsal.partner("p", "DEMORELAY", "CP77000"), "a", file);
            if (Pieces.looksLikeNcpdp(file)) {
                assertThat(Wire.rejects(verdict)).doesNotContain("");
                Verdict reread = ReadingTest.judge(Wire.bytes(Wire.answer(verdict)));
                assertThat(reread.rules())
                        .as(Wire.answer(verdict))
                        .doesNotContain("ncpdp-batch-records", "ncpdp-batch-count", "ncpdp-separators");
                roundTrip(file);
            }
            assertThat(lines(file, Bookmark.START).stream().map(Line::offset)).isSorted();
        }
    }

    @Test
    void theViewerNamesFieldsWhereFindingsPointAndReadsOnFromARecord() throws IOException {
        byte[] file = Wire.bytes(ReadingTest.SAMPLE.replace("|D530", "|D53X"));
        Location at = ReadingTest.judge(file).findings().get(0).location();
        List<Line> lines = lines(file, Bookmark.START);

        assertThat(lines.stream()
                        .filter(line -> line.offset() == at.offset())
                        .flatMap(line -> line.elements().stream()))
                .extracting(Line.Element::id, Line.Element::name, Line.Element::value, Line.Element::meaning)
                .contains(
                        tuple(at.element(), "Days Supply", "3X", ""),
                        tuple("442-E7", "Quantity Dispensed", "30000", "30.000"));
        int second = ReadingTest.SAMPLE.indexOf("<G1REF0000003");
        assertThat(lines)
                .endsWith(
                        lines(file, new Bookmark(second - 20, 1, 0, List.of())).toArray(Line[]::new));
    }

    @Test
    void aMistakeInJsonIsNamedAndNothingIsWritten() throws IOException {
        byte[] json = roundTrip(Wire.bytes(ReadingTest.SAMPLE))
                .replace("daysSupply", "daysSuply")
                .getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        assertThatThrownBy(() ->
                        ReadingTest.PACK.converter().orElseThrow().toNative(() -> new ByteArrayInputStream(json), file))
                .hasMessageContaining("Did you mean daysSupply?");
        assertThat(file.size()).isZero();
    }

    /** The files are not ours to ship: the property {@code claimgate.public-samples} names their folder. */
    @Test
    void publicSamplesAreReadOrRefusedForTheirCause() throws IOException {
        Path folder = Path.of(System.getProperty("claimgate.public-samples", ""), "ncpdp");
        assumeTrue(Files.isDirectory(folder), "No folder of public samples was named.");
        Map<String, String> malformed = Map.of(
                "mirth-51-b3-response.ncpdp",
                "ncpdp-field-format",
                "mirth-51-b1-response-v2.ncpdp",
                "ncpdp-transaction-count");
        try (Stream<Path> all = Files.list(folder)) {
            for (Path path : all.toList()) {
                byte[] file = Files.readAllBytes(path);
                String name = path.getFileName().toString();
                String cause = name.startsWith("cosyte")
                        ? "ncpdp-fixed-length"
                        : file[6] == 'C' && file[7] == '4' ? "ncpdp-version" : malformed.get(name);
                assertThat(ReadingTest.judge(file).rules().stream().findFirst())
                        .as(name)
                        .isEqualTo(Optional.ofNullable(cause));
                roundTrip(file);
            }
        }
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] file = sound;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(file.length);
            int resume = Math.min(file.length, at + List.of(0, 1, 1, 1, 12, 300).get(random.nextInt(6)));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(file, 0, at);
            out.write(SIGNS[random.nextInt(SIGNS.length)]);
            out.write(file, resume, file.length - resume);
            file = out.toByteArray();
        }
        return file;
    }

    private static List<Line> lines(byte[] file, Bookmark from) throws IOException {
        List<Line> lines = new ArrayList<>();
        ReadingTest.PACK
                .viewer()
                .orElseThrow()
                .read(new ByteArrayInputStream(file), from, (offset, number, line) -> lines.add(line.get()));
        return lines;
    }

    private static String roundTrip(byte[] file) throws IOException {
        Converter converter = ReadingTest.PACK.converter().orElseThrow();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream back = new ByteArrayOutputStream();
        converter.toJson(() -> new ByteArrayInputStream(file), json);
        converter.toNative(() -> new ByteArrayInputStream(json.toByteArray()), back);
        assertThat(back.toByteArray()).isEqualTo(file);
        return json.toString(StandardCharsets.UTF_8);
    }
}
