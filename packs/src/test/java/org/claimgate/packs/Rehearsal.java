package org.claimgate.packs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.claimgate.engine.codes.CodeSets;
import org.claimgate.engine.ledger.MemoryLedger;
import org.claimgate.engine.office.DailyRuns;
import org.claimgate.engine.office.Decision;
import org.claimgate.engine.office.MemoryStorage;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Post;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.office.Turn;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.packs.definition.Demo;

/** A gateway for one pack in memory, with a clock that tests set: files, real-time requests, operations and mail. */
public final class Rehearsal {

    public static final Operator ANALYST = new Operator("analyst", Set.of(Role.ANALYST), null);
    public static final Operator ADMIN = new Operator("admin", Set.of(Role.ADMIN), null);

    /** A file in a partner's mailbox, or one to be submitted for it. */
    public record Letter(String partner, Usage usage, Response response, byte[] bytes) {

        public String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    private static final String SUBMISSION = "submission";

    private final Pack pack;
    private final InMemoryDirectory directory = new InMemoryDirectory();
    private final MemoryStorage reference = new MemoryStorage();
    private final Map<Usage, MemoryStorage> registers =
            Map.of(Usage.TEST, new MemoryStorage(), Usage.PRODUCTION, new MemoryStorage());
    private final Map<String, MemoryLedger> ledgers = new HashMap<>();
    private final List<Letter> outgoing = new ArrayList<>();
    private final List<Letter> delivered = new ArrayList<>();
    private final AtomicLong numbers = new AtomicLong();
    private Instant now = Verdict.NOW;
    private CodeSets codeSets = CodeSets.NONE;
    private long submissions;

    public Rehearsal(Pack pack) {
        this.pack = pack;
    }

    /** A partner that is enrolled for both usages. */
    public static Sender partner(String id, String... senderIds) {
        return new Sender(id, Set.of(senderIds), Set.of(Usage.values()), Set.of());
    }

    public static Operator loginOf(Sender partner) {
        return new Operator(partner.partner(), Set.of(Role.SUBMITTER), partner);
    }

    public Rehearsal at(Instant time) {
        now = time;
        return this;
    }

    public Rehearsal with(CodeSets loaded) {
        codeSets = loaded;
        return this;
    }

    /** Loads the demo's tables. */
    public Rehearsal withTablesOf(Demo demo) {
        demo.tables().forEach((name, file) -> call(ADMIN, "load-" + name, Map.of(), file.bytes()));
        return this;
    }

    /** Copies the tables of another gateway, which is much quicker than loading them again. */
    public Rehearsal withTablesOf(Rehearsal loaded) {
        loaded.reference
                .between("", "\uFFFF", Integer.MAX_VALUE, false)
                .forEach(row -> reference.write(Map.ofEntries(row), Set.of()));
        return this;
    }

    public InMemoryDirectory directory() {
        return directory;
    }

    public MemoryLedger ledger(String partner) {
        return ledgers.computeIfAbsent(partner, absent -> new MemoryLedger());
    }

    /** The responses and other files that a partner has been sent, oldest first. */
    public List<Letter> mailbox(String partner) {
        return delivered.stream()
                .filter(letter -> letter.partner().equals(partner))
                .toList();
    }

    public Verdict send(Sender sender, String fileName, byte[] file) {
        Submission submission = new Submission(++submissions, fileName, now, Submission.Mode.BATCH, sender);
        Judging judging = judging(submission).withOffices(usage -> office(usage, sender));
        Pack delivering = new WrappedPack(pack) {
            @Override
            public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
                Usage usage = results.usage().orElse(Usage.TEST);
                pack.respond(
                        results,
                        responding,
                        response -> letter(sender.partner(), usage, response, sink.open(response)));
            }
        };
        Verdict verdict =
                Verdict.of(delivering, file, ledger(sender.partner()).open(judging, mark()), responding(submission));
        deliver(sender);
        return verdict;
    }

