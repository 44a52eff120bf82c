package org.claimgate.packs.definition;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.history.HistoryRule;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Steps;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Grading;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.rule.DataRule;
import org.claimgate.engine.rule.Overrides;
import org.claimgate.engine.rule.RuleBook;
import org.jspecify.annotations.Nullable;

/** A loaded pack: its format, inside its Java, inside what every pack's files can say. */
public final class DefinedPack extends WrappedPack {

    private final PackDefinition definition;
    private final PackInfo info;
    private final List<RuleInfo> rules;
    private final List<HistoryRule> historyRules;
    private final List<DirectoryRule> directoryRules;
    private final Duties duties;
    private final Overrides overrides;
    private final ResponseNames names;
    private final @Nullable ZoneId zone;

    public DefinedPack(Pack format, PackDefinition definition) {
        super(wrapped(format, definition));
        this.definition = definition;
        historyRules = withOwn(super.historyRules(), PackCode::historyRules);
        directoryRules = withOwn(super.directoryRules(), PackCode::directoryRules);
        duties = super.duties();
        List<RuleInfo> all = allRules();
        overrides = new Overrides(definition.layers(), all);
        rules = all.stream().flatMap(rule -> overrides.listed(rule).stream()).toList();
        names = new ResponseNames(definition.settings().get("responses"), definition.names());
        Map<String, String> described = new LinkedHashMap<>(names.describe());
        zone = zone(definition.settings().get("responses").get("timeZone"));
        if (zone != null) {
            described.put("Time zone of responses", zone.getId());
        }
        definition.code().forEach(own -> described.putAll(own.settings()));
        if (!overrides.describe().isEmpty()) {
            described.put("Overrides", overrides.describe());
        }
        info = PackDefinition.with(super.info(), described);
    }

    public PackDefinition definition() {
        return definition;
    }

    @Override
    public PackInfo info() {
        return info;
    }

    @Override
    public MailboxRules mailbox() {
        return definition.mailbox();
    }

    @Override
    public List<RuleInfo> rules() {
        return rules;
    }

    @Override
    public List<HistoryRule> historyRules() {
        return historyRules;
    }

    @Override
    public List<DirectoryRule> directoryRules() {
        return directoryRules;
    }

    @Override
    public Duties duties() {
        return duties;
    }

    @Override
    public Grading grading(Submission submission) {
        Sender sender = submission.sender();
        return overrides.forPartner(sender == null ? "" : sender.partner());
    }

    @Override
    public List<Finding> admit(Submission submission) {
        return Stream.concat(definition.names().check(submission).stream(), super.admit(submission).stream())
                .flatMap(finding -> grading(submission).apply(finding, null).stream())
                .toList();
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        definition
                .rules()
                .check(
                        RuleBook.FILE,
                        definition.fileScope(judging, results),
                        field -> Location.FILE,
                        results,
                        results::add);
        if (!results.isRejected(Envelope.FILE)) {
            super.judge(file, judging, results);
        }
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        Responding local = zone == null ? responding : responding.in(zone);
        super.respond(results, local, names.naming(sink, results, local));
    }

    private List<RuleInfo> allRules() {
        Map<String, RuleInfo> all = new LinkedHashMap<>();
        Stream.of(
                        List.of(Steps.FILE_SIZE),
                        definition.names().rule().stream().toList(),
                        withOwn(super.rules(), PackCode::rules),
                        versioning().rules(),
                        duties.rules(),
                        directoryRules.stream().map(DirectoryRule::info).toList(),
                        historyRules.stream().map(HistoryRule::info).toList())
                .flatMap(List::stream)
                .forEach(rule -> all.putIfAbsent(rule.id(), rule));
        for (DataRule rule : definition.rules().all()) {
            if (all.put(rule.info().id(), rule.info()) != null) {
                throw rule.source()
                        .get("id")
                        .error("The rule id \"" + rule.info().id() + "\" is already used by a built-in rule.");
            }
        }
        return List.copyOf(all.values());
    }

    private <T> List<T> withOwn(List<T> inherited, Function<PackCode, List<T>> own) {
        return Stream.concat(
                        inherited.stream(), definition.code().stream().map(own).flatMap(List::stream))
                .toList();
    }

    private static @Nullable ZoneId zone(Setting named) {
        return named.present() ? ZoneId.of(named.oneOf(ZoneId.getAvailableZoneIds())) : null;
    }

    private static Pack wrapped(Pack format, PackDefinition definition) {
        Pack pack = format;
        for (PackCode own : definition.code()) {
            pack = own.wrap(pack, definition);
        }
        return pack;
    }
}
