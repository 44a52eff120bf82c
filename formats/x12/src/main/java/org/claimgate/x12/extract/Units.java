package org.claimgate.x12.extract;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.x12.syntax.RawSegment;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one sound set into its smallest transactions, in the order in which its records are judged. A level that holds
 * nothing, such as one at which a payer refused a request, is a unit too.
 */
public final class Units {

    /** HL03 of every level in the HIPAA guides, from the outermost. */
    private static final List<String> DEPTHS = List.of("20", "21", "19", "22", "23", "PT", "EV", "SS");

    private static final Set<String> PATIENTS = Set.of("22", "23", "PT");
    private static final String SERVICE = "SS";

    private final SetReader reader;
    private final String opener;
    private final List<LooseSegment> header = new ArrayList<>();
    private final List<Level> path = new ArrayList<>();
    private final Deque<Unit> ready = new ArrayDeque<>();
    private final List<LooseSegment> record = new ArrayList<>();
    private long recordOffset;
    private boolean ended;

    /** An HL, and its segments up to its first record or the next HL. A review keeps its services among them. */
    private static final class Level {
        final LooseSegment hl;
        final long offset;
        final List<LooseSegment> body = new ArrayList<>();
        boolean isLeaf = true;
        int services;

        Level(LooseSegment hl, long offset) {
            this.hl = hl;
            this.offset = offset;
        }

        /** A subscriber of a 270 may be asked about as well as their dependents. */
        boolean isUnit() {
            return isLeaf || body.stream().anyMatch(segment -> segment.is("EQ"));
        }
    }

    /** @param reader stands after the set's ST */
    Units(SetReader reader, String transaction) {
        this.reader = reader;
        this.opener = switch (transaction) {
            case "837" -> "CLM";
            case "276", "277" -> "TRN";
            default -> "";
        };
    }

    /** Null at the end of the set. */
    public @Nullable Unit next() throws IOException {
        while (ready.isEmpty() && !ended) {
            RawSegment raw = reader.next();
            if (raw == null) {
                closeDownTo(0);
                ended = true;
            } else {
                take(LooseSegment.of(raw), raw.offset());
            }
        }
        return ready.poll();
    }

    /** Passes over units up to that of a judged record. */
    public Unit of(JudgedRecord judged) throws IOException {
        for (Unit unit = next(); unit != null; unit = next()) {
            if (unit.offset() == judged.location().offset()) {
                return unit;
            }
        }
        throw SetCopy.otherFile();
    }

    private void take(LooseSegment segment, long offset) {
        if (segment.is("HL")) {
            enter(segment, offset);
        } else if (path.isEmpty()) {
            header.add(segment);
        } else if (segment.is(opener) && PATIENTS.contains(innermost().hl.text(3))) {
            closeRecord();
            innermost().isLeaf = false;
            recordOffset = offset;
            record.add(segment);
        } else {
            (record.isEmpty() ? innermost().body : record).add(segment);
        }
    }

    private void enter(LooseSegment hl, long offset) {
        if (hl.text(3).equals(SERVICE)) {
            Level review = innermost();
            review.body.add(numbered(hl, path.size() + ++review.services, path.size(), false));
            return;
        }
        closeDownTo(DEPTHS.indexOf(hl.text(3)));
        if (!path.isEmpty()) {
            innermost().isLeaf = false;
        }
        path.add(new Level(hl, offset));
    }

    private void closeRecord() {
        if (!record.isEmpty()) {
            ready.add(new Unit(recordOffset, above(false), List.copyOf(record)));
            record.clear();
        }
    }

    private void closeDownTo(int depth) {
        closeRecord();
        while (!path.isEmpty() && DEPTHS.indexOf(innermost().hl.text(3)) >= depth) {
            Level closed = path.remove(path.size() - 1);
            if (closed.isUnit()) {
                List<LooseSegment> own = new ArrayList<>();
                own.add(numbered(closed.hl, path.size() + 1, path.size(), closed.services > 0));
                own.addAll(closed.body);
                ready.add(new Unit(closed.offset, above(true), own));
            }
        }
    }

    /** A subscriber's own questions are left out above a dependent, or they would be asked twice. */
    private List<LooseSegment> above(boolean levelFollows) {
        List<LooseSegment> above = new ArrayList<>(header);
        for (int at = 0; at < path.size(); at++) {
            Level level = path.get(at);
            above.add(numbered(level.hl, at + 1, at, levelFollows || at < path.size() - 1));
            level.body.stream().takeWhile(segment -> !segment.is("EQ")).forEach(above::add);
        }
        return above;
    }

    private Level innermost() {
        return path.get(path.size() - 1);
    }

    /** Where a guide has no HL04, none is written. */
    private static LooseSegment numbered(LooseSegment hl, int number, int parent, boolean hasLevels) {
        return LooseSegment.of(
                "HL",
                Integer.toString(number),
                parent == 0 ? "" : Integer.toString(parent),
                hl.text(3),
                hl.text(4).isEmpty() ? "" : hasLevels ? "1" : "0");
    }
}
