package org.claimgate.packs.availity;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.text.FileName;

/** The checks that stop a whole file: those of the notification (9.3), and those of the file acknowledgement (9.4). */
abstract class Gates extends WrappedPack {

    private static final RuleInfo EMPTY =
            RuleInfo.error("file-empty", 1, "The file has content.", "Write the batch again, and send it.");
    private static final RuleInfo TYPE = RuleInfo.error(
            "file-type", 1, "The file's name is not that of a program or a picture.", "Name the file .txt.");
    private static final RuleInfo START = RuleInfo.error(
            "file-start",
            1,
            "The file's first three bytes are ISA.",
            "Remove whatever stands before ISA, such as a blank line or a byte-order mark.");
    private static final RuleInfo LINE_BREAK = RuleInfo.error(
            "stray-line-break",
            1,
            "A line break stands only after a segment's terminator.",
            "Turn off the wrapping of lines in the software that writes or sends the file.");

    static final List<RuleInfo> RULES = List.of(EMPTY, TYPE, START, LINE_BREAK);

    /** What a -FAILED notification says, by rule. */
    static final Map<String, String> FAILURES = Map.of(
            EMPTY.id(), "Empty file received - please review and resubmit",
            TYPE.id(), "Invalid file type received - please review and resubmit",
            START.id(), "Invalid file format received - please correct and resubmit");

    /** The standard's rules that mean the envelopes cannot be told apart. */
    static final List<String> UNPAIRED = List.of(
            "isa-width", "file-truncated", "stray-text", "envelope-order", "trailer-missing", "segment-too-long");

    private static final Set<String> NOT_TEXT =
            Set.of("exe jpg tif tiff emf jpeg jff jpe png bmp bid rle bmz gif gfa wpg".split(" ", -1));
    private static final byte[] ISA = "ISA".getBytes(StandardCharsets.US_ASCII);

    Gates(Pack inner) {
        super(inner);
    }

    @Override
    public List<Finding> admit(Submission submission) {
        String extension = FileName.of(submission.fileName()).extension().toLowerCase(Locale.ROOT);
        return NOT_TEXT.contains(extension)
                ? List.of(TYPE.finding("The file's name ends in ." + extension + ".", Location.FILE))
                : super.admit(submission);
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        if (judging.submission().mode() == Submission.Mode.REAL_TIME
                || router().filter(router -> router.passesThrough(judging.submission()))
                        .isPresent()) {
            super.judge(file, judging, results);
            return;
        }
        PushbackInputStream peeked = new PushbackInputStream(file, ISA.length);
        byte[] start = peeked.readNBytes(ISA.length);
        if (!Arrays.equals(start, ISA)) {
            results.add(
                    start.length == 0
                            ? EMPTY.finding("The file is empty.", Location.FILE)
                            : START.finding("The file does not start with ISA.", Location.FILE));
            return;
        }
        peeked.unread(start);
        LineBreaks watched = new LineBreaks(peeked);
        super.judge(watched, judging, results);
        watched.firstStray()
                .ifPresent(at -> results.add(
                        Envelope.FILE, LINE_BREAK.finding("Line " + at.line() + " ends inside a segment.", at)));
        if (UNPAIRED.stream().anyMatch(results::hasRejected)) {
            results.reject(Envelope.FILE);
        }
    }
}
