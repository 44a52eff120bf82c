package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.time.ZoneId;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.routing.Router;
import org.claimgate.x12.extract.SetReader;

/** Routes X12: each record travels to its payer in an interchange of its own. */
record X12Router(RoutingSettings settings, Returns returns, ZoneId zone) implements Router {

    /** One part of the work on a file. */
    private interface Step {
        void run(Run run) throws IOException;
    }

    @Override
    public void forward(Work work) throws IOException {
        run(work, run -> new Forwarding(settings, run).forward());
    }

    @Override
    public void match(Work work) throws IOException {
        run(work, run -> {
            if (passesThrough(work.responding().submission())) {
                settings.reports().deliver(run, work.file());
            } else {
                new Matching(run).match();
            }
        });
    }

    @Override
    public boolean passesThrough(Submission submission) {
        return settings.reports().include(submission);
    }

    @Override
    public Relay relay(byte[] request, Results results, Responding responding, PayerLine line, ResponseSink sink)
            throws IOException {
        return new Relaying(settings.self(), responding.in(zone), line, sink).relay(request, results);
    }

    private void run(Work work, Step step) throws IOException {
        try (SetReader reader = new SetReader(work.file())) {
            Post post = new Post(work.mailboxes(), work.responding().in(zone));
            step.run(new Run(work.results(), reader, work.log(), returns, post));
            post.flush();
        }
    }
}
