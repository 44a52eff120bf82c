package org.claimgate.packs.x12.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Sequences;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Status;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Router;
import org.claimgate.packs.Drafts;
import org.claimgate.packs.InMemoryDirectory;
import org.claimgate.packs.Verdict;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;

/** A routing pack at work in memory, with two payers. It fails if any X12 that it writes is not valid. */
public final class Clearinghouse {

    public static final Payer LARK = new Payer("LARK1", "LARKSPUR HEALTH", "LARKSPUR", "lark", List.of(), false, true);
    public static final Payer TERN = new Payer("TERN2", "TERN MUTUAL", "TERN", "tern", List.of(), true, false);

    /** Two claims to Larkspur, and one for a dependent to Tern. */
    public static final String CLAIMS = Verdict.resource("packs/availity/samples/claims.txt");

    /** How the payers judge: they reject the patient account J7002. */
    private static final Pack PAYER = Drafts.pack("""
            rules:
              - {id: unwanted, require: "claim.patientAccount != 'J7002'", code: 'A7:42', message: Invalid use of Null, fix: No.}
            """);

    /** The files that one submission gave rise to. */
    public record Mail(List<Letter> letters, List<String> rules, Status status) {

        public List<String> names(String partner) {
            return letters.stream()
                    .filter(letter -> letter.partner().equals(partner))
                    .map(letter -> letter.response().name())
                    .toList();
        }

        /** The one file of a kind that a partner got. */
        public String text(String partner, String kind) {
            List<String> texts = letters.stream()
                    .filter(letter -> letter.partner().equals(partner)
                            && letter.response().kind().equals(kind))
                    .map(letter -> letter.bytes().toString(StandardCharsets.UTF_8))
                    .toList();
            assertThat(texts).as("the %s among %s", kind, names(partner)).hasSize(1);
            return texts.get(0);
        }

        /** A text report of the clinic, with each run of blanks as one. */
        public String squeezed(String kind) {
            return text("clinic", kind).replaceAll(" +", " ");
        }
    }

    /** One file. */
    public record Letter(String partner, Response response, ByteArrayOutputStream bytes) {}

    public final InMemoryDirectory directory =
            new InMemoryDirectory().with(LARK).with(TERN);
    final MemoryRouteLog log = new MemoryRouteLog();

    private final Pack pack;
    private final AtomicLong controlNumbers = new AtomicLong();
    private final Sequences sequences = Sequences.inMemory();
    private final Map<String, List<String>> preferences = new HashMap<>();
    private long submissions;

    public Clearinghouse(Pack pack) {
        this.pack = pack;
    }

    /** Puts the envelopes of a submitter around one set's segments, which are given one a line. */
    public static String interchange(String guideName, String segments) {
        Guide guide = Guides.named(guideName);
        List<String> body = segments.strip().lines().toList();
        return CLAIMS.substring(0, CLAIMS.indexOf("GS*"))
                + "GS*%s*JUNIPER1*030240928*20260116*1405*1*X*%s~\n".formatted(guide.functionalId(), guide.edition())
                + "ST*" + guide.transaction() + "*0001" + (guideName.equals("835") ? "" : "*" + guide.edition()) + "~\n"
                + String.join("~\n", body)
                + "~\nSE*%d*0001~\nGE*1*1~\nIEA*1*000007001~\n".formatted(body.size() + 2);
    }

    /** An 835 that pays 10.00 of each patient account. */
    public static String check(String... accounts) {
        return interchange(
                "835",
                """
                        BPR*I*%d*C*CHK************20260119
                        TRN*1*CHECK1*1540000001
                        N1*PR*LARKSPUR HEALTH
                        N3*1 LOCK GATE
                        N4*RICHMOND*VA*23219
                        PER*BL*EDI DESK*TE*8045550188
                        N1*PE*JUNIPER HOLLOW CLINIC*XX*1234567893
                        REF*TJ*311234567
                        LX*1
                        """.formatted(10 * accounts.length)
                        + Stream.of(accounts)
                                .map("CLP*%s*1*10*10**12*P1\nNM1*QC*1*OSTERGILL*MAREN\n"::formatted)
                                .collect(Collectors.joining()));
    }

