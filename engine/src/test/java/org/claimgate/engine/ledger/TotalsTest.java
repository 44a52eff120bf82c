package org.claimgate.engine.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.claimgate.engine.LinePack;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.MemoryStorage;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines read {@code claim/line day amount}, {@code MOVE from to} or {@code UNDO file}. An amount of 0 cancels. */
class TotalsTest {

    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 1);
    private static final RuleInfo FATAL = RuleInfo.error("fatal", 7, "No line says FATAL.", "Take it out.");

    private static final class ByDay implements Versioning {

        @Override
        public Set<String> keysSought(JudgedRecord record) {
            return record.key().contains("/") ? Set.of(key(record.key())) : Set.of();
        }

        @Override
        public void post(JudgedRecord record, Posting posting) {
            List<String> words = record.fields().texts("words");
            if (record.key().equals("FATAL")) {
                posting.report(FATAL.finding("The line says FATAL.", Location.FILE));
                posting.rejectFile();
            } else if (record.key().equals("MOVE")) {
                posting.rekeys(words.get(1), words.get(2));
            } else if (record.key().contains("/")) {
                Map<Boolean, List<Version>> isNewer = posting.earlier(key(record.key())).stream()
                        .filter(Version::passed)
                        .sorted(Comparator.comparing(version -> day(version.fields())))
                        .collect(Collectors.partitioningBy(version -> day(version.fields()) > day(record.fields())));
                posting.asks(words.get(2).equals("0") ? Action.VOID : Action.ORIGINAL);
                posting.keepUnder(key(record.key()));
                posting.standsBetween(isNewer.get(false), isNewer.get(true));
            }
        }

        @Override
        public long undoes(Envelope file) {
            JudgedRecord first = file.records().iterator().next();
            return first.key().equals("UNDO")
                    ? Long.parseLong(first.fields().texts("words").get(1))
                    : 0;
        }

        @Override
        public boolean keepsTotals() {
            return true;
        }

        @Override
        public List<Figure> figures(Version version) {
            return version.key().contains("/")
                    ? List.of(new Figure(Key.of("day", day(version.fields()) % 3), Map.of("paid", paid(version))))
                    : List.of();
        }
    }

    private final MemoryLedger ledger = new MemoryLedger();
    private final MemoryStorage storage = new MemoryStorage();
    private final LinePack pack = new LinePack() {
        @Override
        public Versioning versioning() {
            return new ByDay();
        }
    };
    private long files;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A/1 1 5|UNDO 1; ''",
                "A/1 1 5|A/1 2 7|UNDO 2; A/1=5",
                "A/1 1 5|A/1 2 0|UNDO 2; A/1=5",
                "A/1 1 5|A/1 2 7|UNDO 1; A/1=7",
                "A/1 1 5|A/1 2 7,A/1 3 8|A/1 4 9|UNDO 2; A/1=9",
                "A/1 1 5|A/1 2 7,A/1 3 8|A/1 4 9|UNDO 2|UNDO 3; A/1=5",
                "A/1 1 5|A/1 2 7|UNDO 1,A/1 1 6|UNDO 2; A/1=6",
                "A/1 9 5|A/1 1 6|A/1 2 7|UNDO 1; A/1=7",
                "A/1 1 5|UNDO 1,FATAL; A/1=5",
                "A/1 1 5,A/2 1 6|MOVE A B,B/1 2 7,A/2 2 8; B/2=6 B/1=7 A/2=8",
                "A/1 1 5|MOVE A B,FATAL|A/1 2 7; A/1=7",
                "A/1 1 5,B/1 1 6|MOVE A B; B/1=5 B/1=6",
                "A/1 1 5,B/1 1 6|MOVE A B|B/1 2 7; B/1=7",
                "A/1 1 5,B/1 1 6|MOVE A B|B/1 2 0|UNDO 3; B/1=5 B/1=6"
            })
    void leavesInForce(String sent, String expected) {
        Stream.of(sent.split("\\|")).forEach(file -> send(file.replace(',', '\n')));
        assertThat(inForce().map(version -> version.key() + "=" + paid(version)).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void undoesAFileOfSeveralPagesWhoseVersionsRetireEachOther() {
        send("A/1 1 5");
        send(IntStream.range(0, 1100)
                .mapToObj(at -> "A/" + at % 7 + " " + (2 + at * 5 % 8) + " 1")
                .collect(Collectors.joining("\n")));
        send("UNDO 2");
        assertThat(inForce().map(TotalsTest::paid)).containsExactly(new BigDecimal(5));
        assertThat(journalled(files)).isEqualTo(summed());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void totalsEqualTheVersionsInForceOnEachDayThroughAnyMixOfFiles(long seed) {
        Random random = new Random(seed);
        List<Map<Key, String>> daily = new ArrayList<>();
        while (files < 40) {
            List<String> lines = new ArrayList<>();
            if (files > 0 && random.nextInt(3) == 0) {
                lines.add("UNDO " + random.nextLong(1, files + 1));
            }
            IntStream.rangeClosed(0, random.nextInt(12)).forEach(at -> lines.add(line(random)));
            send(String.join("\n", lines));
            daily.add(summed());
        }
        assertThat(daily).anyMatch(totals -> totals.size() == 3);
        for (int day = 1; day <= files; day++) {
            assertThat(journalled(day)).as("day " + day).isEqualTo(daily.get(day - 1));
        }
    }

    private static String line(Random random) {
        char claim = (char) ('A' + random.nextInt(4));
        int kind = random.nextInt(60);
        if (kind < 5) {
            return kind == 0 ? "FATAL" : "MOVE " + claim + " " + (char) ('A' + random.nextInt(4));
        }
        String amount = kind < 15
                ? "0"
                : BigDecimal.valueOf(random.nextInt(-500, 9000), 2).toPlainString();
        return claim + "/" + random.nextInt(3) + " " + random.nextInt(9) + " " + amount + (kind > 55 ? " BAD" : "");
    }

    private void send(String file) {
        Instant now = FIRST_DAY.plusDays(++files).atStartOfDay().toInstant(ZoneOffset.UTC);
        Judging judging = Judging.of(new Submission(files, "file", now, Submission.Mode.BATCH, null))
                .withOffices(usage -> new Office(usage, now, new Register(storage), new Register(storage), null, null));
        pack.results(file, ledger.open(judging, storage.mark())).close();
    }

    private Stream<Version> inForce() {
        return ledger.versions().stream()
                .filter(version -> version.isInForce() && version.key().contains("/"));
    }

    private Map<Key, String> summed() {
        Map<Key, Total> totals = new HashMap<>();
        inForce()
                .flatMap(version -> new ByDay().figures(version).stream())
                .forEach(figure -> totals.merge(figure.account(), new Total(1, figure.amounts()), Total::plus));
        return shown(totals);
    }

    private Map<Key, String> journalled(long day) {
        return shown(Totals.asOf(new Register(storage), Key.of("day"), FIRST_DAY.plusDays(day), partner -> true));
    }

    private static Map<Key, String> shown(Map<Key, Total> totals) {
        Map<Key, String> shown = new HashMap<>();
        totals.forEach((account, total) ->
                shown.put(account, total.count() + " " + total.amount("paid").setScale(2)));
        return shown;
    }

    private static String key(String name) {
        return Family.key(name.substring(0, 1), name.substring(2));
    }

    private static int day(Fields fields) {
        return Integer.parseInt(fields.texts("words").get(1));
    }

    private static BigDecimal paid(Version version) {
        return new BigDecimal(version.fields().texts("words").get(2));
    }
}
