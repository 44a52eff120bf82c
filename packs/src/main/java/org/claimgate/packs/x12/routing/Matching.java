package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.Routed.State;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.extract.Units;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.judge.X12Envelopes;
import org.claimgate.x12.syntax.RawSegment;

/** Matches the answers in one payer's file to their requests, a chunk at a time. */
final class Matching {

    private static final int CHUNK = 500;
    private static final int CHUNK_SEGMENTS = 50_000;

    /** AK901 and TA104: accepted, and accepted with errors. */
    private static final Set<String> ACCEPTING = Set.of("A", "E");

    /** What an answer does to the record that it is about. */
    private interface Effect {
        void on(Routed asked) throws IOException;
    }

    /**
     * @param keys the most exact first
     * @param fits which of the records under a key it may be about
     */
    private record Answer(List<String> keys, Predicate<Routed> fits, Effect effect, Runnable ifUnmatched) {}

    private final Run run;
    private final List<Answer> chunk = new ArrayList<>();
    private final Map<Long, Routed> changed = new LinkedHashMap<>();
    private final Set<Long> saidLate = new LinkedHashSet<>();
    private int segments;

    Matching(Run run) {
        this.run = run;
    }

    void match() throws IOException {
        for (Envelope interchange : run.results().file().envelopes()) {
            if (interchange.kind().equals(X12Envelopes.INTERCHANGE) && interchange.accepted()) {
                readReceipts(interchange);
            }
            for (AcceptedSet from : AcceptedSet.in(interchange)) {
                if (RouteFields.request(from.set()).isEmpty()) {
                    read(from);
                }
            }
        }
        applyChunk();
    }

    private void read(AcceptedSet from) throws IOException {
        Guide guide = from.guide();
        Traffic traffic = Traffic.answeredBy(guide.name()).orElse(null);
        if (guide.name().equals("999")) {
            readAcknowledgment(from);
        } else if (guide.name().equals("835")) {
            readPayment(from);
        } else if (traffic != null) {
            Units units = run.reader().units(from.interchange(), from.set());
            for (Unit unit = units.next(); unit != null; unit = units.next()) {
                List<String> keys = Tracing.candidates(traffic, unit).stream()
                        .map(trace -> Keys.trace(traffic, trace))
                        .toList();
                Unit answer = unit;
                segments += unit.above().size() + unit.own().size();
                add(guide.name(), unit.offset(), keys, asked -> passOn(traffic, guide, answer, asked));
            }
        }
    }

    /** The group held one set, so the verdict on the group is all that matters. */
    private void readAcknowledgment(AcceptedSet from) throws IOException {
        run.reader().enter(from.interchange(), from.set());
        List<LooseSegment> verdict = new ArrayList<>();
        for (RawSegment raw = run.reader().next();
                raw != null;
                raw = run.reader().next()) {
            if (Set.of("AK1", "AK9").contains(raw.text(0))) {
                verdict.add(LooseSegment.of(raw));
            }
        }
        String group = LooseSegment.first(verdict, "AK1", "").text(2);
        boolean accepted =
                ACCEPTING.contains(LooseSegment.first(verdict, "AK9", "").text(1));
        add("999", from.set().location().offset(), List.of(Keys.group(group)), asked -> acknowledge(asked, accepted));
    }

    /** A request's ISA13 is also its GS06. A positive TA1 speaks only of the envelope, so it answers nothing. */
    private void readReceipts(Envelope interchange) throws IOException {
        run.reader().enter(interchange);
        for (RawSegment ta1 = run.reader().nextReceipt();
                ta1 != null;
                ta1 = run.reader().nextReceipt()) {
            boolean accepted = ACCEPTING.contains(ta1.text(4));
            add("ta1", ta1.offset(), List.of(Keys.group(ta1.text(1))), asked -> {
                if (!accepted) {
                    acknowledge(asked, false);
                } else if (asked.state() == State.SENT) {
                    changed.put(asked.id(), asked.now(State.ACKNOWLEDGED, Fields.NONE));
                }
            });
        }
    }

