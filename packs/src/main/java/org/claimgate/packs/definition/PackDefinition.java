package org.claimgate.packs.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.claimgate.engine.definition.Layer;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.mailbox.MailboxRules;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.PackInfo;
import org.claimgate.engine.pack.Retention;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.rule.RuleBook;

/**
 * All that a pack's files say, with what it inherits.
 *
 * @param layers from the furthest ancestor to the pack itself
 * @param code the Java of the pack and its ancestors, in the same order
 */
public record PackDefinition(
        PackInfo info,
        List<Layer> layers,
        List<PackCode> code,
        Setting settings,
        NamePattern names,
        RuleBook rules,
        MailboxRules mailbox) {

    private static final long USUAL_BYTES = 1L << 30;

    /** @param format declares what the format's rules can see */
    public static PackDefinition of(List<Layer> layers, List<PackCode> code, Consumer<Vocabulary> format) {
        Setting settings = Layer.merged(layers, "settings");
        NamePattern names = new NamePattern(settings.get("fileName"));
        long bytes = settings.get("limits").get("bytes").number(1, Long.MAX_VALUE, USUAL_BYTES);
        Map<String, String> described = new LinkedHashMap<>();
        String id = layers.get(layers.size() - 1).id();
        layers.stream()
                .map(Layer::id)
                .filter(other -> !other.equals(id))
                .forEach(parent -> described.put("Extends", parent));
        described.put("File name", names.describe());
        described.put("Largest file", String.format(Locale.ROOT, "%,d bytes", bytes));
        Retention retention = Retention.of(settings.get("retention"));
        if (!retention.equals(Retention.FOREVER)) {
            described.put("Kept", retention.describe());
        }
        MailboxRules mailbox = MailboxRules.of(settings);
        described.putAll(mailbox.describe());
        PackInfo info = new PackInfo(
                id,
                Layer.merged(layers, "title").text(),
                Layer.version(layers),
                Layer.merged(layers, "format").text(),
                bytes,
                retention,
                Collections.unmodifiableMap(described));
        RuleBook rules = new RuleBook(layers, words -> {
            format.accept(words);
            code.forEach(own -> own.declare(words));
        });
        return new PackDefinition(info, layers, code, settings, names, rules, mailbox);
    }

    /** The id of the pack that it extends. */
    public Optional<String> parent() {
        return layers.stream()
                .map(Layer::id)
                .filter(id -> !id.equals(info.id()))
                .reduce((further, nearer) -> nearer);
    }

    /** The preferences of a file's sender as they were when it arrived, with the pack's defaults for the rest. */
    public Choices choices(Submission submission) {
        return mailbox.preferences().of(submission.preferences());
    }

    /** The outermost scope of one file's data rules. */
    public Scope fileScope(Judging judging, ResultsBuilder results) {
        return RuleBook.fileScope(
                judging, results, names.parts(judging.submission().fileName()));
    }

    /** A file of the pack's folder, or else of its nearest ancestor's. */
    public byte[] file(Setting path) {
        for (int i = layers.size() - 1; i > 0; i--) {
            Optional<byte[]> found = layers.get(i).files().find(path.text());
            if (found.isPresent()) {
                return found.get();
            }
        }
        return layers.get(0).files().read(path);
    }

    /** A sample as a partner would send it. */
    public byte[] asSent(byte[] sample, String fileName) {
        byte[] sent = sample;
        for (PackCode own : code) {
            sent = own.asSent(sent, fileName);
        }
        return sent;
    }

    /** Refuses any setting but the common ones, the format's and those of the pack's Java. */
    public void allowSettings(List<String> ofFormat) {
        List<String> known =
                new ArrayList<>(List.of("fileName", "limits", "responses", "retention", "mailbox", "preferences"));
        known.addAll(ofFormat);
        code.forEach(own -> known.addAll(own.settings().keySet()));
        settings.only(known);
    }

    /** The same description with more settings. */
    public static PackInfo with(PackInfo info, Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(info.settings());
        all.putAll(more);
        return new PackInfo(
                info.id(),
                info.title(),
                info.version(),
                info.format(),
                info.maxFileBytes(),
                info.retention(),
                Collections.unmodifiableMap(all));
    }
}
