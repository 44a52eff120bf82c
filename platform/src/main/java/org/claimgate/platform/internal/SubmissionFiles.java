package org.claimgate.platform.internal;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsFile;
import org.claimgate.engine.routing.Router;
import org.claimgate.platform.event.ReceivedFile;
import org.claimgate.platform.job.Job;

/** The files of a submission that jobs fetch from and deliver to other services. Every call blocks. */
@Singleton
public final class SubmissionFiles {

    private final Services services;

    SubmissionFiles(Services services) {
        this.services = services;
    }

    /** The bytes that the partner sent, from intake. */
    public InputStream original(UUID submission) {
        return services.intake().open(contentOf(submission));
    }

    /** The same bytes, for a reader that skips most of them. */
    public InputStream skippable(ReceivedFile file) {
        return new RangedStream(services.intake(), contentOf(file.id()), file.size());
    }

    private static String contentOf(UUID submission) {
        return "/internal/submissions/" + submission + "/content";
    }

    /** The judged file, from validation, which serves a {@link ResultsFile} at this path. The caller closes it. */
    public Results results(UUID submission) throws IOException {
        try (InputStream bytes = services.validation().open("/internal/submissions/" + submission + "/results")) {
            return ResultsFile.read(bytes);
        }
    }

    /**
     * The partners' mailboxes, for the reporting job. Intake shows the responses of the one attempt that finishes, all at
     * once, and drops those of any other.
     */
    public Router.Mailboxes mailboxes(Job<?> job) {
        AtomicInteger position = new AtomicInteger();
        return partner -> response -> services.intake()
                .upload(
                        "/internal/submissions/" + job.submission().id() + "/attempts/" + job.attempt() + "/responses/"
                                + position.incrementAndGet() + "?name=" + InternalClient.encode(response.name())
                                + "&kind=" + InternalClient.encode(response.kind())
                                + (response.group().isEmpty()
                                        ? ""
                                        : "&group=" + InternalClient.encode(response.group()))
                                + (partner.equals(job.event().partner())
                                        ? ""
                                        : "&partner=" + InternalClient.encode(partner)),
                        response.mediaType());
    }
}