    /** Only the submitter who gets the check learns from its report what the check says. */
    private void readPayment(AcceptedSet from) throws IOException {
        Payment payment = new Payment(run, from);
        String submitter = payment.deliver().orElse(null);
        for (JudgedRecord claim :
                submitter == null ? List.<JudgedRecord>of() : from.set().records()) {
            Adjudication decided = new Adjudication(claim.fields().group(RouteFields.ADJUDICATION));
            add(new Answer(
                    payment.keys(claim),
                    asked -> asked.batch().submitter().equals(submitter)
                            && decided.decides(asked.request().amount(Run.CHARGE)),
                    asked -> adjudicate(asked, decided),
                    () -> {}));
        }
    }

    private void add(String transaction, long offset, List<String> keys, Effect effect) throws IOException {
        add(new Answer(
                keys, asked -> true, effect, () -> run.log().missed(transaction, offset, RouteLog.Miss.NO_MATCH)));
    }

    private void add(Answer answer) throws IOException {
        chunk.add(answer);
        if (chunk.size() >= CHUNK || segments >= CHUNK_SEGMENTS) {
            applyChunk();
        }
    }

    private void applyChunk() throws IOException {
        if (chunk.isEmpty()) {
            return;
        }
        Map<String, List<Routed>> found = run.log()
                .find(chunk.stream().flatMap(answer -> answer.keys().stream()).collect(Collectors.toSet()));
        for (Answer answer : chunk) {
            // Control numbers come round again, so of several records the latest is meant.
            Optional<Routed> asked = answer.keys().stream()
                    .flatMap(key -> found.getOrDefault(key, List.of()).stream()
                            .filter(answer.fits())
                            .max(Comparator.comparingLong(Routed::id))
                            .stream())
                    .findFirst();
            if (asked.isPresent()) {
                answer.effect().on(changed.getOrDefault(asked.get().id(), asked.get()));
            } else {
                answer.ifUnmatched().run();
            }
        }
        run.log().update(changed.values());
        report();
        chunk.clear();
        changed.clear();
        saidLate.clear();
        segments = 0;
    }

    private void passOn(Traffic traffic, Guide guide, Unit answer, Routed asked) throws IOException {
        List<LooseSegment> own = answer.own();
        if (traffic == Traffic.CLAIM) {
            PayerStatus status = PayerStatus.in(own);
            if (own.get(0).is("HL") && !status.rejected()) {
                // It says only that the batch has come.
                acknowledge(asked, true);
                return;
            }
            PayerStatus before = new PayerStatus(asked.answer());
            if (asked.state() == State.ANSWERED && status.fields().equals(before.acknowledged())) {
                return;
            }
            changed.put(
                    asked.id(),
                    asked.now(
                            State.ANSWERED,
                            before.adjudication()
                                    .map(status::with)
                                    .orElse(status)
                                    .fields()));
            if (asked.batch().complete()) {
                saidLate.add(asked.id());
            }
        } else {
            changed.put(asked.id(), asked.now(State.ANSWERED, Fields.NONE));
        }
        Unit restored = Tracing.restored(
                traffic,
                answer,
                Submission.formatId(asked.id()),
                asked.request().group(Run.OWN));
        run.returns().answer(asked.batch(), guide, restored, run.post());
    }

    /** Once the batch's report is out, the 835 itself is the news. */
    private void adjudicate(Routed asked, Adjudication decided) {
        PayerStatus before = new PayerStatus(asked.answer());
        if (!asked.batch().complete() && !before.rejected()) {
            changed.put(
                    asked.id(), asked.now(State.ANSWERED, before.with(decided).fields()));
        }
    }

    private void acknowledge(Routed asked, boolean accepted) {
        if (asked.state().isOpen()) {
            Traffic traffic = Traffic.askedBy(asked.batch().transaction(), "").orElseThrow();
            boolean isAll = traffic == Traffic.ATTACHMENT
                    || (traffic == Traffic.CLAIM && asked.batch().payer().acknowledgesOnly());
            State reached = isAll ? State.ANSWERED : State.ACKNOWLEDGED;
            changed.put(asked.id(), asked.now(accepted ? reached : State.REFUSED, Fields.NONE));
        }
    }

    private void report() throws IOException {
        run.settle(changed.values().stream().map(one -> one.batch().id()).collect(Collectors.toSet()));
        Map<Long, List<Routed>> late = saidLate.stream()
                .map(id -> Objects.requireNonNull(changed.get(id)))
                .collect(Collectors.groupingBy(one -> one.batch().id(), TreeMap::new, Collectors.toList()));
        for (List<Routed> claims : late.values()) {
            run.returns().reportLate(claims.get(0).batch(), claims, run.post());
        }
    }
}