    public Clearinghouse prefer(String preference, String... choices) {
        preferences.put(preference, List.of(choices));
        return this;
    }

    public Sender submitter(String partner) {
        return new Sender(
                partner, Set.of("AV09311993"), Set.of(Usage.values()), Set.of(), Set.of(), Map.copyOf(preferences));
    }

    public Mail submit(String file) {
        return submit(submitter("clinic"), "claims.txt", file);
    }

    /** What a payer's own software writes of this kind for a routed file. */
    public String answerOf(String kind, String routed) {
        Submission received = new Submission(900, "in", Verdict.NOW, Submission.Mode.BATCH, null);
        return Verdict.of(PAYER, routed.getBytes(StandardCharsets.UTF_8), Judging.of(received), responding(received))
                .responses()
                .get(kind);
    }

    public Mail answer(Payer payer, String file) {
        return answer(payer, "answer.txt", file);
    }

    public Mail answer(Payer payer, String name, String file) {
        Sender sender = new Sender(
                payer.partner(), Set.of(payer.id(), "AV09311993"), Set.of(Usage.values()), Set.of(Sender.PAYER));
        return submit(sender, name, file);
    }

    public Mail submit(Sender sender, String name, String file) {
        Submission submission = new Submission(++submissions, name, Verdict.NOW, Submission.Mode.BATCH, sender);
        byte[] bytes = file.getBytes(StandardCharsets.UTF_8);
        List<Letter> letters = new ArrayList<>();
        Router.Mailboxes mailboxes = partner -> response -> {
            letters.add(new Letter(partner, response, new ByteArrayOutputStream()));
            return letters.get(letters.size() - 1).bytes();
        };
        log.sender = sender.partner();
        try (Results results = judge(submission, bytes)) {
            pack.respond(results, responding(submission), mailboxes.of(sender.partner()));
            Router.Work work = new Router.Work(
                    () -> new ByteArrayInputStream(bytes), results, responding(submission), log, mailboxes);
            pack.router().orElseThrow().forward(work);
            pack.router().orElseThrow().match(work);
            letters.forEach(letter -> assertValid(letter.bytes().toString(StandardCharsets.UTF_8)));
            List<String> rules = new ArrayList<>();
            results.findings().forEach(finding -> rules.add(finding.rule()));
            return new Mail(letters, rules, results.status());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asks in real time, as the eligibility service does. */
    public String ask(String inquiry, Router.PayerLine line) throws IOException {
        Submission submission = new Submission(0, "now", Verdict.NOW, Submission.Mode.REAL_TIME, submitter("clinic"));
        byte[] bytes = inquiry.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        try (Results results = judge(submission, bytes)) {
            if (pack.router().orElseThrow().relay(bytes, results, responding(submission), line, response -> answer)
                    != Router.Relay.ANSWERED) {
                pack.respond(results, responding(submission), response -> answer);
            }
        }
        assertValid(answer.toString(StandardCharsets.UTF_8));
        return answer.toString(StandardCharsets.UTF_8);
    }

    private Results judge(Submission submission, byte[] bytes) throws IOException {
        return Steps.judge(
                pack, new ByteArrayInputStream(bytes), Judging.of(submission).withDirectory(directory));
    }

    private Responding responding(Submission submission) {
        return new Responding(
                submission, Verdict.NOW.atZone(ZoneOffset.UTC), controlNumbers::incrementAndGet, directory, sequences);
    }

    private static void assertValid(String text) {
        if (text.startsWith("ISA")) {
            assertThat(Verdict.of(text).findings()).as(text).noneMatch(Finding::isError);
            // Without a schema, StAEDI cannot read an attachment.
            assertThat(text.contains("~BIN*") ? List.of() : Verdict.staediErrors(text))
                    .as(text)
                    .isEmpty();
        }
    }
}
