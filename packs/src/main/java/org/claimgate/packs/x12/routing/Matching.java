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
import java.util.stream.Collectors;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.routing.RouteLog;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.Routed.State;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.extract.Units;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.syntax.RawSegment;
import org.jspecify.annotations.Nullable;

/** Matches the answers in one payer's file to their requests, a chunk at a time. */
final class Matching {

    private static final int CHUNK = 500;
    private static final int CHUNK_SEGMENTS = 50_000;

    /** @param traffic null for a 999, which may answer anything */
    private record Answer(Guide guide, @Nullable Traffic traffic, Unit unit, List<String> keys) {}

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
            new Payment(run, from).deliver();
        } else if (traffic != null) {
            Units units = run.reader().units(from.interchange(), from.set());
            for (Unit unit = units.next(); unit != null; unit = units.next()) {
                List<String> keys = Tracing.candidates(traffic, unit).stream()
                        .map(trace -> Keys.trace(traffic, trace))
                        .toList();
                add(new Answer(guide, traffic, unit, keys));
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
        Unit unit = new Unit(from.set().location().offset(), List.of(), verdict);
        add(new Answer(from.guide(), null, unit, List.of(Keys.group(group))));
    }

    private void add(Answer answer) throws IOException {
        chunk.add(answer);
        segments += answer.unit().above().size() + answer.unit().own().size();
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
                    .flatMap(key ->
                            found.getOrDefault(key, List.of()).stream()
                                    .max(Comparator.comparingLong(Routed::id))
                                    .stream())
                    .findFirst();
            if (asked.isPresent()) {
                apply(answer, changed.getOrDefault(asked.get().id(), asked.get()));
            } else {
                run.log().missed(answer.guide().name(), answer.unit().offset(), RouteLog.Miss.NO_MATCH);
            }
        }
        run.log().update(changed.values());
        report();
        chunk.clear();
        changed.clear();
        saidLate.clear();
        segments = 0;
    }

    private void apply(Answer answer, Routed asked) throws IOException {
        Traffic traffic = answer.traffic();
        List<LooseSegment> own = answer.unit().own();
        if (traffic == null) {
            acknowledge(
                    asked,
                    Set.of("A", "E").contains(LooseSegment.first(own, "AK9", "").text(1)));
            return;
        }
        if (traffic == Traffic.CLAIM) {
            PayerStatus status = PayerStatus.in(own);
            if (own.get(0).is("HL") && !status.rejected()) {
                // It says only that the batch has come.
                acknowledge(asked, true);
                return;
            }
            if (asked.state() == State.ANSWERED && status.fields().equals(asked.answer())) {
                return;
            }
            changed.put(asked.id(), asked.now(State.ANSWERED, status.fields()));
            if (asked.batch().complete()) {
                saidLate.add(asked.id());
            }
        } else {
            changed.put(asked.id(), asked.now(State.ANSWERED, Fields.NONE));
        }
        Unit restored = Tracing.restored(
                traffic,
                answer.unit(),
                Submission.formatId(asked.id()),
                asked.request().group(Run.OWN));
        run.returns().answer(asked.batch(), answer.guide(), restored, run.post());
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
