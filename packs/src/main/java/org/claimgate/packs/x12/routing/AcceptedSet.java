package org.claimgate.packs.x12.routing;

import java.util.Collections;
import java.util.Iterator;
import org.claimgate.engine.result.Envelope;
import org.claimgate.x12.ack.Reply;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;

/** A set that its 999 accepts, with the envelopes around it. */
public record AcceptedSet(Envelope interchange, Envelope group, Envelope set) {

    /** In the order of the file, and read as they are asked for. */
    public static Iterable<AcceptedSet> in(Envelope interchange) {
        return () -> new Iterator<>() {
            private final Iterator<Envelope> groups = interchange.envelopes().iterator();
            private Iterator<AcceptedSet> sets = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!sets.hasNext() && groups.hasNext()) {
                    Envelope group = groups.next();
                    sets = Reply.inside(group)
                            .filter(Envelope::accepted)
                            .map(set -> new AcceptedSet(interchange, group, set))
                            .iterator();
                }
                return sets.hasNext();
            }

            @Override
            public AcceptedSet next() {
                return hasNext()
                        ? sets.next()
                        : Collections.<AcceptedSet>emptyIterator().next();
            }
        };
    }

    public Origin origin() {
        return new Origin(interchange.fields(), group.fields(), set.fields());
    }

    Guide guide() {
        return Guides.named(RouteFields.guide(set));
    }
}