    /** A real-time request. */
    public Verdict ask(Sender sender, byte[] request) {
        Submission submission = new Submission(0, "real-time", now, Submission.Mode.REAL_TIME, sender);
        return Verdict.of(pack, request, judging(submission), responding(submission));
    }

    public Outcome call(Operator operator, String operation, Map<String, String> input) {
        return call(operator, operation, input, new byte[0]);
    }

    /** For production, unless the operator's partner is enrolled for test alone. A download is written already. */
    public Outcome call(Operator operator, String name, Map<String, String> input, byte[] file) {
        Sender sender = operator.sender();
        return call(sender == null ? Usage.PRODUCTION : sender.usualUsage(), operator, name, input, file);
    }

    public Outcome call(Usage usage, Operator operator, String name, Map<String, String> input, byte[] file) {
        Operation operation = pack.duties().operation(name).orElseThrow(() -> Refusal.notFound("operation"));
        Runnable undo = mark();
        try {
            Office office = office(usage, operator.sender());
            Outcome outcome = operation.call(
                    operator,
                    input,
                    new ByteArrayInputStream(file),
                    pack.duties().zone(),
                    office);
            byte[] download = bytes(outcome);
            deliver(operator.sender());
            return outcome.download()
                    .map(offered -> Outcome.file(offered.response(), out -> out.write(download)))
                    .orElse(outcome);
        } catch (Refusal refusal) {
            undo.run();
            throw refusal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An outcome's download; nothing if it has none. */
    public static byte[] bytes(Outcome outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (outcome.download().isPresent()) {
                outcome.download().get().content().writeTo(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Does every daily run that is due, for production. */
    public void runDaily() throws IOException {
        for (Operation operation : pack.duties().operations()) {
            while (operation.daily().isPresent()
                    && DailyRuns.runNext(operation, pack.duties().zone(), office(Usage.PRODUCTION, null))) {
                deliver(null);
            }
        }
    }

    /** For a look at what is kept. */
    public Office office(Usage usage, Sender sender) {
        Post post = new Post() {
            @Override
            public ResponseSink to(String partner) {
                return response -> letter(partner, usage, response, OutputStream.nullOutputStream());
            }

            @Override
            public OutputStream submit(String partner, String fileName) {
                return letter(partner, usage, new Response(fileName, SUBMISSION, ""), OutputStream.nullOutputStream());
            }
        };
        return new Office(
                usage,
                now,
                new Register(registers.get(usage)),
                new Register(reference),
                sender == null ? null : directory,
                post,
                partner -> ledger(partner).reader());
    }

    private Judging judging(Submission submission) {
        return Judging.of(submission)
                .with(codeSets)
                .withDirectory(directory)
                .withCounter((usage, records) -> records.stream()
                        .map(record -> Turn.take(pack, submission, record, office(usage, submission.sender())))
                        .map(decision ->
                                Decision.of(Fields.of(decision.toFields().toMap())))
                        .toList());
    }

    private Responding responding(Submission submission) {
        return new Responding(submission, now.atZone(ZoneOffset.UTC), numbers::incrementAndGet, directory);
    }

    private OutputStream letter(String partner, Usage usage, Response response, OutputStream copy) {
        return new ByteArrayOutputStream() {
            private boolean closed;

            @Override
            public void close() throws IOException {
                if (!closed) {
                    closed = true;
                    writeTo(copy);
                    outgoing.add(new Letter(partner, usage, response, toByteArray()));
                }
            }
        };
    }

    private void deliver(Sender sender) {
        List<Letter> letters = List.copyOf(outgoing);
        outgoing.clear();
        for (Letter letter : letters) {
            if (letter.response().kind().equals(SUBMISSION)) {
                send(sender.only(letter.usage()), letter.response().name(), letter.bytes());
            } else {
                delivered.add(letter);
            }
        }
    }

    private Runnable mark() {
        List<Runnable> undo = Stream.concat(registers.values().stream(), Stream.of(reference))
                .map(MemoryStorage::mark)
                .toList();
        return () -> {
            undo.forEach(Runnable::run);
            outgoing.clear();
        };
    }
}
