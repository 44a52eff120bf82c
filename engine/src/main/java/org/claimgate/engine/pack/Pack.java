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

/** One programme: how its files are read, judged and answered. A pack is shared by threads, and keeps no state. */
public interface Pack {

    PackInfo info();

    /** Every rule that can give a finding, history rules included. */
    List<RuleInfo> rules();

    /** The arrive step: what is wrong before a byte is read, such as the file's name. An error rejects the file. */
    default List<Finding> admit(Submission submission) {
        return List.of();
    }

    /**
     * The read and judge steps. Whatever the bytes are, the outcome is findings: an exception means that the stream
     * failed, or a fault of ours.
     */
    void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException;

    /**
     * What a submitted file holds, as a stream: the file itself, unless partners send it packed. The locations in
     * results count in these bytes. Closing it closes the file.
     */
    default InputStream unpack(InputStream file) throws IOException {
        return file;
    }

    /** Its overrides for the partner who sent a file. They apply to every finding, whichever step makes it. */
    default Grading grading(Submission submission) {
        return Grading.NONE;
    }

    /** Its checks of whether a file, an envelope or a record has been seen before. */
    default List<HistoryRule> historyRules() {
        return List.of();
    }

    /** Its checks of records against members, providers and claims. */
    default List<DirectoryRule> directoryRules() {
        return List.of();
    }

    /** How its records enter the ledger. */
    default Versioning versioning() {
        return Versioning.NONE;
    }

    /** What it does with data of its own. */
    default Duties duties() {
        return Duties.NONE;
    }

    /** The answer step. It uses the results alone, since it may run in another process than {@link #judge}. */
    void respond(Results results, Responding responding, ResponseSink sink) throws IOException;

    /** Its partners' folders, pick-up and archive rules, preferences and ways of delivery. */
    default MailboxRules mailbox() {
        return MailboxRules.USUAL;
    }

    /** Whether accepted records of this kind go on to adjudication. Those that the gateway answers do not. */
    default boolean handsOver(String kind) {
        return true;
    }

    /** Its files with only the accepted records, if it offers that. */
    default Optional<Extractor> extractor() {
        return Optional.empty();
    }

    /** Its files as JSON and back, if it offers that. */
    default Optional<Converter> converter() {
        return Optional.empty();
    }

    /** How its files are shown to people. Without one they are shown as plain text. */
    default Optional<Viewer> viewer() {
        return Optional.empty();
    }

    /** How a request such as a {@code 270} must be addressed; empty if it takes no such request. */
    default Optional<Addressing> addressing(String transaction) {
        return Optional.empty();
    }

    /** Synthetic files, if it offers them. */
    default Optional<Generator> generator() {
        return Optional.empty();
    }

    /** How it hands requests on to payers, if it is a clearinghouse. */
    default Optional<Router> router() {
        return Optional.empty();
    }
}
