package org.claimgate.ncpdp.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.result.FindingList;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Span;
import org.jspecify.annotations.Nullable;

/** The segments of one transaction, or those that a transmission's transactions share, with their faults. */
public final class Segments {

    final List<Occurrence> read = new ArrayList<>(8);
    final FindingList findings = FindingList.forRecord();
    private final Span start;
    private boolean sound = true;

    Segments(Span start) {
        this.start = start;
    }

    /** Its first segment, or what stands in the place of one. */
    public Span start() {
        return read.isEmpty() ? start : read.get(0).span();
    }

    public List<Occurrence> all() {
        return Collections.unmodifiableList(read);
    }

    public @Nullable Occurrence find(Part segment) {
        for (int i = 0; i < read.size(); i++) {
            if (read.get(i).part() == segment) {
                return read.get(i);
            }
        }
        return null;
    }

    void add(Finding finding) {
        findings.add(finding);
        sound &= !finding.isError() || finding.snip() > 2;
    }

    /** Whether all that is required is there and can be read, so that rules can rely on it. */
    boolean isSound() {
        return sound;
    }
}
