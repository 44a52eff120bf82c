package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZonedDateTime;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.result.Usage;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.syntax.Delimiters;
import org.claimgate.x12.syntax.EnvelopeWriter;
import org.claimgate.x12.syntax.Party;
import org.claimgate.x12.syntax.SegmentWriter;

/** An interchange from the gateway to a payer, in the usual delimiters. */
record Outbound(Party self, Payer payer, Guide guide, Usage usage, long control, ZonedDateTime now) {

    void write(OutputStream out, Origin.Body body) throws IOException {
        EnvelopeWriter envelopes = new EnvelopeWriter(new SegmentWriter(out, Delimiters.STANDARD), now);
        envelopes.openInterchange(self, new Party("ZZ", payer.id()), control, usage);
        envelopes.openGroup(guide.functionalId(), self.id(), payer.id(), control, guide.edition());
        Origin.finish(envelopes, guide, body);
    }
}
