package org.claimgate.packs.definition;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claimgate.engine.definition.Nearest;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.FileName;
import org.claimgate.x12.ack.Reply;
import org.claimgate.x12.syntax.EnvelopeWriter;

/** Names a pack's responses by its templates, whoever writes them. */
final class ResponseNames {

    private static final Pattern SLOT = Pattern.compile("\\{([^}:]*)(?::([^}]*))?}");
    private static final List<String> NAMES = List.of(
            "stem",
            "extension",
            "part",
            "field",
            "kind",
            "sender",
            "receiver",
            "partner",
            "submission",
            "control",
            "sequence",
            "usage",
            "now",
            "received");

    private final Map<String, String> templates = new LinkedHashMap<>();
    private final NamePattern fileNames;

    ResponseNames(Setting responses, NamePattern fileNames) {
        this.fileNames = fileNames;
        add("", responses.get("name"));
        responses.entries().forEach((kind, response) -> {
            if (response.isMap()) {
                add(kind, response.get("name"));
            }
        });
    }

    Map<String, String> describe() {
        Map<String, String> described = new LinkedHashMap<>();
        described.put("Response names", templates.getOrDefault("", "{stem}.{kind}"));
        templates.forEach((kind, template) -> described.put(
                kind.isEmpty() ? "Response names" : "Name of the " + kind.toUpperCase(Locale.ROOT), template));
        return described;
    }

    ResponseSink naming(ResponseSink sink, Results results, Responding responding) {
        Set<String> used = new HashSet<>();
        return response -> {
            String template = templates.getOrDefault(response.kind(), templates.get(""));
            String wanted = FileName.safe(
                    template == null
                            ? response.name()
                            : SLOT.matcher(template)
                                    .replaceAll(slot -> Matcher.quoteReplacement(value(
                                            slot.group(1),
                                            Objects.requireNonNullElse(slot.group(2), ""),
                                            response.kind(),
                                            results,
                                            responding))));
            String name = wanted;
            for (int copy = 2; !used.add(name); copy++) {
                name = copy + "-" + wanted;
            }
            return sink.open(new Response(name, response.kind(), response.mediaType(), response.group()));
        };
    }

    private String value(String name, String form, String kind, Results results, Responding responding) {
        Submission submission = responding.submission();
        Sender sender = submission.sender();
        String partner = sender == null ? "" : sender.partner();
        return switch (name) {
            case "stem" -> FileName.of(submission.fileName()).stem();
            case "extension" -> FileName.of(submission.fileName()).extension();
            case "part" -> fileNames.parts(submission.fileName()).getOrDefault(form, "");
            case "field" -> field(results.file().fields(), form.split("\\|", -1));
            case "kind" -> kind;
            case "sender" ->
                isa(results).text("ISA06").isEmpty() ? partner : isa(results).text("ISA06");
            case "receiver" -> isa(results).text("ISA08");
            case "partner" -> partner;
            case "submission" -> padded(submission.number(), form);
            case "control" -> isa(results).text("ISA13");
            case "sequence" -> padded(responding.controlNumbers().getAsLong(), form);
            case "usage" ->
                (form.isEmpty() ? "T|P" : form)
                        .split("\\|", -1)[results.usage().orElse(Usage.TEST) == Usage.TEST ? 0 : 1];
            case "now" -> DateTimeFormatter.ofPattern(form, Locale.ROOT).format(responding.now());
            default ->
                DateTimeFormatter.ofPattern(form, Locale.ROOT)
                        .format(submission.receivedAt().atZone(responding.now().getZone()));
        };
    }

    /** In a file of another format this reads every record, so only the parts that need it ask. */
    private static Fields isa(Results results) {
        return Reply.interchanges(results).findFirst().map(Envelope::fields).orElse(Fields.NONE);
    }

    private static String field(Fields file, String[] nameAndOtherwise) {
        String text = file.text(nameAndOtherwise[0]);
        return text.isEmpty() ? nameAndOtherwise[1] : text;
    }

    private static String padded(long number, String width) {
        return EnvelopeWriter.zeroPadded(number, width.isEmpty() ? 0 : Integer.parseInt(width));
    }

    private void add(String kind, Setting template) {
        if (!template.present()) {
            return;
        }
        if (!SLOT.matcher(template.text()).replaceAll("").matches("[A-Za-z0-9._-]*")) {
            throw template.error("Outside braces, a name has only letters, digits, dots, hyphens and underscores.");
        }
        SLOT.matcher(template.text()).results().forEach(slot -> {
            if (!NAMES.contains(slot.group(1))) {
                throw template.error(
                        "Unknown part " + slot.group() + " of a name." + Nearest.hint(slot.group(1), NAMES));
            }
            if (!fits(slot.group(1), Objects.requireNonNullElse(slot.group(2), ""))) {
                throw template.error("In " + slot.group() + ", what follows the colon is missing or wrong.");
            }
        });
        templates.put(kind, template.text());
    }

    private boolean fits(String name, String form) {
        try {
            return switch (name) {
                case "part" -> fileNames.groups().contains(form);
                case "field" -> form.matches("\\w+\\|[^|]*");
                case "submission", "sequence" -> form.matches("[0-9]{0,2}");
                case "usage" -> form.matches("|[^|]*\\|[^|]*");
                case "now", "received" ->
                    !DateTimeFormatter.ofPattern(form, Locale.ROOT)
                            .format(Instant.EPOCH.atZone(ZoneOffset.UTC))
                            .isEmpty();
                default -> form.isEmpty();
            };
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
