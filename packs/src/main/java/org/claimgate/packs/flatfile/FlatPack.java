package org.claimgate.packs.flatfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.text.FileKind;
import org.claimgate.engine.text.Utf8Stream;
import org.claimgate.engine.view.Viewer;
import org.claimgate.flatfile.Fault;
import org.claimgate.flatfile.FlatConverter;
import org.claimgate.flatfile.FlatReader;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.FlatViewer;
import org.claimgate.flatfile.LayoutChoice;
import org.claimgate.flatfile.Layouts;
import org.claimgate.flatfile.LineEnd;
import org.claimgate.packs.definition.PackDefinition;

/** Reads a pack's fixed-width files, and leaves each record to a {@link FlatJudge}. */
final class FlatPack implements Pack {
    private static final int START = 512;
    private static final RuleInfo FORMAT = RuleInfo.error(
            "file-format", 1, "A file holds fixed-width records.", "Send the records as plain text, in their layout.");
    private static final RuleInfo LIMIT = RuleInfo.error(
            "record-limit",
            1,
            "A file has no more records than its pack allows.",
            "Split the file and send the parts.");

    private final PackDefinition definition;
    private final FlatFormat format;
    private final FlatCode code;
    private final Converter converter;
    private final long limit;
    private final PackInfo info;

    FlatPack(PackDefinition definition, FlatFormat format, List<Layouts> tables) {
        this.definition = definition;
        this.format = format;
        code = definition.code().stream()
                .filter(FlatCode.class::isInstance)
                .map(FlatCode.class::cast)
                .reduce(new FlatCode() {}, (parent, child) -> child);
        converter = new FlatConverter(tables);
        limit = definition
                .settings()
                .get("limits")
                .get("records")
                .number(1, Submission.MAX_RECORDS, Submission.MAX_RECORDS);
        info = PackDefinition.with(definition.info(), Map.of("Most records", String.format(Locale.ROOT, "%,d", limit)));
    }

    @Override
    public PackInfo info() {
        return info;
    }

    @Override
    public List<RuleInfo> rules() {
        return Stream.concat(
                        Stream.of(FORMAT, LIMIT), Stream.of(Fault.Kind.values()).map(Fault.Kind::rule))
                .toList();
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        results.usage(judging.submission().usualUsage());
        PushbackInputStream whole = new PushbackInputStream(Utf8Stream.of(file), LayoutChoice.BYTES);
        byte[] start = whole.readNBytes(START);
        whole.unread(start);
        Layouts layouts = LayoutChoice.of(code.tables(format), whole);
        FlatJudge judge =
                code.open(new FlatFile(definition, layouts, judging, results, definition.fileScope(judging, results)));
        FlatReader reader = new FlatReader(layouts, whole);
        long count = 0;
        for (FlatRecord record = reader.next(); record != null && !judge.isDone(); record = reader.next()) {
            if (record.isBlank()) {
                if (record.end() != LineEnd.NONE) {
                    judge.blank(record);
                }
            } else if (count == 0 && isForeign(layouts, record, start)) {
                results.add(FORMAT.finding("The file is " + FileKind.describe(start) + ".", Location.FILE));
                return;
            } else if (++count > limit) {
                results.add(
                        Envelope.FILE,
                        LIMIT.finding("The file has more than " + limit + " records.", record.location()));
                return;
            } else {
                judge.take(record);
            }
        }
        if (count == 0) {
            results.add(Envelope.FILE, FORMAT.finding("The file is empty.", Location.FILE));
        } else {
            judge.finish();
        }
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        code.respond(format, results, responding, sink);
    }

    @Override
    public Optional<Converter> converter() {
        return Optional.of(converter);
    }

    @Override
    public Optional<Viewer> viewer() {
        return Optional.of(new FlatViewer(code.tables(format)));
    }

    /** Whether the file is plainly something else. A first record that is merely faulty is judged as any other. */
    private static boolean isForeign(Layouts layouts, FlatRecord first, byte[] start) {
        String kind = FileKind.describe(start);
        return !kind.startsWith("text") && layouts.check(first).stream().anyMatch(Fault::spoilsRecord);
    }
}
