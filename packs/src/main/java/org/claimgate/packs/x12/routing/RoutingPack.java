package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.directory.ClaimSearch;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.directory.DirectoryUnavailableException;
import org.claimgate.engine.directory.MemberMatches;
import org.claimgate.engine.directory.MemberSearch;
import org.claimgate.engine.directory.Provider;
import org.claimgate.engine.directory.TrackedClaim;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.FindingList;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Router;
import org.claimgate.x12.judge.X12Envelopes;

/** A pack whose inquiries are for payers to answer. It answers only those that do not reach one. */
final class RoutingPack extends WrappedPack {

    private static final Set<String> ANSWERS = Set.of("271", "277");

    private final X12Router router;

    RoutingPack(Pack inner, X12Router router) {
        super(inner);
        this.router = router;
    }

    @Override
    public Optional<Router> router() {
        return Optional.of(router);
    }

    @Override
    public boolean handsOver(String kind) {
        return false;
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        if (router.passesThrough(judging.submission())) {
            router.settings().reports().judge(file, judging.submission(), results);
        } else {
            super.judge(file, judging, results);
        }
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        if (responding.submission().mode() == Submission.Mode.REAL_TIME) {
            super.respond(results, responding.with(new NoAnswers()), sink);
            return;
        }
        super.respond(results, responding.with(null), sink);
        if (results.counts().rejected() > 0) {
            try (Results refused = refusedInquiries(results)) {
                super.respond(
                        refused,
                        responding.with(new NoAnswers()),
                        response -> ANSWERS.contains(response.kind())
                                ? sink.open(response)
                                : OutputStream.nullOutputStream());
            }
        }
    }

    private static Results refusedInquiries(Results results) {
        try (ResultsBuilder copy = new ResultsBuilder()) {
            results.usage().ifPresent(copy::usage);
            copyRefused(results.file(), copy);
            return copy.finish();
        }
    }

    private static void copyRefused(Envelope envelope, ResultsBuilder copy) {
        for (Entry entry : envelope.contents()) {
            if (entry instanceof Envelope inner && holdsRefused(inner)) {
                copy.open(inner.kind(), inner.location());
                copyRefused(inner, copy);
                copy.close(inner.fields());
            } else if (entry instanceof JudgedRecord record && !record.accepted()) {
                FindingList findings = FindingList.forRecord();
                record.findings().forEach(findings::add);
                copy.record(record.kind(), record.key(), record.location(), record.fields(), findings);
            }
        }
    }

    private static boolean holdsRefused(Envelope envelope) {
        return envelope.accepted()
                && envelope.counts().rejected() > 0
                && (!envelope.kind().equals(X12Envelopes.SET)
                        || Set.of("270", "276").contains(RouteFields.guide(envelope)));
    }

    /** Makes the answer to a sound inquiry "try again", and keeps the gateway's own members out of it. */
    private static final class NoAnswers implements Directory {

        @Override
        public MemberMatches members(Usage usage, List<MemberSearch> searches) {
            throw silence();
        }

        @Override
        public List<List<TrackedClaim>> claims(Usage usage, List<ClaimSearch> searches) {
            throw silence();
        }

        @Override
        public List<Provider> providers(List<String> ids) {
            return ids.stream().map(id -> new Provider(id, "", true, Map.of())).toList();
        }

        private static DirectoryUnavailableException silence() {
            return new DirectoryUnavailableException("The payer has not answered.");
        }
    }
}
