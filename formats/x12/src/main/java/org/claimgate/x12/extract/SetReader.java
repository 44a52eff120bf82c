package org.claimgate.x12.extract;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.result.Envelope;
import org.claimgate.x12.syntax.RawSegment;
import org.claimgate.x12.syntax.SegmentId;
import org.claimgate.x12.syntax.SegmentReader;
import org.claimgate.x12.syntax.SegmentWriter;
import org.jspecify.annotations.Nullable;

/** Reads chosen sets of a judged file again, in the order of the file. It opens the file when it first needs it. */
public final class SetReader implements AutoCloseable {

    private final Converter.Source source;
    private @Nullable InputStream file;
    private @Nullable SegmentReader reader;
    private long interchangeOffset = -1;

    public SetReader(Converter.Source source) {
        this.source = source;
    }

    /** Goes to just after the ISA of an interchange, unless it is in that one already. */
    public void enter(Envelope interchange) throws IOException {
        if (interchange.location().offset() != interchangeOffset) {
            interchangeOffset = interchange.location().offset();
            pass(interchange, SegmentId.ISA);
        }
    }

    /** The next TA1 of the interchange that was just entered; null once they end. */
    public @Nullable RawSegment nextReceipt() throws IOException {
        RawSegment segment = reader().next();
        return segment != null && segment.id() == SegmentId.TA1 ? segment : null;
    }

    /** Goes to just after the ST of an accepted set. */
    public void enter(Envelope interchange, Envelope set) throws IOException {
        enter(interchange);
        pass(set, SegmentId.ST);
    }

    /** Enters a set, to cut it up. */
    public Units units(Envelope interchange, Envelope set) throws IOException {
        enter(interchange, set);
        return new Units(this, set.fields().text("ST01"));
    }

    /** The next segment of the set that was entered; null at its SE. */
    public @Nullable RawSegment next() throws IOException {
        RawSegment segment = reader().next();
        return segment == null || SegmentId.isEnvelope(segment.id()) ? null : segment;
    }

    /** Writes the rest of the set that was entered, attachments included. */
    public void copyTo(SegmentWriter out) throws IOException {
        for (RawSegment segment = next(); segment != null; segment = next()) {
            if (segment.id() == SegmentId.BIN) {
                out.begin("BIN")
                        .add(segment.text(1))
                        .binary(Arrays.copyOfRange(segment.bytes(), segment.start(2), segment.end(2)))
                        .end();
            } else {
                LooseSegment.of(segment).writeTo(out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void pass(Envelope envelope, int id) throws IOException {
        reader().skipTo(envelope.location().offset());
        RawSegment header = reader().next();
        if (header == null || header.id() != id) {
            throw SetCopy.otherFile();
        }
    }

    private SegmentReader reader() throws IOException {
        if (reader == null) {
            file = source.open();
            reader = new SegmentReader(file, true);
        }
        return reader;
    }
}
