package org.claimgate.engine.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.claimgate.engine.directory.DirectoryReviewer;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.History;
import org.claimgate.engine.history.HistoryReviewer;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.ledger.Journal;
import org.claimgate.engine.ledger.Ledger;
import org.claimgate.engine.ledger.LedgerReviewer;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Clerk;
import org.claimgate.engine.office.ClerkReviewer;
import org.claimgate.engine.office.Counter;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.TellerReviewer;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Review;
import org.claimgate.engine.review.Reviewer;
import org.jspecify.annotations.Nullable;

/** The remember step for one file: which reviewers it has, and what happens when one of them rejects the whole file. */
final class Remembering {

    private static final String NO_HISTORY = "It needs the partner's earlier submissions.";
    private static final String NO_REGISTER = "It needs what the gateway keeps for the programme.";

    private final Pack pack;
    private final Judging judging;
    private final Stores stores;
    private final List<HistoryRule> historyRules;
    private final List<DirectoryRule> directoryRules;

    Remembering(Pack pack, Judging judging) {
        this.pack = pack;
        this.judging = judging;
        this.stores = judging.stores();
        // A file that is reprocessed has been seen before by its very nature.
        this.historyRules = stores.reprocessed() != null
                ? List.of()
                : pack.historyRules().stream()
                        .filter(rule -> isWanted(rule.info()))
                        .toList();
        this.directoryRules = pack.directoryRules().stream()
                .filter(rule -> isWanted(rule.info()))
                .toList();
    }

    /** Whether any reviewer will look into records, which must then be described in full. */
    boolean readsRecords() {
        return !directoryRules.isEmpty() || checksHistory() || stores.ledger() != null || hasClerk() || hasTeller();
    }

    /** Notes the rules that cannot run for lack of a store. */
    void noteMissingStores(ResultsBuilder results) {
        if (stores.history() == null) {
            historyRules.forEach(rule -> results.notRun(rule.info().id(), NO_HISTORY));
        }
        if (stores.ledger() == null && results.recordCount() > 0) {
            pack.versioning().rules().stream()
                    .filter(this::isWanted)
                    .forEach(rule -> results.notRun(rule.id(), NO_HISTORY));
        }
        if (!hasClerk() && !hasTeller() && results.recordCount() > 0) {
            pack.duties().rules().stream()
                    .filter(this::isWanted)
                    .forEach(rule -> results.notRun(rule.id(), NO_REGISTER));
        }
    }

    /** Takes over the judged results, and gives the final ones. */
    Results apply(Results judged) {
        Usage usage = judged.usage().orElse(Usage.TEST);
        boolean wasAccepted = judged.file().accepted();
        Counter counter = hasTeller() ? stores.counter() : null;
        // What a teller does cannot be taken back, so every other check has had its say before.
        Results reviewed = counter == null
                ? review(judged, thenKeepers(checks(usage), pack.versioning(), usage, stores.reprocessed()))
                : review(
                        review(judged, checks(usage)),
                        thenKeepers(List.of(new TellerReviewer(counter, usage)), pack.versioning(), usage, null));
        Ledger ledger = stores.ledger();
        if (ledger == null || !wasAccepted || reviewed.file().accepted()) {
            return reviewed;
        }
        // Records were posted before the fault came to light. A rejected file changes nothing, so post them anew.
        ledger.discard();
        return review(reviewed, thenKeepers(List.of(), Versioning.NONE, usage, null));
    }

    private List<Reviewer> checks(Usage usage) {
        List<Reviewer> reviewers = new ArrayList<>();
        if (!directoryRules.isEmpty()) {
            reviewers.add(new DirectoryReviewer(directoryRules, stores.directory(), judging, usage));
        }
        if (checksHistory()) {
            History history = Objects.requireNonNull(stores.history());
            reviewers.add(new HistoryReviewer(historyRules, history, judging.submission(), usage));
        }
        return reviewers;
    }

    /** Some reviewers, and after them the clerk and the ledger. */
    private List<Reviewer> thenKeepers(
            List<Reviewer> first, Versioning versioning, Usage usage, @Nullable Submission reprocessed) {
        List<Reviewer> reviewers = new ArrayList<>(first);
        Office.Opener offices = stores.offices();
        Optional<Clerk> clerk = pack.duties().clerk();
        Office office = offices != null && (clerk.isPresent() || versioning.keepsTotals()) ? offices.open(usage) : null;
        if (office != null && clerk.isPresent()) {
            reviewers.add(new ClerkReviewer(clerk.get(), judging, office));
        }
        Ledger ledger = stores.ledger();
        if (ledger != null) {
            Journal journal = new Journal(
                    versioning, office, judging.submission(), pack.duties().zone());
            reviewers.add(new LedgerReviewer(versioning, ledger, judging.submission(), usage, reprocessed, journal));
        }
        return reviewers;
    }

    private boolean checksHistory() {
        return stores.history() != null && !historyRules.isEmpty();
    }

    private boolean hasClerk() {
        return stores.offices() != null && pack.duties().clerk().isPresent();
    }

    private boolean hasTeller() {
        return stores.counter() != null && pack.duties().teller().isPresent();
    }

    private Results review(Results results, List<Reviewer> reviewers) {
        if (reviewers.isEmpty()) {
            return results;
        }
        try (results) {
            return Review.of(results, reviewers, pack.grading(judging.submission()));
        }
    }

    private boolean isWanted(RuleInfo rule) {
        return rule.snip() <= judging.snip()
                && pack.grading(judging.submission())
                        .severity(rule.id(), rule.severity(), null)
                        .isPresent();
    }
}
