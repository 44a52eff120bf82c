package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.engine.text.FileName;

/**
 * Files in a payer's own format, which reach a submitter unread. Only the name says whose one is: it ends in the trace
 * number of any request of that submitter.
 *
 * @param extensions in upper case
 */
record PayerReports(Set<String> extensions) {

    static final RuleInfo NAME = RuleInfo.error(
            "payer-report-name",
            7,
            "The name of a payer's own report ends in the trace number of a request.",
            "End the name with the 16 digits of the request's BHT03, and then -TEST if that was a test.");

    private static final Pattern ENDING = Pattern.compile("(?i)(?<![0-9])([0-9]{16})(-test)?\\.[^.]*$");

    boolean include(Submission submission) {
        Sender sender = submission.sender();
        return sender != null
                && sender.permissions().contains(Sender.PAYER)
                && extensions.contains(
                        FileName.of(submission.fileName()).extension().toUpperCase(Locale.ROOT));
    }

    void judge(InputStream file, Submission submission, ResultsBuilder results) throws IOException {
        // Reading it holds it to the pack's size limit.
        file.transferTo(OutputStream.nullOutputStream());
        Matcher ending = ENDING.matcher(submission.fileName());
        if (ending.find()) {
            results.usage(ending.group(2) == null ? submission.usualUsage() : Usage.TEST);
        } else {
            results.add(NAME.finding("The report's name has no trace number, so it is for nobody.", Location.FILE));
        }
    }

    /** @param file opens the report */
    void deliver(Run run, Converter.Source file) throws IOException {
        String name = run.post().responding().submission().fileName();
        Matcher ending = ENDING.matcher(name);
        if (run.results().file().rejected() || !ending.find()) {
            return;
        }
        String trace = ending.group(1);
        String kind = FileName.of(name).extension().toLowerCase(Locale.ROOT);
        Set<String> keys = Stream.of(Traffic.values())
                .map(traffic -> Keys.trace(traffic, trace))
                .collect(Collectors.toSet());
        Optional<RoutedBatch> about = run.log().find(keys).values().stream()
                .flatMap(List::stream)
                .map(Routed::batch)
                .findFirst();
        if (about.isEmpty()) {
            run.log().missed(kind, 0, RouteLog.Miss.NO_MATCH);
            return;
        }
        Response report = new Response(FileName.safe(name), kind, "application/octet-stream");
        run.post().send(new Post.Address(about.get().submitter(), kind, () -> report), out -> {
            try (InputStream bytes = file.open()) {
                bytes.transferTo(out);
            }
        });
    }
}
