package org.claimgate.engine.pack;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.result.Grading;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.routing.Router;
import org.claimgate.engine.view.Viewer;

/** A pack that does as another does. A subclass changes only the steps that it overrides. */
public abstract class WrappedPack implements Pack {

    private final Pack inner;

    protected WrappedPack(Pack inner) {
        this.inner = inner;
    }

    @Override
    public PackInfo info() {
        return inner.info();
    }

    @Override
    public List<RuleInfo> rules() {
        return inner.rules();
    }

    @Override
    public List<Finding> admit(Submission submission) {
        return inner.admit(submission);
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        inner.judge(file, judging, results);
    }

    @Override
    public InputStream unpack(InputStream file) throws IOException {
        return inner.unpack(file);
    }

    @Override
    public Grading grading(Submission submission) {
        return inner.grading(submission);
    }

    @Override
    public List<HistoryRule> historyRules() {
        return inner.historyRules();
    }

    @Override
    public List<DirectoryRule> directoryRules() {
        return inner.directoryRules();
    }

    @Override
    public Versioning versioning() {
        return inner.versioning();
    }

    @Override
    public Duties duties() {
        return inner.duties();
    }

    @Override
    public MailboxRules mailbox() {
        return inner.mailbox();
    }

    @Override
    public boolean handsOver(String kind) {
        return inner.handsOver(kind);
    }

    @Override
    public Optional<Extractor> extractor() {
        return inner.extractor();
    }

    @Override
    public Optional<Converter> converter() {
        return inner.converter();
    }

    @Override
    public Optional<Viewer> viewer() {
        return inner.viewer();
    }

    @Override
    public Optional<Addressing> addressing(String transaction) {
        return inner.addressing(transaction);
    }

    @Override
    public Optional<Generator> generator() {
        return inner.generator();
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        inner.respond(results, responding, sink);
    }

    @Override
    public Optional<Router> router() {
        return inner.router();
    }
}
