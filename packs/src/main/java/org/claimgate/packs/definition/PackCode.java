package org.claimgate.packs.definition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.packs.hipaa.Transaction;
import org.claimgate.packs.hipaa.eligibility.EligibilityOptions;
import org.claimgate.packs.hipaa.generate.Tailor;
import org.claimgate.packs.hipaa.status.StatusOptions;
import org.claimgate.packs.x12.routing.Returns;

/**
 * A bundled pack's own Java, for what data cannot say. One instance serves one loaded pack on all threads, so it keeps
 * no state of a file. Packs that extend the pack get it too, the parent's before the child's.
 */
public interface PackCode {

    /** The keys of {@code settings} that it reads, each with its present value in plain words. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** Its Java rules, so that they are listed and can be overridden. History and directory rules need not be repeated here. */
    default List<RuleInfo> rules() {
        return List.of();
    }

    default List<HistoryRule> historyRules() {
        return List.of();
    }

    default List<DirectoryRule> directoryRules() {
        return List.of();
    }

    /** The kinds of response that it adds, so that {@code settings.responses} can name their files. */
    default List<String> responseKinds() {
        return List.of();
    }

    /** Adds fields, functions, variables or subjects for data rules. */
    default void declare(Vocabulary words) {}

    /** Changes the 271 beyond what the settings gave. */
    default EligibilityOptions eligibility(EligibilityOptions options) {
        return options;
    }

    /** Changes the 277 beyond what the settings gave. */
    default StatusOptions claimStatus(StatusOptions options) {
        return options;
    }

    /** Replaces or adds X12 transactions: their judging, their options and their own responses. */
    default List<Transaction> transactions(List<Transaction> inherited) {
        return inherited;
    }

    /** Starts on one X12 file. Variables that {@link #declare} added are bound in this scope. */
    default FileWatch openFile(Scope file, ResultsBuilder results) {
        return new FileWatch() {};
    }

    /** Reads and answers a format other than X12. Its {@link Pack#info} is the definition's. */
    default Optional<Pack> format(PackDefinition definition) {
        return Optional.empty();
    }

    /** Changes a whole step with a {@link WrappedPack}: unpacks or hashes the bytes, adds or replaces responses, or gives the ledger's versioning and the generator. */
    default Pack wrap(Pack inner, PackDefinition definition) {
        return inner;
    }

    /** Under the setting {@code routing}: how submitters are told what payers have said. */
    default Optional<Returns> returns(PackDefinition definition) {
        return Optional.empty();
    }

    /** Fits one generated X12 file to the programme, beyond what {@code settings.generate} says. */
    default Tailor tailor(Generating request) {
        return new Tailor() {};
    }

    /** Applies one entry of an example's {@code set} to a sample; empty if the format has no such edit. */
    default Optional<String> edit(String sample, String field, String value) {
        return Optional.empty();
    }

    /** Packs a sample as partners send it, for examples and the demo. */
    default byte[] asSent(byte[] sample, String fileName) {
        return sample;
    }
}
