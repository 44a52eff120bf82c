package org.claimgate.eligibility;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Shape;

/** A request is one word. The teller asks the directory, counts the word, and answers with how often it has come. */
final class CounterPack implements Pack {
    static final String ID = "counter";

    private static final Shape ANSWER = Shape.of("times");
    private static final Shape TITLE = Shape.of("title");

    @Override
    public PackInfo info() {
        return new PackInfo(ID, "Counter", "1", "text", 1000, Map.of());
    }

    @Override
    public List<RuleInfo> rules() {
        return List.of();
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        results.usage(judging.submission().usualUsage());
        results.record(
                "claim",
                new String(file.readAllBytes(), StandardCharsets.UTF_8),
                Location.FILE,
                Fields.NONE,
                FindingList.forRecord());
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        try (OutputStream out = sink.open(new Response("answer", "answer", "text/plain"))) {
            for (JudgedRecord record : results.records()) {
                out.write(record.fields().group(Teller.ANSWER).text("times").getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @Override
    public Duties duties() {
        Operation forget = Operation.named("forget", "Forget", "Counts a word from one again.")
                .by(Role.ANALYST)
                .takes(Parameter.text("word", "Word", 20))
                .changes(call -> {
                    call.register().remove(Key.of(call.input().text("word")));
                    return Outcome.of("Forgotten.");
                });
        Operation title = Operation.named("title", "Title", "Puts a title before a word's count.")
                .by(Role.ANALYST)
                .takes(Parameter.text("word", "Word", 20), Parameter.text("title", "Title", 20))
                .changes(call -> {
                    call.office()
                            .reference()
                            .put(
                                    Key.of(call.input().text("word")),
                                    TITLE.with(call.input().text("title")));
                    return Outcome.of("Kept.");
                });
        return Duties.NONE.withTeller(CounterPack::serve, List.of()).offering(List.of(forget, title));
    }

    private static void serve(Turn turn) {
        String word = turn.record().key();
        turn.office().register().lock(word);
        long times = turn.office().register().next(Key.of(word));
        turn.office().directory().providers(List.of(word));
        Fields title = turn.office().reference().get(Key.of(word)).orElse(Fields.NONE);
        turn.answer(ANSWER.with(title.text("title") + times));
    }
}
