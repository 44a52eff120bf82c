package org.claimgate.engine.result;

import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;

/**
 * A container that is rejected as a whole: the file itself, an X12 interchange, group or transaction set, an NCPDP
 * batch. Its contents are read on demand, as often as needed, while the {@link Results} are open.
 *
 * @param rejected whether this envelope itself was rejected, whatever became of those around it
 * @param faulty whether it is rejected, or anything in it is
 */
public record Envelope(
        String kind,
        Location location,
        Fields fields,
        List<Finding> findings,
        boolean rejected,
        boolean accepted,
        boolean faulty,
        Counts counts,
        Iterable<Entry> contents)
        implements Entry {

    /** The kind of the outermost envelope. */
    public static final String FILE = "file";

    /** The same envelope with other fields. */
    public Envelope with(Fields others) {
        return new Envelope(kind, location, others, findings, rejected, accepted, faulty, counts, contents);
    }

    /** The envelopes directly inside. */
    public Iterable<Envelope> envelopes() {
        return () -> new Walk<>(contents.iterator(), Envelope.class, false);
    }

    /** The records inside, at any depth, in the order of the file. */
    public Iterable<JudgedRecord> records() {
        return () -> new Walk<>(contents.iterator(), JudgedRecord.class, true);
    }

    /** Its own findings and those of everything inside, in the order of the file. */
    public Iterable<Finding> allFindings() {
        return () -> new FindingWalk(this);
    }
}
