package org.claimgate.validation;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.claimgate.engine.codes.CodeSet;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.history.Sighting;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Packs;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.PackCatalog;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * A format of one record a line, {@code key,code}, in which {@code %XXXX} stands for any character. A code is checked
 * against the set LOCAL, and a key against history. A line {@code production} sets the usage.
 */
record LinePack(String id, long maxFileBytes) implements Pack {

    private static final RuleInfo CODE = RuleInfo.error("local-code", 5, "The code is in effect.", "Use another.");
    private static final RuleInfo NO_CODE = RuleInfo.warning("no-code", 2, "A line has a code.", "Add one.");
    private static final RuleInfo REPEAT = RuleInfo.error("repeated-key", 7, "A key is sent once.", "Use another.");
    private static final Shape LINE = Shape.of("key", "code");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})");

    /** The bundled packs, those of the folder, and those of this kind. */
    static final class Catalog {
        @Produces
        @Singleton
        Packs packs(@ConfigProperty(name = "claimgate.pack-dir") Path folder) {
            List<Pack> packs = new ArrayList<>(PackCatalog.load(folder).all());
            packs.addAll(List.of(
                    new LinePack("lines", 1 << 26),
                    new LinePack("other-lines", 1 << 26),
                    new LinePack("tiny", 10),
                    new KeepingPack(KeepingPack.CLERKED),
                    new KeepingPack(KeepingPack.TOLD)));
            packs.add(new AmendedLines());
            return new Packs(packs);
        }
    }

    @Override
    public PackInfo info() {
        return new PackInfo(id, "Lines", "7", "text", maxFileBytes, Map.of("separator", "comma"));
    }

    @Override
    public List<RuleInfo> rules() {
        return List.of(CODE, NO_CODE, REPEAT);
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        results.usage(Usage.TEST);
        BufferedReader lines = new BufferedReader(new InputStreamReader(file, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.equals("production")) {
                results.usage(Usage.PRODUCTION);
            } else {
                String plain = ESCAPE.matcher(line)
                        .replaceAll(escape -> String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
                String[] parts = plain.split(",", -1);
                judge(parts[0], parts[1], judging, results);
            }
        }
    }

    private static void judge(String key, String code, Judging judging, ResultsBuilder results) {
        Location place = new Location(0, results.recordCount() + 1, "", "", 0, "");
        FindingList findings = FindingList.forRecord();
        Optional<CodeSet> local = judging.codeSets().find("LOCAL");
        if (code.isEmpty()) {
            findings.add(NO_CODE.finding("There is no code for " + key + ".", place));
        } else if (local.isEmpty()) {
            results.notRun(CODE.id(), "Code set LOCAL is not loaded.");
        } else if (judging.snip() >= CODE.snip()
                && local.get().standing(code, judging.today()) != CodeSet.Standing.IN_EFFECT) {
            findings.add(CODE.finding("The code is not in effect.", place));
        }
        results.record("line", key, place, LINE.with(key, code), findings);
    }

    @Override
    public List<HistoryRule> historyRules() {
        return List.of(new Repeats());
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) {
        throw new UnsupportedOperationException("Validation answers nothing.");
    }

    private static final class Repeats implements HistoryRule {
        @Override
        public RuleInfo info() {
            return REPEAT;
        }

        @Override
        public Optional<String> key(Entry entry) {
            return entry instanceof JudgedRecord record ? Optional.of(record.key()) : Optional.empty();
        }

        @Override
        public Optional<Finding> check(Entry entry, List<Sighting> earlier, Instant now) {
            return earlier.stream()
                    .findFirst()
                    .map(first -> REPEAT.finding("First seen as record " + first.record() + ".", entry.location()));
        }
    }
}
