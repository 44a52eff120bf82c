package org.claimgate.engine.directory;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Entry;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.review.Reviewer;
import org.jspecify.annotations.Nullable;

/** Runs directory rules. If the directory is down, its exception passes: the file waits, and is not rejected. */
public final class DirectoryReviewer implements Reviewer {

    private final List<DirectoryRule> rules;
    private final @Nullable Directory directory;
    private final Judging judging;
    private final Usage usage;
    private @Nullable Set<Registry> loaded;
    private Lookups found = new Lookups(Map.of(), Map.of(), Map.of(), Map.of());

    /** @param directory null where there is none; the rules that apply are then reported as not run */
    public DirectoryReviewer(List<DirectoryRule> rules, @Nullable Directory directory, Judging judging, Usage usage) {
        this.rules = rules;
        this.directory = directory;
        this.judging = judging;
        this.usage = usage;
    }

    @Override
    public void prepare(List<Entry> chunk) {
        Directory asked = directory;
        if (asked == null) {
            return;
        }
        Map<String, List<Household>> households = new HashMap<>();
        Map<String, Provider> providers = new HashMap<>();
        Map<String, List<TrackedClaim>> claims = new HashMap<>();
        inChunks(
                Registry.MEMBERS,
                chunk,
                ids -> pair(
                        ids,
                        asked.members(
                                        usage,
                                        ids.stream().map(MemberSearch::byId).toList())
                                .households(),
                        households));
        inChunks(
                Registry.PROVIDERS,
                chunk,
                ids -> asked.providers(ids).forEach(provider -> providers.put(provider.id(), provider)));
        inChunks(
                Registry.CLAIMS,
                chunk,
                ids -> pair(
                        ids,
                        asked.claims(
                                usage, ids.stream().map(ClaimSearch::byNumber).toList()),
                        claims));
        Map<String, Payer> payers = new HashMap<>();
        inChunks(Registry.PAYERS, chunk, ids -> asked.payers(ids).forEach(payer -> payers.put(payer.id(), payer)));
        found = new Lookups(households, providers, claims, payers);
    }

    @Override
    public void review(Reviewed reviewed) {
        if (!reviewed.isTakenIn() || !(reviewed.entry() instanceof JudgedRecord record)) {
            return;
        }
        for (DirectoryRule rule : rules) {
            if (rule.asks(record).isEmpty()) {
                continue;
            }
            if (isLoaded(rule.needs())) {
                rule.check(record, found, judging).forEach(reviewed::report);
                rule.describe(record, found).forEach(reviewed::addField);
            } else {
                String what = rule.needs().name().toLowerCase(Locale.ROOT);
                reviewed.notRun(
                        rule.info(),
                        directory == null ? "It needs the gateway's " + what + "." : "No " + what + " are loaded.");
            }
        }
    }

    private void inChunks(Registry registry, List<Entry> chunk, Consumer<List<String>> fetch) {
        Set<String> wanted = new LinkedHashSet<>();
        for (Entry entry : chunk) {
            if (entry instanceof JudgedRecord record) {
                rules.stream()
                        .filter(rule -> rule.needs() == registry)
                        .forEach(rule -> wanted.addAll(rule.asks(record)));
            }
        }
        List<String> ids = wanted.isEmpty() || !isLoaded(registry) ? List.of() : List.copyOf(wanted);
        for (int from = 0; from < ids.size(); from += Directory.CHUNK) {
            fetch.accept(ids.subList(from, Math.min(ids.size(), from + Directory.CHUNK)));
        }
    }

    private boolean isLoaded(Registry registry) {
        if (loaded == null) {
            loaded = directory == null ? Set.of() : directory.loaded();
        }
        return loaded.contains(registry);
    }

    private static <T> void pair(List<String> ids, List<T> answers, Map<String, T> into) {
        for (int i = 0; i < ids.size(); i++) {
            into.put(ids.get(i), answers.get(i));
        }
    }
}
